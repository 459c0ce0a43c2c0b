//! Hover, definitions, references and the outline.

use fimpp_compiler::editor::Index;
use fimpp_compiler::program::{ClassId, Referent};
use lsp_types::{
    DocumentSymbol, Hover, HoverContents, Location, MarkupContent, MarkupKind, ReferenceParams,
    SymbolKind, TextDocumentPositionParams, Uri,
};

use super::workspace::{Analysis, Workspace};

pub fn hover(workspace: &mut Workspace, place: &TextDocumentPositionParams) -> Option<Hover> {
    let analysis = workspace.analysis(&place.text_document.uri)?;
    let (index, offset) = (analysis.index()?, analysis.offset(place.position)?);
    let (mention, reading) = (index.mention_at(offset), index.reading_at(offset));
    let span = mention.map(|(span, _)| span).or(reading.as_ref().map(|reading| reading.span))?;
    let mut paragraphs = Vec::new();
    if let Some((_, referent)) = mention {
        paragraphs.push(format!("`{}` is {}.", index.name(referent), index.describe(referent)));
        paragraphs.extend(index.comments(referent).into_iter().map(String::from));
    }
    paragraphs.extend(reading.map(|reading| {
        format!(
            "This is read as follows, and gives {}:\n```text\n{}\n```",
            reading.ty, reading.bracketed
        )
    }));
    let contents = MarkupContent { kind: MarkupKind::Markdown, value: paragraphs.join("\n\n") };
    Some(Hover { contents: HoverContents::Markup(contents), range: analysis.range(span) })
}

pub fn definition(
    workspace: &mut Workspace,
    place: &TextDocumentPositionParams,
) -> Option<Location> {
    let analysis = workspace.analysis(&place.text_document.uri)?;
    let index = analysis.index()?;
    let (_, referent) = index.mention_at(analysis.offset(place.position)?)?;
    analysis.location(index.definition(referent)?)
}

/// Looks in every open program, as any of them may import the definition.
pub fn references(workspace: &mut Workspace, asked: &ReferenceParams) -> Option<Vec<Location>> {
    let place = &asked.text_document_position;
    let own = workspace.analysis(&place.text_document.uri)?;
    let index = own.index()?;
    let (_, referent) = index.mention_at(own.offset(place.position)?)?;
    let mut found = mentions_of(referent, &index, &own);
    let Some(definition) = index.definition(referent).and_then(|span| own.location(span)) else {
        return Some(found);
    };
    for uri in Vec::from_iter(workspace.documents.values().map(|document| document.uri.clone())) {
        let more = workspace.analysis(&uri).and_then(|other| {
            let index = other.index()?;
            let declared = index
                .declarations()
                .find(|declared| other.location(declared.name).as_ref() == Some(&definition))?;
            Some(mentions_of(declared.referent, &index, &other))
        });
        let new =
            Vec::from_iter(more.into_iter().flatten().filter(|location| !found.contains(location)));
        found.extend(new);
    }
    found.retain(|location| asked.context.include_declaration || *location != definition);
    Some(found)
}

fn mentions_of(referent: Referent, index: &Index, analysis: &Analysis) -> Vec<Location> {
    index
        .mentions()
        .filter(|&(_, other)| other == referent)
        .filter_map(|(span, _)| analysis.location(span))
        .collect()
}

pub fn symbols(workspace: &mut Workspace, uri: &Uri) -> Option<Vec<DocumentSymbol>> {
    let analysis = workspace.analysis(uri)?;
    Some(members(None, &analysis.index()?, &analysis))
}

/// With no `owner`, the classes.
fn members(owner: Option<ClassId>, index: &Index, analysis: &Analysis) -> Vec<DocumentSymbol> {
    let own = index
        .declarations()
        .filter(|declared| declared.owner == owner && analysis.own_span().contains(declared.name));
    let symbols = own.filter_map(|declared| {
        let (kind, children) = match declared.referent {
            Referent::Class(class) => {
                (SymbolKind::CLASS, Some(members(Some(class), index, analysis)))
            }
            Referent::Method(_) | Referent::Host(_) => (SymbolKind::METHOD, None),
            Referent::Variable(_) => (SymbolKind::FIELD, None),
        };
        #[expect(deprecated, reason = "the protocol's type cannot be built without that field")]
        Some(DocumentSymbol {
            name: Some(index.name(declared.referent)).filter(|name| !name.trim().is_empty())?,
            detail: Some(index.describe(declared.referent)),
            kind,
            children,
            range: analysis.range(declared.whole.to(declared.name))?,
            selection_range: analysis.range(declared.name)?,
            tags: None,
            deprecated: None,
        })
    });
    symbols.collect()
}
