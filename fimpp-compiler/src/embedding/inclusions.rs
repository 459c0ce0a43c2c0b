//! Finding the attributes that include letters, in the text of a Rust file.

use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::{Arguments, Language, RustItems, repair};
use crate::source::rust::{Item, is_group};
use crate::source::tokens::{flatten, is_ident, is_punct};
use crate::source::{Files, RustPackage};

const ATTRIBUTES: [(&str, Language); 2] =
    [("friendship_report", Language::Sparkle), ("lolcode_program", Language::Lolcode)];

/// One `#[friendship_report(…)]` or `#[lolcode_program(…)]`.
#[derive(Clone)]
#[non_exhaustive]
pub struct Inclusion {
    /// Its paths and options. The macro reports what is wrong with them.
    pub arguments: Arguments,
    /// The items of the module that it is on. A function has none.
    pub rust: Option<RustItems>,
}

impl Inclusion {
    /// Whether the text may hold an attribute, which is far quicker to tell than whether it does.
    pub fn may_be_in(text: &str) -> bool {
        ATTRIBUTES.iter().any(|(name, _)| text.contains(name))
    }

    /// Every attribute in a Rust file, which may be half typed. Tokens keep their lines.
    pub fn all_in(text: &str) -> Vec<Self> {
        let mut found = Vec::new();
        if Self::may_be_in(text)
            && let Ok(tokens) = text.parse().or_else(|_| repair::balanced(text).parse())
        {
            search(
                tokens,
                &mut ATTRIBUTES.map(|(name, language)| (name.into(), language)).into(),
                &mut found,
            );
        }
        found
    }

    /// Where its paths lead, as the macro would find them. One with an unset variable is left out.
    pub fn paths(&self, package_root: &Path, rust_file: &Path) -> Vec<PathBuf> {
        let package = RustPackage { root: Some(package_root.into()), file_of: |_| None };
        let mut files = Files::for_package(package);
        let written = self.arguments.paths.iter();
        written.filter_map(|written| files.locate(&written.path, rust_file).ok()).collect()
    }
}

/// `names` holds what the attributes are called, to which each `use … as` on the way adds.
fn search(stream: TokenStream, names: &mut Vec<(String, Language)>, found: &mut Vec<Inclusion>) {
    let tokens = flatten(stream);
    for (position, token) in tokens.iter().enumerate() {
        if let [name, keyword, alias, ..] = &tokens[position..]
            && is_ident(keyword, "as")
        {
            names.extend(language_of(name, names).map(|language| (alias.to_string(), language)));
        }
        let TokenTree::Group(group) = token else { continue };
        let is_attribute = position > 0 && is_punct(&tokens[position - 1], '#');
        match is_attribute.then(|| arguments(group.stream(), names)).flatten() {
            Some(arguments) => {
                found.push(Inclusion { arguments, rust: module_items(&tokens[position + 1..]) })
            }
            None => search(group.stream(), names, found),
        }
    }
}

/// The arguments of one of our attributes, also inside a `cfg_attr`.
fn arguments(attribute: TokenStream, names: &[(String, Language)]) -> Option<Arguments> {
    flatten(attribute).windows(2).find_map(|pair| {
        let [name, TokenTree::Group(list)] = pair else { return None };
        match language_of(name, names) {
            Some(language) => Some(Arguments::of_attribute(language, list.stream())),
            None => arguments(list.stream(), names),
        }
    })
}

fn language_of(token: &TokenTree, names: &[(String, Language)]) -> Option<Language> {
    names.iter().find(|(name, _)| is_ident(token, name)).map(|(_, language)| *language)
}

fn module_items(tokens: &[TokenTree]) -> Option<RustItems> {
    let [keyword, _, body @ TokenTree::Group(items), ..] = Item::starting(tokens).rest else {
        return None;
    };
    (is_ident(keyword, "mod") && is_group(body, Delimiter::Brace))
        .then(|| RustItems::new(items.stream()))
}

#[cfg(test)]
mod tests {
    use super::*;

    const MODULE: &str = r#"#[fimpp::friendship_report("a.fpp", dialect = "fimsharp")] pub mod m {
        fn the_dice() -> u8 { 4 }"#;

    fn functions_found(text: &str) -> Vec<String> {
        let [inclusion] = &Inclusion::all_in(text)[..] else { panic!("not one attribute: {text}") };
        assert_eq!(inclusion.arguments.paths[0].path, "a.fpp");
        assert_eq!(inclusion.arguments.options.language, Language::FimSharp);
        let functions = inclusion.rust.as_ref().unwrap().declarations().functions;
        functions.iter().map(|function| function.header.name.to_string()).collect()
    }

    #[test]
    fn half_typed_rust_hides_no_attribute() {
        let slips =
            ["f(", "f(1]", ")", "}", "let x = \"open;", "'", "/* open", "r#\"open", "\\ € `"];
        for slip in slips {
            let after = format!("{MODULE} }}\nfn main() {{ {slip}");
            assert_eq!(functions_found(&after), ["the_dice"], "{slip}");
        }
        for slip in ["f(", "f(1]", ")", "g('(', \")\" // }\n"] {
            let before = format!("fn first() {{ {slip} }}\n{MODULE} }}");
            assert_eq!(functions_found(&before), ["the_dice"], "{slip}");
            let within = format!("{MODULE} fn next() {{ {slip} }} fn last() {{}} }}");
            assert_eq!(functions_found(&within), ["the_dice", "next", "last"], "{slip}");
        }
    }

    #[test]
    fn an_attribute_is_found_under_another_name() {
        let renamed = MODULE.replace("fimpp::friendship_report", "letter");
        let text = format!("use fimpp::{{catch, friendship_report as letter}}; {renamed} }}");
        assert_eq!(functions_found(&text), ["the_dice"]);
    }

    #[test]
    fn an_attribute_is_found_under_a_condition_and_on_a_function() {
        let text = r#"mod outer { #[cfg_attr(test, lolcode_program("a.lol"))] fn run() {} }"#;
        let [inclusion] = &Inclusion::all_in(text)[..] else { panic!("not one attribute") };
        assert_eq!(inclusion.arguments.options.language, Language::Lolcode);
        assert!(inclusion.rust.is_none());
    }
}
