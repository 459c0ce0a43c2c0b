//! The Rust that includes a source file.

use std::path::Path;

use super::samples::Language;

/// The attribute that compiles `path`, with further `options`.
pub fn attribute(language: Language, path: &Path, options: &str) -> String {
    let dialect = match language {
        Language::Sparkle => "sparkle",
        Language::FimSharp => "fimsharp",
        Language::Grammar2012 => "2012",
        Language::Lolcode => return format!("#[fimpp::lolcode_program({path:?}, {options})]"),
    };
    format!("#[fimpp::friendship_report({path:?}, dialect = {dialect:?}, {options})]")
}
