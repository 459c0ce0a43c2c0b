//! The parser's place in a sentence: stepping, looking ahead, and keeping its errors honest.

use super::expressions::infix::{Context, Level};
use super::{Abandoned, BodyParser, Read};
use crate::diagnostic::{Diagnostic, Edit};
use crate::limits;
use crate::program::{Expr, ExprKind, Observation, Type};
use crate::source::Span;
use crate::syntax::{Clause, NameId, Phrase};
use crate::table::Map;
use crate::words::{Mark, TokenKind};

/// Operators between the levels of nesting make a tree taller than its nesting alone.
const TALLEST_TREE: usize = limits::NESTING * 4;

/// What is known about the sentence being read.
#[derive(Default)]
pub struct Sentence {
    /// Its first token.
    pub start: usize,
    /// Each error, and whether it may be only a consequence of something earlier.
    errors: Vec<(Diagnostic, bool)>,
    /// It holds something of unknown type.
    has_doubt: bool,
    /// It holds a type that is still being inferred, and so will be read again.
    is_provisional: bool,
    depth: usize,
    too_deep: Option<Span>,
    peeks: Map<(usize, Level), Peek>,
    pub is_peeking: bool,
    pub in_index: bool,
    /// It opens a block, whose first sentence may follow a comma.
    pub is_header: bool,
    /// The variable of the loop that it opens, which is not yet in scope.
    pub loop_variable: Option<NameId>,
    /// The left side and the verb of the comparison whose right side is being read.
    pub comparison: Option<Span>,
    pub is_declaration: bool,
    /// The token after the latest operand.
    pub operand_end: usize,
    /// It is an expression alone, whose value goes nowhere.
    pub discards_value: bool,
    /// The token after the latest call's last argument, that call's name, and how many it takes.
    pub full_call: Option<(usize, Span, usize)>,
}

/// What an operand ahead turned out to be.
#[derive(Clone, Copy)]
pub struct Peek {
    pub ty: Type,
    pub is_compared: bool,
    pub precedes_of: bool,
    /// It is one call, and the sentence ends after it.
    pub is_lone_call: bool,
}

impl Peek {
    pub fn is_argument(self) -> bool {
        self.ty == Type::ARGUMENT || self.is_compared
    }

    pub fn is_number(self) -> bool {
        self.ty == Type::NUMBER && !self.is_compared
    }
}

impl Sentence {
    pub fn report(&mut self, error: Diagnostic) -> &mut Diagnostic {
        let is_consequence = std::mem::replace(&mut self.has_doubt, true);
        self.push(error, is_consequence)
    }

    /// Reports what is wrong whatever came before it, such as an unknown name.
    pub fn report_independent(&mut self, error: Diagnostic) -> &mut Diagnostic {
        self.has_doubt = true;
        self.push(error, false)
    }

    fn push(&mut self, error: Diagnostic, is_consequence: bool) -> &mut Diagnostic {
        let index = self.errors.len();
        self.errors.push((error, is_consequence));
        &mut self.errors[index].0
    }

    pub fn first_error(&mut self) -> Option<&mut Diagnostic> {
        self.errors.iter_mut().find(|(_, is_consequence)| !is_consequence).map(|(error, _)| error)
    }

    /// Whether one of its errors already offers this edit.
    pub fn offers(&self, edit: &Edit) -> bool {
        let helps = self
            .errors
            .iter()
            .filter(|(_, is_consequence)| !is_consequence)
            .flat_map(|(error, _)| &error.helps);
        helps
            .flat_map(|help| &help.edits)
            .any(|offered| offered.span == edit.span && offered.text == edit.text)
    }

    pub fn note_type(&mut self, ty: Type) {
        self.has_doubt |= ty == Type::Unknown;
        self.is_provisional |= matches!(ty, Type::Open(_));
    }
}

impl BodyParser<'_, '_> {
    /// Reads one sentence from the start of `clause`, and files its errors.
    pub fn sentence<T>(
        &mut self,
        clause: Clause,
        read: impl FnOnce(&mut Self) -> Read<T>,
    ) -> Option<T> {
        (self.rest, self.sentence) = (
            clause,
            Sentence {
                start: clause.start,
                full_call: self.sentence.full_call.take(),
                ..Sentence::default()
            },
        );
        let outcome = read(self).ok();
        if outcome.is_none() {
            self.rest.start = self.rest.end;
        }
        self.look_for_missing_articles(clause.until(self.rest.start));
        self.look_at_comments(clause.until(self.rest.start));
        let Sentence { errors, has_doubt, is_provisional, too_deep, .. } = &mut self.sentence;
        if let Some(span) = *too_deep {
            self.reading.errors.push(Diagnostic::too_deep(span, "this expression is nested"));
        } else if !*is_provisional {
            self.reading.errors.0.extend(
                errors
                    .drain(..)
                    .filter(|(_, is_consequence)| !is_consequence)
                    .map(|(error, _)| error),
            );
        }
        if *has_doubt || *is_provisional || outcome.is_none() {
            self.reading.first_doubt.get_or_insert(self.prose.span(clause));
        }
        outcome
    }

    pub fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        if self.sentence.depth > limits::NESTING || self.sentence.too_deep.is_some() {
            let span = self.next_span();
            self.sentence.too_deep.get_or_insert(span);
            return Err(Abandoned);
        }
        self.sentence.depth += 1;
        let outcome = read(self);
        self.sentence.depth -= 1;
        outcome
    }

    /// Stops a tree from growing past what later stages and rustc can walk.
    pub fn check_height(&mut self, expr: &Expr) -> Read<()> {
        if expr.height <= TALLEST_TREE {
            return Ok(());
        }
        self.sentence.too_deep.get_or_insert(expr.span);
        Err(Abandoned)
    }

    /// Reads the operand at the start of `clause` and steps back. The answer is remembered, so
    /// that nested look-aheads cost no more than the nesting limit times the sentence.
    pub fn peek(&mut self, clause: Clause, level: Level) -> Peek {
        if let Some(&peek) = self.sentence.peeks.get(&(clause.start, level)) {
            return peek;
        }
        let sentence = &mut self.sentence;
        let before = (self.rest, sentence.errors.len(), sentence.has_doubt, sentence.is_peeking);
        (self.rest, sentence.is_peeking) = (clause, true);
        let observed = self.reading.observations.len();
        let leaves_of = matches!(level, Level::Sum | Level::Product);
        let context =
            Context { and_separates: true, or_separates: true, leaves_of, ..Context::default() };
        let operand = self.expression(level, context).ok();
        let is_call =
            operand.as_ref().is_some_and(|operand| matches!(operand.kind, ExprKind::Call { .. }));
        let peek = Peek {
            ty: operand.map_or(Type::Unknown, |operand| operand.ty),
            is_lone_call: is_call && self.is_at_end(),
            is_compared: self.comparator().is_some(),
            precedes_of: self.sees(Phrase::Of),
        };
        self.sentence.errors.truncate(before.1);
        self.reading.observations.truncate(observed);
        (self.rest, self.sentence.has_doubt, self.sentence.is_peeking) =
            (before.0, before.2, before.3);
        self.sentence.peeks.insert((clause.start, level), peek);
        peek
    }

    /// What follows `phrase`, if it comes next and is not the start of a longer phrase or name.
    pub fn after(&self, phrase: Phrase) -> Option<Clause> {
        let after = self.prose.after(self.rest, phrase)?;
        let is_longest = self
            .prose
            .longest_phrase(self.rest)
            .is_none_or(|(_, longest)| longest.start == after.start);
        (is_longest && self.name_at(self.rest).is_none_or(|(_, name)| name.start <= after.start))
            .then_some(after)
    }

    pub fn sees(&self, phrase: Phrase) -> bool {
        self.after(phrase).is_some()
    }

    pub fn eat(&mut self, phrase: Phrase) -> bool {
        self.after(phrase).map(|after| self.rest = after).is_some()
    }

    pub fn expect(&mut self, phrases: &[Phrase]) -> Read<Phrase> {
        phrases.iter().copied().find(|&phrase| self.eat(phrase)).ok_or_else(|| {
            let spellings =
                Vec::from_iter(phrases.iter().map(|phrase| format!("`{}`", phrase.spelling())));
            self.unexpected(&spellings.join(" or "))
        })
    }

    /// What follows the punctuation that comes next, if it is `mark`.
    pub fn after_mark(&self, mark: Mark) -> Option<Clause> {
        (*self.prose.first(self.rest) == TokenKind::Mark(mark))
            .then(|| self.rest.from(self.rest.start + 1))
    }

    /// What follows `sign`, if the clause starts with it and not with a name that holds it.
    pub fn after_sign(&self, clause: Clause, sign: &str) -> Option<Clause> {
        let is_sign = !clause.is_empty() && self.prose.words.spelling(clause.start) == sign;
        (is_sign && self.name_at(clause).is_none()).then(|| clause.from(clause.start + 1))
    }

    pub fn is_at_end(&self) -> bool {
        matches!(self.prose.first(self.rest), TokenKind::End | TokenKind::Mark(_))
    }

    pub fn expect_end(&mut self) -> Read<()> {
        if self.rest.is_empty() { Ok(()) } else { Err(self.unexpected("the end of the sentence")) }
    }

    /// The span of the next token, or of the last if there is no more.
    pub fn next_span(&self) -> Span {
        self.prose.span(self.rest.until(self.rest.end.min(self.rest.start + 1)))
    }

    /// The span of what has been read since `start` was the rest.
    pub fn span_since(&self, start: Clause) -> Span {
        self.prose.span(start.until(self.rest.start))
    }

    /// Notes something about the wording that the checked form will not show.
    pub fn observe(&mut self, observation: Observation) {
        self.reading.observations.push(observation);
    }

    pub fn excerpt(&self, span: Span) -> String {
        self.checker.input.sources.excerpt(span)
    }
}
