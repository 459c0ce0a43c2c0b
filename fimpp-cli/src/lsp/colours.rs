//! Semantic tokens. Names may hold keywords, so only the checker can tell the two apart.

use fimpp_compiler::program::{Program, Referent, TokenClass, VariableKind};
use fimpp_compiler::source::Span;
use lsp_types::{
    Position, Range, SemanticToken, SemanticTokenType as Colour, SemanticTokens,
    SemanticTokensFullOptions, SemanticTokensLegend, SemanticTokensOptions, Uri,
};

use super::workspace::Workspace;

const LEGEND: [Colour; 11] = [
    Colour::KEYWORD,
    Colour::NUMBER,
    Colour::STRING,
    Colour::COMMENT,
    Colour::VARIABLE,
    Colour::PARAMETER,
    Colour::PROPERTY,
    Colour::METHOD,
    Colour::FUNCTION,
    Colour::CLASS,
    Colour::INTERFACE,
];

pub fn options() -> SemanticTokensOptions {
    let legend = SemanticTokensLegend { token_types: LEGEND.into(), token_modifiers: Vec::new() };
    SemanticTokensOptions {
        legend,
        full: Some(SemanticTokensFullOptions::Bool(true)),
        ..Default::default()
    }
}

fn colour_of(referent: Referent, program: &Program) -> Colour {
    match referent {
        Referent::Variable(variable) => match program.variables[variable].kind {
            VariableKind::Parameter => Colour::PARAMETER,
            VariableKind::Field { .. } | VariableKind::Required => Colour::PROPERTY,
            VariableKind::Local | VariableKind::This | VariableKind::Result => Colour::VARIABLE,
        },
        Referent::Method(_) => Colour::METHOD,
        Referent::Host(_) => Colour::FUNCTION,
        Referent::Class(class) if program.classes[class].is_interface => Colour::INTERFACE,
        Referent::Class(_) => Colour::CLASS,
    }
}

pub fn tokens(workspace: &mut Workspace, uri: &Uri) -> Option<SemanticTokens> {
    let analysis = workspace.analysis(uri)?;
    let program = analysis.program.compilation.program()?;
    let index = analysis.index()?;
    let words = program.wording.tokens.iter().map(|&(span, class)| match class {
        TokenClass::Word => (span, Colour::KEYWORD),
        TokenClass::Number => (span, Colour::NUMBER),
        TokenClass::Text => (span, Colour::STRING),
    });
    let names = index.mentions().map(|(span, referent)| (span, colour_of(referent, program)));
    let comments = program.wording.comments.iter().map(|&span| (span, Colour::COMMENT));
    let mut spans = Vec::from_iter(
        names.chain(words).chain(comments).filter(|(span, _)| analysis.own_span().contains(*span)),
    );
    // The sort is stable, so a name comes before its first word, and then hides its words.
    spans.sort_by_key(|(span, _)| span.start);

    let mut data = Vec::new();
    let mut covered = 0;
    let mut previous = Position::default();
    for (span, colour) in spans {
        if span.start < covered {
            continue;
        }
        covered = span.end;
        let token_type = LEGEND.iter().position(|known| *known == colour)? as u32;
        for line in lines(span, analysis.text(span)) {
            let Range { start, end } = analysis.range(line)?;
            let delta_start =
                start.character - if start.line == previous.line { previous.character } else { 0 };
            data.push(SemanticToken {
                delta_line: start.line - previous.line,
                delta_start,
                length: end.character - start.character,
                token_type,
                token_modifiers_bitset: 0,
            });
            previous = start;
        }
    }
    Some(SemanticTokens { result_id: None, data })
}

/// A token may not span lines.
fn lines(span: Span, text: &str) -> impl Iterator<Item = Span> {
    let pieces = text.split('\n').scan(span.start, |start, line| {
        let piece = Span { start: *start, end: *start + line.len() as u32 };
        *start = piece.end + 1;
        Some(piece)
    });
    pieces.filter(|piece| piece.start < piece.end)
}
