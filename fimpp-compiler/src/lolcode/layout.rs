//! The blocks of a program, for indenting it.

use super::lexer::{self, Kind};
use super::parser::starts_with;
use crate::diagnostic::Diagnostics;
use crate::editor::{Layout, Sentence};
use crate::source::Source;

impl Layout {
    /// The layout of a LOLCODE program, which must have no errors.
    pub fn of_lolcode(source: &Source) -> Self {
        let tokens = lexer::tokens(source, &mut Diagnostics::default());
        let mut sentences = Vec::new();
        let mut open: usize = 0;
        // Statements need nothing between them, so any token may start one.
        for (at, token) in tokens.iter().enumerate() {
            let sees =
                |phrases: &[&str]| phrases.iter().any(|phrase| starts_with(&tokens[at..], phrase));
            let outer = open.saturating_sub(1);
            let (depth, depth_after) = match token.kind {
                Kind::Separator | Kind::End => continue,
                _ if sees(&["HAI", "IZ", "IM IN YR"]) => (open, open + 1),
                _ if sees(&["YARLY", "NOWAI"]) => (outer, open),
                _ if sees(&["KTHX", "KTHXBYE"]) => (outer, outer),
                _ => (open, open),
            };
            sentences.push(Sentence { span: token.span, depth, depth_after });
            open = depth_after;
        }
        Self { sentences, verbatim: Vec::new() }
    }
}
