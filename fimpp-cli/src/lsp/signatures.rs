//! Signature help.

use lsp_types::{
    ParameterInformation, ParameterLabel, SignatureHelp, SignatureInformation,
    TextDocumentPositionParams,
};

use super::completion::documentation;
use super::workspace::Workspace;

/// With `takes_offsets`, the editor is told where each parameter is. Otherwise it searches for it.
pub fn help(
    workspace: &mut Workspace,
    place: &TextDocumentPositionParams,
    takes_offsets: bool,
) -> Option<SignatureHelp> {
    let analysis = workspace.analysis_while_typing(&place.text_document.uri)?;
    let index = analysis.index()?;
    let call = index.call_at(analysis.offset(place.position)?)?;
    let label = call.signature.text;
    let column = |offset: usize| workspace.encoding.column(&label[..offset], usize::MAX);
    let parameters = call.signature.parameters.into_iter().map(|bytes| ParameterInformation {
        label: match takes_offsets {
            true => ParameterLabel::LabelOffsets([column(bytes.start), column(bytes.end)]),
            false => ParameterLabel::Simple(label[bytes].into()),
        },
        documentation: None,
    });
    let signature = SignatureInformation {
        parameters: Some(parameters.collect()),
        label,
        documentation: documentation(&call.about),
        active_parameter: None,
    };
    Some(SignatureHelp {
        signatures: vec![signature],
        active_signature: Some(0),
        active_parameter: Some(call.parameter as u32),
    })
}
