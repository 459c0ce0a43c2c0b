//! Going to where a name is declared: in a letter, in Rust, or as an imported file.

use fimpp_compiler::editor::Index;
use fimpp_compiler::source::tokens::{flatten, is_ident, is_punct};
use lsp_types::{Location, Position, Range, TextDocumentPositionParams};
use proc_macro2::{Delimiter, Ident, LineColumn, TokenStream, TokenTree};

use super::analysis::Analysis;
use super::workspace::Workspace;
use crate::project::RustFile;
use crate::project::paths::real;

pub fn definition(
    workspace: &mut Workspace,
    place: &TextDocumentPositionParams,
) -> Option<Location> {
    let analysis = workspace.analysis(&place.text_document.uri)?;
    let index = analysis.index()?;
    let offset = analysis.offset(place.position)?;
    imported_file(offset, &index, &analysis).or_else(|| {
        let (_, referent) = index.mention_at(offset)?;
        match analysis.program.compilation.definition(referent) {
            Some(definition) if definition.is_in_library => None,
            Some(definition) => in_rust(
                &definition.ident,
                &analysis.program.recipe.attribute.as_ref()?.file,
                workspace,
            ),
            None => analysis.location(index.definition(referent)?),
        }
    })
}

fn imported_file(offset: u32, index: &Index, analysis: &Analysis) -> Option<Location> {
    let (written, _) =
        index.imports().find(|(_, span)| (span.start..=span.end).contains(&offset))?;
    let importer = analysis.program.sources.get(analysis.own).path.as_ref()?;
    let path = real(&importer.with_file_name(written));
    let file = analysis.files.iter().find(|file| file.path == path)?;
    Some(Location::new(file.uri.clone(), Range::default()))
}

fn in_rust(name: &Ident, file: &RustFile, workspace: &Workspace) -> Option<Location> {
    let outside = file.text.parse().ok().and_then(|tokens| declared_outside(name, tokens));
    let span = outside.as_ref().unwrap_or(name).span();
    let position = |LineColumn { line, column }| {
        let text = file.text.lines().nth(line - 1).unwrap_or_default();
        Position::new(line as u32 - 1, workspace.encoding.column(text, column))
    };
    let range = Range::new(position(span.start()), position(span.end()));
    Some(Location::new(workspace.uri_of(&real(&file.path))?, range))
}

/// For `fn dice();` or `type Rng;` in a module, the item of that name beside the module.
fn declared_outside(name: &Ident, stream: TokenStream) -> Option<Ident> {
    let tokens = flatten(stream);
    let holds_name =
        |token: &TokenTree| token.span().byte_range().contains(&name.span().byte_range().start);
    let TokenTree::Group(module) = tokens.iter().find(|token| holds_name(token))? else {
        return None;
    };
    let inside = flatten(module.stream());
    let position = inside.iter().position(holds_name)?;
    if let TokenTree::Group(_) = inside[position] {
        return declared_outside(name, module.stream());
    }
    let is_body = |token: &TokenTree| match token {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        _ => is_punct(token, '='),
    };
    let end = inside[position..].iter().find(|token| is_body(token) || is_punct(token, ';'))?;
    let is_keyword =
        |token: &TokenTree, keywords: &[&str]| keywords.iter().any(|word| is_ident(token, word));
    if is_body(end) || !is_keyword(inside[..position].last()?, &["fn", "type"]) {
        return None;
    }
    tokens.windows(2).find_map(|pair| match pair {
        [keyword, TokenTree::Ident(own)]
            if own == name && is_keyword(keyword, &["fn", "struct", "enum", "type"]) =>
        {
            Some(own.clone())
        }
        _ => None,
    })
}
