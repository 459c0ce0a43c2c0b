//! What the editor and the server each can do.

use lsp_types::request::{InlayHintRefreshRequest, Request, SemanticTokensRefresh};
use lsp_types::{
    CodeActionKind, CodeActionOptions, CompletionOptions, OneOf, RenameOptions, ServerCapabilities,
    SignatureHelpOptions, TextDocumentSyncKind, TextDocumentSyncOptions,
};
use serde_json::Value;

use super::colours;
use super::positions::Encoding;

pub struct Editor {
    pub encoding: Encoding,
    pub nests_symbols: bool,
    pub takes_parameter_offsets: bool,
    /// The requests that make it ask again for what it shows.
    pub refreshes: Vec<&'static str>,
}

impl Editor {
    /// Each is read by itself, so that one that is malformed costs no other.
    pub fn with(capabilities: &Value) -> Self {
        let has = |path: &str| capabilities.pointer(path) == Some(&Value::Bool(true));
        let refreshes = [
            ("/workspace/inlayHint/refreshSupport", InlayHintRefreshRequest::METHOD),
            ("/workspace/semanticTokens/refreshSupport", SemanticTokensRefresh::METHOD),
        ];
        Self {
            encoding: Encoding::agreed(&capabilities["general"]["positionEncodings"]),
            nests_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            takes_parameter_offsets: has(
                "/textDocument/signatureHelp/signatureInformation/parameterInformation/labelOffsetSupport",
            ),
            refreshes: refreshes
                .into_iter()
                .filter(|(path, _)| has(path))
                .map(|(_, method)| method)
                .collect(),
        }
    }
}

pub fn ours(encoding: Encoding) -> ServerCapabilities {
    let sync = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::FULL),
        save: Some(true.into()),
        ..Default::default()
    };
    let fixes = CodeActionOptions {
        code_action_kinds: Some(vec![CodeActionKind::QUICKFIX]),
        ..Default::default()
    };
    let rename = RenameOptions {
        prepare_provider: Some(true),
        work_done_progress_options: Default::default(),
    };
    let signatures = SignatureHelpOptions {
        trigger_characters: Some(vec![" ".into(), ",".into()]),
        ..Default::default()
    };
    ServerCapabilities {
        position_encoding: Some(encoding.kind()),
        text_document_sync: Some(sync.into()),
        hover_provider: Some(true.into()),
        definition_provider: Some(OneOf::Left(true)),
        references_provider: Some(OneOf::Left(true)),
        rename_provider: Some(OneOf::Right(rename)),
        document_symbol_provider: Some(OneOf::Left(true)),
        code_action_provider: Some(fixes.into()),
        completion_provider: Some(CompletionOptions::default()),
        signature_help_provider: Some(signatures),
        inlay_hint_provider: Some(OneOf::Left(true)),
        document_formatting_provider: Some(OneOf::Left(true)),
        document_range_formatting_provider: Some(OneOf::Left(true)),
        semantic_tokens_provider: Some(colours::options().into()),
        ..Default::default()
    }
}
