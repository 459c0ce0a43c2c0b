//! Errors, warnings and their quick fixes.

use fimpp_compiler::diagnostic::{Diagnostic, Help};
use lsp_types::{
    CodeAction, CodeActionKind, CodeActionParams, CodeActionResponse, DiagnosticRelatedInformation,
    DiagnosticSeverity, NumberOrString, PublishDiagnosticsParams, WorkspaceEdit,
};

use super::analysis::Analysis;
use super::workspace::Workspace;

const SOURCE: &str = "fimpp";

/// What the editor has last been told.
#[derive(Default)]
pub struct Published(Vec<PublishDiagnosticsParams>);

impl Published {
    /// The lists that have changed. A file that no longer has any diagnostics gets an empty one.
    pub fn news(&mut self, workspace: &mut Workspace) -> Vec<PublishDiagnosticsParams> {
        let lists = all(workspace);
        let mut news = Vec::from_iter(lists.iter().filter(|list| !self.0.contains(list)).cloned());
        let earlier = std::mem::replace(&mut self.0, lists);
        let gone = earlier.into_iter().filter(|old| !self.0.iter().any(|list| list.uri == old.uri));
        news.extend(gone.map(|old| PublishDiagnosticsParams::new(old.uri, Vec::new(), None)));
        news
    }

    /// An editor waits for a document's list after each change to it, even if that is the same.
    pub fn repeat(&mut self, uri: &lsp_types::Uri) {
        let own = self.0.iter_mut().filter(|list| list.uri == *uri);
        own.for_each(|list| list.version = None);
    }
}

/// Those of each open letter, and of the files in its program that are not open.
fn all(workspace: &mut Workspace) -> Vec<PublishDiagnosticsParams> {
    let open =
        Vec::from_iter(workspace.documents.iter().map(|open| (open.uri.clone(), open.version)));
    let mut lists = Vec::new();
    for (uri, version) in open {
        let Some(analysis) = workspace.try_analysis(&uri) else { continue };
        let unreadable = analysis.as_ref().err().map(|why| lsp_types::Diagnostic {
            severity: Some(DiagnosticSeverity::ERROR),
            source: Some(SOURCE.into()),
            message: why.clone(),
            ..Default::default()
        });
        lists.push(PublishDiagnosticsParams::new(uri, Vec::from_iter(unreadable), Some(version)));
        if let Ok(analysis) = analysis {
            add(&analysis, workspace, &mut lists);
        }
    }
    lists
}

fn add(analysis: &Analysis, workspace: &Workspace, lists: &mut Vec<PublishDiagnosticsParams>) {
    for diagnostic in analysis.program.compilation.diagnostics() {
        let Some(file) = analysis.file(diagnostic.span) else { continue };
        let is_own = file.source == analysis.own;
        // An open import has an analysis of its own.
        if !is_own && (analysis.is_apart || workspace.project.unsaved(&file.path).is_some()) {
            continue;
        }
        let position = lists.iter().position(|list| list.uri == file.uri).unwrap_or_else(|| {
            lists.push(PublishDiagnosticsParams::new(file.uri.clone(), Vec::new(), None));
            lists.len() - 1
        });
        let list = &mut lists[position].diagnostics;
        list.extend(convert(diagnostic, analysis).filter(|new| is_own || !list.contains(new)));
    }
}

fn convert(diagnostic: &Diagnostic, analysis: &Analysis) -> Option<lsp_types::Diagnostic> {
    let helps = diagnostic.helps.iter().map(|help| format!("\nhelp: {}", help.text));
    let related = diagnostic.related.as_ref().and_then(|(span, note)| {
        Some(DiagnosticRelatedInformation {
            location: analysis.location(*span)?,
            message: note.clone(),
        })
    });
    Some(lsp_types::Diagnostic {
        range: analysis.range(diagnostic.span)?,
        severity: Some(if diagnostic.is_error() {
            DiagnosticSeverity::ERROR
        } else {
            DiagnosticSeverity::WARNING
        }),
        code: diagnostic.lint_name().map(|lint| NumberOrString::String(lint.into())),
        source: Some(SOURCE.into()),
        message: diagnostic.message.clone() + &String::from_iter(helps),
        related_information: related.map(|related| vec![related]),
        ..Default::default()
    })
}

pub fn fixes(workspace: &mut Workspace, asked: &CodeActionParams) -> Option<CodeActionResponse> {
    let is_ours =
        |kind: &CodeActionKind| [CodeActionKind::EMPTY, CodeActionKind::QUICKFIX].contains(kind);
    if asked.context.only.as_ref().is_some_and(|kinds| !kinds.iter().any(is_ours)) {
        return Some(Vec::new());
    }
    workspace.stop_typing();
    let analysis = workspace.analysis(&asked.text_document.uri)?;
    let start = analysis.offset(asked.range.start)?;
    let end = analysis.offset(asked.range.end)?;
    let mut actions = Vec::new();
    for diagnostic in analysis.program.compilation.diagnostics() {
        if diagnostic.span.start <= end && start <= diagnostic.span.end {
            let fixes = diagnostic.helps.iter().filter_map(|help| fix(diagnostic, help, &analysis));
            actions.extend(fixes.map(Into::into));
        }
    }
    Some(actions)
}

fn fix(diagnostic: &Diagnostic, help: &Help, analysis: &Analysis) -> Option<CodeAction> {
    let uri = analysis.file(help.edits.first()?.span)?.uri.clone();
    let edits = help.edits.iter().map(|edit| analysis.edit(edit.span, &edit.text));
    Some(CodeAction {
        title: help.text.clone(),
        kind: Some(CodeActionKind::QUICKFIX),
        diagnostics: Some(vec![convert(diagnostic, analysis)?]),
        edit: Some(WorkspaceEdit::new([(uri, edits.collect::<Option<_>>()?)].into())),
        ..Default::default()
    })
}
