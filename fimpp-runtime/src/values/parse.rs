//! Turning text into values.

use super::word::Word;
use crate::failure::Site;

/// A type that a line of input can hold.
pub trait FromText: Sized {
    /// What an error says was wanted.
    const DESCRIPTION: &'static str;

    fn from_text(text: &str) -> Option<Self>;
}

impl FromText for f64 {
    const DESCRIPTION: &'static str = "a number";

    fn from_text(text: &str) -> Option<Self> {
        let text = text.trim();
        // Rust's parser would also take words such as `nan` and `inf`.
        let is_number = text.contains(|c: char| c.is_ascii_digit()) || text.ends_with("Infinity");
        text.parse().ok().filter(|_| is_number)
    }
}

impl FromText for bool {
    const DESCRIPTION: &'static str = "an argument (yes or no)";

    fn from_text(text: &str) -> Option<Self> {
        match text.trim().to_ascii_lowercase().as_str() {
            "yes" | "true" | "right" | "correct" => Some(true),
            "no" | "false" | "wrong" | "incorrect" => Some(false),
            _ => None,
        }
    }
}

impl FromText for char {
    const DESCRIPTION: &'static str = "one character";

    fn from_text(text: &str) -> Option<Self> {
        text.parse().ok()
    }
}

impl FromText for Word {
    const DESCRIPTION: &'static str = "a word";

    fn from_text(text: &str) -> Option<Self> {
        Some(text.into())
    }
}

/// The number that a word spells.
pub fn value_of(word: &Word, site: &Site) -> f64 {
    let text = String::from(word);
    f64::from_text(&text).unwrap_or_else(|| {
        site.fail(format_args!("`{}` is {text:?}, which is not a number", site.subject()))
    })
}
