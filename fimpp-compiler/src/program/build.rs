//! Making the program's nodes.

use std::rc::Rc;

use super::{
    Binary, Block, Callee, ClassId, Expr, ExprId, ExprKind, Literal, LoopId, Looping, Method,
    MethodId, Part, Passing, Program, Statement, Type, Unary, Variable, VariableId, VariableKind,
};
use crate::source::Span;
use crate::table::Id;

impl Program {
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

    pub fn copy_signature(&mut self, model: MethodId, method: MethodId) {
        for parameter in self.methods[model].parameters.clone() {
            self.add_parameter_like(method, parameter);
        }
        self.set_result(method, self.result_type(model));
        self.methods[method].offers_nothing = self.methods[model].offers_nothing;
    }

    pub fn expr(&mut self, kind: ExprKind, ty: Type, span: Span) -> Expr {
        let has_effects =
            matches!(kind, ExprKind::Call { .. } | ExprKind::Block(..) | ExprKind::Hear);
        let mut expr =
            Expr { id: ExprId::new(self.expression_count), kind, ty, span, height: 0, has_effects };
        self.expression_count += 1;
        let (mut height, mut has_effects) = (0, has_effects);
        Part::Expr(&expr).for_each_expr(&mut |operand| {
            height = height.max(operand.height);
            has_effects |= operand.has_effects;
        });
        (expr.height, expr.has_effects) = (height + 1, has_effects);
        expr
    }

    pub fn literal(&mut self, literal: Literal, span: Span) -> Expr {
        let ty = literal.ty();
        self.expr(ExprKind::Literal(literal), ty, span)
    }

    pub fn read(&mut self, variable: VariableId, span: Span) -> Expr {
        self.expr(ExprKind::Variable(variable), self.variables[variable].ty, span)
    }

    pub fn unary(&mut self, operator: Unary, operand: Expr, ty: Type) -> Expr {
        let span = operand.span;
        self.expr(ExprKind::Unary(operator, Box::new(operand)), ty, span)
    }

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
        let this = this.map(|this| Box::new(self.read(this, span)));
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

    pub fn looping(&mut self, looping: Looping, body: Block) -> Statement {
        self.loop_count += 1;
        Statement::Loop(LoopId::new(self.loop_count - 1), Box::new(looping), body)
    }
}
