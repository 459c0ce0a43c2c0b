//! What a name is, and how an expression was read.

use lsp_types::{Hover, HoverContents, MarkupContent, MarkupKind, TextDocumentPositionParams};

use super::workspace::Workspace;

pub fn hover(workspace: &mut Workspace, place: &TextDocumentPositionParams) -> Option<Hover> {
    let analysis = workspace.analysis(&place.text_document.uri)?;
    let index = analysis.index()?;
    let offset = analysis.offset(place.position)?;
    let mention = index.mention_at(offset);
    let reading = index.reading_at(offset);
    let span = mention.map(|(span, _)| span).or(reading.as_ref().map(|reading| reading.span))?;
    let mut paragraphs = Vec::new();
    if let Some((_, referent)) = mention {
        let about = index.about(referent);
        paragraphs.push(format!("`{}` is {}.", index.name(referent), about.summary));
        paragraphs.extend(Some(about.docs).filter(|docs| !docs.is_empty()));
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
