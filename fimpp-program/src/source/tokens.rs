//! Scanning Rust's tokens.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The top level of `stream`, without the invisible groups that `macro_rules!` puts in.
pub fn flatten(stream: TokenStream) -> Vec<TokenTree> {
    let (mut tokens, mut open) = (Vec::new(), vec![stream.into_iter()]);
    while let Some(innermost) = open.last_mut() {
        match innermost.next() {
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::None => {
                open.push(group.stream().into_iter());
            }
            Some(token) => tokens.push(token),
            None => drop(open.pop()),
        }
    }
    tokens
}

/// Whether the token is this punctuation mark.
pub fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

/// Whether the token is this name or keyword.
pub fn is_ident(token: &TokenTree, name: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == name)
}

/// Cuts `tokens` at each comma that is outside angle brackets.
pub fn comma_separated(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let (mut depth, mut follows_dash) = (0_usize, false);
    let separates = |token: &TokenTree| {
        depth += usize::from(is_punct(token, '<'));
        depth = depth.saturating_sub(usize::from(is_punct(token, '>') && !follows_dash));
        follows_dash = is_punct(token, '-');
        depth == 0 && is_punct(token, ',')
    };
    tokens.split(separates).filter(|piece| !piece.is_empty()).collect()
}
