//! The library, which the compiler reads just as it reads the Rust beside a letter.

extern crate proc_macro;

use std::rc::Rc;
use std::sync::OnceLock;

use super::rust::Declarations;
use super::tokens::flatten;

/// What a letter imports it as.
pub const TITLE: &str = "the Library";

/// Its public functions and types.
pub fn declarations() -> Rc<Declarations> {
    thread_local!(static KEPT: Rc<Declarations> = Rc::new(read()));
    // A macro's tokens last only as long as its call.
    if proc_macro::is_available() { Rc::new(read()) } else { KEPT.with(Rc::clone) }
}

fn read() -> Declarations {
    let text = String::from_iter(fimpp_library::sources::INTERFACE.iter().map(|(_, text)| *text));
    let mut library = Declarations::read(&flatten(text.parse().unwrap_or_default()));
    library.functions.retain(|function| function.header.is_public);
    // Rust needs a name for each of several overloads, and a letter does not.
    library.functions.iter_mut().for_each(|function| function.spellings.truncate(1));
    library.types.retain(|ty| ty.header.is_public);
    for ty in &mut library.types {
        ty.functions.retain(|function| function.header.is_public);
    }
    library
}

/// Whether a text holds one of its names, in any letter case.
pub fn is_named_in(text: &str) -> bool {
    static NAMES: OnceLock<Vec<String>> = OnceLock::new();
    let names = NAMES.get_or_init(|| {
        declarations().spellings().iter().map(|name| name.to_lowercase()).collect()
    });
    let text = Vec::from_iter(text.split_whitespace()).join(" ").to_lowercase();
    names.iter().any(|name| text.contains(name))
}
