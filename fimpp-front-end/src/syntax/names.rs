//! Names of any number of words, kept in a trie so that a use can find the longest.

use std::rc::Rc;

use crate::table::{Map, Table, ids};
use crate::words::{Symbol, Token, Words};

ids!(
    /// A spelling, whatever it names. Its every prefix has an id too.
    NameId
);

#[derive(Default)]
pub struct Names {
    children: Map<(Option<NameId>, Symbol), NameId>,
    /// Present for the spellings that something has been declared with.
    spellings: Table<NameId, Option<Rc<str>>>,
}

impl Names {
    /// The id of the name made of `symbols`, unless there are none.
    pub fn intern(&mut self, symbols: &[Symbol], words: &Words) -> Option<NameId> {
        let id = symbols.iter().fold(None, |prefix, &symbol| {
            Some(
                *self.children.entry((prefix, symbol)).or_insert_with(|| self.spellings.push(None)),
            )
        })?;
        self.spellings[id].get_or_insert_with(|| {
            Vec::from_iter(symbols.iter().map(|&symbol| &*words.spellings[symbol])).join(" ").into()
        });
        Some(id)
    }

    pub fn spelling(&self, id: NameId) -> &str {
        self.spellings[id].as_deref().unwrap_or_default()
    }

    pub fn len(&self) -> usize {
        self.spellings.len()
    }

    pub fn all(&self) -> impl Iterator<Item = NameId> {
        self.spellings.iter().filter_map(|(id, spelling)| spelling.as_ref().map(|_| id))
    }

    /// The longest name at the start of `tokens` that `meaning` knows, with its length.
    pub fn longest<T>(
        &self,
        tokens: &[Token],
        meaning: impl FnMut(NameId) -> Option<T>,
    ) -> Option<(T, usize)> {
        self.longest_from(tokens.first()?.symbol?, tokens, meaning)
    }

    /// Like [`Self::longest`], as though the first token were `first`.
    pub fn longest_from<T>(
        &self,
        first: Symbol,
        tokens: &[Token],
        mut meaning: impl FnMut(NameId) -> Option<T>,
    ) -> Option<(T, usize)> {
        let (mut prefix, mut longest, mut length) = (None, None, 0);
        while length < tokens.len()
            && let Some(symbol) = if length == 0 { Some(first) } else { tokens[length].symbol }
            && let Some(&id) = self.children.get(&(prefix, symbol))
        {
            (prefix, length) = (Some(id), length + 1);
            if self.spellings[id].is_some()
                && let Some(meant) = meaning(id)
            {
                longest = Some((meant, length));
            }
        }
        longest
    }
}
