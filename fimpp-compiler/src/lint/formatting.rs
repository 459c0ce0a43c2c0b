//! `reformatted_text`: rustfmt would change what a quoted word holds.

use super::Linter;
use crate::diagnostic::Lint;
use crate::program::TokenClass;
use crate::source::Form;

impl Linter<'_> {
    pub(super) fn reformatted_text(&mut self) {
        let tokens = &self.program.wording.tokens;
        for source in self.sources.iter() {
            for risk in
                source.at_formatters_mercy.iter().map(|bytes| source.span(bytes.start, bytes.end))
            {
                let around = tokens.get(tokens.partition_point(|(token, _)| token.end < risk.end));
                let Some(&(text, TokenClass::Text)) =
                    around.filter(|(token, _)| token.contains(risk))
                else {
                    continue;
                };
                let (message, advice) = match source.form {
                    Form::Verbatim => (
                        "rustfmt trims the space at the end of a line in this word",
                        "write `\\x20` for the last space, or `\\n` for the line break",
                    ),
                    Form::BareWords { .. } => (
                        "rustfmt may indent the later lines of this word, which changes it",
                        "keep it on one line, with `\\n` for each line break",
                    ),
                };
                self.warnings.warn(Lint::ReformattedText, text, message).help(advice);
            }
        }
    }
}
