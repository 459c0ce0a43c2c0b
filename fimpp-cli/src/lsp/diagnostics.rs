//! Errors, warnings and their quick fixes.

use std::collections::BTreeMap;
use std::path::PathBuf;

use fimpp_compiler::diagnostic::{Diagnostic, Help};
use lsp_types::{
    CodeAction, CodeActionKind, CodeActionParams, CodeActionResponse, DiagnosticRelatedInformation,
    DiagnosticSeverity, NumberOrString, PublishDiagnosticsParams, TextEdit, WorkspaceEdit,
};

use super::workspace::{Analysis, Workspace};

/// All the diagnostics, if anything has changed. A file that no longer has any gets an empty list.
pub fn news(workspace: &mut Workspace) -> Vec<PublishDiagnosticsParams> {
    if !std::mem::take(&mut workspace.has_news) {
        return Vec::new();
    }
    let open = Vec::from_iter(
        workspace
            .documents
            .iter()
            .map(|(path, document)| (path.clone(), document.uri.clone(), document.version)),
    );
    let mut lists = BTreeMap::<PathBuf, PublishDiagnosticsParams>::new();
    for (path, uri, version) in open {
        let Some(analysis) = workspace.analysis(&uri) else { continue };
        lists.insert(path.clone(), PublishDiagnosticsParams::new(uri, Vec::new(), Some(version)));
        for diagnostic in analysis.compilation.diagnostics() {
            // An open import has an analysis of its own.
            let file = analysis
                .file(diagnostic.span)
                .filter(|file| file.path == path || !workspace.documents.contains_key(&file.path));
            let Some(file) = file else { continue };
            let list = lists.entry(file.path.clone()).or_insert_with(|| {
                PublishDiagnosticsParams::new(file.uri.clone(), Vec::new(), None)
            });
            let converted = convert(diagnostic, &analysis)
                .filter(|converted| !list.diagnostics.contains(converted));
            list.diagnostics.extend(converted);
        }
    }
    let published = lists.iter().map(|(path, list)| (path.clone(), list.uri.clone())).collect();
    for (path, uri) in std::mem::replace(&mut workspace.published, published) {
        lists.entry(path).or_insert_with(|| PublishDiagnosticsParams::new(uri, Vec::new(), None));
    }
    lists.into_values().collect()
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
        code: diagnostic.lint.map(|lint| NumberOrString::String(lint.name().into())),
        source: Some("fimpp".into()),
        message: diagnostic.message.clone() + &String::from_iter(helps),
        related_information: related.map(|related| vec![related]),
        ..Default::default()
    })
}

pub fn fixes(workspace: &mut Workspace, asked: &CodeActionParams) -> Option<CodeActionResponse> {
    let analysis = workspace.analysis(&asked.text_document.uri)?;
    let (start, end) = (analysis.offset(asked.range.start)?, analysis.offset(asked.range.end)?);
    let touched = analysis
        .compilation
        .diagnostics()
        .iter()
        .filter(|diagnostic| diagnostic.span.start <= end && start <= diagnostic.span.end);
    let helps =
        touched.flat_map(|diagnostic| diagnostic.helps.iter().map(move |help| (diagnostic, help)));
    Some(
        helps
            .filter_map(|(diagnostic, help)| fix(diagnostic, help, &analysis))
            .map(Into::into)
            .collect(),
    )
}

fn fix(diagnostic: &Diagnostic, help: &Help, analysis: &Analysis) -> Option<CodeAction> {
    let uri = analysis.file(help.edits.first()?.span)?.uri.clone();
    let edits = help
        .edits
        .iter()
        .map(|edit| Some(TextEdit::new(analysis.range(edit.span)?, edit.text.clone())));
    Some(CodeAction {
        title: help.text.clone(),
        kind: Some(CodeActionKind::QUICKFIX),
        diagnostics: Some(vec![convert(diagnostic, analysis)?]),
        edit: Some(WorkspaceEdit::new([(uri, edits.collect::<Option<_>>()?)].into())),
        ..Default::default()
    })
}
