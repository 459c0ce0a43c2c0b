//! The tokens and the syntax tree, which the checked program does not keep.

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::embedding::{Definition, DefinitionKind};
use crate::source::{SourceId, Sources, Span};
use crate::syntax::{self, Clause, Heading, Letter, Phrase, Prose};
use crate::words::{Token, TokenKind};

pub struct Parsed {
    pub prose: Prose,
    pub letters: Vec<Letter>,
    /// The tokens of each source.
    pub sources: Vec<Clause>,
    /// Each imported path, and the words that name it.
    pub imports: Vec<(String, Span)>,
    /// Those that need no checker to be found.
    pub mistakes: Vec<Diagnostic>,
}

impl Parsed {
    /// Reads the sources again. That is quick, and only editors pay for it.
    pub fn new(sources: &Sources, rust: &[Definition]) -> Self {
        let mut prose = Prose::default();
        let mut mistakes = Diagnostics::default();
        let mut clauses = Vec::new();
        let mut outlines = Vec::new();
        for (index, source) in sources.iter().enumerate() {
            let tokens = prose.add(source, &mut mistakes);
            outlines.push(syntax::outline(&mut prose, SourceId(index), tokens, &mut mistakes));
            clauses.push(tokens);
        }
        let mut types = Vec::new();
        for definition in rust {
            let name = prose.intern(&Vec::from_iter(definition.name.split(' ')));
            types.extend(name.filter(|_| matches!(definition.kind, DefinitionKind::Type(_))));
        }
        prose.declare_outside_types(&types);
        let letters = syntax::parse(&mut prose, &outlines, &mut mistakes);
        mistakes.0.extend(outlines.iter().filter_map(|outline| outline.old_grammar.clone()));
        let imports = outlines.into_iter().flat_map(|outline| outline.imports).collect();
        Self { prose, letters, sources: clauses, imports, mistakes: mistakes.in_reading_order() }
    }

    pub fn tokens(&self, clause: Clause) -> &[Token] {
        &self.prose.words.tokens[clause.start..clause.end]
    }

    /// The tokens of `source` that start inside `span`.
    pub fn clause(&self, source: SourceId, span: Span) -> Clause {
        let all = self.sources[source.0];
        let first_from = |offset| {
            all.start + self.tokens(all).partition_point(|token| token.span.start < offset)
        };
        Clause { start: first_from(span.start), end: first_from(span.end) }
    }

    /// The token before `clause`, with all of `source` that follows it.
    pub fn one_earlier(&self, source: SourceId, clause: Clause) -> Option<Clause> {
        let all = self.sources[source.0];
        (clause.start > all.start).then(|| all.from(clause.start - 1))
    }

    pub fn opener(&self, words: Clause) -> Option<(Phrase, Clause)> {
        self.prose.find(words, |phrase| phrase.is_opener().then_some(phrase))
    }

    /// Each member's heading, and where its name is.
    pub fn headings(&self) -> impl Iterator<Item = (&Heading, Span)> {
        self.letters.iter().flat_map(|letter| {
            let fields =
                letter.fields.iter().map(|field| (&field.heading, field.declaration.name.span));
            fields.chain(letter.methods.iter().map(|method| (&method.heading, method.name.span)))
        })
    }

    /// Every quoted text, and every outermost template with its holes.
    pub fn quotes(&self) -> Vec<Span> {
        let mut quotes = Vec::new();
        let mut templates = Vec::new();
        for token in self.sources.iter().flat_map(|&source| self.tokens(source)) {
            let start = match token.kind {
                TokenKind::TemplateStart => {
                    templates.push(token.span);
                    None
                }
                TokenKind::TemplateEnd => templates.pop(),
                TokenKind::Text(_) | TokenKind::Character(_) => Some(token.span),
                _ => None,
            };
            quotes.extend(start.filter(|_| templates.is_empty()).map(|start| start.to(token.span)));
        }
        quotes
    }
}
