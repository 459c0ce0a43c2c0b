//! Stage 7: the order of the passes over the lowered form, which let it run as hand-written Rust would.
//!
//! No pass can change a result or a signature, and with all of them skipped the code means the same.

use fimpp_lowering::passes::*;

use crate::lowered::Module;

/// `after` is told the name of each pass that has run.
pub fn optimise(module: &mut Module, after: &dyn Fn(&Module, &str)) {
    construction::run(module);
    after(module, "construction");
    objects::run(module);
    after(module, "objects");
    inlining::run(module);
    base_cases::run(module);
    module.note_long_functions();
    after(module, "inlining");

    counting::forward_fields(module);
    after(module, "forwarding");

    let aliases = Aliases::find(module);
    values::run(module, &aliases);
    after(module, "values");
    simplifying::run(module);
    counting::propagate_copies(module);
    zeros::run(module);
    after(module, "simplifying");
    unrolling::run(module);
    after(module, "unrolling");
    moves::run(module);
    after(module, "moves");

    let summaries = Summaries::find(module, &aliases);
    ownership::run(module, &summaries);
    after(module, "ownership");
    widths::run(module, &aliases);
    after(module, "widths");
    versioning::run(module, &summaries);
    after(module, "versioning");
    borrowing::run(module);
    after(module, "borrowing");
    counting::peek_into_cells(module);
    after(module, "peeking");
}
