//! `I heard`, which may declare its variable and may ask a question first.

use crate::check::body::expressions::infix::{Context, Level};
use crate::check::body::expressions::operands::Start;
use crate::check::body::{Abandoned, BodyParser, Read};
use crate::check::inference::Evidence;
use crate::program::{Block, Expr, ExprKind, Observation, Statement, Type};
use crate::syntax::{Name, Phrase};
use crate::words::{Mark, TokenKind};

impl BodyParser<'_, '_> {
    /// Reads what follows `I heard`.
    pub fn input(&mut self, new_name: Option<Name>, block: &mut Block) -> Read<()> {
        let start = self.rest;
        if matches!(self.prose.first(start), TokenKind::Text(_) | TokenKind::TemplateStart) {
            let prompt = self.next_span();
            self.error(prompt, "the variable comes first, and then the prompt")
                .help("for example: `I asked the reply \"Who is there?\".`");
            // Whatever it was to declare is not an error of its own.
            self.lost_names += 1;
            return Err(Abandoned);
        }
        let declared =
            new_name.filter(|&name| !self.names_a_place(name)).map(|name| (name, self.local(name)));
        let place = match declared {
            Some((name, variable)) => {
                while !self.rest.is_empty()
                    && self.prose.token(self.rest.start).span.end <= name.span.end
                {
                    self.rest.start += 1;
                }
                self.checker.infer(variable, Evidence::Input);
                self.bind(name, variable);
                self.variable(variable, name.span)
            }
            None => self.expression(
                Level::Sum,
                Context { limit: Some(Type::NUMBER), ..Context::default() },
            )?,
        };
        let span = self.span_since(start);
        let ty = if self.eat(Phrase::TheNext) {
            self.next_type()?
        } else {
            declared
                .into_iter()
                .for_each(|(_, variable)| self.observe(Observation::UntypedInput(variable)));
            place.ty
        };
        if let Some(prompt) = self.prompt()? {
            block.push(Statement::Prompt(self.parts(prompt)));
        }
        if ty.is_array() || ty.class().is_some() {
            let message = format!(
                "input is a number, a word, a character or an argument, but this is {}",
                self.program().describe(ty)
            );
            self.error(span, message);
        }
        let heard = self.program().expr(ExprKind::Hear, ty, span);
        let heard = self.or_zero(heard);
        match declared {
            Some((_, variable)) => {
                self.checker.widen(variable, ty);
                let heard = self.convert(heard, place.ty);
                block.push(Statement::Declare(variable, Some(heard)));
            }
            None => self.assign(place, heard, block),
        }
        Ok(())
    }

    /// Whether the words that could be a new variable's name start with something that exists.
    fn names_a_place(&mut self, name: Name) -> bool {
        let start = self.rest;
        let start = match self.longest_start() {
            Some((Start::Type(_), after)) if self.name_at(after).is_some() => after,
            Some((Start::Phrase(Phrase::Do | Phrase::This), _)) => return true,
            _ => start,
        };
        let Some((_, after)) = self.name_at(start) else { return false };
        let is_known = |clause| {
            self.name_at(clause).is_some() || !matches!(self.prose.first(clause), TokenKind::Word)
        };
        let operand = self.prose.find(after, |phrase| {
            matches!(phrase, Phrase::At | Phrase::Of | Phrase::Infix(_)).then_some(())
        });
        self.prose.span(start.until(after.start)).end >= name.span.end
            || self.prose.after(after, Phrase::Member).is_some()
            || is_known(operand.map_or(after, |((), operand)| operand))
    }

    fn next_type(&mut self) -> Read<Type> {
        let (ty, after) = self
            .prose
            .type_name(self.rest)
            .ok_or_else(|| self.unexpected("a type, such as `number`"))?;
        self.rest = after;
        Ok(self.checker.resolve_type(ty))
    }

    fn prompt(&mut self) -> Read<Option<Expr>> {
        if let Some(after) = self.after_mark(Mark::Colon) {
            let ahead = self.peek(after, Level::Concatenation);
            if ahead.is_compared || !ahead.ty.is_text() {
                return Ok(None);
            }
            self.rest = after;
        }
        if self.is_at_end() { Ok(None) } else { self.full_expression().map(Some) }
    }
}
