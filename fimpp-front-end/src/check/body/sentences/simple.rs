//! Sentences that open no block.

use super::assignment::is_element;
use super::loop_variables::Target;
use crate::check::body::expressions::infix::{Context, Level};
use crate::check::body::expressions::operands::Start;
use crate::check::body::scope::Meaning;
use crate::check::body::{BodyParser, Read, literal_of};
use crate::check::inference::Evidence;
use crate::check::members::Member;
use crate::program::{
    Binary, Block, Direction, Expr, ExprKind, Observation, Operator, Relation, Statement, Type,
    Unary,
};
use crate::source::Span;
use crate::syntax::{Clause, Declaration, Phrase, Simple};
use crate::words::{Mark, TokenKind};

impl<'a> BodyParser<'_, 'a> {
    pub fn simple(&mut self, simple: Simple, block: &mut Block) {
        let clause = match simple {
            Simple::Declare(declaration) => return self.declaration(declaration, block),
            Simple::Say(_, clause) | Simple::Hear(_, clause) | Simple::ThereWas(_, clause) => {
                clause
            }
            Simple::Return(_, clause) | Simple::Do(clause) | Simple::Plain(clause) => clause,
        };
        self.sentence(clause, |parser| {
            match simple {
                Simple::Say(stream, _) => {
                    let value = parser.full_expression()?;
                    block.push(Statement::Say(stream, parser.parts(value)));
                }
                Simple::Hear(name, _) => parser.input(name, block)?,
                Simple::Return(opener, _) => block.push(Statement::Return(parser.result(opener)?)),
                Simple::ThereWas(operator, _) => {
                    let place = parser.expression(Level::Sum, Context::default())?;
                    parser.step(place, operator, block);
                }
                _ => parser.plain(matches!(simple, Simple::Do(_)), block)?,
            }
            parser.end_of_sentence()
        });
        self.following_sentences(block);
    }

    pub fn end_of_sentence(&mut self) -> Read<()> {
        if self.is_at_end() { Ok(()) } else { self.expect_end() }
    }

    /// Reads what is left after a comma that turned out to end its sentence.
    pub fn following_sentences(&mut self, block: &mut Block) {
        while !self.rest.is_empty() {
            let clause = self.rest.from(self.rest.start + 1);
            let after_opener = self
                .prose
                .after(clause, Phrase::Do)
                .filter(|&after| !self.name_reaches(clause, after));
            self.sentence(after_opener.unwrap_or(clause), |parser| {
                parser.plain(after_opener.is_some(), block)?;
                parser.end_of_sentence()
            });
        }
    }

    fn declaration(&mut self, declaration: Declaration, block: &mut Block) {
        if let Some((meaning, value)) = self.assignment_in_disguise(declaration) {
            self.sentence(value, |parser| {
                let subject = parser.place(Target::Existing(meaning), declaration.name.span)?;
                parser.assign_rest(subject, block)?;
                parser.end_of_sentence()
            });
            return self.following_sentences(block);
        }
        let variable = self.local(declaration.name);
        let read = declaration.value.and_then(|clause| {
            self.sentence(clause, |parser| {
                let (mut ty, value) = parser.initial_value(declaration)?;
                parser.end_of_sentence()?;
                if ty == Type::Nothing {
                    parser.observe(Observation::DeclaredAsNothing(variable));
                    parser.checker.infer(variable, Evidence::Use);
                    ty = parser.type_of(variable);
                }
                Ok((ty, value.or_else(|| parser.unset(ty, declaration.name.span))))
            })
        });
        let (ty, value) = read.unwrap_or((Type::Unknown, None));
        let is_inferred = self.checker.evidence(variable).is_some();
        let stored = &mut self.program().variables[variable];
        stored.ty = if is_inferred { stored.ty } else { ty };
        stored.is_constant = declaration.is_constant;
        stored.literal =
            value.as_ref().and_then(|value| literal_of(value, declaration.is_constant));
        self.bind(declaration.name, variable);
        block.push(Statement::Declare(variable, value));
        if declaration.value.is_some() {
            self.following_sentences(block);
        }
    }

    /// The variable and its new value, in `Did you know that X is now Y` where X exists.
    fn assignment_in_disguise(&self, declaration: Declaration) -> Option<(Meaning<'a>, Clause)> {
        let words = declaration
            .value
            .filter(|&words| !declaration.is_constant && self.name_at(words).is_none())?;
        let is_variable = |meaning: &Meaning| {
            matches!(meaning, Meaning::Local(_) | Meaning::Member(Member::Field(_)))
        };
        Some((
            self.meaning(declaration.name.id).filter(is_variable)?,
            self.prose.after(words, Phrase::Now)?,
        ))
    }

    /// Reads what follows a declaration's verb: its type, and its value unless that is `nothing`.
    pub fn initial_value(&mut self, declaration: Declaration) -> Read<(Type, Option<Expr>)> {
        self.sentence.is_declaration = true;
        self.eat_now();
        let start = self.rest;
        if let Some((Start::Type(ty), after)) = self.longest_start()
            && matches!(self.prose.first(after), TokenKind::End | TokenKind::Mark(_))
        {
            self.rest = after;
            let span = self.span_since(start);
            if declaration.is_constant && !ty.is_array() {
                let message = format!(
                    "`{}` is declared with `always`, so it needs its value here",
                    self.checker.spelling(declaration.name.id)
                );
                self.error(span, message);
            }
            return Ok((
                ty,
                ty.is_array().then(|| self.program().expr(ExprKind::List(Vec::new()), ty, span)),
            ));
        }
        let value = self.full_expression()?;
        self.refuse_untyped_list(&value)?;
        let value = self.value(value);
        Ok((value.ty, (!matches!(value.kind, ExprKind::Nothing)).then_some(value)))
    }

    /// Reads what follows `Then you get`.
    fn result(&mut self, opener: Span) -> Read<Option<Expr>> {
        let result = self.checker.program.methods[self.method].result;
        if self.is_at_end() {
            return Err(self.unexpected("a value, or `nothing`"));
        }
        let value = self.full_expression()?;

        self.observe(Observation::Return { sentence: opener.to(value.span), value: value.span });
        let Some(result) = result else { return Ok(None) };
        if self.checker.evidence(result).is_some() {
            self.checker.widen(result, value.ty);
        }
        // An open result is no reason to doubt the errors in the very value that should settle it.
        let ty = self.checker.type_of(result, self.method);
        Ok(Some(self.convert_for(value, ty, Some(result))))
    }

    /// An assignment, a call, a step, or a comparison that is only there to be read.
    fn plain(&mut self, follows_i_would: bool, block: &mut Block) -> Read<()> {
        let start = self.rest;
        if let Some((Start::Phrase(Phrase::Verb(operator)), after)) = self.longest_start() {
            self.rest = after;
            return self.arithmetic_sentence(operator, self.span_since(start), block);
        }
        if !follows_i_would && self.eat_now() {
            return self.now_sentence(block);
        }
        self.refuse_foreign_verb()?;
        self.sentence.discards_value = true;
        let context = Context::default();
        let first = if follows_i_would {
            self.own_member(context).and_then(|first| self.postfixed(first, context))
        } else {
            self.prefixed(context)
        }?;
        let subject = self.extend(first, Level::Concatenation, context)?;
        if self.eat(Phrase::Becomes) || self.writes_element(&subject) {
            self.assign_rest(subject, block)?;
        } else if let Some((_, operand)) = self.comparator() {
            let verb = Some(self.prose.span(self.rest.until(operand.start)));
            let value = Box::new(self.extend(subject, Level::Or, context)?);
            self.observe(Observation::Dropped { value, verb });
        } else {
            let expr = self.extend(subject, Level::Or, context)?;
            self.end_of_sentence()?;
            self.discard(expr, follows_i_would, start, block);
        }
        Ok(())
    }

    fn assign_rest(&mut self, subject: Expr, block: &mut Block) -> Read<()> {
        let value = self.full_expression()?;
        self.refuse_untyped_list(&value)?;
        self.assign(subject, value, block);
        Ok(())
    }

    /// Steps over `now`, unless a name starts with it.
    fn eat_now(&mut self) -> bool {
        let after =
            self.prose.after(self.rest, Phrase::Now).filter(|_| self.name_at(self.rest).is_none());
        after.map(|after| self.rest = after).is_some()
    }

    /// Reads what follows the `Now` of `Now the score is 5`.
    fn now_sentence(&mut self, block: &mut Block) -> Read<()> {
        self.rest = self.after_mark(Mark::Comma).unwrap_or(self.rest);
        let subject = self.expression(Level::Concatenation, Context::default())?;
        if !self.eat(Phrase::Becomes) {
            self.expect(&[Phrase::Is])?;
        }
        self.assign_rest(subject, block)
    }

    /// Steps over the `is` of `cake 1 is "apple"`, unless it starts a comparison that is no value.
    fn writes_element(&mut self, subject: &Expr) -> bool {
        let Some((after, (relation, operand))) =
            self.prose.after(self.rest, Phrase::ElementIs).zip(self.comparator())
        else {
            return false;
        };
        let is_write = is_element(subject)
            && (operand == after || relation == Relation::Unequal && subject.ty == Type::ARGUMENT);
        if is_write {
            self.rest = after;
        }
        is_write
    }

    fn discard(&mut self, expr: Expr, follows_i_would: bool, start: Clause, block: &mut Block) {
        let is_idle_arithmetic = follows_i_would && matches!(expr.kind, ExprKind::Binary(..));
        if matches!(expr.kind, ExprKind::Binary(..) | ExprKind::Unary(Unary::Not, _)) {
            self.observe(Observation::Dropped { value: Box::new(expr.clone()), verb: None });
        }
        match expr.kind {
            ExprKind::Block(steps, value) if matches!(value.kind, ExprKind::Literal(_)) => {
                block.extend(steps)
            }
            _ if expr.effects.any() && !matches!(expr.kind, ExprKind::Join(_))
                || is_idle_arithmetic =>
            {
                block.push(Statement::Evaluate(expr))
            }
            ExprKind::Binary(Binary::And | Binary::Or | Binary::Either, ..)
            | ExprKind::Unary(Unary::Not, _) => {}
            _ => self.report_stray_value(&expr, start),
        }
    }

    /// Reads what follows `add`, `subtract`, `multiply` or `divide` at the start of a sentence.
    fn arithmetic_sentence(
        &mut self,
        operator: Operator,
        verb: Span,
        block: &mut Block,
    ) -> Read<()> {
        let first = self.expression(Level::Concatenation, Context::default())?;
        let link = match operator {
            Operator::Add => Phrase::To(Direction::Either),
            Operator::Subtract => Phrase::From,
            _ => Phrase::By,
        };
        // `add 2 and 3` is a sentence too, although it changes nothing.
        if self.is_at_end() && matches!(first.kind, ExprKind::Binary(..)) {
            self.observe(Observation::IdleVerb {
                verb,
                operator,
                operands: Box::new(first.clone()),
            });
            block.push(Statement::Evaluate(first));
            return Ok(());
        }
        self.expect(&[link])?;
        let second = self.expression(Level::Concatenation, Context::default())?;
        let (place, amount) = match link {
            Phrase::By => (first, second),
            _ if first.effects.any() || second.effects.any() => {
                (second, self.held("amount", first, block))
            }
            _ => (second, first),
        };
        self.modify(place, operator, amount, block);
        Ok(())
    }
}
