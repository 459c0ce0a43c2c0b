//! Which language a source is read in.

use std::path::Path;

use crate::Dialect;

/// A language, or a dialect of FiM++.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// FiM++ by the Sparkle 1.0 specification, with its extensions.
    #[default]
    Sparkle,
    /// FiM++ as FiMSharp runs it.
    FimSharp,
    /// FiM++'s first grammar. It needs the feature `dialect-2012`.
    Grammar2012,
    /// LOLCODE 1.0. It needs the feature `lolcode`.
    Lolcode,
}

impl Language {
    /// What `dialect = "…"` and `--dialect` take.
    pub const DIALECTS: &[&str] = &["sparkle", "fimsharp", "2012"];

    /// The dialect of FiM++ with this name, or why there is none.
    pub fn of_dialect(name: &str) -> Result<Self, String> {
        if name == "2012" && cfg!(feature = "dialect-2012") {
            return Ok(Self::Grammar2012);
        }
        Ok(match Dialect::named(name)? {
            Dialect::Sparkle => Self::Sparkle,
            Dialect::FimSharp => Self::FimSharp,
        })
    }

    /// LOLCODE for a `.lol` file, and this language for any other.
    pub fn for_file(self, path: &Path) -> Self {
        let is_lolcode = path.extension().is_some_and(|end| end.eq_ignore_ascii_case("lol"));
        if is_lolcode { Self::Lolcode } else { self }
    }
}
