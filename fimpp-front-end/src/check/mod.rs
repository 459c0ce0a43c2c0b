//! Stage 4: the tree becomes a typed, resolved [`Program`].
//!
//! Only this stage knows about scopes, types and dialects. It declares classes and members, reads
//! each body until every inferred type is settled, and then writes the methods that no letter
//! spells out (dispatch, construction, `main`), so that later stages see only plain calls.

mod api;
mod body;
mod classes;
mod crossings;
mod declarations;
mod dialect;
mod dispatch;
mod hosts;
mod inference;
mod initial_values;
mod instances;
mod members;
mod outside;
mod overrides;
mod ownership;
mod rust_fields;
mod rust_types;
mod signatures;
mod twins;
mod unused_objects;

use std::collections::BTreeSet;

pub use dialect::Dialect;
pub use outside::Outside;

use crate::diagnostic::Diagnostics;
use crate::program::Program;
use crate::program::interop::Interop;
use crate::source::{SourceId, Sources};
use crate::syntax::{Letter, NameId, Prose};

pub struct Input<'a> {
    pub sources: &'a Sources,
    pub prose: &'a Prose,
    pub letters: &'a [Letter],
    /// The sources that the macro call names, as opposed to those they import.
    pub named: &'a [SourceId],
    pub outside: &'a Outside<'a>,
    /// Whether Rust code can see more than `main`.
    pub has_api: bool,
    pub rust_names: &'a BTreeSet<String>,
}

/// Checks the letters. Despite errors there is always a program, good enough for its signatures.
pub fn check(input: &Input, dialect: Dialect, errors: &mut Diagnostics) -> (Program, Interop) {
    let syntax_is_sound = errors.is_empty();
    let Checker { program, interop, errors: mut found, .. } =
        Checker::run(input, dialect, syntax_is_sound);
    if dialect == Dialect::Sparkle && !found.is_empty() {
        let remaining = Checker::run(input, Dialect::FimSharp, syntax_is_sound).errors;
        dialect::mention_option(&mut found, &remaining, input.sources);
    }
    errors.append(found);
    (program, interop)
}

struct Checker<'a> {
    input: &'a Input<'a>,
    dialect: Dialect,
    program: Program,
    classes: classes::Classes<'a>,
    members: members::Members<'a>,
    interop: Interop,
    hosts: hosts::Hosts<'a>,
    rust_members: rust_types::RustMembers<'a>,
    inference: inference::Inference,
    initialisation: initial_values::Initialisation,
    errors: Diagnostics,
}

impl<'a> Checker<'a> {
    fn run(input: &'a Input<'a>, dialect: Dialect, syntax_is_sound: bool) -> Self {
        let mut checker = Self {
            input,
            dialect,
            program: Program {
                gaps_are_zero: dialect.nothing_is_zero(),
                has_api: input.has_api,
                has_interfaces: input.letters.iter().any(|letter| letter.is_interface),
                ..Program::default()
            },
            classes: classes::Classes::default(),
            members: members::Members::default(),
            interop: Interop::default(),
            hosts: hosts::Hosts::default(),
            rust_members: rust_types::RustMembers::default(),
            inference: inference::Inference::default(),
            initialisation: initial_values::Initialisation::default(),
            errors: Diagnostics::default(),
        };
        checker.declare_classes();
        checker.declare_rust_types();
        checker.declare_members();
        checker.note_declarations();
        checker.list_interface_fields();
        checker.declare_hosts();
        checker.read_bodies(syntax_is_sound);
        checker.program.resembles_fimsharp = dialect == Dialect::Sparkle
            && (dialect::resembles_fimsharp(input.prose)
                || dialect::relies_on_zeros(&checker.program));
        checker.check_overrides();
        checker.write_dispatchers();
        checker.call_for_rust_fields();
        checker.note_uses_of_rust();
        checker.note_used_aliases();
        checker.decide_instances();
        unused_objects::remove(&mut checker.program);
        checker.plan_initial_values();
        checker.write_constructors();
        checker.write_entry_points();
        checker.guard_early_uses();
        signatures::decide(&mut checker.program);
        ownership::decide(&mut checker.program, &checker.interop);
        checker
    }

    fn spelling(&self, name: NameId) -> &'a str {
        self.input.prose.names.spelling(name)
    }
}
