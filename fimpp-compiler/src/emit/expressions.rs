//! Expressions.
//!
//! These functions recurse as deep as the tree is tall, in an unoptimised macro on rustc's stack,
//! so each kind of expression has a small function of its own.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::arithmetic::number_literal;
use super::code::{Binding, Code, Form, Hold};
use crate::optimise::Width;
use crate::program::{Binary, Expr, ExprKind, Literal, Type, Unary};

pub fn literal(literal: &Literal, width: Width) -> Code {
    let tokens = match literal {
        &Literal::Number(number) => return number_literal(number, width),
        Literal::Character(character) => quote!(#character),
        Literal::Truth(truth) => quote!(#truth),
        Literal::Text(text) => match &**text {
            text if text.is_ascii() => quote!(Word::ascii(#text)),
            text => quote!(Word::from(#text)),
        },
    };
    Code::new(tokens, Form::plain(literal.ty()))
}

impl Emitter<'_> {
    /// The expression as a value of its own, in the given form.
    pub fn value(&mut self, expr: &Expr, form: Form) -> Code {
        self.in_form(expr, form).owned()
    }

    /// The expression in the given form, borrowed where it is a variable.
    pub fn in_form(&mut self, expr: &Expr, form: Form) -> Code {
        match self.checked_value(expr) {
            Some(value) => value.to(form),
            None => self.unchecked(expr, form),
        }
    }

    pub fn unchecked(&mut self, expr: &Expr, form: Form) -> Code {
        match &expr.kind {
            ExprKind::Literal(value) => literal(value, form.width).to(form),
            ExprKind::Nothing => self.nothing(form),
            ExprKind::Conditional(parts) => self.conditional(parts, form),
            ExprKind::Block(steps, value) => {
                let steps = self.statements(steps);
                self.value(value, form).after(&steps)
            }
            _ => self.expr(expr).to(form),
        }
    }

    /// The expression in an `Option` only if it may be `nothing`.
    pub fn natural(&mut self, expr: &Expr) -> Code {
        self.in_form(expr, self.form_of(expr))
    }

    /// The expression in whichever form is least work.
    fn expr(&mut self, expr: &Expr) -> Code {
        match &expr.kind {
            ExprKind::Variable(_) | ExprKind::Field(..) if self.is_exact(expr) => {
                self.integer_copy(expr)
            }
            ExprKind::Binary(operator, left, right) if self.is_exact(expr) => {
                self.integer_arithmetic(expr, *operator, left, right)
            }
            ExprKind::Variable(variable) => self.variable(*variable),
            ExprKind::Take(variable) => self.variable(*variable).held(Hold::Value),
            ExprKind::Field(object, field) => self.field(object, *field),
            ExprKind::Upcast(object) => self.natural(object).with_type(expr.ty),
            ExprKind::Element { base, index, past_the_end } => {
                self.element(expr, base, index, *past_the_end)
            }
            ExprKind::Unary(operation, operand) => self.unary(expr, *operation, operand),
            ExprKind::Binary(Binary::Arithmetic(operator), left, right) => {
                self.arithmetic(expr, *operator, left, right)
            }
            ExprKind::Binary(Binary::Compare(relation), left, right) => {
                self.compare(expr, *relation, left, right)
            }
            ExprKind::Binary(Binary::FloorDivide, left, right) => self.floor_divide(left, right),
            ExprKind::Binary(operator, left, right) => self.logic(*operator, left, right),
            ExprKind::Join(parts) => self.join(parts),
            ExprKind::List(items) => self.list(self.form_of(expr), items),
            ExprKind::Call { callee, this, arguments } => {
                self.call(expr, *callee, this.as_deref(), arguments)
            }
            ExprKind::Allocate(class) => self.allocate(*class),
            ExprKind::IsOneOf(object, classes) => self.is_one_of(object, classes),
            ExprKind::Hear | ExprKind::CommandLine => self.input(expr),
            ExprKind::Invalid => unreachable!("a program with mistakes is not emitted"),
            ExprKind::Literal(_)
            | ExprKind::Nothing
            | ExprKind::Conditional(_)
            | ExprKind::Block(..) => self.natural(expr),
        }
    }

    fn nothing(&mut self, form: Form) -> Code {
        let ty = self.rust_type(form.optional(false));
        Code::new(quote!(None::<#ty>), form.optional(true)).to(form)
    }

    fn input(&mut self, expr: &Expr) -> Code {
        let form = Form::plain(expr.ty);
        if let ExprKind::CommandLine = expr.kind {
            return Code::new(quote!(rt::command_line()), form);
        }
        let (ty, site) = (self.rust_type(form), self.site_of(expr.span));
        Code::new(quote!(rt::hear::<#ty>(#site)), form.optional(true))
    }

    fn conditional(&mut self, [condition, first, second]: &[Expr; 3], form: Form) -> Code {
        let (condition, first, second) =
            (self.condition(condition), self.value(first, form), self.value(second, form));
        Code::new(quote!(if #condition { #first } else { #second }), form).binding(Binding::Loose)
    }

    pub fn condition(&mut self, condition: &Expr) -> Code {
        self.value(condition, Form::plain(Type::ARGUMENT))
    }

    fn unary(&mut self, expr: &Expr, operation: Unary, operand: &Expr) -> Code {
        if let (Unary::IsNothing, ExprKind::Field(object, field)) = (operation, &operand.kind)
            && operand.ty.class().is_some()
        {
            let link = self.cell(object, *field);
            return Code::new(quote!(#link.is_nothing()), Form::plain(Type::ARGUMENT));
        }
        match operation {
            Unary::Negate
            | Unary::BitNot
            | Unary::SquareRoot
            | Unary::Floor
            | Unary::PositiveStep => self.numeric_unary(expr, operation, operand),
            Unary::Need => self.need(operand),
            Unary::Length | Unary::Written | Unary::ZeroFilled => {
                let items = self.lent(operand).unwrap_or_else(|| self.items(operand, false));
                Self::measure(operation, &items)
            }
            _ => {
                let value = if operation == Unary::Character {
                    self.position(operand)
                } else {
                    self.natural(operand)
                };
                self.apply(operation, value, operand)
            }
        }
    }

    fn need(&mut self, operand: &Expr) -> Code {
        let value = self.expr(operand);
        self.needed(value, operand)
    }

    /// The `value` of an operand, or else an error.
    pub fn needed(&mut self, value: Code, operand: &Expr) -> Code {
        if !self.facts.may_be_nothing[operand.id] {
            return value.known();
        }
        let (site, need) = (
            self.site_of(operand.span),
            if operand.ty.class().is_some() { quote!(need_object) } else { quote!(need) },
        );
        value.opened(|value| quote!(rt::#need(#value, #site)))
    }

    fn measure(operation: Unary, items: &Code) -> Code {
        let (form, items) = (items.form, items.receiver());
        match operation {
            Unary::Length => Code::new(quote!(#items.length()), Form::number(Width::Whole)),
            Unary::Written => Code::new(quote!(#items.written()), Form::number(Width::Whole)),
            _ => Code::new(quote!(#items.zero_filled()), form).bare_items(),
        }
    }

    fn apply(&mut self, operation: Unary, value: Code, operand: &Expr) -> Code {
        let (receiver, truth) = (value.receiver(), Form::plain(Type::ARGUMENT));
        match operation {
            Unary::OrZero if value.form.optional => {
                value.owned().opened(|value| quote!(Option::unwrap_or_default(#value)))
            }
            Unary::IsNothing if value.form.optional => {
                Code::new(quote!(#receiver.is_none()), truth)
            }
            Unary::IsNothing => {
                Code::new(quote!(false), truth).after(&self.discarded(&value, operand))
            }
            Unary::IsOutsider => self.is_outsider(&value),
            Unary::Not => {
                let value = value.at_least(Binding::Prefix);
                Code::new(quote!(!#value), truth).binding(Binding::Prefix)
            }
            Unary::Text => self.text(value, operand.span),
            Unary::Code => {
                Code::new(quote!(i64::from(u32::from(#value))), Form::number(Width::Whole))
            }
            Unary::Character => {
                let site = self.site_of(operand.span);
                Code::new(quote!(rt::character_for(#value, #site)), Form::plain(Type::CHARACTER))
            }
            Unary::Value => {
                let (word, site) = (value.reference(), self.site_of(operand.span));
                Code::new(quote!(rt::value_of(#word, #site)), Form::number(Width::Double))
            }
            _ => value,
        }
    }

    /// A statement that evaluates `value` and drops it, unless that could do nothing.
    pub fn discarded(&self, value: &Code, expr: &Expr) -> TokenStream {
        let is_inert = matches!(expr.bare().kind, ExprKind::Variable(_))
            && !self.facts.may_be_nothing[expr.bare().id];
        if is_inert || matches!(expr.kind, ExprKind::Literal(_)) {
            TokenStream::new()
        } else {
            quote!(let _ = #value;)
        }
    }

    fn logic(&mut self, operator: Binary, left: &Expr, right: &Expr) -> Code {
        let (sign, binding, right_binding) = match operator {
            Binary::And => (quote!(&&), Binding::And, Binding::Comparison),
            Binary::Or => (quote!(||), Binding::Or, Binding::And),
            Binary::Either => (quote!(!=), Binding::Comparison, Binding::Sum),
            _ => {
                let (code, down) = (self.number(left, Width::Double), self.condition(right));
                return Code::new(
                    quote!(rt::nearest_character(#code, #down)),
                    Form::plain(Type::CHARACTER),
                );
            }
        };
        let left = self.condition(left).at_least(if operator == Binary::Either {
            right_binding
        } else {
            binding
        });
        let right = self.condition(right).at_least(right_binding);
        Code::new(quote!(#left #sign #right), Form::plain(Type::ARGUMENT)).binding(binding)
    }

    fn list(&mut self, form: Form, items: &[Expr]) -> Code {
        fn text(item: &Expr) -> Option<&str> {
            if let ExprKind::Literal(Literal::Text(text)) = &item.kind { Some(text) } else { None }
        }
        // A table of literals costs rustc far less than as many values that each need dropping.
        if let Some(texts @ [_, ..]) = items.iter().map(text).collect::<Option<Vec<_>>>().as_deref()
        {
            return Code::new(quote!(rt::words(&[#(#texts),*])), form).bare_items();
        }
        let slots = Vec::from_iter(items.iter().map(|item| match self.form_of(item) {
            Form { ty: Type::NUMBER, optional: false, .. } => self.number(item, Width::Double),
            Form { ty: Type::NUMBER, .. } => {
                let item = self.value(item, Form::plain(Type::NUMBER).optional(true));
                item.with_tokens(quote!(f64::store(#item)))
            }
            form => self.value(item, form.optional(true)),
        }));
        let slot = self.slot_type(form);
        let tokens = if slots.is_empty() {
            quote!(Vec::<#slot>::new())
        } else if form.is_packed() {
            quote!(rt::packed(rt::vec![#(#slots),*]))
        } else {
            quote!(rt::vec![#(#slots),*])
        };
        Code::new(tokens, form).bare_items()
    }
}
