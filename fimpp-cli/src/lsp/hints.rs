//! Inlay hints: the square brackets that the compiler read, and that are not written.

use lsp_types::{InlayHint, InlayHintLabel, InlayHintParams, TextEdit};

use super::workspace::Workspace;

pub fn hints(workspace: &mut Workspace, asked: &InlayHintParams) -> Option<Vec<InlayHint>> {
    let analysis = workspace.analysis(&asked.text_document.uri)?;
    let groups = analysis.index()?.unwritten_groups().into_iter();
    let mut hints = Vec::new();
    for group in groups.filter(|&group| analysis.own_span().contains(group)) {
        let brackets = group.in_brackets().into_iter();
        let edits = brackets.map(|(span, text)| analysis.edit(span, &text));
        let edits: Vec<TextEdit> = edits.collect::<Option<_>>()?;
        let shown = edits
            .iter()
            .filter(|edit| (asked.range.start..=asked.range.end).contains(&edit.range.start));
        hints.extend(shown.map(|edit| InlayHint {
            position: edit.range.start,
            label: InlayHintLabel::String(edit.new_text.clone()),
            // Accepting either bracket writes both.
            text_edits: Some(edits.clone()),
            kind: None,
            tooltip: None,
            padding_left: None,
            padding_right: None,
            data: None,
        }));
    }
    hints.sort_by_key(|hint| hint.position);
    Some(hints)
}
