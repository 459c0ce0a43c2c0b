//! The language server: its messages, and its life from `initialize` to `exit`.

mod colours;
mod completion;
mod diagnostics;
mod navigation;
mod package;
mod positions;
mod workspace;

use std::io::{self, ErrorKind};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;
use std::sync::mpsc;
use std::thread;

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{self as notice, Notification as _};
use lsp_types::request::{self, Request as _};
use lsp_types::{
    CompletionOptions, OneOf, ServerCapabilities, TextDocumentSyncKind, TextDocumentSyncOptions,
};
use positions::Encoding;
use serde_json::{Value, json};
use workspace::Workspace;

type Answer = Result<Value, (ErrorCode, String)>;

pub fn serve() -> ExitCode {
    let (sender, messages) = mpsc::channel();
    thread::spawn(move || {
        loop {
            match Message::read(&mut io::stdin().lock()) {
                Ok(Some(message)) => _ = sender.send(message),
                Err(cause) if cause.kind() == ErrorKind::InvalidData => {
                    crate::report::print_error(&format!("ignoring a malformed message: {cause}"))
                }
                Ok(None) | Err(_) => break,
            }
        }
    });
    let mut server = Server::default();
    // Diagnostics wait until no message does, so that quick typing costs one check.
    while let Ok(message) = messages.try_recv().or_else(|_| {
        guarded(|| server.publish());
        messages.recv()
    }) {
        match message {
            Message::Notification(notification) if notification.method == notice::Exit::METHOD => {
                break;
            }
            Message::Notification(notification) => _ = guarded(|| server.notice(notification)),
            Message::Request(request) => {
                let id = request.id.clone();
                let answer = guarded(|| server.answer(request))
                    .unwrap_or_else(|| Err((ErrorCode::InternalError, "fimpp has a bug".into())));
                send(match answer {
                    Ok(result) => Response::new_ok(id, result),
                    Err((code, message)) => Response::new_err(id, code as i32, message),
                });
            }
            Message::Response(_) => {}
        }
    }
    if server.is_shut_down { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// A bug costs one answer, and not the session.
fn guarded<T>(work: impl FnOnce() -> T) -> Option<T> {
    catch_unwind(AssertUnwindSafe(work)).ok()
}

fn send(message: impl Into<Message>) {
    // If the editor has gone, the input ends too.
    let _ = message.into().write(&mut io::stdout().lock());
}

#[derive(Default)]
struct Server {
    /// `None` until `initialize`.
    workspace: Option<Workspace>,
    is_shut_down: bool,
}

fn respond<R: request::Request>(
    parameters: Value,
    handler: impl FnOnce(R::Params) -> R::Result,
) -> Answer {
    let parameters = serde_json::from_value(parameters)
        .map_err(|cause| (ErrorCode::InvalidParams, cause.to_string()))?;
    Ok(json!(handler(parameters)))
}

fn read<N: notice::Notification>(parameters: Value) -> Option<N::Params> {
    serde_json::from_value(parameters).ok()
}

impl Server {
    fn initialize(&mut self, parameters: &Value) -> Value {
        let encoding =
            Encoding::agreed(&parameters["capabilities"]["general"]["positionEncodings"]);
        let dialect = parameters["initializationOptions"]["dialect"]
            .as_str()
            .and_then(|name| clap::ValueEnum::from_str(name, true).ok());
        self.workspace = Some(Workspace::new(encoding, dialect.unwrap_or_default()));
        let sync = TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::FULL),
            save: Some(true.into()),
            ..Default::default()
        };
        let capabilities = ServerCapabilities {
            position_encoding: Some(encoding.kind()),
            text_document_sync: Some(sync.into()),
            hover_provider: Some(true.into()),
            definition_provider: Some(OneOf::Left(true)),
            references_provider: Some(OneOf::Left(true)),
            document_symbol_provider: Some(OneOf::Left(true)),
            code_action_provider: Some(true.into()),
            completion_provider: Some(CompletionOptions::default()),
            semantic_tokens_provider: Some(colours::options().into()),
            ..Default::default()
        };
        json!({ "capabilities": capabilities, "serverInfo": { "name": "fimpp", "version": env!("CARGO_PKG_VERSION") } })
    }

    fn answer(&mut self, Request { method, params, .. }: Request) -> Answer {
        let Some(workspace) = &mut self.workspace else {
            return match &*method {
                request::Initialize::METHOD => Ok(self.initialize(&params)),
                _ => Err((ErrorCode::ServerNotInitialized, "`initialize` comes first".into())),
            };
        };
        match &*method {
            _ if self.is_shut_down => {
                Err((ErrorCode::InvalidRequest, "the server has shut down".into()))
            }
            request::Shutdown::METHOD => {
                self.is_shut_down = true;
                Ok(Value::Null)
            }
            request::HoverRequest::METHOD => respond::<request::HoverRequest>(params, |asked| {
                navigation::hover(workspace, &asked.text_document_position_params)
            }),
            request::GotoDefinition::METHOD => {
                respond::<request::GotoDefinition>(params, |asked| {
                    navigation::definition(workspace, &asked.text_document_position_params)
                        .map(Into::into)
                })
            }
            request::References::METHOD => respond::<request::References>(params, |asked| {
                navigation::references(workspace, &asked)
            }),
            request::DocumentSymbolRequest::METHOD => {
                respond::<request::DocumentSymbolRequest>(params, |asked| {
                    navigation::symbols(workspace, &asked.text_document.uri).map(Into::into)
                })
            }
            request::Completion::METHOD => respond::<request::Completion>(params, |asked| {
                completion::complete(workspace, &asked.text_document_position).map(Into::into)
            }),
            request::CodeActionRequest::METHOD => {
                respond::<request::CodeActionRequest>(params, |asked| {
                    diagnostics::fixes(workspace, &asked)
                })
            }
            request::SemanticTokensFullRequest::METHOD => {
                respond::<request::SemanticTokensFullRequest>(params, |asked| {
                    colours::tokens(workspace, &asked.text_document.uri).map(Into::into)
                })
            }
            _ => Err((ErrorCode::MethodNotFound, format!("`{method}` is not supported"))),
        }
    }

    fn notice(&mut self, Notification { method, params }: Notification) -> Option<()> {
        let workspace = self.workspace.as_mut()?;
        match &*method {
            notice::DidOpenTextDocument::METHOD => {
                workspace.open(read::<notice::DidOpenTextDocument>(params)?.text_document)
            }
            notice::DidChangeTextDocument::METHOD => {
                workspace.change(read::<notice::DidChangeTextDocument>(params)?)
            }
            notice::DidCloseTextDocument::METHOD => {
                workspace.close(&read::<notice::DidCloseTextDocument>(params)?.text_document.uri)
            }
            notice::DidSaveTextDocument::METHOD | notice::DidChangeWatchedFiles::METHOD => {
                workspace.forget_analyses()
            }
            _ => {}
        }
        Some(())
    }

    fn publish(&mut self) {
        for parameters in self.workspace.iter_mut().flat_map(diagnostics::news) {
            send(Notification::new(notice::PublishDiagnostics::METHOD.into(), parameters));
        }
    }
}
