//! Where an index ends: `at` takes all the arithmetic after it, and a bare index takes none.

use super::{Link, Readings, is_additive};
use crate::diagnostic::Rule;
use crate::lint::Linter;
use crate::lint::comparisons::as_written;
use crate::lint::types::literal_text;
use crate::program::{Binary, Expr, ExprKind, Operator, Type, Unary};
use crate::source::Span;

/// A word as long as `"0123456789"`, with no spaces, is there to be indexed.
const SHORTEST_ALPHABET: usize = 10;

/// An element whose index comes after it, with no brackets around either.
#[derive(Clone, Copy)]
struct Indexed<'e> {
    element: &'e Expr,
    base: &'e Expr,
    index: &'e Expr,
    has_at: bool,
}

impl Indexed<'_> {
    fn span(&self) -> Span {
        self.base.span.to(self.index.span)
    }
}

impl Linter<'_> {
    fn indexed<'e>(&self, expr: &'e Expr) -> Option<Indexed<'e>> {
        let element = expr.unwrapped();
        let ExprKind::Element { base, index, .. } = &element.kind else { return None };
        self.ungrouped(index).filter(|_| base.span.end <= index.span.start)?;
        let has_at = self.sources.next_word(base.span).eq_ignore_ascii_case("at")
            && !self.sources.text(base.span.between(index.span)).trim().is_empty();
        Some(Indexed { element, base, index, has_at })
    }

    fn bare_element<'e>(&self, expr: &'e Expr) -> Option<Indexed<'e>> {
        self.indexed(self.ungrouped(expr)?).filter(|indexed| !indexed.has_at)
    }

    /// `xs at 4 minus xs at 1`. One warning covers a whole run of such elements.
    pub(in crate::lint) fn long_index(&mut self, element: &Expr) {
        let Some(outermost) = self.indexed(element) else { return };
        let (mut likely, mut actual) = (Vec::new(), Vec::new());
        let mut next = Some(outermost);
        while let Some(indexed) = next.filter(|indexed| self.explained.insert(indexed.element.id)) {
            let links = self.links(indexed.index);
            let Some(own_links) = self.likely_length(indexed, &links) else { break };
            likely.push(indexed.base.span.to(links[own_links - 1].1.span));
            actual.push(indexed.index.span);
            next = links.last().and_then(|(_, last)| self.indexed(last));
        }
        if !likely.is_empty() {
            self.report_extent(Readings {
                whole: outermost.span(),
                message: format!(
                    "`at` takes all the arithmetic after it, so the index is `{}`",
                    self.words(outermost.index.span)
                ),
                intent: "to calculate with the item",
                likely,
                actual,
            });
        }
    }

    /// How many of the index's operands a reader would take for it, if not all.
    fn likely_length(&self, indexed: Indexed, links: &[Link]) -> Option<usize> {
        // With an item that is no number, the other reading would be a mistake.
        if !indexed.has_at || indexed.element.ty != Type::NUMBER || links.len() < 2 {
            return None;
        }
        let destination = self.facts.destination(indexed.span());
        let is_destination =
            |words: Span| destination.is_some_and(|place| self.are_worded_alike(place, words));
        let foreign = (1..links.len()).find(|&position| {
            self.is_fellow_element(indexed, links, position)
                || is_destination(links[position].1.span)
        });
        if let Some(position) = foreign {
            let is_factor = |position: usize| {
                !is_additive(links[position].0) && links[position - 1].1.number() != Some(1.0)
            };
            return Some(if position > 1 && is_factor(position) { position - 1 } else { position });
        }
        let first = links[0].1;
        let numbers = Vec::from_iter(links.iter().filter_map(|(_, operand)| operand.number()));
        let is_constant = numbers.len() == links.len();
        let has_fraction = numbers.iter().any(|number| number.fract() != 0.0);
        let scales_a_variable = first.variable().is_some()
            && self.ungrouped(first).is_some()
            && !links.iter().any(|&(operator, _)| is_additive(operator));
        let updates_itself = is_destination(indexed.base.span.to(first.span))
            && numbers.iter().any(|&step| step > 2.0);
        // `xs at 1 plus i` counts from zero, but an amount is added to the item.
        let adds_an_amount = first.number().is_some()
            && matches!(links, [_, (Some(Operator::Add), amount)]
                if amount.unwrapped().variable().is_some() && !self.is_position(amount.unwrapped()));
        (is_constant || has_fraction || scales_a_variable || updates_itself || adds_an_amount)
            .then_some(1)
    }

    /// Whether an operand of the index is an element that reads as the next term of a calculation.
    fn is_fellow_element(&self, indexed: Indexed, links: &[Link], position: usize) -> bool {
        let (operator, operand) = links[position];
        let Some(ExprKind::Element { base, index, .. }) =
            self.ungrouped(operand).map(|operand| &operand.kind)
        else {
            return false;
        };
        // `the ways at the sum minus the coins at i` does step back by another array's item.
        operator != Some(Operator::Subtract)
            || links[0].1.number().is_some()
            || self.are_worded_alike(base.span, indexed.base.span)
            || self.are_worded_alike(self.links(index)[0].1.span, links[0].1.span)
    }

    /// `xs i is more than xs i plus 1`, where the `sides` are all that one operator joins.
    pub(in crate::lint) fn short_index(&mut self, sides: &[&Expr]) {
        let links = Vec::from_iter(sides.iter().flat_map(|side| self.links(side)));
        for (position, pair) in links.windows(2).enumerate() {
            let (operator, offset) = pair[1];
            let Some(indexed) = self.bare_element(pair[0].1).filter(|_| is_additive(operator))
            else {
                continue;
            };
            let is_repeated = links.iter().enumerate().any(|(other, (_, operand))| {
                other != position && self.is_same_or_neighbour(operand, indexed)
            });
            let is_offset =
                offset.number().is_some() || sides.len() == 2 && offset.variable().is_some();
            let counts_from_the_end = operator == Some(Operator::Subtract)
                && matches!(indexed.index.unwrapped().kind, ExprKind::Unary(Unary::Length, _));
            if is_offset && indexed.index.number().is_none() && (is_repeated || counts_from_the_end)
            {
                self.report_short_index(indexed, offset);
            }
        }
    }

    /// Whether `operand` is the same element, or one whose index starts alike, as `xs [i minus 1]`.
    fn is_same_or_neighbour(&self, operand: &Expr, indexed: Indexed) -> bool {
        let ExprKind::Element { base, index, .. } = &as_written(operand).unwrapped().kind else {
            return false;
        };
        let mut start = index.unwrapped();
        while let ExprKind::Binary(Binary::Arithmetic(_), left, _) = &start.kind {
            start = left.unwrapped();
        }
        let starts_alike = self.are_worded_alike(start.span, indexed.index.span)
            || self.are_worded_alike(index.span, indexed.index.span);
        starts_alike && self.are_worded_alike(base.span, indexed.base.span)
    }

    fn report_short_index(&mut self, indexed: Indexed, offset: &Expr) {
        if self.explained.insert(offset.id) {
            self.report_extent(Readings {
                whole: indexed.span().to(offset.span),
                message: format!(
                    "without `at`, the index is only `{}`, and the arithmetic is done on the item",
                    self.words(indexed.index.span)
                ),
                intent: "to make it a part of the index",
                likely: vec![indexed.index.span.to(offset.span)],
                actual: vec![indexed.span()],
            });
        }
    }

    /// Indexes among the `parts` of a text: one that leaves out a `plus 1`, or that is meant as a part.
    pub(in crate::lint) fn indexes_in_text(&mut self, parts: &[Expr]) {
        for (position, part) in parts.iter().enumerate() {
            let Some(indexed) = self.bare_element(part) else { continue };
            let offset = parts.get(position + 1).filter(|next| {
                next.number().is_some() && self.facts.joined_by_plus.contains(&next.span.start)
            });
            match offset {
                Some(offset) if part.ty.is_text() => self.report_short_index(indexed, offset),
                _ if self.is_label_and_number(indexed) => self.report_label(indexed),
                _ => {}
            }
        }
    }

    fn is_label_and_number(&self, Indexed { base, index, .. }: Indexed) -> bool {
        let Some(word) = base.variable().filter(|_| base.ty == Type::WORD) else { return false };
        let text = self.facts.only_value(base).and_then(literal_text);
        let is_label = text.is_some_and(|text| text.ends_with([' ', ':', '#', '$']));
        let is_alphabet =
            text.is_some_and(|text| text.len() >= SHORTEST_ALPHABET && !text.contains(' '));
        let is_quantity = index.number().is_none()
            && !index.contains(|operand| self.is_position(operand))
            && !is_alphabet;
        !self.facts.sequences.contains(&word) && (is_label || is_quantity)
    }

    fn is_position(&self, operand: &Expr) -> bool {
        operand.variable().is_some_and(|number| {
            let name = &*self.program.variables[number].name;
            ["i", "j", "k"].contains(&name)
                || ["index", "position", "offset"].iter().any(|word| name.contains(word))
                || self.facts.positions.contains(&number)
        })
    }

    /// `"I have " 2 of the fruit`, where the `caption` runs on into an amount of something.
    pub(in crate::lint) fn amount_of_a_word(&mut self, caption: &Expr, part: &Expr) {
        let Some(ExprKind::Element { base, index, .. }) =
            self.ungrouped(part).map(|part| &part.kind)
        else {
            return;
        };
        let is_whole_word = base.ty == Type::WORD
            && base
                .unwrapped()
                .variable()
                .is_some_and(|word| !self.facts.sequences.contains(&word));
        if !is_whole_word
            || index.span.end > base.span.start
            || index.contains(|operand| self.is_position(operand))
            || !literal_text(caption).is_some_and(leads_to_an_amount)
        {
            return;
        }
        let span = index.span.to(base.span);
        let message =
            format!("a number before `of` is an index, so `{}` is one character", self.words(span));
        self.warnings.warn_by(Rule::OperandExtent, span, message);
        self.offer("to print both", span, [(index.span.between(base.span), " \" of \" ".into())]);
        self.offer("for the character", span, span.in_brackets());
    }

    fn report_label(&mut self, indexed: Indexed) {
        let message = format!(
            "a number right after a word is its index, so `{}` is one character",
            self.words(indexed.span())
        );
        self.warnings.warn_by(Rule::OperandExtent, indexed.span(), message);
        let before_index = indexed.index.span.start();
        self.offer("to join the two", indexed.span(), [(before_index, "\"\" ".into())]);
        self.offer("for the character", indexed.span(), [(before_index, "at ".into())]);
    }
}

/// Whether a caption stops in the middle of a clause, and does not announce a character.
fn leads_to_an_amount(caption: &str) -> bool {
    const ANNOUNCERS: [&str; 8] =
        ["letter", "character", "initial", "digit", "is", "was", "with", "in"];
    let announces = |word: &str| ANNOUNCERS.iter().any(|known| known.eq_ignore_ascii_case(word));
    caption.strip_suffix(' ').is_some_and(|words| words.ends_with(char::is_alphabetic))
        && !caption.split_whitespace().any(announces)
}
