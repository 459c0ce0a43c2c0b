//! Expressions in the fast copy of a loop.

use std::cell::Cell;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::{Binding, Code, Form};
use crate::optimise::{FastRounds, Interval, Route, Width};
use crate::program::{Binary, Expr, ExprId, ExprKind, Operator, PastTheEnd, Statement};
use crate::table::Map;

/// What holds while the fast copy is being written.
#[derive(Clone)]
pub struct Fast<'a> {
    pub rounds: &'a FastRounds,
    /// The locals that stand in for outer variables and fields.
    pub copies: Map<Route, Ident>,
    /// The locals that record what each write replaced, by its index.
    pub records: Map<ExprId, Ident>,
    /// The locals that hold where each run starts, by its leading index.
    pub firsts: Map<ExprId, Ident>,
    /// The locals that hold a counter's values, and this round's offset among them.
    pub place: Option<(Ident, Ident)>,
    /// It has tested its runs, and that every slot is regular.
    pub is_trusting: bool,
    /// The label of the block that a failed test leaves.
    pub exit: TokenStream,
    /// Whether anything leaves it. rustc warns of a label or of code that nothing reaches.
    pub has_left: Cell<bool>,
}

impl<'a> Fast<'a> {
    pub fn new(rounds: &'a FastRounds, is_trusting: bool, exit: &TokenStream) -> Self {
        Self {
            rounds,
            copies: Map::default(),
            records: Map::default(),
            firsts: Map::default(),
            place: None,
            is_trusting,
            exit: exit.clone(),
            has_left: Cell::new(false),
        }
    }

    /// An expression that fails the round.
    pub fn fail(&self) -> TokenStream {
        let exit = &self.exit;
        self.has_left.set(true);
        quote!(break #exit)
    }

    /// The value in an `Option`, or else the end of this round.
    pub fn or_fail(&self, optional: &TokenStream) -> Code {
        let fail = self.fail();
        let value = quote!(match #optional { Some(whole) => whole, None => #fail });
        Code::new(value, Form::number(Width::Whole)).binding(Binding::Loose)
    }

    pub fn checked(&self, number: &Code, interval: Interval) -> Code {
        let [least, most] = bounds(interval);
        if interval.least == Interval::MACHINE.least {
            return self.or_fail(&quote!(rt::at_most(#number, #most)));
        } else if interval.most == Interval::MACHINE.most {
            return self.or_fail(&quote!(rt::at_least(#number, #least)));
        }
        let as_integer =
            (number.form == Form::number(Width::Whole)).then(|| quote!(<i64 as rt::Within>));
        let within = as_integer.unwrap_or(quote!(rt::Within));
        self.or_fail(&quote!(#within::within(#number, #least, #most)))
    }
}

pub fn bounds(interval: Interval) -> [Literal; 2] {
    [interval.least, interval.most].map(Literal::i128_unsuffixed)
}

impl Emitter<'_> {
    /// The bounds that the fast copy holds an expression to.
    pub fn check_of(&self, expr: &Expr) -> Option<Interval> {
        self.fast.as_ref()?.rounds.checks.get(&expr.id).copied()
    }

    /// The value of an expression that the fast copy checks.
    pub fn checked_value(&mut self, expr: &Expr) -> Option<Code> {
        let interval = self.check_of(expr)?;

        let number = match &expr.bare().kind {
            ExprKind::Element { base, index, past_the_end } if self.trusts(expr.bare()) => {
                let item = self.element(expr.bare(), base, index, *past_the_end);
                if self.in_kernel()
                    || item.form.width == Width::Whole && interval.holds(Interval::SMALL)
                {
                    return Some(item);
                }
                item
            }
            // The check turns a gap away too.
            ExprKind::Element { base, index, past_the_end: PastTheEnd::Fails } => {
                self.slot(expr.bare(), base, index)
            }
            _ => {
                let form = Form { width: self.own_width(expr), ..self.form_of(expr) };
                let is_optional = self.facts.may_be_nothing[expr.id] && !self.is_exact(expr);
                self.unchecked(expr, form.optional(is_optional))
            }
        };
        Some(self.fast.as_ref()?.checked(&number, interval))
    }

    /// An `If` that the fast copy turns into a choice between two integers.
    pub fn extreme(&mut self, condition: &Expr, body: &[Statement]) -> Option<TokenStream> {
        self.fast.as_ref().filter(|fast| fast.rounds.extremes.contains(&condition.id))?;
        let [Statement::Assign(place, value)] = body else { return None };
        let name = self.local_name(place.variable()?);
        let (condition, value) = (self.condition(condition), self.number(value, Width::Whole));
        Some(quote!(#name = rt::choose(#condition, #value, #name);))
    }

    /// Arithmetic that the fast copy does on integers.
    pub fn integer_arithmetic(
        &mut self,
        expr: &Expr,
        operator: Binary,
        left: &Expr,
        right: &Expr,
    ) -> Code {
        let (left, right) = (self.number(left, Width::Whole), self.number(right, Width::Whole));
        let fast = self.fast.as_ref().filter(|fast| fast.rounds.attempted.contains(&expr.id));
        let is_signed =
            self.fast.as_ref().is_some_and(|fast| fast.rounds.signed_remainders.contains(&expr.id));
        let call = |function: TokenStream| {
            Code::new(quote!(rt::#function(#left, #right)), Form::number(Width::Whole))
        };
        // Functions, as with operators two literals would be `i32`s, and a debug build would test for overflow.
        match (operator, fast) {
            (Binary::Arithmetic(Operator::Multiply), Some(fast)) => {
                fast.or_fail(&quote!(rt::exact_product(#left, #right)))
            }
            (_, Some(fast)) => fast.or_fail(&quote!(rt::exact_quotient(#left, #right))),
            (Binary::Arithmetic(Operator::Add), _) => call(quote!(sum)),
            (Binary::Arithmetic(Operator::Subtract), _) => call(quote!(difference)),
            (Binary::Arithmetic(Operator::Multiply), _) => call(quote!(product)),
            (Binary::Arithmetic(Operator::Remainder), _) if is_signed => {
                call(quote!(signed_remainder))
            }
            (Binary::Arithmetic(Operator::Remainder), _) => call(quote!(whole_remainder)),
            _ => call(quote!(whole_quotient)),
        }
    }
}
