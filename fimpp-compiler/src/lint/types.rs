//! `unlike_types`: an equality that the types all but rule out, `has` for "contains", a loop
//! over characters that asks for words, and a sum with a character.

use super::Linter;
use super::comparisons::as_written;
use crate::diagnostic::Rule;
use crate::program::{Binary, Expr, ExprKind, Item, Literal, Relation, Type, Unary, VariableId};
use crate::source::Span;

impl Linter<'_> {
    pub(super) fn unlike_types(&mut self, relation: Relation, left: &Expr, right: &Expr) {
        // A switch's tests are not written as comparisons.
        if left.span.end > right.span.start {
            return;
        }
        let (left, right) = (as_written(left), as_written(right));
        let span = left.span.to(right.span);
        let is_equality = matches!(relation, Relation::Equal | Relation::Unequal);
        if is_equality && self.is_followed_by_has(left) && could_contain(left, right) {
            return self.has_for_contains(span, left, right);
        }
        let are_unlike = if is_equality {
            cannot_equal(left, right) || cannot_equal(right, left)
        } else {
            (left.ty == Type::ARGUMENT) != (right.ty == Type::ARGUMENT)
        };
        // Where a caption is compared along with a value, the caption is the trap.
        if !are_unlike
            || matches!(left.kind, ExprKind::Join(_)) && self.explained.contains(&left.id)
        {
            return;
        }
        let message = format!(
            "`{}` is {} and `{}` is {}, so their text is compared",
            self.words(left.span),
            self.program.describe(left.ty),
            self.words(right.span),
            self.program.describe(right.ty)
        );
        self.warnings.warn_by(Rule::UnlikeTypes, span, message);
        self.advise_on_types(span, left, right);
        self.advise_on_types(span, right, left);
    }

    fn advise_on_types(&mut self, span: Span, one: &Expr, other: &Expr) {
        let is_comparison = matches!(one.kind, ExprKind::Binary(Binary::Compare(_), ..));
        match (one.ty, other.ty) {
            (Type::ARGUMENT, _) if is_comparison && self.ungrouped(one).is_some() => {
                self.advise("comparisons do not chain: join two of them with `and`")
            }
            (Type::ARGUMENT, Type::WORD) if matches!(one.kind, ExprKind::Literal(_)) => {
                let quoted = format!("\"{}\"", self.words(one.span));
                self.offer("to compare with that word", span, [(one.span, quoted)]);
            }
            (Type::ARGUMENT, Type::NUMBER) => self.advise(format!(
                "no number is true or false; compare it with another, as in `{} is not 0`",
                self.words(other.span)
            )),
            (Type::CHARACTER, Type::NUMBER) => {
                let edits = self.as_operand_of("the code of", one);
                self.offer("to compare its code", span, edits);
            }
            (Type::Many(_), Type::One(_)) => self.advise_on_collection(span, one, other),
            _ => {}
        }
    }

    fn is_followed_by_has(&self, value: &Expr) -> bool {
        let verb = self.sources.next_word(value.span).to_lowercase();
        ["has", "had", "have"].iter().any(|form| verb.starts_with(form))
    }

    fn has_for_contains(&mut self, span: Span, collection: &Expr, item: &Expr) {
        let message = format!(
            "`has` means `is`, so this compares all of `{}` with `{}`",
            self.words(collection.span),
            self.words(item.span)
        );
        self.warnings.warn_by(Rule::UnlikeTypes, span, message);
        self.advise_on_collection(span, collection, item);
    }

    fn advise_on_collection(&mut self, span: Span, collection: &Expr, item: &Expr) {
        let name = self.words(collection.span);
        self.advise(format!(
            "to look for it, import the Library, whose `the position using {name} and …` is nothing if it is not there"
        ));
        if item.ty == Type::NUMBER {
            let edits = self.as_operand_of("the length of", collection);
            self.offer("to compare its length", span, edits);
        }
    }

    /// `d plus 1`, where `d` is a character. The `next` part of the same text comes after both.
    pub(super) fn character_in_sum(&mut self, left: &Expr, right: &Expr, next: Option<&Expr>) {
        let character = match (left.ty, right.ty, &left.kind, &right.kind) {
            // A sign or a unit, as in `'$' plus n` and `n plus 'm'`.
            (_, _, ExprKind::Literal(Literal::Character(sign)), _) if !sign.is_alphanumeric() => {
                return;
            }
            (_, _, _, ExprKind::Literal(Literal::Character(_))) => return,
            (Type::CHARACTER, Type::NUMBER, ..) => left,
            (Type::NUMBER, Type::CHARACTER, ..) => right,
            _ => return,
        };
        let builds_a_text = self.follows_joining_plus(left)
            || next.is_some_and(|next| next.ty == Type::WORD && self.follows_joining_plus(next));
        if !self.follows_joining_plus(right) || builds_a_text || self.explained.contains(&right.id)
        {
            return;
        }
        // Other warnings offer these brackets to say that the join is meant.
        if self.ungrouped(character).is_none() {
            return;
        }
        let span = left.span.to(right.span);
        let message = format!(
            "`{}` is a character, so `{}` joins text, and does not add",
            self.words(character.span),
            self.words(span)
        );
        self.warnings.warn_by(Rule::UnlikeTypes, span, message);
        for (intent, function) in
            [("to add the digit", "the value of"), ("to add its code", "the code of")]
        {
            let edits = self.as_operand_of(function, character);
            self.offer(intent, span, edits);
        }
        self.offer("to join them", span, [(span.start(), "\"\" plus ".into())]);
    }

    /// `the bag has nothing`.
    pub(super) fn nothing_for_empty(&mut self, value: &Expr) {
        if value.ty.element().is_none() || !self.is_followed_by_has(value) {
            return;
        }
        let name = self.words(value.span);
        let message = format!("this asks whether `{name}` is `nothing`, which an empty one is not");
        self.warnings
            .warn_by(Rule::UnlikeTypes, value.span, message)
            .help(format!("to ask whether it is empty, write `the length of {name} is 0`"));
    }

    /// `For every word w in the text`, where `item` is what each round gives the variable.
    pub(super) fn words_of_a_word(&mut self, variable: VariableId, item: &Expr) {
        let declared = &self.program.variables[variable];
        let element = match &item.kind {
            ExprKind::Unary(Unary::Text, element) => element,
            _ if matches!(&*declared.name, "word" | "line") => item,
            _ => return,
        };
        let is_loop_item = element.span == declared.span;
        if !is_loop_item || element.element_base().is_none_or(|base| base.ty != Type::WORD) {
            return;
        }
        let message = format!(
            "a loop goes through a word by character, so each `{}` is one character",
            declared.name
        );
        self.warnings
            .warn_by(Rule::UnlikeTypes, declared.span, message)
            .help("if characters are meant, write `For every character`")
            .help("for words, split the text into an array first");
    }
}

fn could_contain(collection: &Expr, item: &Expr) -> bool {
    match collection.ty {
        Type::Many(_) => !item.ty.is_array(),
        Type::WORD => item.ty.is_text() && literal_text(item) != Some(""),
        _ => false,
    }
}

/// Whether the text of `one` is never that of `other`, or only by a freak.
fn cannot_equal(one: &Expr, other: &Expr) -> bool {
    let text = literal_text(other);
    match (one.ty, other.ty) {
        (Type::ARGUMENT, Type::WORD) => !matches!(text, Some("true" | "false")),
        (Type::ARGUMENT, ty) => ty != Type::ARGUMENT,
        (Type::NUMBER, Type::WORD) => text.is_some_and(|text| text.parse::<f64>().is_err()),
        (Type::CHARACTER, Type::NUMBER) => {
            other.number().is_some_and(|code| !(0.0..=9.0).contains(&code))
        }
        (Type::CHARACTER, Type::WORD) => text.is_some_and(|text| text.chars().count() != 1),
        (Type::Many(_), Type::WORD) => {
            !text.is_some_and(|text| text.is_empty() || text.contains(", "))
        }
        (Type::Many(_), Type::One(_)) => true,
        (Type::One(Item::Object(_)), Type::NUMBER | Type::CHARACTER) => true,
        _ => false,
    }
}

pub(super) fn literal_text(value: &Expr) -> Option<&str> {
    if let ExprKind::Literal(Literal::Text(text)) = &value.kind { Some(text) } else { None }
}
