//! Formatting, as `fimpp fmt` does it.

use lsp_types::{Range, TextEdit, Uri};

use super::workspace::Workspace;

/// With a `range`, only its lines change. A letter with syntax errors gets no edits.
pub fn edits(workspace: &mut Workspace, uri: &Uri, range: Option<Range>) -> Option<Vec<TextEdit>> {
    let analysis = workspace.analysis(uri)?;
    let lines = &analysis.file(analysis.own_span())?.lines;
    let changes = analysis.program.reindents(analysis.own).ok()?;
    let edits = changes.into_iter().map(|change| {
        let start = lines.position_in(change.line, 0);
        let end = lines.position_in(change.line, change.removed);
        TextEdit::new(Range::new(start, end), " ".repeat(change.spaces))
    });
    let is_asked_for = |edit: &TextEdit| {
        range.is_none_or(|range| {
            range.start.line <= edit.range.start.line && edit.range.start < range.end
        })
    };
    Some(edits.filter(is_asked_for).collect())
}
