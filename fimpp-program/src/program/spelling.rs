//! How a letter's names are spelled in Rust. These spellings are part of the public interface.

use heck::{ToSnakeCase, ToUpperCamelCase};

use crate::table::Map;

/// Of every edition, so that a spelling does not change with the user's.
const KEYWORDS: &[&str] = &[
    "Self", "abstract", "as", "async", "await", "become", "box", "break", "const", "continue",
    "crate", "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if",
    "impl", "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub",
    "ref", "return", "self", "static", "struct", "super", "trait", "true", "try", "type", "typeof",
    "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

/// The identifier for a method, a field or a module.
pub fn snake_case(name: &str) -> String {
    identifier(without_apostrophes(name).to_snake_case(), "unnamed")
}

/// The identifier for a struct or a trait.
pub fn camel_case(name: &str) -> String {
    identifier(without_apostrophes(name).to_upper_camel_case(), "Unnamed")
}

fn without_apostrophes(name: &str) -> String {
    name.replace('\'', "")
}

fn identifier(mut spelling: String, fallback: &str) -> String {
    if !spelling.is_ascii() {
        spelling.retain(unicode_ident::is_xid_continue);
        spelling = crate::unicode::composed(&spelling);
        spelling = Vec::from_iter(spelling.split('_').filter(|word| !word.is_empty())).join("_");
    }
    match spelling.chars().next() {
        None => fallback.into(),
        Some(first) if !unicode_ident::is_xid_start(first) => format!("_{spelling}"),
        Some(_) if KEYWORDS.contains(&&*spelling) => spelling + "_",
        Some(_) => spelling,
    }
}

/// Hands out each spelling once. Later comers get `_2`, `_3` and so on.
#[derive(Default)]
pub struct Namespace(Map<String, usize>);

impl Namespace {
    /// One in which these spellings are already taken.
    pub fn reserving(names: &[&str]) -> Self {
        Self(names.iter().map(|&name| (name.into(), 1)).collect())
    }

    /// Whether the spelling is taken.
    pub fn contains(&self, spelling: &str) -> bool {
        self.0.contains_key(spelling)
    }

    /// Takes the spelling, with a number if it needs one.
    pub fn claim(&mut self, spelling: String) -> String {
        self.claim_avoiding(spelling, &Self::default())
    }

    /// Like [`Self::claim`], and also avoids all that another namespace has `taken`.
    pub fn claim_avoiding(&mut self, spelling: String, taken: &Self) -> String {
        let separator =
            if spelling.ends_with('_') || spelling.contains(char::is_uppercase) { "" } else { "_" };
        let (mut candidate, mut number) =
            (spelling.clone(), self.0.get(&spelling).copied().unwrap_or(1));
        while self.contains(&candidate) || taken.contains(&candidate) {
            number += 1;
            candidate = format!("{spelling}{separator}{number}");
        }
        self.0.insert(candidate.clone(), 1);
        self.0.insert(spelling, number);
        candidate
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_name_becomes_an_identifier() {
        let names = ["Spike's Gems", "match", "99 jugs", "Éclair one-way", "🦄", "x² y", "Self"];
        let snake =
            ["spikes_gems", "match_", "_99_jugs", "éclair_one_way", "unnamed", "x_y", "self_"];
        assert_eq!(names.map(snake_case), snake);
        assert_eq!(["self", "Hey, Celly"].map(camel_case), ["Self_", "HeyCelly"]);
    }

    #[test]
    fn collisions_are_numbered_in_order() {
        let mut names = Namespace::reserving(&["main"]);
        let claimed =
            ["main", "main_2", "main", "type_", "type_"].map(|name| names.claim(name.into()));
        assert_eq!(claimed, ["main_2", "main_2_2", "main_3", "type_", "type_2"]);
    }
}
