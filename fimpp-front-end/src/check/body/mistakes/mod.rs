//! Explaining words that mean nothing where they stand.

pub mod articles;
pub mod long_names;
pub mod misspellings;
pub mod other_languages;
pub mod parentheses;
pub mod stray_values;
pub mod unknown_words;
pub mod verbs;
