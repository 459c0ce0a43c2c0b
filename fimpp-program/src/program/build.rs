//! Making the program's nodes.

use std::rc::Rc;

use super::{
    Binary, Block, Callee, ClassId, Effects, Expr, ExprId, ExprKind, Literal, LoopId, Looping,
    Method, MethodId, Passing, Place, PlaceKind, Program, Statement, Type, Unary, Variable,
    VariableId, VariableKind,
};
use crate::source::Span;
use crate::table::Id;

impl Program {
    /// Adds a variable that is not constant.
    pub fn add_variable(
        &mut self,
        name: &str,
        span: Span,
        ty: Type,
        kind: VariableKind,
    ) -> VariableId {
        let passing = Passing::Owned;
        self.variables.push(Variable {
            name: name.into(),
            span,
            ty,
            kind,
            is_constant: false,
            literal: None,
            passing,
        })
    }

    /// A method with nothing in it yet. It has a current object if given that object's class.
    pub fn add_method(&mut self, name: &str, span: Span, class: Option<ClassId>) -> MethodId {
        let this = class
            .map(|class| self.add_variable("this", span, Type::object(class), VariableKind::This));
        let (name, parameters, body) = (Rc::from(name), Vec::new(), Vec::new());
        self.methods.push(Method {
            name,
            span,
            this,
            parameters,
            result: None,
            offers_nothing: false,
            body,
        })
    }

    /// Gives a method a result of this type, or none for [`Type::Void`].
    pub fn set_result(&mut self, method: MethodId, ty: Type) {
        let Method { name, span, .. } = &self.methods[method];
        let (name, span) = (name.clone(), *span);
        self.methods[method].result =
            (ty != Type::Void).then(|| self.add_variable(&name, span, ty, VariableKind::Result));
    }

    /// Gives `method` a parameter with the name and type of `model`.
    pub fn add_parameter_like(&mut self, method: MethodId, model: VariableId) -> VariableId {
        let Variable { name, span, ty, .. } = &self.variables[model];
        let parameter = self.add_variable(&name.clone(), *span, *ty, VariableKind::Parameter);
        self.variables[parameter].passing = self.variables[model].passing;
        self.methods[method].parameters.push(parameter);
        parameter
    }

    /// Gives `method` the parameters and the result of `model`.
    pub fn copy_signature(&mut self, model: MethodId, method: MethodId) {
        for parameter in self.methods[model].parameters.clone() {
            self.add_parameter_like(method, parameter);
        }
        self.set_result(method, self.result_type(model));
        self.methods[method].offers_nothing = self.methods[model].offers_nothing;
    }

    /// An id that no expression has yet.
    pub fn new_expr_id(&mut self) -> ExprId {
        self.expression_count += 1;
        ExprId::new(self.expression_count - 1)
    }

    /// An expression with a new id, and with its height and effects worked out.
    pub fn expr(&mut self, kind: ExprKind, ty: Type, span: Span) -> Expr {
        let mut expr =
            Expr { id: self.new_expr_id(), kind, ty, span, height: 0, effects: Effects::default() };
        expr.sum_up();
        expr
    }

    /// Keeps a value in a variable that no letter can name.
    pub fn temporary(&mut self, name: &str, value: Expr, steps: &mut Block) -> VariableId {
        let variable = self.add_variable(name, value.span, value.ty, VariableKind::Local);
        steps.push(Statement::Declare(variable, Some(value)));
        variable
    }

    /// Evaluates `operand` now, and leaves in its place what reads it later.
    ///
    /// A literal needs no holding, nor does a local array or object, which no expression can assign.
    pub fn hold_in_place(&mut self, name: &str, operand: &mut Expr, steps: &mut Block) {
        let is_reference = operand.ty.is_array() || operand.ty.class().is_some();
        let is_steady = matches!(operand.bare().kind, ExprKind::Variable(local) if is_reference && !self.is_field(local));
        if matches!(operand.kind, ExprKind::Literal(_))
            || is_steady && operand.bare().id == operand.id
        {
            return;
        }
        let (value, span) = (self.take(operand), operand.span);
        if is_steady {
            // Its check for `nothing` still comes in its turn.
            *operand = self.copy(&value);
            return steps.push(self.evaluation(value));
        }
        let held = self.temporary(name, value, steps);
        *operand = self.read(held, span);
    }

    /// A statement that evaluates `value` and only looks at it, which needs no copy of it.
    pub fn evaluation(&mut self, value: Expr) -> Statement {
        Statement::Evaluate(self.unary(Unary::IsNothing, value, Type::ARGUMENT))
    }

    /// Moves an expression out of the tree, to be replaced.
    pub fn take(&mut self, expr: &mut Expr) -> Expr {
        let hole = self.expr(ExprKind::Invalid, expr.ty, expr.span);
        std::mem::replace(expr, hole)
    }

    /// `value`, after the `steps` if there are any.
    pub fn after_steps(&mut self, steps: Block, value: Expr, span: Span) -> Expr {
        if steps.is_empty() {
            return Expr { span, ..value };
        }
        let ty = value.ty;
        self.expr(ExprKind::Block(steps, Box::new(value)), ty, span)
    }

    /// The place of a variable, or of a field of the object in `this`.
    pub fn place_of(
        &mut self,
        this: Option<VariableId>,
        variable: VariableId,
        span: Span,
    ) -> Place {
        let kind = match this {
            Some(this) => PlaceKind::Field(Box::new(self.read(this, span)), variable),
            None => PlaceKind::Variable(variable),
        };
        Place { kind, ty: self.variables[variable].ty, span }
    }

    /// An expression for a literal.
    pub fn literal(&mut self, literal: Literal, span: Span) -> Expr {
        let ty = literal.ty();
        self.expr(ExprKind::Literal(literal), ty, span)
    }

    /// An expression that reads a local, a parameter or a static field.
    pub fn read(&mut self, variable: VariableId, span: Span) -> Expr {
        self.expr(ExprKind::Variable(variable), self.variables[variable].ty, span)
    }

    /// An operation that gives a `ty`, in the place of its operand.
    pub fn unary(&mut self, operator: Unary, operand: Expr, ty: Type) -> Expr {
        let span = operand.span;
        self.expr(ExprKind::Unary(operator, Box::new(operand)), ty, span)
    }

    /// An operation that gives a `ty`, and spans both operands.
    pub fn binary(&mut self, operator: Binary, left: Expr, right: Expr, ty: Type) -> Expr {
        let span = left.span.to(right.span);
        self.expr(ExprKind::Binary(operator, Box::new(left), Box::new(right)), ty, span)
    }

    /// A field of the object in `this`, or a static field.
    pub fn read_field(&mut self, this: Option<VariableId>, field: VariableId, span: Span) -> Expr {
        let Some(this) = this else { return self.read(field, span) };
        let object = Box::new(self.read(this, span));
        self.expr(ExprKind::Field(object, field), self.variables[field].ty, span)
    }

    /// A call that passes on the values of variables.
    pub fn forward(
        &mut self,
        callee: Callee,
        this: Option<VariableId>,
        arguments: &[VariableId],
        span: Span,
    ) -> Expr {
        let needs_object =
            !matches!(callee, Callee::Method(method) if self.methods[method].this.is_none());
        let this = this.filter(|_| needs_object).map(|this| Box::new(self.read(this, span)));
        let arguments = arguments.iter().map(|&argument| self.read(argument, span)).collect();
        let ty = match callee {
            Callee::Method(method) | Callee::Outsider(method) => self.result_type(method),
            Callee::Host(host) => self.hosts[host].result,
        };
        self.expr(ExprKind::Call { callee, this, arguments }, ty, span)
    }

    /// The body of a method that leaves everything to `callee`.
    pub fn hand_over(&mut self, method: MethodId, callee: Callee) -> Block {
        let method = &self.methods[method];
        let (this, parameters, span) = (method.this, method.parameters.clone(), method.span);
        let call = self.forward(callee, this, &parameters, span);
        vec![if call.ty == Type::Void {
            Statement::Evaluate(call)
        } else {
            Statement::Return(Some(call))
        }]
    }

    /// A loop with a new id.
    pub fn looping(&mut self, looping: Looping, body: Block) -> Statement {
        self.loop_count += 1;
        Statement::Loop(LoopId::new(self.loop_count - 1), Box::new(looping), body)
    }

    /// Gives a field's getter its result, and its setter its parameter.
    #[doc(hidden)]
    pub fn shape_accessors(&mut self, [getter, setter]: [MethodId; 2], field: VariableId) {
        self.set_result(getter, self.variables[field].ty);
        self.add_parameter_like(setter, field);
    }

    /// The body of a getter or a setter.
    #[doc(hidden)]
    pub fn access(&mut self, accessor: MethodId, field: VariableId) -> Block {
        let (this, span) = (self.methods[accessor].this, self.methods[accessor].span);
        vec![match self.methods[accessor].parameters[..] {
            [value] => Statement::Assign(self.place_of(this, field, span), self.read(value, span)),
            _ => Statement::Return(Some(self.read_field(this, field, span))),
        }]
    }
}
