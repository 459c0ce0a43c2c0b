//! Types as they are written: `a number`, `many words`, `the Pony`.

use super::names::NameId;
use super::phrases::{Phrase, TypeWord};
use super::prose::{Clause, Prose};
use super::tree::Name;
use crate::diagnostic::nearest;

pub const WHAT_TYPES_ARE: &str = "a type is `number`, `word`, `character`, `argument` or the title of a letter, which may need an import";

/// The usual spellings, for guessing at a slip.
pub const TYPE_WORDS: [&str; 6] = ["number", "numbers", "word", "words", "character", "argument"];

#[derive(Clone, Copy, PartialEq)]
pub enum ItemName {
    Builtin(TypeWord),
    Class(NameId),
}

#[derive(Clone, Copy, PartialEq)]
pub struct TypeName {
    pub item: ItemName,
    pub is_array: bool,
}

impl TypeWord {
    /// What another language's word for a type means.
    pub fn borrowed(word: &str) -> Option<Self> {
        let word = word.to_lowercase();
        Some(match word.strip_suffix('s').unwrap_or(&word) {
            "string" | "str" | "text" => Self::Word,
            "boolean" | "bool" => Self::Argument,
            "integer" | "int" | "float" | "double" => Self::Number,
            "char" => Self::Character,
            _ => return None,
        })
    }
}

impl Prose {
    /// Makes a title usable as a type, in the singular and the plural.
    pub(super) fn declare_title(&mut self, title: Clause) -> Option<Name> {
        let name = self.declare(title)?;
        self.titles.insert(name.id, (name.id, false));
        self.declare_plurals(name.id);
        Some(name)
    }

    /// Like `declare_title`, for the types that no letter declares. A title comes first.
    pub fn declare_outside_types(&mut self, names: &[NameId]) {
        for &name in names {
            self.titles.entry(name).or_insert((name, false));
        }
        names.iter().for_each(|&name| self.declare_plurals(name));
    }

    fn declare_plurals(&mut self, name: NameId) {
        let spelling = self.names.spelling(name);
        let mut plurals = vec![format!("{spelling}s"), format!("{spelling}es")];
        plurals.extend(spelling.strip_suffix('y').map(|stem| format!("{stem}ies")));
        for plural in plurals {
            if let Some(id) = self.intern(&Vec::from_iter(plural.split(' '))) {
                self.titles.entry(id).or_insert((name, true));
            }
        }
    }

    /// What follows the title that the clause starts with, unless those words are meant as a phrase.
    pub fn past_title(&self, clause: Clause) -> Option<Clause> {
        let (_, after) =
            self.name(clause, |id| self.titles.get(&id).filter(|(_, is_plural)| !is_plural))?;
        let is_keyword = |phrase: Phrase| {
            !matches!(phrase, Phrase::Article | Phrase::Many | Phrase::Type(_) | Phrase::Plural(_))
        };
        let spells_phrase =
            self.longest_phrase(clause).is_some_and(|(phrase, _)| is_keyword(phrase));
        let is_used = [Phrase::Member, Phrase::Using]
            .into_iter()
            .any(|phrase| self.after(after, phrase).is_some());
        (!spells_phrase || is_used).then_some(after)
    }

    /// The longest type at the start of `clause`, and what follows it.
    pub fn type_name(&self, clause: Clause) -> Option<(TypeName, Clause)> {
        let introduced = self.find(clause, |phrase| match phrase {
            Phrase::Article => Some(false),
            Phrase::Many => Some(true),
            _ => None,
        });
        let longer = introduced.and_then(|(many, rest)| {
            let (ty, rest) = self.bare_type(rest)?;
            Some((TypeName { is_array: ty.is_array || many, ..ty }, rest))
        });
        // A title may itself start with an article.
        [self.bare_type(clause), longer].into_iter().flatten().max_by_key(|(_, rest)| rest.start)
    }

    fn bare_type(&self, clause: Clause) -> Option<(TypeName, Clause)> {
        let class = self.name(clause, |id| self.titles.get(&id));
        let class = class.map(|(&(title, is_array), rest)| {
            (TypeName { item: ItemName::Class(title), is_array }, rest)
        });
        class.or_else(|| {
            self.find(clause, |phrase| match phrase {
                Phrase::Type(word) => {
                    Some(TypeName { item: ItemName::Builtin(word), is_array: false })
                }
                Phrase::Plural(word) => {
                    Some(TypeName { item: ItemName::Builtin(word), is_array: true })
                }
                _ => None,
            })
        })
    }

    /// Where a slip for a type word starts, after any article, and what [`Self::misspelt`] says.
    pub fn misspelt_type(&self, clause: Clause) -> Option<(Clause, (Phrase, String, Clause))> {
        let word = self.skip(self.skip(clause, Phrase::Article), Phrase::Many);
        let borrowed = self
            .borrowed_type(word)
            .map(|(ty, after)| (Phrase::Type(ty), Phrase::Type(ty).spelling(), after));
        Some((
            word,
            borrowed.or_else(|| self.misspelt(word, |phrase| matches!(phrase, Phrase::Type(_))))?,
        ))
    }

    /// Whether a parameter's name opens with what was meant as its type, as `a Pnoy guest` does.
    pub(super) fn starts_with_unknown_type(&self, name: Clause) -> bool {
        let word = self.skip(self.skip(name, Phrase::Article), Phrase::Many);
        let is_capital = self.words.spelling(word.start).starts_with(char::is_uppercase);
        word != name
            && word.end - word.start > 1
            && (is_capital || nearest(self.words.spelling(word.start), TYPE_WORDS).is_some())
    }

    /// The type that another language's word for one means, and what follows that word.
    pub fn borrowed_type(&self, clause: Clause) -> Option<(TypeWord, Clause)> {
        let ty = TypeWord::borrowed(self.words.spelling(clause.start))?;
        (!clause.is_empty()).then(|| (ty, clause.from(clause.start + 1)))
    }

    /// Splits a parameter or a loop's variable into its type, if written, and its name.
    pub(super) fn typed_name(&self, clause: Clause) -> (Option<TypeName>, Clause) {
        match self.type_name(clause) {
            // `the number` and `the number of apples` are names, and tell their type too.
            Some((ty, name)) if name.is_empty() || self.after(name, Phrase::Of).is_some() => {
                (Some(ty), clause)
            }
            Some((ty, name)) => (Some(ty), name),
            None => (None, clause),
        }
    }
}
