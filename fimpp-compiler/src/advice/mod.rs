//! Trying advice before it is given.
//!
//! The stages guess what a writer meant from a few words. Here each guess is made in a copy of the
//! text, which is checked again, so that only advice that works reaches the writer.

mod fixes;
pub mod library;
#[cfg(feature = "dialect-2012")]
mod old_grammar;

use crate::diagnostic::Diagnostic;
use crate::source::{SourceId, Sources};

/// Checks everything again with the same settings, as though one source had this text.
pub type Recheck<'a> = &'a dyn Fn(SourceId, &str) -> Vec<Diagnostic>;

#[cfg_attr(not(feature = "dialect-2012"), expect(unused_variables))]
pub fn review(
    diagnostics: &mut Vec<Diagnostic>,
    sources: &Sources,
    named: &[SourceId],
    recheck: Option<Recheck>,
) {
    #[cfg(feature = "dialect-2012")]
    old_grammar::weigh(diagnostics, sources, named);
    if let Some(recheck) = recheck {
        fixes::keep_those_that_work(diagnostics, sources, recheck);
    }
    for diagnostic in diagnostics {
        diagnostic.helps.dedup_by(|fallback, fix| fallback.text == fix.text);
    }
}
