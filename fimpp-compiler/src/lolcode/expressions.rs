//! Parsing expressions and places.

use super::lexer::Kind;
use super::parser::{Abandoned, Parsed, Parser};
use super::tree::{Comparison, Expr, ExprKind, Operator, Place, VariableId};
use crate::diagnostic::{Diagnostic, nearest};
use crate::limits;

const fn compare(test: Comparison, negated: bool) -> Operator {
    Operator::Compare { test, negated }
}

/// From the loosest level to the tightest.
const LEVELS: [&[(&str, Operator)]; 6] = [
    &[("AND", Operator::And)],
    &[("XOR", Operator::Xor)],
    &[("OR", Operator::Or)],
    &[
        ("BIGR THAN", compare(Comparison::Bigger, false)),
        ("SMALR THAN", compare(Comparison::Smaller, false)),
        ("LIEK", compare(Comparison::Like, false)),
        ("NOT BIGR THAN", compare(Comparison::Bigger, true)),
        ("NOT SMALR THAN", compare(Comparison::Smaller, true)),
        ("NOT LIEK", compare(Comparison::Like, true)),
    ],
    &[("UP", Operator::Add), ("NERF", Operator::Subtract)],
    &[("TIEMZ", Operator::Multiply), ("OVAR", Operator::Divide)],
];

/// The level that a prefix `NOT` stands just outside of.
const COMPARISONS: usize = 3;

impl Parser<'_> {
    pub fn expression(&mut self) -> Parsed<Expr> {
        self.level(0)
    }

    pub fn optional_expression(&mut self) -> Parsed<Option<Expr>> {
        self.starts_value_at(0).then(|| self.expression()).transpose()
    }

    pub fn starts_value_at(&self, ahead: usize) -> bool {
        match self.kind_at(ahead) {
            Kind::Word(word) => {
                word.starts_with(unicode_ident::is_xid_continue)
                    && !self.sees_keyword_at(ahead)
                    && !self.sees_at(ahead, "OUTTA")
            }
            kind => matches!(kind, Kind::Integer(_) | Kind::Text(_)),
        }
    }

    fn level(&mut self, level: usize) -> Parsed<Expr> {
        let start = self.span();
        let Some(operators) = LEVELS.get(level) else { return self.operand() };
        if level == COMPARISONS && self.eat("NOT") {
            let operand = self.nested(|parser| parser.level(level))?;
            return Ok(Expr { kind: ExprKind::Not(Box::new(operand)), span: self.since(start) });
        }
        let (first, mut links) = (self.level(level + 1)?, Vec::new());
        while let Some(&(_, operator)) = operators.iter().find(|(phrase, _)| self.eat(phrase)) {
            links.push((operator, self.level(level + 1)?));
        }
        Ok(if links.is_empty() {
            first
        } else {
            Expr { kind: ExprKind::Chain(Box::new(first), links), span: self.since(start) }
        })
    }

    fn operand(&mut self) -> Parsed<Expr> {
        if !self.sees_at(1, "IN MAH") {
            return self.atom();
        }
        let place = self.place(false)?;
        Ok(Expr { span: place.span, kind: ExprKind::Place(place) })
    }

    /// A literal, or a variable as a whole.
    fn atom(&mut self) -> Parsed<Expr> {
        let span = self.span();
        let kind = match self.kind().clone() {
            Kind::Integer(value) => ExprKind::Integer(value),
            Kind::Text(text) => ExprKind::Text(text),
            _ => ExprKind::Place(Place {
                variable: self.variable(false, "a value")?,
                indexes: Vec::new(),
                name: span,
                span,
            }),
        };
        self.advance();
        Ok(Expr { kind, span })
    }

    /// A variable with its indexes. One that `declares` need not exist yet.
    pub fn place(&mut self, declares: bool) -> Parsed<Place> {
        let (start, mut indexes) = (self.span(), Vec::new());
        while self.sees_at(1, "IN MAH") {
            indexes.push(self.atom()?);
            self.eat("IN MAH");
        }
        if indexes.len() > limits::NESTING {
            self.errors.push(Diagnostic::too_deep(self.since(start), "`IN MAH` is nested"));
            return Err(Abandoned);
        }
        indexes.reverse();
        let (name, variable) = (self.span(), self.variable(declares, "a variable")?);
        self.advance();
        Ok(Place { variable, indexes, name, span: self.since(start) })
    }

    /// The variable that the next word names.
    fn variable(&mut self, declares: bool, expected: &str) -> Parsed<VariableId> {
        let (Kind::Word(name), true) = (self.kind().clone(), self.starts_value_at(0)) else {
            return Err(self.unexpected(expected));
        };
        if let Some(&variable) = self.variables.get(&name) {
            return Ok(variable);
        }
        if !declares && !self.is_incomplete {
            let known = self
                .program
                .variables
                .iter()
                .map(|(_, known)| known)
                .take_while(|_| self.errors.len() <= limits::ERRORS_SHOWN);
            let help = nearest(&name, known).map_or_else(
                || format!("declare it first with `I HAS A {name}`"),
                |guess| format!("did you mean `{guess}`?"),
            );
            self.errors
                .error(self.span(), format!("there is no variable called `{name}`"))
                .help(help);
        }
        // Even after an error it is declared, so that it is reported only once.
        let variable = self.program.variables.push(name.clone());
        self.variables.insert(name, variable);
        Ok(variable)
    }
}
