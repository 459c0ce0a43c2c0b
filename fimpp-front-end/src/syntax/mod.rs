//! Stage 3: tokens become a tree of letters, members, blocks and sentences.
//!
//! Only this stage knows how phrases are spelled. An expression cannot be parsed without the
//! names in scope and their types, so it stays in the tree as a [`Clause`], which the checker
//! reads through [`Prose`] as phrases, names and literals.
//!
//! Every source is first cut into [`Outline`]s, which tell the imports and the titles. Only when
//! all titles are known can [`parse`] read signatures and bodies.

mod blocks;
mod comments;
#[cfg(feature = "editor")]
mod for_editors;
mod headers;
mod layout;
mod lines;
mod lost_closer;
mod matcher;
mod members;
mod names;
mod no_result;
pub mod old_grammar;
mod outline;
mod phrases;
mod prose;
mod sentences;
mod slips;
mod tree;
mod types;

#[cfg(feature = "editor")]
pub use for_editors::patterns;
pub use members::parse;
pub use names::NameId;
pub use outline::{Outline, outline};
#[cfg(feature = "editor")]
pub use phrases::usual_spellings;
pub use phrases::{Access, Builtin, Phrase, TypeWord};
pub use prose::{Clause, Prose};
pub use tree::{
    Block, Declaration, Field, ForHeader, Heading, Letter, Method, Name, Simple, Statement,
};
pub use types::{ItemName, TYPE_WORDS, TypeName, WHAT_TYPES_ARE};
