//! Handing each request and notification to what deals with it.

use fimpp_compiler::embedding::Language;
use lsp_server::{ErrorCode, Message, Notification, Request};
use lsp_types::Uri;
use lsp_types::notification::{
    self, DidChangeTextDocument, DidChangeWatchedFiles, DidCloseTextDocument, DidOpenTextDocument,
    DidSaveTextDocument, Notification as _, PublishDiagnostics,
};
use lsp_types::request::{
    self, CodeActionRequest, Completion, DocumentSymbolRequest, Formatting, GotoDefinition,
    HoverRequest, InlayHintRequest, PrepareRenameRequest, RangeFormatting, References, Rename,
    Request as _, SemanticTokensFullRequest, SignatureHelpRequest,
};
use serde_json::{Value, json};

use super::capabilities::{self, Editor};
use super::diagnostics::{self, Published};
use super::uris::path_of;
use super::workspace::Workspace;
use super::{
    Answer, colours, completion, definitions, formatting, hints, hover, outline, references,
    rename, signatures,
};
use crate::project::paths::real;
use crate::project::{Change, Project, Watcher};

pub struct Session {
    editor: Editor,
    workspace: Workspace,
    published: Published,
    /// A file has changed behind the editor's back, so its colours and hints may be stale.
    needs_refresh: bool,
    requests_sent: i32,
}

/// Answers with what `handler` gives, or with why it refuses.
fn try_respond<R: request::Request>(
    parameters: Value,
    handler: impl FnOnce(R::Params) -> Result<R::Result, String>,
) -> Answer {
    let parameters = serde_json::from_value(parameters)
        .map_err(|cause| (ErrorCode::InvalidParams, cause.to_string()))?;
    Ok(json!(handler(parameters).map_err(|why| (ErrorCode::RequestFailed, why))?))
}

fn respond<R: request::Request>(
    parameters: Value,
    handler: impl FnOnce(R::Params) -> R::Result,
) -> Answer {
    try_respond::<R>(parameters, |asked| Ok(handler(asked)))
}

fn read<N: notification::Notification>(parameters: Value) -> Option<N::Params> {
    serde_json::from_value(parameters).ok()
}

impl Session {
    /// `parameters` are those of `initialize`.
    pub fn new(parameters: &Value, watcher: Option<Watcher>) -> Self {
        let editor = Editor::with(&parameters["capabilities"]);
        let dialect = parameters["initializationOptions"]["dialect"].as_str();
        let dialect = dialect.and_then(|name| Language::of_dialect(&name.to_lowercase()).ok());
        let folders = parameters["workspaceFolders"].as_array().into_iter().flatten();
        let roots = folders.map(|folder| &folder["uri"]).chain([&parameters["rootUri"]]);
        let roots =
            roots.filter_map(|uri| Some(real(&path_of(&uri.as_str()?.parse::<Uri>().ok()?))));
        let project = Project::for_editor(dialect.unwrap_or_default(), watcher);
        let workspace = Workspace::new(editor.encoding, project, roots.collect());
        Self {
            editor,
            workspace,
            published: Published::default(),
            needs_refresh: false,
            requests_sent: 0,
        }
    }

    /// The answer to `initialize`.
    pub fn greeting(&self) -> Value {
        json!({
            "capabilities": capabilities::ours(self.editor.encoding),
            "serverInfo": { "name": "fimpp", "version": env!("CARGO_PKG_VERSION") },
        })
    }

    pub fn answer(&mut self, method: &str, parameters: Value) -> Answer {
        let Self { editor, workspace, .. } = self;
        match method {
            HoverRequest::METHOD => respond::<HoverRequest>(parameters, |asked| {
                hover::hover(workspace, &asked.text_document_position_params)
            }),
            GotoDefinition::METHOD => respond::<GotoDefinition>(parameters, |asked| {
                definitions::definition(workspace, &asked.text_document_position_params)
                    .map(Into::into)
            }),
            References::METHOD => {
                respond::<References>(parameters, |asked| references::references(workspace, &asked))
            }
            PrepareRenameRequest::METHOD => {
                try_respond::<PrepareRenameRequest>(parameters, |asked| {
                    rename::prepare(workspace, &asked)
                })
            }
            Rename::METHOD => {
                try_respond::<Rename>(parameters, |asked| rename::rename(workspace, &asked))
            }
            DocumentSymbolRequest::METHOD => {
                respond::<DocumentSymbolRequest>(parameters, |asked| {
                    outline::symbols(workspace, &asked.text_document.uri, editor.nests_symbols)
                })
            }
            Completion::METHOD => respond::<Completion>(parameters, |asked| {
                completion::complete(workspace, &asked.text_document_position).map(Into::into)
            }),
            SignatureHelpRequest::METHOD => respond::<SignatureHelpRequest>(parameters, |asked| {
                let place = &asked.text_document_position_params;
                signatures::help(workspace, place, editor.takes_parameter_offsets)
            }),
            CodeActionRequest::METHOD => respond::<CodeActionRequest>(parameters, |asked| {
                diagnostics::fixes(workspace, &asked)
            }),
            InlayHintRequest::METHOD => {
                respond::<InlayHintRequest>(parameters, |asked| hints::hints(workspace, &asked))
            }
            Formatting::METHOD => respond::<Formatting>(parameters, |asked| {
                formatting::edits(workspace, &asked.text_document.uri, None)
            }),
            RangeFormatting::METHOD => respond::<RangeFormatting>(parameters, |asked| {
                formatting::edits(workspace, &asked.text_document.uri, Some(asked.range))
            }),
            SemanticTokensFullRequest::METHOD => {
                respond::<SemanticTokensFullRequest>(parameters, |asked| {
                    colours::tokens(workspace, &asked.text_document.uri).map(Into::into)
                })
            }
            _ => Err((ErrorCode::MethodNotFound, format!("`{method}` is not supported"))),
        }
    }

    /// What is malformed or unknown is ignored, as a notification has no answer.
    pub fn notice(&mut self, method: &str, parameters: Value) -> Option<()> {
        match method {
            DidOpenTextDocument::METHOD => {
                let document = read::<DidOpenTextDocument>(parameters)?.text_document;
                self.published.repeat(&document.uri);
                self.workspace.open(document);
            }
            DidChangeTextDocument::METHOD => {
                let changes = read::<DidChangeTextDocument>(parameters)?;
                self.published.repeat(&changes.text_document.uri);
                self.workspace.change(changes);
            }
            DidCloseTextDocument::METHOD => {
                self.workspace.close(&read::<DidCloseTextDocument>(parameters)?.text_document.uri)
            }
            // These two serve where the disk cannot be watched.
            DidSaveTextDocument::METHOD => {
                self.published.repeat(&read::<DidSaveTextDocument>(parameters)?.text_document.uri);
                self.workspace.project.check_unwatched();
                self.workspace.has_news = true;
            }
            DidChangeWatchedFiles::METHOD => {
                for change in read::<DidChangeWatchedFiles>(parameters)?.changes {
                    self.notice_change(&Change::Moved(real(&path_of(&change.uri))));
                }
            }
            _ => {}
        }
        Some(())
    }

    pub fn is_typing(&self) -> bool {
        self.workspace.project.is_typing()
    }

    pub fn notice_pause(&mut self) {
        self.workspace.stop_typing();
    }

    pub fn notice_change(&mut self, change: &Change) {
        self.needs_refresh |= self.workspace.notice(change);
    }

    /// What the editor has yet to be told.
    pub fn news(&mut self) -> Vec<Message> {
        if !std::mem::take(&mut self.workspace.has_news) {
            return Vec::new();
        }
        let lists = self.published.news(&mut self.workspace).into_iter();
        let mut messages = Vec::from_iter(
            lists.map(|list| Notification::new(PublishDiagnostics::METHOD.into(), list).into()),
        );
        if std::mem::take(&mut self.needs_refresh) {
            for &method in &self.editor.refreshes {
                self.requests_sent += 1;
                messages.push(Request::new(self.requests_sent.into(), method.into(), ()).into());
            }
        }
        messages
    }
}
