//! Literals, names and typed values: whichever matches the most words.

use super::infix::{Context, Level};
use crate::check::body::mistakes::other_languages::ARRAYS;
use crate::check::body::scope::Meaning;
use crate::check::body::{Abandoned, BodyParser, Read};
use crate::check::members::{FieldInfo, Member};
use crate::program::{Expr, ExprKind, Item, Literal, Observation, Type};
use crate::syntax::{Builtin, Clause, Phrase};
use crate::words::{Mark, TokenKind};

/// What the words at the start of an operand are.
pub enum Start<'a> {
    Name(Meaning<'a>),
    Type(Type),
    Phrase(Phrase),
}

impl<'a> BodyParser<'_, 'a> {
    pub fn operand(&mut self, context: Context) -> Read<Expr> {
        let start = self.rest;
        if let Some(inside) = self.after_sign(start, "[") {
            return self.group(inside);
        }
        let Some((found, after)) = self.longest_start() else { return self.literal() };
        self.rest = after;
        let span = self.span_since(start);
        match found {
            Start::Name(meaning) => self.named(meaning, start, context),
            Start::Type(ty) => self.typed(ty, start, context),
            Start::Phrase(Phrase::Truth(truth)) => {
                Ok(self.program().literal(Literal::Truth(truth), span))
            }
            Start::Phrase(Phrase::Nothing | Phrase::Empty) => {
                if self.prose.after_words(start, "empty").is_some() {
                    self.observe(Observation::Empty(span));
                }
                Ok(self.program().expr(ExprKind::Nothing, Type::Nothing, span))
            }
            Start::Phrase(Phrase::This) => Ok(self.this_object(span)),
            Start::Phrase(Phrase::New) => self.new_object(start, context),
            Start::Phrase(Phrase::Do) => self.own_member(context),
            Start::Phrase(phrase) => self.prefix_form(phrase, start, context),
        }
    }

    /// Reads an expression in square brackets, which nothing around it has any claim on.
    fn group(&mut self, inside: Clause) -> Read<Expr> {
        let (start, opener) = (self.rest, self.next_span());
        self.rest = inside;
        let in_index = std::mem::take(&mut self.sentence.in_index);
        let value = self.full_expression();
        self.sentence.in_index = in_index;
        let value = value?;
        self.rest = match self.after_sign(self.rest, "]") {
            Some(after) => after,
            None if self.after_mark(Mark::Comma).is_some_and(|rest| self.closes_a_list(rest)) => {
                self.error(opener, "square brackets hold one value, and make no list").help(ARRAYS);
                return Err(Abandoned);
            }
            None if self.is_at_end() => {
                self.error(opener, "this `[` is never closed").help("end the group with `]`");
                return Err(Abandoned);
            }
            None => return Err(self.unexpected("`]`")),
        };
        let span = self.span_since(start);
        self.observe(Observation::Group(span));
        Ok(Expr { span, ..value })
    }

    fn closes_a_list(&self, rest: Clause) -> bool {
        rest.suffixes().any(|rest| self.prose.words.spelling(rest.start) == "]")
    }

    /// The longest of the names, types and phrases that come next. A name wins a tie.
    pub fn longest_start(&mut self) -> Option<(Start<'a>, Clause)> {
        let prose = self.prose;
        let is_operand = |phrase: Phrase| {
            phrase.starts_value() && !matches!(phrase, Phrase::Type(_) | Phrase::Plural(_))
        };
        let phrase =
            prose.find(self.rest, |phrase| is_operand(phrase).then_some(Start::Phrase(phrase)));
        let ty = prose
            .type_name(self.rest)
            .map(|(ty, after)| (Start::Type(self.checker.resolve_type(ty)), after));
        let keyword = match (ty, phrase) {
            (Some((Start::Type(ty), after)), Some(phrase))
                if self.is_phrase_not_title(ty, after) =>
            {
                Some(phrase)
            }
            (Some(ty), Some(phrase)) if phrase.1.start > ty.1.start => Some(phrase),
            (ty, phrase) => ty.or(phrase),
        };
        let Some((meaning, after_name)) = self.name_at(self.rest) else { return keyword };
        let keyword_wins = match keyword {
            Some((Start::Type(ty), after)) if after.start == after_name.start => {
                self.is_type_not_name(ty, meaning, after)
            }
            Some((Start::Phrase(Phrase::Function(builtin)), after))
                if after.start == after_name.start + 1 =>
            {
                !self.is_index_not_function(builtin, meaning, after)
            }
            // In `the herd i would graze`, the `i` is an index and not the writer.
            Some((Start::Phrase(Phrase::Do), _)) if self.sentence.in_index => false,
            Some((_, after)) => after.start > after_name.start,
            None => false,
        };
        if keyword_wins { keyword } else { Some((Start::Name(meaning), after_name)) }
    }

    /// Whether a title that also spells a phrase, and ends at `after`, has nothing to be the type of.
    fn is_phrase_not_title(&mut self, ty: Type, after: Clause) -> bool {
        let is_whole_value = after.is_empty()
            && self.sentence.is_declaration
            && self.rest.start == self.sentence.start;
        ty.class().is_some()
            && self.prose.past_title(self.rest).is_none()
            && !is_whole_value
            && !(self.starts_value(after)
                && matches!(
                    self.peek(after, Level::Operand).ty,
                    Type::One(Item::Object(_)) | Type::Nothing | Type::Open(_)
                ))
    }

    fn is_type_not_name(&self, ty: Type, meaning: Meaning, after: Clause) -> bool {
        match meaning {
            Meaning::Class(_) => true,
            // A constructor, or a main method named after its letter.
            Meaning::Member(Member::Method(_)) if ty.class().is_some() => {
                self.prose.after(after, Phrase::Using).is_none()
            }
            // With a variable called `the number`, `the number 10` could mean nothing else.
            _ => {
                ty == Type::NUMBER
                    && matches!(self.prose.first(after), TokenKind::Number(_))
                    && self.stored_type(meaning) == Some(ty)
            }
        }
    }

    /// Whether, with a number called `value`, `value of cake` is an element.
    fn is_index_not_function(
        &mut self,
        builtin: Builtin,
        meaning: Meaning,
        operand: Clause,
    ) -> bool {
        let has_article = self.prose.after(self.rest, Phrase::Article).is_some();
        self.stored_type(meaning) == Some(Type::NUMBER) && {
            let ty = self.peek(operand, Level::Operand).ty;
            let function_fits =
                builtin == Builtin::Length || builtin == Builtin::Value && ty == Type::WORD;
            ty.element().is_some() && !(has_article && function_fits)
        }
    }

    pub fn stored_type(&self, meaning: Meaning) -> Option<Type> {
        match meaning {
            Meaning::Local(variable)
            | Meaning::Member(Member::Field(FieldInfo { variable, .. })) => {
                Some(self.checker.program.variables[variable].ty)
            }
            _ => None,
        }
    }

    fn literal(&mut self) -> Read<Expr> {
        let span = self.next_span();
        let literal = match self.prose.first(self.rest) {
            &TokenKind::Number(number) => Literal::Number(number),
            &TokenKind::Character(character) => Literal::Character(character),
            TokenKind::Text(text) => Literal::Text(text.clone()),
            TokenKind::TemplateStart => return self.template(),
            _ => return self.not_a_value(),
        };
        self.rest.start += 1;
        Ok(self.program().literal(literal, span))
    }

    fn template(&mut self) -> Read<Expr> {
        let (start, mut parts) = (self.rest, Vec::new());
        loop {
            self.rest.start += 1;
            let text = self.literal()?;
            if !matches!(&text.kind, ExprKind::Literal(Literal::Text(text)) if text.is_empty()) {
                parts.push(text);
            }
            let is_last = *self.prose.first(self.rest) != TokenKind::HoleStart;
            self.rest.start += 1;
            if is_last {
                let span = self.span_since(start);
                return Ok(self.program().expr(ExprKind::Join(parts), Type::WORD, span));
            }
            let value = self.full_expression()?;
            parts.extend(self.parts(value));
            if *self.prose.first(self.rest) != TokenKind::HoleEnd {
                return Err(self.unexpected("`}`"));
            }
        }
    }

    /// Reads the value after its type, which began at `start`.
    fn typed(&mut self, ty: Type, start: Clause, context: Context) -> Read<Expr> {
        if let Some(class) = ty.class()
            && self.eat(Phrase::Member)
        {
            return self.member_access(class, None, start, context);
        }
        let mut value = match ty {
            Type::Many(item) => self.items(item, start, context)?,
            _ if !self.starts_value(self.rest) => {
                return Err(self.unexpected("a value"));
            }
            _ => {
                let first = self.prefixed(context)?;
                let (level, context) = context.limited_to(ty);
                if first.ty == ty { first } else { self.extend(first, level, context)? }
            }
        };
        value = self.convert(value, ty);
        value.span = self.prose.span(start.until(start.start + 1)).to(value.span);
        Ok(value)
    }

    /// What follows `the numbers`: no items, some, or a whole array.
    fn items(&mut self, item: Item, start: Clause, context: Context) -> Read<Expr> {
        let (level, context) =
            Context { and_separates: true, ..context }.limited_to(Type::One(item));
        let (mut items, mut has_had_and) = (Vec::new(), false);
        let mut has_more = self.starts_value(self.rest);
        while has_more {
            let value = self.expression(level, context)?;
            let is_whole_array = value.ty.is_array()
                || !value.ty.is_settled() && matches!(value.kind, ExprKind::Call { .. });
            has_more = !is_whole_array && self.item_separator(Type::One(item), &mut has_had_and);
            if items.is_empty() && !has_more && (is_whole_array || value.ty == Type::Nothing) {
                return Ok(value);
            }
            items.push(self.convert(value, Type::One(item)));
        }
        let span = self.span_since(start);
        Ok(self.program().expr(ExprKind::List(items), Type::Many(item), span))
    }
}
