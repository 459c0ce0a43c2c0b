//! Numbers, in each of their widths.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::{Code, Precedence};
use crate::lowered::{Expr, Interval, Kind, Op, Ty, Width};
use crate::program::{Direction, Operator};

/// Clippy refuses a literal that starts like one of the standard constants.
fn resembles_a_constant(size: f64) -> bool {
    use std::f64::consts::*;
    let constants = [
        E,
        FRAC_1_PI,
        FRAC_1_SQRT_2,
        FRAC_2_PI,
        FRAC_2_SQRT_PI,
        FRAC_PI_2,
        FRAC_PI_3,
        FRAC_PI_4,
        FRAC_PI_6,
        FRAC_PI_8,
        LN_2,
        LN_10,
        LOG2_10,
        LOG2_E,
        LOG10_2,
        LOG10_E,
        PI,
        SQRT_2,
        TAU,
        0.577_215,
        1.618_033,
    ];
    constants.iter().any(|constant| (size - constant).abs() < 0.005)
}

fn signed(digits: TokenStream, is_negative: bool) -> Code {
    if is_negative { Code::new(quote!(-#digits), Precedence::Prefix) } else { Code::atom(digits) }
}

pub fn double(number: f64) -> Code {
    if resembles_a_constant(number.abs()) {
        let bits = number.to_bits();
        return Code::atom(quote!(f64::from_bits(#bits)));
    }
    let digits = number.is_finite().then(|| Literal::f64_unsuffixed(number.abs()));
    signed(
        digits.map_or_else(|| quote!(f64::INFINITY), |digits| quote!(#digits)),
        number.is_sign_negative(),
    )
}

fn integer(whole: i64) -> Code {
    let digits = Literal::i64_unsuffixed(whole.abs());
    signed(quote!(#digits), whole < 0)
}

pub fn literal(number: f64, ty: Ty) -> Code {
    let small = Interval::of(number).filter(|&only| Interval::SMALL.holds(only));
    match (ty.width(), small.map(|only| integer(only.least)), double(number)) {
        (Some(Width::Whole(_)), ..) => integer(number as i64),
        (Some(Width::Guarded), Some(whole), _) => Code::atom(quote!(Number::small(#whole))),
        (Some(Width::Guarded), None, double) => Code::atom(quote!(Number::from(#double))),
        (.., double) => double,
    }
}

/// Where nothing else tells Rust that an integer literal is an `i64`, a suffix must.
pub fn typed(expr: &Expr, code: &Code) -> Code {
    match expr.number().filter(|_| expr.ty.interval().is_some()) {
        Some(number) => {
            let digits = Literal::i64_suffixed(number.abs() as i64);
            signed(quote!(#digits), number < 0.0)
        }
        None => code.clone(),
    }
}

/// The first of the operands, typed if all of them are literals.
pub fn typed_beside(operands: &[Expr], first: &Code) -> Code {
    if operands.iter().all(|operand| operand.number().is_some()) {
        typed(&operands[0], first)
    } else {
        first.clone()
    }
}

/// An end of a guard's interval. The large ones are powers of two, give or take one.
fn bound(end: i64) -> TokenStream {
    let size = end.unsigned_abs();
    let sign = (end < 0).then(|| quote!(-));
    let bits = Literal::u32_unsuffixed((size + 1).ilog2());
    match size {
        1024.. if size.is_power_of_two() => quote!(#sign 1 << #bits),
        1024.. if end > 0 && (size + 1).is_power_of_two() => quote!((1 << #bits) - 1),
        _ => integer(end).at_least(Precedence::Loose),
    }
}

pub fn arithmetic(expr: &Expr, operands: &[Code]) -> Code {
    let call = |function: TokenStream| Code::atom(quote!(rt::#function(#(#operands),*)));
    let width = expr.working_width();
    let operator = match (&expr.op, width) {
        (&Op::Arithmetic(operator), _) => operator,
        (&Op::Step { is_up }, _) => return step(expr, is_up, &operands[0]),
        (Op::Negate, _) => {
            let operand = typed(&expr.operands[0], &operands[0]).in_braces();
            return Code::prefix(&quote!(-), &Code::atom(operand.receiver()));
        }
        (_, Some(Width::Whole(quotients))) if quotients.least < 0 => {
            return Code::atom(quote!(i64::div_euclid(#(#operands),*)));
        }
        (_, Some(Width::Whole(_))) => return call(quote!(whole_quotient)),
        (_, Some(Width::Guarded)) => {
            return Code::atom(quote!(Number::floor_divide(#(#operands),*)));
        }
        _ => return Code::atom(quote!(Number::floor_of(rt::quotient(#(#operands),*)))),
    };
    // Clippy objects to a constant zero divided by another.
    let is_constant = || !expr.operands[0].contains(&|inner| inner.local().is_some());
    let (sign, precedence) = match (operator, width) {
        (Operator::Add, _) => (quote!(+), Precedence::Sum),
        (Operator::Subtract, _) => (quote!(-), Precedence::Sum),
        (Operator::Multiply, _) => (quote!(*), Precedence::Product),
        (Operator::Divide, Some(Width::Double)) if is_constant() => return call(quote!(quotient)),
        (Operator::Divide, _) => (quote!(/), Precedence::Product),
        (Operator::Remainder, Some(Width::Whole(remainders))) if remainders.least < 0 => {
            return Code::atom(quote!(i64::wrapping_rem(#(#operands),*)));
        }
        (Operator::Remainder, Some(Width::Whole(_))) => return call(quote!(whole_remainder)),
        (Operator::Remainder, Some(Width::Guarded)) => (quote!(%), Precedence::Product),
        (Operator::Remainder, _) => return call(quote!(remainder)),
        (Operator::Power, _) => return call(quote!(power)),
        (Operator::BitAnd, _) => return call(quote!(bit_and)),
        (Operator::BitOr, _) => return call(quote!(bit_or)),
        (Operator::BitXor, _) => return call(quote!(bit_xor)),
        (Operator::ShiftLeft, _) => return call(quote!(doubled)),
        (Operator::ShiftRight, _) => return call(quote!(halved)),
        (Operator::ShiftRightUnsigned, _) => return call(quote!(rotated)),
    };
    let left = veiled(&expr.operands[0], &typed_beside(&expr.operands, &operands[0]));
    Code::infix(&left, &sign, &veiled(&expr.operands[1], &operands[1]), precedence)
}

/// Clippy would have a sum with a product fused, which rounds differently, and `-1` made a sign.
fn veiled(operand: &Expr, code: &Code) -> Code {
    let is_product =
        matches!(operand.op, Op::Arithmetic(Operator::Multiply)) && operand.ty == Ty::DOUBLE;
    if is_product || operand.number() == Some(-1.0) { code.in_braces() } else { code.clone() }
}

fn step(expr: &Expr, is_up: bool, moved: &Code) -> Code {
    let operand = &expr.operands[0];
    let end =
        operand.ty.interval().map(|interval| if is_up { interval.most } else { -interval.least });
    match (end == Some(Interval::EXACT.most), is_up) {
        (true, true) => Code::atom(quote!(rt::one_more(#moved))),
        (true, false) => Code::atom(quote!(rt::one_less(#moved))),
        (false, _) => {
            let sign = if is_up { quote!(+) } else { quote!(-) };
            Code::infix(
                &veiled(operand, &typed(operand, moved)),
                &sign,
                &literal(1.0, expr.ty),
                Precedence::Sum,
            )
        }
    }
}

impl Emitter<'_> {
    pub fn numeric_function(
        &mut self,
        expr: &Expr,
        operands: &[Code],
        site: Option<TokenStream>,
    ) -> TokenStream {
        let first = operands.first().map(|first| typed(&expr.operands[0], first));
        match expr.op {
            Op::BitNot => quote!(rt::bit_not(#first)),
            Op::SquareRoot => quote!(f64::sqrt(#first)),
            Op::Floor => quote!(Number::floor_of(#first)),
            Op::Code => quote!(i64::from(u32::from(#first))),
            Op::Character(_) => quote!(rt::character_for(#first, #site)),
            Op::NearestCharacter => quote!(rt::nearest_character(#(#operands),*)),
            Op::Value(_) => quote!(rt::value_of(#first, #site)),
            Op::PositiveStep(_) => quote!(rt::positive_step(#first, #site)),
            Op::Count(direction, _) => self.count(expr, direction, operands, site),
            Op::ExactProduct => quote!(rt::exact_product(#(#operands),*)),
            Op::ExactQuotient => quote!(rt::exact_quotient(#(#operands),*)),
            Op::Within(interval) => {
                let [least, most] = [interval.least, interval.most].map(bound);
                let function = if expr.operands[0].ty.is_optional {
                    quote!(present_within)
                } else {
                    quote!(within)
                };
                quote!(rt::#function(#first, #least, #most))
            }
            Op::Remaining { values, is_down, bounds } => {
                let values = self.names.variable(values);
                let [least, most] = [bounds.least, bounds.most].map(bound);
                let direction = if is_down { quote!(Down) } else { quote!(Up) };
                quote!(#values.remaining(Direction::#direction, #least, #most))
            }
            _ => unreachable!("{:?} has {} operands", expr.op, operands.len()),
        }
    }

    fn count(
        &mut self,
        count: &Expr,
        direction: Direction,
        bounds: &[Code],
        site: Option<TokenStream>,
    ) -> TokenStream {
        let direction = match direction {
            Direction::Up => quote!(Direction::Up),
            Direction::Down => quote!(Direction::Down),
            Direction::Either => quote!(Direction::Either),
        };
        let (Kind::Count(width), [from, to, step @ ..]) = (count.ty.kind, bounds) else {
            unreachable!("it has two ends")
        };
        let stops_short =
            count.operands[1].ty.interval().is_some_and(|last| Interval::SMALL.holds(last));
        if matches!(width, Width::Whole(_)) && step.is_empty() && !stops_short {
            return quote!(rt::count_to(#from, #direction, #to, #site));
        }
        let step = step.first().cloned().unwrap_or_else(|| literal(1.0, Ty::number(width)));
        let from = typed(&count.operands[0], from);
        quote!(rt::count(#from, #direction, #to, #step))
    }
}
