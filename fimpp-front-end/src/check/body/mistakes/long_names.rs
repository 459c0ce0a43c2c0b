//! A declared name that took in a word which was meant as a type or a phrase.

use super::articles::is_article;
use crate::check::body::BodyParser;
use crate::check::body::scope::Meaning;
use crate::check::members::Member;
use crate::diagnostic::nearest;
use crate::program::VariableId;
use crate::source::Span;
use crate::syntax::{Clause, TYPE_WORDS, WHAT_TYPES_ARE};

impl BodyParser<'_, '_> {
    /// The variable whose name is the `unknown` words after such a word, and that word. The `guest`
    /// of `using the Pony guest` is one, if no letter is called `Pony`.
    pub fn word_taken_into_name(&self, unknown: Clause) -> Option<(VariableId, String)> {
        let typed = self.prose.spell(unknown);
        let name = self.name_with_other_words(&typed)?;
        let word = name.strip_suffix(&typed)?.split_whitespace().rfind(|word| !is_article(word))?;
        let id = self.prose.names.all().find(|&id| self.checker.spelling(id) == name)?;
        let variable = match self.meaning(id)? {
            Meaning::Local(variable) => variable,
            Meaning::Member(Member::Field(field)) => field.variable,
            _ => return None,
        };
        let is_meant_as_keyword = word.starts_with(char::is_uppercase)
            || nearest(word, TYPE_WORDS).is_some()
            || is_slip_for_that(word, name);
        is_meant_as_keyword.then(|| (variable, word.into()))
    }

    pub fn explain_long_name(&mut self, unknown: Clause, variable: VariableId, word: &str) {
        let variable = &self.checker.program.variables[variable];
        let (name, declared) = (variable.name.clone(), variable.span);
        let offset = self.checker.input.sources.text(declared).find(word).unwrap_or(0) as u32;
        let slip = Span {
            start: declared.start + offset,
            end: declared.start + offset + word.len() as u32,
        };
        let error = self.report_unknown(unknown);
        let meant = if is_slip_for_that(word, &name) {
            error.related(declared, format!("`{name}` is all one name"));
            Some("that")
        } else {
            error.related(
                declared,
                format!("there is no type called `{word}`, so `{name}` is all one name"),
            );
            nearest(word, TYPE_WORDS)
        };
        match meant {
            Some(meant) => {
                error.fix(format!("did you mean `{meant}` there?"), [(slip, meant.into())])
            }
            None => error.help(WHAT_TYPES_ARE),
        };
    }
}

/// `Did you know` needs no `that`, so a misspelt one starts the name.
fn is_slip_for_that(word: &str, name: &str) -> bool {
    name.starts_with(word) && nearest(word, ["that"]).is_some()
}
