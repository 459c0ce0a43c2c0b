//! Recognising letters in the language's first grammar, of 2012.
//!
//! Nearly every sentence of one would be an error of its own, and none would name the cause.

use super::phrases::Phrase;
use super::prose::Prose;
use super::sentences::Sentence;
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::words::Mark;

pub const ADVICE: &str = if cfg!(feature = "dialect-2012") {
    "to run it, give the option `dialect = \"2012\"`"
} else {
    "to run it, turn on fimpp's feature `dialect-2012`, and give the option `dialect = \"2012\"`"
};

/// The one error for a letter with more sentences that only that grammar has than that only ours has.
pub(super) fn detect(prose: &Prose, sentences: &[Sentence]) -> Option<Diagnostic> {
    let mut only_theirs = Vec::new();
    let mut only_ours = 0;
    for sentence in sentences {
        let Some((opener, rest)) = prose.longest_phrase(sentence.words) else { continue };
        match opener {
            Phrase::EndMethod => return None,
            Phrase::Obsolete => only_theirs.push(sentence.words),
            Phrase::Main if rest.is_empty() => only_theirs.push(sentence.words),
            Phrase::Say(_) if rest.is_empty() && sentence.mark == Some(Mark::Colon) => {
                only_theirs.push(sentence.words)
            }
            Phrase::For | Phrase::While | Phrase::Repeat | Phrase::Switch | Phrase::Else => {
                only_ours += 1
            }
            Phrase::EndIf | Phrase::Return | Phrase::Field(_) | Phrase::Do => only_ours += 1,
            _ => {}
        }
    }
    (only_theirs.len() > only_ours).then(|| error(prose.span(only_theirs[0])))
}

pub fn error(telltale: Span) -> Diagnostic {
    let message = "this letter seems to be written in FiM++'s older, different grammar of 2012";
    let mut error = Diagnostic::new(telltale, message);
    error
        .help(ADVICE)
        .help("in Sparkle 1.0, each method has a name, and closes with `That's all about <name>.`");
    error
}
