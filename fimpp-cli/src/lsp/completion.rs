//! Completing names and phrases, both of which may be several words long.

use std::collections::BTreeSet;

use fimpp_compiler::editor::phrases;
use fimpp_compiler::program::Referent;
use fimpp_compiler::source::Span;
use lsp_types::{
    CompletionItem, CompletionItemKind, CompletionList, TextDocumentPositionParams, TextEdit,
};

use super::workspace::Workspace;

pub fn complete(
    workspace: &mut Workspace,
    place: &TextDocumentPositionParams,
) -> Option<CompletionList> {
    let analysis = workspace.analysis(&place.text_document.uri)?;
    let (index, offset) = (analysis.index()?, analysis.offset(place.position)?);
    let line = analysis.text(Span { end: offset, ..analysis.own_span() }).rsplit('\n').next()?;
    let names = index.visible_at(offset).into_iter().map(|referent| {
        let kind = match referent {
            Referent::Variable(_) => CompletionItemKind::VARIABLE,
            Referent::Method(_) => CompletionItemKind::METHOD,
            Referent::Class(_) => CompletionItemKind::CLASS,
            Referent::Host(_) => CompletionItemKind::FUNCTION,
        };
        (index.name(referent), kind, Some(index.describe(referent)))
    });
    let phrases = phrases().into_iter().map(|phrase| (phrase, CompletionItemKind::KEYWORD, None));
    let mut seen = BTreeSet::new();
    let items = names.chain(phrases).filter(|(label, ..)| seen.insert(label.clone())).filter_map(
        |(label, kind, detail)| {
            let typed = typed_part(&label, line)?;
            let range = analysis.range(Span { start: offset - typed.len() as u32, end: offset })?;
            Some(CompletionItem {
                // What continues more of the typed words comes first, and names before phrases.
                sort_text: Some(format!(
                    "{:03}{}{label}",
                    999_usize.saturating_sub(typed.len()),
                    u8::from(detail.is_none())
                )),
                text_edit: Some(TextEdit::new(range, label.clone()).into()),
                kind: Some(kind),
                label,
                detail,
                ..Default::default()
            })
        },
    );
    // The next space may bring other candidates, so the editor has to ask again.
    Some(CompletionList { is_incomplete: true, items: items.collect() })
}

/// The last words of `line` that start `label`, or else the last word if `label` has one like it.
fn typed_part<'a>(label: &str, line: &'a str) -> Option<&'a str> {
    let (label, is_in_word) =
        (label.to_lowercase(), |character: char| character.is_alphanumeric() || character == '\'');
    let gaps =
        line.rmatch_indices(|character| !is_in_word(character)).map(|(at, gap)| at + gap.len());
    let tails = Vec::from_iter(gaps.chain([0]).map(|start| &line[start..]).take(label.len() + 1));
    let longest = tails.iter().rfind(|tail| label.starts_with(&tail.to_lowercase()));
    longest
        .or(tails
            .first()
            .filter(|word| label.split(' ').any(|own| own.starts_with(&word.to_lowercase()))))
        .copied()
}
