//! What rust-analyzer does not tell a macro about bare words.
//!
//! It gives no lines, so a comment that ends with its line has no known end. And it drops a quoted
//! word that another word touches, as in `"n is "n`. An error found then may be no error at all.

use fimpp_compiler::source::{Form, Source};
use proc_macro2::{Span, TokenTree};

/// The length of `""a`, the shortest that can have been dropped.
const SHORTEST_LOSS: usize = 3;

/// Whether `source` is only an editor's guess at what `tokens` say.
pub fn is_guesswork(source: &Source, tokens: &[TokenTree]) -> bool {
    let is_editor = proc_macro::is_available() && Span::call_site().unwrap().file().is_empty();
    if !is_editor || source.form != (Form::BareWords { lines_known: false }) {
        return false;
    }
    let text = source.text.to_ascii_uppercase();
    text.contains("P. S") || text.contains("BTW") || tokens.windows(2).any(may_hide_a_token)
}

/// Whether more than a space lies between two tokens of one sentence.
fn may_hide_a_token(pair: &[TokenTree]) -> bool {
    let ends_sentence = pair[0].to_string().ends_with(['.', ',', ':', '!', '?', ';']);
    let gap = || byte_range(pair[1].span())?.0.checked_sub(byte_range(pair[0].span())?.1);
    !ends_sentence && gap().is_none_or(|gap| gap >= SHORTEST_LOSS)
}

/// Only a span's debugging text has this. Should that change, every letter counts as guesswork.
fn byte_range(span: Span) -> Option<(usize, usize)> {
    let text = format!("{span:?}");
    let (start, end) = text.split_once("range: ")?.1.split_once(',')?.0.split_once("..")?;
    Some((start.parse().ok()?, end.parse().ok()?))
}
