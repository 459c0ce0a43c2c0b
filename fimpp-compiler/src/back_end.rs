//! The stages from a checked program to Rust, wired together.

use crate::lowered::Module;
use crate::program::Program;
use crate::program::interop::Interop;
use crate::source::Sources;
use crate::{lower, optimise};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Build {
    Optimised,
    Unoptimised,
    /// Unoptimised, with a mark before each statement, for a debugger.
    Marked,
}

/// The lowered form, ready to print.
pub fn lowered(
    program: &mut Program,
    interop: &Interop,
    sources: &Sources,
    build: Build,
) -> Module {
    let mut module = lower::lower(program, interop, sources, build == Build::Marked);
    check(&module, "lowering", false);
    match build {
        Build::Optimised => {
            optimise::optimise(&mut module, &|module, pass| check(module, pass, false))
        }
        Build::Unoptimised => module.note_long_functions(),
        Build::Marked => {}
    }
    lower::finish(&mut module);
    check(&module, "finishing", true);
    module
}

#[cfg(feature = "self-check")]
use crate::lowered::verify as check;

#[cfg(not(feature = "self-check"))]
fn check(_: &Module, _pass: &str, _is_converted: bool) {}
