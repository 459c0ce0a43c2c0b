//! Numbers, at the width that the optimiser chose for each.

use proc_macro2::Literal;
use quote::quote;

use super::Emitter;
use super::code::{Binding, Code, Form};
use crate::optimise::{Width, unit_step};
use crate::program::{Binary, Expr, ExprKind, Operator, Unary};

const EXACT: f64 = (1_u64 << 53) as f64;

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

pub fn number_literal(number: f64, width: Width) -> Code {
    let size = number.abs();
    if width == Width::Double && resembles_a_constant(size) {
        let bits = number.to_bits();
        return Code::new(quote!(f64::from_bits(#bits)), Form::number(width));
    }
    let is_whole = size <= EXACT && (number as i64 as f64).to_bits() == number.to_bits();
    let digits = match width {
        // Near the end of `i32`, a literal must not be left to Rust's inference.
        Width::Whole | Width::Guarded if is_whole && size > 1e9 => {
            Some(Literal::i64_suffixed(size as i64))
        }
        Width::Whole | Width::Guarded if is_whole => Some(Literal::i64_unsuffixed(size as i64)),
        _ => size.is_finite().then(|| Literal::f64_unsuffixed(size)),
    };
    let unsigned = digits.map_or_else(|| quote!(f64::INFINITY), |digits| quote!(#digits));
    let (value, binding) = if number.is_sign_negative() {
        (quote!(-#unsigned), Binding::Prefix)
    } else {
        (unsigned, Binding::Atom)
    };
    match width {
        Width::Guarded if is_whole => Code::new(quote!(Number::whole(#value)), Form::number(width)),
        Width::Guarded => {
            let double = number_literal(number, Width::Double);
            Code::new(quote!(Number::double_only(#double)), Form::number(width))
        }
        _ => Code::new(value, Form::number(width)).binding(binding),
    }
}

impl Emitter<'_> {
    pub fn number(&mut self, expr: &Expr, width: Width) -> Code {
        self.value(expr, Form::number(width))
    }

    /// A number that picks an item.
    pub fn position(&mut self, index: &Expr) -> Code {
        self.number(index, self.form_of(index).width.min(Width::Guarded))
    }

    pub fn arithmetic(
        &mut self,
        expr: &Expr,
        operator: Operator,
        left: &Expr,
        right: &Expr,
    ) -> Code {
        let width = self.facts.width[expr.id];
        if width == Width::Whole
            && let Some(moved) = unit_step(operator, left, right)
        {
            let (moved, step) = (
                self.number(moved, width),
                if operator == Operator::Add { quote!(one_more) } else { quote!(one_less) },
            );
            return Code::new(quote!(rt::#step(#moved)), Form::number(width));
        }
        let (sign, binding) = match operator {
            Operator::Add => (quote!(+), Binding::Sum),
            Operator::Subtract => (quote!(-), Binding::Sum),
            Operator::Multiply => (quote!(*), Binding::Product),
            Operator::Divide if width == Width::Double && self.may_be_constant_zero(left) => {
                return self.numeric_function(operator, left, right);
            }
            Operator::Divide => (quote!(/), Binding::Product),
            Operator::Remainder if width == Width::Guarded => (quote!(%), Binding::Product),
            _ => return self.numeric_function(operator, left, right),
        };
        let tighter = if binding == Binding::Sum { Binding::Product } else { Binding::Prefix };
        let mut operand = |operand: &Expr| {
            let is_product = matches!(
                operand.kind,
                ExprKind::Binary(Binary::Arithmetic(Operator::Multiply), ..)
            );
            let code = self.number(operand, width);
            if is_product && width == Width::Double || operand.number() == Some(-1.0) {
                code.veiled()
            } else {
                code
            }
        };
        let (left, right) = (operand(left).at_least(binding), operand(right).at_least(tighter));
        Code::new(quote!(#left #sign #right), Form::number(width)).binding(binding)
    }

    /// Clippy objects to a constant zero divided by another.
    fn may_be_constant_zero(&self, number: &Expr) -> bool {
        let varies = |inner: &Expr| {
            inner.variable().is_some_and(|variable| !self.program.is_fixed(variable))
        };
        number.number().map_or_else(|| !number.contains(varies), |literal| literal == 0.0)
    }

    fn numeric_function(&mut self, operator: Operator, left: &Expr, right: &Expr) -> Code {
        let (bits, doubles) = ((Width::Guarded, Width::Whole), (Width::Double, Width::Double));
        let (function, (takes, gives)) = match operator {
            Operator::BitAnd => (quote!(bit_and), bits),
            Operator::BitOr => (quote!(bit_or), bits),
            Operator::BitXor => (quote!(bit_xor), bits),
            Operator::ShiftLeft => (quote!(doubled), bits),
            Operator::ShiftRight => (quote!(halved), bits),
            Operator::ShiftRightUnsigned => (quote!(rotated), bits),
            Operator::Divide => (quote!(quotient), doubles),
            Operator::Power => (quote!(power), doubles),
            _ => (quote!(remainder), doubles),
        };
        let (left, right) = (self.number(left, takes), self.number(right, takes));
        Code::new(quote!(rt::#function(#left, #right)), Form::number(gives))
    }

    /// An operation that takes a number and gives one.
    pub fn numeric_unary(&mut self, expr: &Expr, operation: Unary, operand: &Expr) -> Code {
        let width = self.facts.width[expr.id];
        match operation {
            Unary::Negate => {
                let operand = self.number(operand, width).veiled().receiver();
                Code::new(quote!(-#operand), Form::number(width)).binding(Binding::Prefix)
            }
            Unary::BitNot => {
                let operand = self.number(operand, Width::Guarded);
                Code::new(quote!(rt::bit_not(#operand)), Form::number(Width::Whole))
            }
            Unary::Floor => {
                let operand = self.number(operand, Width::Double);
                Code::new(quote!(Number::floor_of(#operand)), Form::number(Width::Guarded))
            }
            Unary::PositiveStep => {
                let (step, site) =
                    (self.number(operand, Width::Double), self.site_of(operand.span));
                Code::new(quote!(rt::positive_step(#step, #site)), Form::number(Width::Double))
            }
            _ => {
                let operand = self.number(operand, Width::Double);
                Code::new(quote!(f64::sqrt(#operand)), Form::number(Width::Double))
            }
        }
    }

    pub fn floor_divide(&mut self, left: &Expr, right: &Expr) -> Code {
        let width = self.form_of(left).width.max(self.form_of(right).width).max(Width::Guarded);
        let (dividend, divisor) = (self.number(left, width).receiver(), self.number(right, width));
        let floor = match width {
            Width::Double => {
                let divisor = divisor.at_least(Binding::Prefix);
                quote!(Number::floor_of(#dividend / #divisor))
            }
            Width::Whole | Width::Guarded => quote!(#dividend.floor_divide(#divisor)),
        };
        Code::new(floor, Form::number(Width::Guarded))
    }
}
