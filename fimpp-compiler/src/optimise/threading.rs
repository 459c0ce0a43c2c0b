//! Handing a method the arrays and words in its object's fields as parameters.
//!
//! It is sound wherever the field cannot be assigned during
//! the call, and it lets the other analyses borrow a field once for a whole tree of helpers,
//! instead of once for each element.

use super::spread_to_callers;
use crate::program::{
    Block, Callee, Effect, Expr, ExprKind, MemberId, Method, MethodId, Part, Program, Rewriter,
    VariableId,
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
        let this = program.methods[method].this;
        program.rewrite_method(method, &mut Handing { handed: &handed, this, parameters });
    }
}

/// The field that `expr` reads from the current object, or from no object.
fn own_field(program: &Program, this: Option<VariableId>, expr: &Expr) -> Option<VariableId> {
    match &expr.kind {
        ExprKind::Variable(field) => Some(*field).filter(|&field| program.is_static(field)),
        ExprKind::Field(object, field) => Some(*field).filter(|_| is_this(this, object)),
        _ => None,
    }
}

fn is_this(this: Option<VariableId>, object: &Expr) -> bool {
    this.is_some() && object.variable() == this
}

fn choose(program: &Program, candidates: &Set<VariableId>) -> Handed {
    // Sets of fields are 64 bits, so two that share a bit get more care than they need.
    let bit = |field: VariableId| 1_u64.rotate_left(field.index() as u32);
    let (mut assigns, mut wanted) = (program.methods.map(|_| 0), Vec::new());
    let [mut callers, mut callers_on_this] = [(); 2].map(|()| program.methods.map(|_| Vec::new()));
    for (id, method) in program.methods.iter() {
        Part::Block(&method.body).walk(&mut |part| {
            if let Some((object, MemberId::Method(callee))) = part.member()
                && is_this(method.this, object)
            {
                callers_on_this[callee].push(id);
            }
            if let Part::Expr(expr) = part
                && let Some(field) = own_field(program, method.this, expr)
                && candidates.contains(&field)
            {
                wanted.push((id, field));
            }
            part.for_each_effect(program, &mut |effect| match effect {
                Effect::Calls(callee) => callers[callee].push(id),
                Effect::Assigns(field) if candidates.contains(&field) => assigns[id] |= bit(field),
                _ if effect.runs_rust() => assigns[id] = u64::MAX,
                _ => {}
            });
        });
    }
    spread_to_callers(&mut assigns, &callers);
    let roots = Set::from_iter(program.prepare.into_iter().chain(program.main));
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

struct Handing<'a> {
    handed: &'a Handed,
    this: Option<VariableId>,
    /// Each field that this method is handed, and the parameter that holds it.
    parameters: Vec<(VariableId, VariableId)>,
}

impl Rewriter for Handing<'_> {
    fn expr(&mut self, program: &mut Program, expr: &mut Expr) {
        let field = own_field(program, self.this, expr);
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
        let needs_object = fields.iter().any(|&field| !program.is_static(field));
        let object = this
            .as_deref_mut()
            .filter(|_| needs_object)
            .map(|object| local_for(program, object, &mut steps));
        for &field in fields {
            // They come last, as another argument may assign the field.
            let mut argument =
                program.read_field(object.filter(|_| !program.is_static(field)), field, expr.span);
            self.expr(program, &mut argument);
            arguments.push(argument);
        }
        let call = program.take(expr);
        *expr = program.after_steps(steps, call, expr.span);
    }
}

/// A local that holds the object, which is put in one if need be.
fn local_for(program: &mut Program, object: &mut Expr, steps: &mut Block) -> VariableId {
    object.variable().filter(|&variable| !program.is_field(variable)).unwrap_or_else(|| {
        let value = program.take(object);
        let local = program.temporary("object", value, steps);
        *object = program.read(local, object.span);
        local
    })
}
