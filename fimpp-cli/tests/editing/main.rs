//! What the language server does for someone who is writing letters.

mod completion;
mod definitions;
mod documents;
mod editor;
mod hints;
#[path = "../../../tests/support/lsp.rs"]
pub mod lsp;
mod neovim;
mod packages;
mod rename;
mod rust;
mod signatures;
