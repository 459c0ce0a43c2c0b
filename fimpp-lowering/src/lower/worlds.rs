//! Keeping what Rust can reach apart from what it cannot.
//!
//! Rust may pass a public method any number, and may set, share and compare a public class's
//! objects. None of that need slow the calls and the objects that a letter keeps to itself. So a
//! method that would gain is lowered once for each world that calls it, and each world has its own
//! structs for the classes whose objects cannot pass between the two.

use crate::program::{
    Callee, ClassId, Effect, ExprKind, Item, MethodId, Part, Program, Statement, Type, VariableId,
    VariableKind,
};
use crate::spread::post_order;
use crate::table::Table;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum World {
    /// What `main` runs, and each public function that needs no copy of its own.
    Private,
    Public,
}

pub struct Worlds {
    /// The world that Rust sees, which is the only one unless Rust sees more than `main`.
    pub public: World,
    /// By family: a static field or a call to Rust can carry its objects between the worlds.
    is_shared: Table<ClassId, bool>,
    is_specialised: Table<MethodId, bool>,
}

/// The family of an object, or of an array's objects.
pub fn family_of(program: &Program, ty: Type) -> Option<ClassId> {
    if let Some(Item::Object(class)) = ty.item() {
        Some(program.classes[class].family)
    } else {
        None
    }
}

fn signature(program: &Program, method: MethodId) -> Vec<VariableId> {
    let method = &program.methods[method];
    [method.this.as_slice(), &method.parameters, method.result.as_slice()].concat()
}

impl Worlds {
    pub fn of(program: &Program) -> Self {
        let is_shared = shared_families(program);
        if program.api.is_none() {
            return Self {
                public: World::Private,
                is_shared,
                is_specialised: program.methods.map(|_| false),
            };
        }
        let (is_called, is_hot) = calls(program);
        let gains = |method: MethodId| {
            let types = Vec::from_iter(
                signature(program, method).iter().map(|&id| program.variables[id].ty),
            );
            let has_objects = types
                .iter()
                .any(|&ty| family_of(program, ty).is_some_and(|family| !is_shared[family]));
            let takes = |ty| {
                program.methods[method].parameters.iter().any(|&id| program.variables[id].ty == ty)
            };
            has_objects
                || is_called[method] && takes(Type::NUMBERS)
                || is_hot[method] && takes(Type::NUMBER)
        };
        let is_specialised = program.methods.ids().map(gains).collect();
        Self { public: World::Public, is_shared, is_specialised }
    }

    pub fn of_callee(&self, method: MethodId, caller: World) -> World {
        if self.is_specialised[method] { caller } else { World::Private }
    }

    /// The world whose structs the code of `world` uses for a family.
    pub fn of_family(&self, family: ClassId, world: World) -> World {
        if self.is_shared[family] { self.public } else { world }
    }

    pub fn is_shared(&self, family: ClassId) -> bool {
        self.is_shared[family]
    }
}

fn shared_families(program: &Program) -> Table<ClassId, bool> {
    let family = |variable: VariableId| family_of(program, program.variables[variable].ty);
    let mut leads_to = program.classes.map(|_| Vec::new());
    for (id, variable) in program.variables.iter() {
        if let VariableKind::Field { class, .. } = variable.kind {
            leads_to[program.classes[class].family].extend(family(id));
        }
    }
    // Rust may implement an interface, and so gets what its methods are given.
    for (class, exports) in program.api.iter().flat_map(|api| &api.classes) {
        for export in exports.iter().filter(|_| program.classes[*class].is_interface) {
            let families = signature(program, export.method).into_iter().filter_map(family);
            leads_to[program.classes[*class].family].extend(families);
        }
    }
    let mut roots = Vec::from_iter(program.statics.iter().copied().filter_map(family));
    for (_, host) in program.hosts.iter().filter(|(_, host)| host.is_called) {
        roots.extend(host.parameters.iter().copied().filter_map(family));
        roots.extend(family_of(program, host.result));
    }
    let mut is_shared = program.classes.map(|_| false);
    post_order(&leads_to, roots, &mut is_shared);
    is_shared
}

/// Whether the letter calls each method, and whether it does so from within a loop or a recursion.
fn calls(program: &Program) -> (Table<MethodId, bool>, Table<MethodId, bool>) {
    let mut callees = program.methods.map(|_| Vec::new());
    let mut is_called = program.methods.map(|_| false);
    let mut hot = Vec::new();
    for (id, method) in program.methods.iter() {
        Part::Block(&method.body).walk(&mut |part| match part {
            Part::Statement(Statement::Loop(..)) => part.walk_effects(program, &mut |effect| {
                if let Effect::Calls(callee) = effect {
                    hot.push(callee);
                }
            }),
            Part::Expr(expr) => {
                if let ExprKind::Call { callee: Callee::Method(callee), .. } = expr.kind {
                    callees[id].push(callee);
                    is_called[callee] = true;
                    hot.extend((callee == id).then_some(id));
                }
            }
            Part::Statement(_) | Part::Block(_) => {}
        });
    }
    let mut is_hot = program.methods.map(|_| false);
    post_order(&callees, hot, &mut is_hot);
    (is_called, is_hot)
}
