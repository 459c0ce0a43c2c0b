//! The order in which fields get their initial values, and what happens when one is needed early.
//!
//! Plain values go first, as nothing can tell. An object's other fields follow in the order written,
//! and static ones each after those that it reads. A field that may be used before its turn is
//! *lazy*: its progress is kept at run time, and each use that could come early asks for it first.

use super::Checker;
use crate::program::{
    Block, Callee, ClassId, Effect, Expr, ExprKind, MemberId, MethodId, Once, Part, PlaceKind,
    Program, Purpose, Rewriter, Statement, Type, Use, Variable, VariableId, VariableKind,
};
use crate::spread::post_order;
use crate::table::{Map, Set, Table};

#[derive(Default)]
pub struct Initialisation {
    /// The methods that set a new object's fields, in order.
    pub of_class: Table<ClassId, Vec<MethodId>>,
    lazy: Map<VariableId, Lazy>,
}

struct Lazy {
    initialiser: MethodId,
    /// The methods that may use the field early, or `None` if any may.
    early_users: Option<Set<MethodId>>,
    /// The method that asks for the initial value, for each purpose so far.
    askers: Map<Purpose, MethodId>,
}

/// A field, and the method that assigns its initial value.
type Step = (VariableId, MethodId);

/// What one method does that bears on fields which are not yet set.
#[derive(Default)]
struct Conduct {
    fields: Vec<VariableId>,
    callees: Vec<MethodId>,
    /// Code that cannot be followed gets a way to the fields.
    leaks: bool,
}

impl Conduct {
    fn towards_statics(program: &Program, method: MethodId) -> Self {
        let mut conduct = Self::default();
        Part::Block(&program.methods[method].body).walk_effects(
            program,
            &mut |effect| match effect {
                Effect::Reads(field) | Effect::Assigns(field) if program.is_static(field) => {
                    conduct.fields.push(field)
                }
                Effect::Calls(callee) => conduct.callees.push(callee),
                _ => conduct.leaks |= effect.runs_rust(),
            },
        );
        conduct
    }

    fn towards_its_object(program: &Program, method: MethodId) -> Self {
        let (mut conduct, mut mentions, this) = (Self::default(), 0, program.methods[method].this);
        let is_this = |object: &Expr| this.is_some() && object.variable() == this;
        Part::Block(&program.methods[method].body).walk(&mut |part| {
            match part.member().filter(|(object, _)| is_this(object)) {
                Some((_, MemberId::Field(field))) => conduct.fields.push(field),
                Some((_, MemberId::Method(callee))) => conduct.callees.push(callee),
                None => {}
            }
            part.for_each_use(program, &mut |operand, usage| {
                mentions += usize::from(
                    is_this(operand) && !matches!(usage, Use::Inspected | Use::Wrapped),
                );
            });
        });
        Self { leaks: mentions > 0, ..conduct }
    }
}

/// Whether an initialiser reads nothing, does nothing and cannot fail.
fn is_plain(program: &Program, initialiser: MethodId) -> bool {
    let is_literal = |value: &Expr| {
        matches!(value.kind, ExprKind::Literal(_) | ExprKind::Nothing | ExprKind::List(_))
    };
    matches!(&program.methods[initialiser].body[..], [Statement::Assign(_, value)] if !value.contains(|inner| !is_literal(inner)))
}

impl Checker<'_> {
    pub(super) fn plan_initial_values(&mut self) {
        let statics =
            Vec::from_iter(self.program.classes.ids().flat_map(|class| self.steps(class, true)));
        let order = self.arrange(self.in_dependency_order(statics), Conduct::towards_statics);
        if let Some(&first) = order.first() {
            let span = self.program.methods[first].span;
            let prepare = self.program.add_method("initialise statics", span, None);
            let call = |step| {
                Statement::Evaluate(self.program.forward(Callee::Method(step), None, &[], span))
            };
            self.program.methods[prepare].body = order.into_iter().map(call).collect();
            self.program.prepare = Some(prepare);
        }
        for class in self.program.classes.ids() {
            let ancestors = self.program.classes[class].lineage.iter().rev();
            let steps = ancestors.flat_map(|&ancestor| self.steps(ancestor, false)).collect();
            let order = self.arrange(steps, Conduct::towards_its_object);
            self.initialisation.of_class.push(order);
        }
    }

    fn steps(&self, class: ClassId, is_static: bool) -> Vec<Step> {
        let program = &self.program;
        let has_work = |&(field, initialiser): &Step| {
            program.is_static(field) == is_static
                && !program.is_fixed(field)
                && !program.methods[initialiser].body.is_empty()
        };
        self.fields(class)
            .iter()
            .map(|field| (field.variable, field.initialiser))
            .filter(has_work)
            .collect()
    }

    fn in_dependency_order(&self, statics: Vec<Step>) -> Vec<Step> {
        let program = &self.program;
        if statics.iter().all(|&(_, initialiser)| is_plain(program, initialiser)) {
            return statics;
        }
        let initialisers = Map::from_iter(statics.iter().copied());
        let fields =
            Map::from_iter(statics.iter().map(|&(field, initialiser)| (initialiser, field)));
        let mut needs = program.methods.map(|_| Vec::new());
        for (id, method) in program.methods.iter() {
            Part::Block(&method.body).walk_effects(program, &mut |effect| match effect {
                Effect::Reads(field) | Effect::Assigns(field) => {
                    needs[id].extend(initialisers.get(&field))
                }
                Effect::Calls(callee) => needs[id].push(callee),
                _ => {}
            });
        }
        // An object's own initialisers have no callers yet, so `a brand new` leads to them here.
        for (class, info) in self.classes.info.iter() {
            needs[info.new].extend(self.construction(class));
        }
        let order = post_order(
            &needs,
            statics.iter().map(|&(_, initialiser)| initialiser),
            &mut program.methods.map(|_| false),
        );
        order.into_iter().filter_map(|method| Some((*fields.get(&method)?, method))).collect()
    }

    /// Every method that making an object may run.
    fn construction(&self, class: ClassId) -> Vec<MethodId> {
        let fields = self.program.classes[class]
            .lineage
            .iter()
            .rev()
            .flat_map(|&ancestor| self.steps(ancestor, false));
        fields
            .map(|(_, initialiser)| initialiser)
            .chain(self.constructors(class).map(|constructor| constructor.id))
            .collect()
    }

    /// The methods to call in turn. Finds which of the fields are lazy on the way.
    fn arrange(
        &mut self,
        steps: Vec<Step>,
        conduct_of: fn(&Program, MethodId) -> Conduct,
    ) -> Vec<MethodId> {
        let (plain, computed): (Vec<Step>, Vec<Step>) =
            steps.into_iter().partition(|&(_, initialiser)| is_plain(&self.program, initialiser));
        let mut order = Vec::from_iter(plain.into_iter().map(|(_, initialiser)| initialiser));
        let made_by = Map::from_iter(
            self.classes
                .info
                .iter()
                .filter(|_| !computed.is_empty())
                .map(|(class, info)| (info.new, class)),
        );
        let initialisers = Map::from_iter(computed.iter().copied());
        let (mut reached, mut users, mut leaks) =
            (Set::default(), Map::<VariableId, Set<MethodId>>::default(), false);
        for (field, initialiser) in computed {
            let mut waiting = vec![initialiser];
            while let Some(method) = waiting.pop() {
                if !reached.insert(method) {
                    continue;
                }
                let conduct = conduct_of(&self.program, method);
                let mut fields = conduct.fields;
                // An initialiser's own store is no early use.
                if let Some(own) =
                    fields.iter().position(|used| initialisers.get(used) == Some(&method))
                {
                    fields.swap_remove(own);
                }
                for used in fields {
                    users.entry(used).or_default().insert(method);
                    waiting.extend(initialisers.get(&used));
                }
                waiting.extend(conduct.callees);
                waiting.extend(
                    made_by.get(&method).into_iter().flat_map(|&class| self.construction(class)),
                );
                leaks |= conduct.leaks;
            }
            let early_users = users.remove(&field);
            let is_lazy = leaks || early_users.is_some();
            order.push(match is_lazy {
                true => self.make_lazy((field, initialiser), early_users.filter(|_| !leaks)),
                false => initialiser,
            });
        }
        order
    }

    /// Gives the method to call in the field's own turn.
    fn make_lazy(
        &mut self,
        (field, initialiser): Step,
        early_users: Option<Set<MethodId>>,
    ) -> MethodId {
        let lazy = self.initialisation.lazy.entry(field).or_insert_with(|| {
            self.program.lazy_fields.push(field);
            Lazy { initialiser, early_users: Some(Set::default()), askers: Map::default() }
        });
        lazy.early_users =
            lazy.early_users.take().zip(early_users).map(|(ours, theirs)| &ours | &theirs);
        lazy.asker(&mut self.program, field, Purpose::Turn)
    }

    pub(super) fn guard_early_uses(&mut self) {
        let lazy = &mut self.initialisation.lazy;
        for method in self
            .program
            .methods
            .ids()
            .filter(|_| !self.program.lazy_fields.is_empty())
            .collect::<Vec<_>>()
        {
            self.program.rewrite_method(method, &mut Guard { lazy, method });
        }
    }
}

impl Lazy {
    fn asker(&mut self, program: &mut Program, field: VariableId, purpose: Purpose) -> MethodId {
        *self.askers.entry(purpose).or_insert_with(|| {
            let Variable { name, span, kind, .. } = &program.variables[field];
            let class = if let VariableKind::Field { class, is_static: false, .. } = *kind {
                Some(class)
            } else {
                None
            };
            let (name, span) = (format!("ask for {name}"), *span);
            let asker = program.add_method(&name, span, class);
            let this = program.methods[asker].this;
            let body = vec![Statement::Evaluate(program.forward(
                Callee::Method(self.initialiser),
                this,
                &[],
                span,
            ))];
            program.methods[asker].body =
                vec![Statement::Once(Box::new(Once { this, field, purpose, body }))];
            asker
        })
    }
}

/// Asks for a lazy field's initial value before each use that `method` may make of it early.
struct Guard<'a> {
    lazy: &'a mut Map<VariableId, Lazy>,
    method: MethodId,
}

impl Guard<'_> {
    fn may_be_early(&self, field: VariableId) -> bool {
        self.lazy.get(&field).is_some_and(|lazy| {
            lazy.early_users.as_ref().is_none_or(|users| users.contains(&self.method))
        })
    }

    fn ask(
        &mut self,
        program: &mut Program,
        object: Option<&Expr>,
        field: VariableId,
        purpose: Purpose,
    ) -> Option<Statement> {
        let callee = Callee::Method(self.lazy.get_mut(&field)?.asker(program, field, purpose));
        let (this, span) =
            (object.map(|object| Box::new(program.copy(object))), program.variables[field].span);
        Some(Statement::Evaluate(program.expr(
            ExprKind::Call { callee, this, arguments: Vec::new() },
            Type::Void,
            span,
        )))
    }
}

impl Rewriter for Guard<'_> {
    fn expr(&mut self, program: &mut Program, expr: &mut Expr) {
        let mut steps = Vec::new();
        let (object, field) = match expr.kind {
            ExprKind::Variable(field) if self.may_be_early(field) => (None, field),
            ExprKind::Field(ref mut object, field) if self.may_be_early(field) => {
                program.hold_in_place("object", object, &mut steps);
                (Some(&**object), field)
            }
            _ => return,
        };
        steps.extend(self.ask(program, object, field, Purpose::Read));
        let read = program.take(expr);
        *expr = program.after_steps(steps, read, expr.span);
    }

    fn statement(&mut self, program: &mut Program, statement: Statement, block: &mut Block) {
        let Statement::Assign(place, mut value) = statement else { return block.push(statement) };
        let is_initial = |field| {
            self.lazy[&field].initialiser == self.method
                && matches!(place.variable(), Some(whole) if whole == field)
        };
        let Some(field) = place
            .holder()
            .variable()
            .filter(|&field| self.may_be_early(field) && !is_initial(field))
        else {
            return block.push(Statement::Assign(place, value));
        };
        let mut steps = Vec::new();
        let place = program.pin(place, &mut steps);
        program.hold_in_place("value", &mut value, &mut steps);
        let object = if let PlaceKind::Field(object, _) = &place.holder().kind {
            Some(&**object)
        } else {
            None
        };
        let purpose = if place.variable().is_some() { Purpose::Write } else { Purpose::Read };
        steps.extend(self.ask(program, object, field, purpose));
        steps.push(Statement::Assign(place, value));
        block.push(Statement::Scope(steps));
    }
}
