//! Completion.

use fimpp_compiler::editor::{Completion, Description, NameKind, first_words};
use lsp_types::{
    CompletionItem, CompletionItemKind, CompletionList, Documentation, MarkupContent, MarkupKind,
    TextDocumentPositionParams,
};

use super::positions::Lines;
use super::workspace::Workspace;

pub fn complete(
    workspace: &mut Workspace,
    place: &TextDocumentPositionParams,
) -> Option<CompletionList> {
    let uri = &place.text_document.uri;
    if workspace.try_analysis(uri)?.is_err() {
        let text = &workspace.document(uri)?.text;
        let offset = Lines::new(text, text, workspace.encoding).offset(place.position);
        return Some(list(first_words(&text[..offset])));
    }
    let analysis = workspace.analysis_while_typing(uri)?;
    Some(list(analysis.index()?.completions(analysis.offset(place.position)?)))
}

fn list(completions: Vec<Completion>) -> CompletionList {
    let items = completions.into_iter().enumerate().map(|(rank, completion)| CompletionItem {
        label: completion.label,
        // Neovim cuts a `textEdit` short at its first space.
        insert_text: Some(completion.text),
        filter_text: Some(completion.filter),
        sort_text: Some(format!("{rank:05}")),
        kind: Some(match completion.about.as_ref().map(|about| about.kind) {
            Some(NameKind::Variable) => CompletionItemKind::VARIABLE,
            Some(NameKind::Method) => CompletionItemKind::METHOD,
            Some(NameKind::Class) => CompletionItemKind::CLASS,
            Some(NameKind::RustFunction) => CompletionItemKind::FUNCTION,
            None => CompletionItemKind::KEYWORD,
        }),
        documentation: completion.about.as_ref().and_then(documentation),
        detail: completion.about.map(|about| about.summary),
        ..Default::default()
    });
    // The next space may bring other candidates, so the editor has to ask again.
    CompletionList { is_incomplete: true, items: items.collect() }
}

pub fn documentation(about: &Description) -> Option<Documentation> {
    let value = Some(about.docs.clone()).filter(|docs| !docs.is_empty())?;
    Some(Documentation::MarkupContent(MarkupContent { kind: MarkupKind::Markdown, value }))
}
