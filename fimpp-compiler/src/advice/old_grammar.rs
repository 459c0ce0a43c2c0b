//! Whether a letter with errors is better read in the grammar of 2012.

use crate::diagnostic::Diagnostic;
use crate::source::{SourceId, Sources};

pub fn weigh(_: &mut Vec<Diagnostic>, _: &Sources, _: &[SourceId]) {}
