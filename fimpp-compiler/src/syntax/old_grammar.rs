//! Recognising letters in the language's first grammar, of 2012.
//!
//! Nearly every sentence of one would be an error of its own, and none would name the cause.

use super::phrases::Phrase;
use super::prose::Prose;
use super::sentences::Sentence;
use crate::diagnostic::Diagnostic;

pub const ADVICE: &str = if cfg!(feature = "dialect-2012") {
    "to run it, give the option `dialect = \"2012\"`"
} else {
    "to run it, turn on fimpp's feature `dialect-2012`, and give the option `dialect = \"2012\"`"
};

/// The one error that such a letter gets.
pub fn detect(prose: &Prose, sentences: &[Sentence]) -> Option<Diagnostic> {
    let opener = |sentence: &Sentence| prose.longest_phrase(sentence.words);
    if sentences.iter().any(|sentence| matches!(opener(sentence), Some((Phrase::EndMethod, _)))) {
        return None;
    }
    let is_header = |sentence: &&Sentence| {
        matches!(opener(sentence), Some((Phrase::Main | Phrase::Method(_), _)))
    };
    let has_one_method = sentences.iter().filter(is_header).count() == 1;
    let telltale = sentences.windows(2).find(|pair| match opener(&pair[1]) {
        Some((Phrase::Obsolete, _)) => true,
        Some((Phrase::Main, name)) => {
            name.is_empty() || matches!(opener(&pair[0]), Some((Phrase::Dear, _))) || has_one_method
        }
        _ => false,
    })?;
    let message = "this letter seems to be written in FiM++'s older, different grammar of 2012";
    let mut error = Diagnostic::new(prose.span(telltale[1].words), message);
    error
        .help(ADVICE)
        .help("in Sparkle 1.0, each method has a name, and closes with `That's all about <name>.`");
    Some(error)
}
