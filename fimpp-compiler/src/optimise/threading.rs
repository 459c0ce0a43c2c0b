//! Handing a method the arrays and words in its object's fields as parameters.
//!
//! This is the optimiser's one rewrite. It is sound wherever the field cannot be assigned during
//! the call, and it lets the other analyses borrow a field once for a whole tree of helpers,
//! instead of once for each element.

use super::{assigned_by, spread_to_callers};
use crate::program::{
    Block, Callee, Expr, ExprKind, Method, MethodId, Part, Program, Statement, VariableId,
    VariableKind,
};
use crate::table::{Id, Set, Table};

/// More than this many would only spill from registers to the stack at each call.
const MOST_FIELDS: usize = 6;

/// By method: each field that it is handed.
type Handed = Table<MethodId, Vec<VariableId>>;

pub fn rewrite(program: &mut Program) {
    let is_worth_it = |field: VariableId| {
        program.is_field(field)
            && !program.is_fixed(field)
            && program.variables[field].ty.element().is_some()
    };
    let candidates = Set::from_iter(program.variables.ids().filter(|&field| is_worth_it(field)));
    if candidates.is_empty() {
        return;
    }
    let mut handed = choose(program, &candidates);
    keep_signatures(program, &mut handed);
    for method in program.methods.ids() {
        let mut parameters = Vec::new();
        for &field in &handed[method] {
            parameters.push((field, program.add_parameter_like(method, field)));
        }
        let (this, mut body) =
            (program.methods[method].this, std::mem::take(&mut program.methods[method].body));
        let mut rewriter = Rewriter { program, handed: &handed, this, parameters };
        body.iter_mut()
            .for_each(|statement| statement.change_exprs(&mut |expr| rewriter.rewrite(expr)));
        program.methods[method].body = body;
    }
}

/// The field that `expr` reads from the current object, or from no object.
fn own_field(program: &Program, this: Option<VariableId>, expr: &Expr) -> Option<VariableId> {
    match &expr.kind {
        ExprKind::Variable(field) => Some(*field).filter(|&field| program.is_static(field)),
        ExprKind::Field(object, field) => Some(*field).filter(|_| is_this(program, this, object)),
        _ => None,
    }
}

/// A method that turned out to need no object still reaches static fields through a `this`.
fn is_this(program: &Program, this: Option<VariableId>, object: &Expr) -> bool {
    object.variable().is_some_and(|variable| {
        Some(variable) == this || program.variables[variable].kind == VariableKind::This
    })
}

fn choose(program: &Program, candidates: &Set<VariableId>) -> Handed {
    // Sets of fields are 64 bits, so two that share a bit get more care than they need.
    let bit = |field: VariableId| 1_u64.rotate_left(field.index() as u32);
    let (mut assigns, mut wanted) = (program.methods.map(|_| 0), Vec::new());
    let [mut callers, mut callers_on_this] = [(); 2].map(|()| program.methods.map(|_| Vec::new()));
    for (id, method) in program.methods.iter() {
        Part::Block(&method.body).walk(&mut |part| match part {
            Part::Expr(Expr {
                kind: ExprKind::Call { callee: Callee::Method(callee), this, .. },
                ..
            }) => {
                callers[*callee].push(id);
                callers_on_this[*callee].extend(
                    this.as_ref()
                        .filter(|object| is_this(program, method.this, object))
                        .map(|_| id),
                );
            }
            // Rust code can call back into the letter, and assign anything.
            Part::Expr(Expr { kind: ExprKind::Call { .. }, .. }) => assigns[id] = u64::MAX,
            Part::Expr(expr) => wanted.extend(
                own_field(program, method.this, expr)
                    .filter(|field| candidates.contains(field))
                    .map(|field| (id, field)),
            ),
            _ => {
                assigns[id] |=
                    assigned_by(part).filter(|field| candidates.contains(field)).map_or(0, bit)
            }
        });
    }
    spread_to_callers(&mut assigns, &callers);
    let roots = Set::from_iter(
        program.statics.iter().map(|&(_, initialiser)| initialiser).chain(program.main),
    );
    let mut handed: Handed = program.methods.map(|_| Vec::new());
    wanted.reverse();
    while let Some((method, field)) = wanted.pop() {
        let fields = &mut handed[method];
        if assigns[method] & bit(field) == 0
            && fields.len() < MOST_FIELDS
            && !fields.contains(&field)
            && !roots.contains(&method)
        {
            fields.push(field);
            let callers = if program.is_static(field) { &callers } else { &callers_on_this };
            wanted.extend(callers[method].iter().map(|&caller| (caller, field)));
        }
    }
    handed
}

/// Points each export whose method gains parameters at a new method that has only the old ones.
fn keep_signatures(program: &mut Program, handed: &mut Handed) {
    let Some(mut api) = program.api.take() else { return };
    let exports =
        api.functions.iter_mut().chain(api.classes.iter_mut().flat_map(|(_, exports)| exports));
    for export in exports {
        if handed[export.method].is_empty() {
            continue;
        }
        let Method { name, span, this, .. } = &program.methods[export.method];
        let (name, span, class) =
            (name.clone(), *span, this.and_then(|this| program.variables[this].ty.class()));
        let entry = program.add_method(&name, span, class);
        program.copy_signature(export.method, entry);
        program.methods[entry].body = program.hand_over(entry, Callee::Method(export.method));
        export.method = handed.push(Vec::new());
    }
    program.api = Some(api);
}

struct Rewriter<'a> {
    program: &'a mut Program,
    handed: &'a Handed,
    this: Option<VariableId>,
    /// Each field that this method is handed, and the parameter that holds it.
    parameters: Vec<(VariableId, VariableId)>,
}

impl Rewriter<'_> {
    fn rewrite(&mut self, expr: &mut Expr) {
        expr.change_operands(&mut |operand| self.rewrite(operand));
        let field = own_field(self.program, self.this, expr);
        if let Some(&(_, parameter)) =
            self.parameters.iter().find(|(handed, _)| Some(*handed) == field)
        {
            expr.kind = ExprKind::Variable(parameter);
        }
        let ExprKind::Call { callee: Callee::Method(callee), this, arguments } = &mut expr.kind
        else {
            return;
        };
        let (fields, mut steps) = (&self.handed[*callee], Vec::new());
        let needs_object = fields.iter().any(|&field| !self.program.is_static(field));
        let object = this
            .as_deref_mut()
            .filter(|_| needs_object)
            .map(|object| self.name_of(object, &mut steps));
        for &field in fields {
            // They come last, as another argument may assign the field.
            let mut argument = self.program.read_field(
                object.filter(|_| !self.program.is_static(field)),
                field,
                expr.span,
            );
            self.rewrite(&mut argument);
            arguments.push(argument);
        }
        if !steps.is_empty() {
            let call = self.program.expr(
                std::mem::replace(&mut expr.kind, ExprKind::Nothing),
                expr.ty,
                expr.span,
            );
            expr.kind = ExprKind::Block(steps, Box::new(call));
        }
    }

    /// A local that holds the object, which is put in one if need be.
    fn name_of(&mut self, object: &mut Expr, steps: &mut Block) -> VariableId {
        object.variable().filter(|&variable| !self.program.is_field(variable)).unwrap_or_else(
            || {
                let local = self.program.add_variable(
                    "object",
                    object.span,
                    object.ty,
                    VariableKind::Local,
                );
                let read = self.program.read(local, object.span);
                steps.push(Statement::Declare(local, Some(std::mem::replace(object, read))));
                local
            },
        )
    }
}
