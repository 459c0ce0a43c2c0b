//! Blocks, and the statements that choose between them.

use crate::check::body::{Abandoned, BodyParser, Read};
use crate::program::{
    Block, Expr, ExprKind, Literal, Looping, Relation, Statement, Type, VariableId, diverges,
    push_reachable,
};
use crate::source::Span;
use crate::syntax::{self, Clause, Phrase};
use crate::table::Map;
use crate::words::TokenKind;

/// What tells one case from another.
#[derive(PartialEq, Eq, Hash)]
enum CaseKey {
    Nothing,
    Number(u64),
    Text(String),
    Truth(bool),
}

impl BodyParser<'_, '_> {
    /// Reads a block into `block`, after any sentences that share a line with its header.
    pub fn block(&mut self, statements: &[syntax::Statement], mut block: Block) -> Block {
        self.scoped(|parser| {
            parser.following_sentences(&mut block);
            let mut read = Vec::new();
            for statement in statements {
                parser.statement(statement, &mut read);
                read.drain(..).for_each(|statement| push_reachable(&mut block, statement));
            }
        });
        block
    }

    fn statement(&mut self, statement: &syntax::Statement, block: &mut Block) {
        match statement {
            syntax::Statement::Simple(simple) => self.simple(*simple, block),
            syntax::Statement::If { arms, otherwise, lacking_if } => {
                for &span in
                    lacking_if.iter().filter(|_| !self.dialect.otherwise_takes_a_condition())
                {
                    self.reading
                        .errors
                        .error(span, "a condition follows this `Otherwise`, but no `if`")
                        .fix("write `Otherwise if`", [(span.end(), " if".into())]);
                }
                let arms = arms
                    .iter()
                    .map(|(condition, body)| {
                        (self.condition(*condition), self.block(body, Vec::new()))
                    })
                    .collect();
                block.push(Statement::If(arms, self.block(otherwise, Vec::new())));
            }
            syntax::Statement::Switch { value, cases, default } => {
                self.switch(*value, cases, default, block)
            }
            syntax::Statement::While { condition, body } => {
                let (condition, body) = (self.condition(*condition), self.block(body, Vec::new()));
                block.push(self.program().looping(Looping::While(condition), body));
            }
            syntax::Statement::Repeat { body, condition } => {
                let (body, condition) = (self.block(body, Vec::new()), self.condition(*condition));
                if diverges(&body) {
                    block.extend(body);
                } else {
                    block.push(self.program().looping(Looping::Repeat(condition), body));
                }
                self.following_sentences(block);
            }
            syntax::Statement::For { header, body } => {
                self.scoped(|parser| parser.for_loop(*header, body, block))
            }
            syntax::Statement::Damaged(body) => {
                self.lost_names += 1;
                self.block(body, Vec::new());
                self.lost_names -= 1;
            }
        }
    }

    fn condition(&mut self, clause: Clause) -> Expr {
        let condition = self.sentence(clause, |parser| {
            parser.sentence.is_header = true;
            let condition = parser.full_expression()?;
            parser.eat(Phrase::Then);
            parser.end_of_sentence()?;
            Ok(parser.needed(condition, Type::ARGUMENT))
        });
        condition.unwrap_or_else(|| self.invalid(self.prose.span(clause)))
    }

    /// A switch is a chain of comparisons with a saved value.
    fn switch(
        &mut self,
        value: Clause,
        cases: &[(Clause, syntax::Block)],
        default: &syntax::Block,
        block: &mut Block,
    ) {
        let subject = self.sentence(value, |parser| {
            let subject = parser.full_expression()?;
            parser.expect_end()?;
            let subject = if subject.ty == Type::Nothing {
                parser.nothing(Type::NUMBER, subject.span)
            } else {
                parser.value(subject)
            };
            if subject.ty.is_array() || subject.ty.class().is_some() {
                let found = parser.program().describe(subject.ty);
                parser.error(
                    subject.span,
                    format!(
                        "a switch takes a number, a word, a character or an argument, not {found}"
                    ),
                );
                return Err(Abandoned);
            }
            Ok(subject)
        });
        let subject = subject.unwrap_or_else(|| self.invalid(self.prose.span(value)));
        let subject = self.program().temporary("subject", subject, block);
        let (mut arms, mut seen) = (Vec::new(), Map::default());
        for (case, body) in cases {
            let test = self.sentence(*case, |parser| parser.case(subject, &mut seen));
            let test = test.unwrap_or_else(|| self.invalid(self.prose.span(*case)));
            arms.push((test, self.block(body, Vec::new())));
        }
        let default = self.block(default, Vec::new());
        if arms.is_empty() {
            block.extend(default)
        } else {
            block.push(Statement::If(arms, default))
        }
    }

    fn case(&mut self, subject: VariableId, seen: &mut Map<CaseKey, Span>) -> Read<Expr> {
        let span = self.prose.span(self.rest);
        let label = match *self.prose.first(self.rest) {
            TokenKind::Ordinal(number) => {
                self.rest.start += 1;
                self.program().literal(Literal::Number(number), span)
            }
            _ => {
                self.refuse_spelled_ordinal()?;
                self.full_expression()?
            }
        };
        self.expect_end()?;
        let constant = label
            .variable()
            .and_then(|variable| self.checker.program.variables[variable].literal.as_ref());
        let key = match (&label.kind, constant) {
            (ExprKind::Nothing, _) => CaseKey::Nothing,
            (ExprKind::Literal(literal), _) | (_, Some(literal)) => match literal {
                // Adding zero makes negative zero the same case as zero.
                Literal::Number(number) => CaseKey::Number((number + 0.0).to_bits()),
                Literal::Character(character) => CaseKey::Text(character.to_string()),
                Literal::Text(text) => CaseKey::Text(text.to_string()),
                Literal::Truth(truth) => CaseKey::Truth(*truth),
            },
            _ => {
                self.error(span, "a case must be a literal, or a constant that is one")
                    .help("to compare with other values, use `If`");
                return Err(Abandoned);
            }
        };
        let first = *seen.entry(key).or_insert(span);
        if first != span {
            let message = format!("this switch already has a case for `{}`", self.excerpt(span));
            self.error(span, message).related(first, "the first is here");
        }
        let subject = self.variable(subject, span);
        if !label.ty.is_text() {
            self.demand(&subject, label.ty);
        }
        let is_text = subject.ty.is_text() && label.ty.is_text();
        if !is_text
            && label.ty != subject.ty
            && label.ty != Type::Nothing
            && subject.ty.is_settled()
        {
            let (ours, theirs) =
                (self.program().describe(label.ty), self.program().describe(subject.ty));
            self.error(span, format!("this case is {ours}, but the switch is on {theirs}"));
        }
        Ok(self.compare(Relation::Equal, subject, label))
    }
}
