//! Precedence climbing: which operator comes next, and how far its right operand reaches.

use crate::check::body::{BodyParser, Read};
use crate::program::{Binary, Expr, ExprKind, Observation, Operator, Relation, Type};
use crate::syntax::{Clause, Phrase};
use crate::words::TokenKind;

/// A chain of operators is cut into steps this long, so that its length never becomes depth.
const LINKS_IN_A_STEP: usize = 24;

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Level {
    Or,
    And,
    Comparison,
    Concatenation,
    BitOr,
    BitAnd,
    Shift,
    Sum,
    Product,
    Power,
    Operand,
}

/// What the words around an expression have claimed for themselves.
#[derive(Clone, Copy, Default)]
pub struct Context {
    /// A list is open: of arguments, of items, or of a prefix form's operands.
    pub and_separates: bool,
    /// After `either`.
    pub or_separates: bool,
    /// After `the remainder of`.
    pub divided_by_separates: bool,
    /// To the right of arithmetic, where the dialect decides what `of` takes.
    pub leaves_of: bool,
    /// The expression extends only as far as this type allows.
    pub limit: Option<Type>,
}

impl Context {
    /// How far a value of type `ty` reaches, as an argument does.
    pub fn limited_to(self, ty: Type) -> (Level, Self) {
        let context = Self { leaves_of: false, limit: Some(ty), ..self };
        match ty {
            Type::ARGUMENT => (Level::Or, Self { limit: None, ..context }),
            Type::WORD => (Level::Concatenation, context),
            _ => (Level::BitOr, context),
        }
    }
}

#[derive(Clone, Copy)]
enum Infix {
    /// `and` between numbers is a sum, but never a concatenation.
    Arithmetic {
        operator: Operator,
        joins_text: bool,
    },
    Compare(Relation),
    Logic(Binary),
    Adjacency,
}

/// An operator's own level, and its right operand's.
pub fn levels(operator: Operator) -> (Level, Level) {
    match operator {
        Operator::Power => (Level::Power, Level::Power),
        Operator::Multiply | Operator::Divide | Operator::Remainder => {
            (Level::Product, Level::Power)
        }
        Operator::Add | Operator::Subtract => (Level::Sum, Level::Product),
        Operator::ShiftLeft | Operator::ShiftRight | Operator::ShiftRightUnsigned => {
            (Level::Shift, Level::Power)
        }
        Operator::BitAnd => (Level::BitAnd, Level::Shift),
        Operator::BitOr | Operator::BitXor => (Level::BitOr, Level::BitAnd),
    }
}

impl Infix {
    fn levels(self) -> (Level, Level) {
        match self {
            Self::Arithmetic { operator, .. } => levels(operator),
            Self::Adjacency => (Level::Concatenation, Level::BitOr),
            Self::Compare(_) => (Level::Comparison, Level::Concatenation),
            Self::Logic(Binary::And) => (Level::And, Level::Comparison),
            Self::Logic(_) => (Level::Or, Level::And),
        }
    }
}

impl BodyParser<'_, '_> {
    /// A whole expression, with nothing around it.
    pub fn full_expression(&mut self) -> Read<Expr> {
        self.expression(Level::Or, Context::default())
    }

    /// An expression whose operators are all of `level` or tighter.
    pub fn expression(&mut self, level: Level, context: Context) -> Read<Expr> {
        let first = self.prefixed(context)?;
        self.extend(first, level, context)
    }

    /// Continues an expression whose first operand has been read.
    pub fn extend(&mut self, mut left: Expr, level: Level, context: Context) -> Read<Expr> {
        let (mut steps, mut links, start) = (Vec::new(), 0, left.span);
        while level != Level::Operand
            && let Some((infix, after)) = self
                .next_infix(&left, level, context)
                .filter(|(infix, _)| infix.levels().0 >= level)
        {
            links += 1;
            if links % LINKS_IN_A_STEP == 0 && !matches!(left.kind, ExprKind::Join(_)) {
                let span = left.span;
                let so_far = self.program().temporary("so far", left, &mut steps);
                left = self.variable(so_far, span);
            }
            if let Infix::Arithmetic { operator: Operator::Add, joins_text: false } = infix {
                self.observe(Observation::AddingAnd(self.next_span()));
            }
            let outer_comparison = self.sentence.comparison;
            if let Infix::Compare(_) = infix {
                self.sentence.comparison =
                    Some(left.span.to(self.prose.span(self.rest.until(after.start))));
            }
            self.rest = after;
            let applied = self.apply(infix, left, context);
            self.sentence.comparison = outer_comparison;
            left = applied?;
            self.check_height(&left)?;
        }
        if steps.is_empty() {
            return Ok(left);
        }
        let (ty, span) = (left.ty, start.to(left.span));
        Ok(self.program().expr(ExprKind::Block(steps, Box::new(left)), ty, span))
    }

    fn apply(&mut self, infix: Infix, left: Expr, context: Context) -> Read<Expr> {
        let (level, right_level) = infix.levels();
        let is_arithmetic = level >= Level::Sum && !left.ty.is_text();
        let inner = Context { leaves_of: is_arithmetic, ..context };
        let right = match level {
            Level::Power => self.nested(|parser| parser.expression(right_level, inner))?,
            _ => self.expression(right_level, inner)?,
        };
        let last_operand = right.span;
        let combined = match infix {
            Infix::Arithmetic { operator: Operator::Add, joins_text: true } => {
                self.plus(left, right)
            }
            Infix::Arithmetic { operator, .. } => self.arithmetic(operator, left, right),
            Infix::Compare(relation) => self.compare(relation, left, right),
            Infix::Logic(operator) => self.logic(operator, left, right),
            Infix::Adjacency => self.adjacent(left, right),
        };
        if level == Level::Shift {
            self.expect(&[Phrase::Times])?;
        }
        if is_arithmetic && !context.leaves_of && self.sees(Phrase::Of) {
            return self.arithmetic_of(combined, last_operand, context);
        }
        Ok(combined)
    }

    fn next_infix(
        &mut self,
        left: &Expr,
        level: Level,
        context: Context,
    ) -> Option<(Infix, Clause)> {
        let Some((phrase, after)) =
            self.prose.find(self.rest, |phrase| continues(phrase).then_some(phrase))
        else {
            return self.adjacency(level);
        };
        if let Some((_, name)) = self.name_at(self.rest)
            && name.start >= after.start
        {
            // A name wins a tie, unless only the phrase fits: `x remainder 2`, `from 1 to to`.
            let has_operand =
                self.starts_value(after) && !matches!(self.prose.first(after), TokenKind::Text(_));
            if name.start > after.start || left.ty.is_text() || !has_operand {
                return self.adjacency(level);
            }
        }
        let is_number = !left.ty.is_settled() || matches!(left.ty, Type::NUMBER | Type::Nothing);
        let infix = match phrase {
            Phrase::Is | Phrase::IsNot | Phrase::Link | Phrase::ElementIs | Phrase::Becomes => {
                return self
                    .comparator()
                    .map(|(relation, after)| (Infix::Compare(relation), after));
            }
            Phrase::And if context.and_separates => return None,
            Phrase::Or if context.or_separates => return None,
            Phrase::And | Phrase::Or => self.and_or(phrase, left, after),
            Phrase::Infix(Operator::Divide) if context.divided_by_separates => return None,
            Phrase::Infix(Operator::Add) => {
                let excludes_text = context.limit.is_some_and(|limit| limit != Type::WORD);
                if excludes_text
                    && level <= Level::Sum
                    && (!is_number || self.peek(after, Level::Product).ty.is_text())
                {
                    return None;
                }
                return Some((
                    Infix::Arithmetic { operator: Operator::Add, joins_text: true },
                    after,
                ));
            }
            Phrase::Infix(operator) => Infix::Arithmetic { operator, joins_text: false },
            Phrase::Times => {
                let after = self.prose.after(self.rest, Phrase::Infix(Operator::Multiply))?;
                let infix = Infix::Arithmetic { operator: Operator::Multiply, joins_text: false };
                return (is_number || context.limit.is_none()).then_some((infix, after));
            }
            _ => return None,
        };
        (is_number || context.limit.is_none() || matches!(infix, Infix::Logic(_)))
            .then_some((infix, after))
    }

    fn and_or(&mut self, phrase: Phrase, left: &Expr, after: Clause) -> Infix {
        let is_logical =
            left.ty == Type::ARGUMENT || self.peek(after, Level::Concatenation).is_argument();
        let operator = match phrase {
            Phrase::And if is_logical => return Infix::Logic(Binary::And),
            Phrase::Or if is_logical => return Infix::Logic(Binary::Or),
            Phrase::And if self.prose.words.spelling(self.rest.start) == "And" => Operator::BitAnd,
            Phrase::And => Operator::Add,
            _ => Operator::BitOr,
        };
        Infix::Arithmetic { operator, joins_text: false }
    }

    fn adjacency(&self, level: Level) -> Option<(Infix, Clause)> {
        // The `no` of `no more than` is no value, though its verb is missing.
        let is_comparison = self.prose.after(self.rest, Phrase::No).is_some_and(|after| {
            matches!(self.prose.longest_phrase(after), Some((Phrase::Than(_), _)))
                && self.name_at(after).is_none()
        });
        (level <= Level::Concatenation && self.starts_value(self.rest) && !is_comparison)
            .then_some((Infix::Adjacency, self.rest))
    }

    /// The comparison that comes next, and what follows it.
    pub fn comparator(&self) -> Option<(Relation, Clause)> {
        let prose = self.prose;
        let (mut negated, verb) = prose.find(self.rest, |phrase| match phrase {
            Phrase::Is => Some(false),
            Phrase::IsNot => Some(true),
            _ => None,
        })?;
        if prose.after(self.rest, Phrase::Becomes).is_some() && self.name_at(verb).is_none() {
            return None;
        }
        let relation_at = |clause| {
            prose.find(clause, |phrase| {
                if let Phrase::Than(relation) = phrase { Some(relation) } else { None }
            })
        };
        let no = prose.after(verb, Phrase::No).filter(|&after| relation_at(after).is_some());
        let denied = prose.after(verb, Phrase::Not).or(no).filter(|_| !negated);
        let (relation, after) = relation_at(denied.unwrap_or(verb))
            .unwrap_or((Relation::Equal, denied.unwrap_or(verb)));
        if self.name_reaches(verb, after) {
            return Some((if negated { Relation::Unequal } else { Relation::Equal }, verb));
        }
        negated |= denied.is_some();
        let relation = match relation {
            Relation::Equal if negated => Relation::Unequal,
            Relation::Less if negated => Relation::AtLeast,
            Relation::Greater if negated => Relation::AtMost,
            relation => relation,
        };
        Some((relation, after))
    }

    /// Whether a value starts here. A word that means nothing is taken for a misspelt one.
    pub fn starts_value(&self, clause: Clause) -> bool {
        match self.prose.first(clause) {
            TokenKind::Mark(_) | TokenKind::End | TokenKind::HoleEnd | TokenKind::TemplateEnd => {
                false
            }
            TokenKind::Word if self.after_sign(clause, "]").is_some() => false,
            TokenKind::Word => match self.prose.find(clause, |phrase| {
                (continues(phrase) || phrase.starts_value()).then_some(phrase)
            }) {
                Some((phrase, after)) => phrase.starts_value() || self.name_reaches(clause, after),
                None => true,
            },
            _ => true,
        }
    }
}

/// Whether the phrase can only come after a value, or start another sentence.
pub fn continues(phrase: Phrase) -> bool {
    use Phrase::*;
    matches!(
        phrase,
        Infix(_)
            | Times
            | StepAfter(_)
            | Is
            | IsNot
            | Link
            | ElementIs
            | Becomes
            | Than(_)
            | And
            | Or
            | OrElse
    ) || matches!(phrase, Then | From | To(_) | By | In | Using | TheNext | Member | At | Of)
        || phrase.is_unmistakable_opener()
}
