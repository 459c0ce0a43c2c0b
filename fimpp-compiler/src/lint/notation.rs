//! `foreign_notation`: another language's way to write something, which means something else here.

use super::Linter;
use crate::diagnostic::Rule;
use crate::program::{Expr, Literal, Type};
use crate::source::Span;

impl Linter<'_> {
    /// `xs(2)`.
    pub(super) fn index_in_parentheses(&mut self, comment: Span) {
        let Some(inside) =
            self.sources.text(comment).strip_prefix('(').and_then(|text| text.strip_suffix(')'))
        else {
            return;
        };
        let touching = self.names.mention_ending_at(comment.start);
        let spaced = || {
            self.names
                .mention_ending_at(comment.start.checked_sub(1)?)
                .filter(|(name, _)| self.sources.text(name.between(comment)) == " ")
        };
        let Some((name, variable)) = touching.or_else(spaced) else { return };
        let variable = &self.program.variables[variable];
        let takes_an_index =
            variable.ty.is_array() || variable.ty == Type::WORD && touching.is_some();
        if !takes_an_index
            || variable.span == name
            || !self.starts_with_a_number(inside.trim(), comment)
        {
            return;
        }
        let message = format!(
            "`{}` is a comment, so this is all of `{}`",
            self.words(comment),
            variable.name
        );
        self.warnings.warn_by(Rule::ForeignNotation, name.to(comment), message);
        self.offer("for one item", name.to(comment), comment.as_brackets());
    }

    /// Whether the words are a number or its variable, alone or with an offset.
    fn starts_with_a_number(&self, words: &str, place: Span) -> bool {
        let first = [" plus ", " minus ", "+", "-"]
            .iter()
            .fold(words, |words, operator| words.split(operator).next().unwrap_or(words))
            .trim();
        let is_named = |&variable| {
            let variable = &self.program.variables[variable];
            variable.ty == Type::NUMBER && *variable.name == *first
        };
        first.parse::<u32>().is_ok() || self.names.in_scope_at(place).iter().any(is_named)
    }

    pub(super) fn foreign_literal(&mut self, span: Span, literal: &Literal) {
        match literal {
            &Literal::Number(value) => self.leading_zero(span, value),
            Literal::Text(text) if text.contains(['{', '$']) => self.hole_in_quotes(span),
            _ => {}
        }
    }

    /// `010`.
    fn leading_zero(&mut self, span: Span, value: f64) {
        // The literal may have its type before it.
        let written = self.sources.text(span).rsplit(' ').next().unwrap_or_default();
        let digits = written.trim_start_matches('-');
        let is_octal =
            digits.starts_with('0') && digits.bytes().all(|digit| digit.is_ascii_digit());
        let Some(decimal) =
            written.parse::<f64>().ok().filter(|decimal| is_octal && decimal.abs() != value.abs())
        else {
            return;
        };
        let span = Span { start: span.end - written.len() as u32, ..span };
        let message = format!("a leading zero makes `{written}` octal, so it is {}", value.abs());
        self.warnings.warn_by(Rule::ForeignNotation, span, message);
        self.offer("for a decimal number", span, [(span, decimal.to_string())]);
    }

    /// `"${who}"`, `"{who}"` and `"$who"`.
    fn hole_in_quotes(&mut self, span: Span) {
        let written = self.sources.text(span);
        for variable in self.names.in_scope_at(span) {
            let name = &self.program.variables[variable].name;
            let Some(hole) = hole_for(name, written) else { continue };
            let message = format!("`{hole}` is printed as it stands, and not as a value");
            let warning = self.warnings.warn_by(Rule::ForeignNotation, span, message);
            let ours = if hole.starts_with("${") { hole.into() } else { format!("${{{name}}}") };
            let advice = format!("for the value, write `{ours}` in a text between backticks");
            let content = written.strip_prefix('"').and_then(|text| text.strip_suffix('"'));
            let is_template = |content: &&str| hole.starts_with("${") && !content.contains('`');
            warning.fix(
                advice,
                content.filter(is_template).map(|content| (span, format!("`{content}`"))),
            );
            return;
        }
    }

    /// `"%d apples" n`.
    pub(super) fn format_string(&mut self, parts: &[Expr]) {
        let [format, value, ..] = parts else { return };
        let Some(text) = super::types::literal_text(format).filter(|_| value.stored().is_some())
        else {
            return;
        };
        if let Some(hole) =
            ["%d", "%s", "%f", "{}", "{0}"].iter().find(|hole| text.contains(**hole))
        {
            let message =
                format!("`{hole}` is printed as it stands, and the value comes after the text");
            self.warnings.warn_by(Rule::ForeignNotation, format.span, message).help(
                "end the text there, and put the value in its place: `\"I have \" n \" apples\"`",
            );
        }
    }
}

/// The characters of `text` that would stand for the variable `name` in another language.
fn hole_for<'t>(name: &str, text: &'t str) -> Option<&'t str> {
    text.match_indices(name).find_map(|(start, _)| {
        let (before, after) = (&text[..start], &text[start + name.len()..]);
        if after.starts_with(char::is_alphanumeric) || before.ends_with("\\${") {
            return None;
        }
        let (opener, length) = if before.ends_with("${") {
            ("${", after.find('}')? + 1)
        } else if before.ends_with('{') && after.starts_with('}') {
            ("{", 1)
        } else if before.ends_with('$') {
            ("$", 0)
        } else {
            return None;
        };
        Some(&text[start - opener.len()..start + name.len() + length])
    })
}
