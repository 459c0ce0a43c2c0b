//! Expressions.
//!
//! These functions recurse as deep as the tree is tall, in an unoptimised macro on rustc's stack,
//! so each kind of expression has a small function of its own.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::arithmetic::number_literal;
use super::code::{Binding, Code, Form, Hold};
use crate::check::*;
use crate::optimise::Width;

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
            ExprKind::Variable(variable) => self.variable(*variable),
            ExprKind::Field(object, field) => self.field(object, *field),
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
            ExprKind::Binary(operator, left, right) => self.logic(*operator, left, right),
            ExprKind::Join(parts) => self.join(parts),
            ExprKind::List(items) => self.list(expr.ty, items),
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
        match operation {
            Unary::Negate
            | Unary::BitNot
            | Unary::SquareRoot
            | Unary::Floor
            | Unary::PositiveStep => self.numeric_unary(expr, operation, operand),
            Unary::Need => self.need(operand),
            Unary::Length | Unary::Written | Unary::ZeroFilled => {
                let items = self.items(operand, false);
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
            Unary::Text => Self::text(value),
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

    fn text(value: Code) -> Code {
        let form = Form::plain(Type::WORD).optional(value.form.optional);
        let (receiver, optional) = (value.receiver(), value.optional_reference());
        let tokens = match (value.form.ty, form.optional) {
            (Type::CHARACTER, false) => quote!(Word::from(#value)),
            (Type::CHARACTER, true) => quote!(#receiver.map(Word::from)),
            (_, false) => {
                let part = value.copied().at_least(Binding::Prefix);
                quote!(Word::join(&[&#part]))
            }
            (_, true) => quote!(#optional.map(|value| Word::join(&[&value]))),
        };
        Code::new(tokens, form)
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

    fn compare(&mut self, expr: &Expr, relation: Relation, left: &Expr, right: &Expr) -> Code {
        let (ours, theirs) = (self.form_of(left), self.form_of(right));
        let operands = if ours.is_copy() {
            let form = Form {
                optional: ours.optional || theirs.optional,
                width: ours.width.max(theirs.width),
                ..ours
            };
            let first = self.value(left, form);
            [if right.has_effects { first.copied() } else { first }, self.value(right, form)]
        } else {
            [left, right].map(|operand| self.natural_items(operand))
        };
        match ours.ty {
            Type::Many(_) => self.compare_arrays(expr, relation, operands),
            _ => self.compare_values(relation, &operands),
        }
    }

    fn compare_values(&mut self, relation: Relation, operands: &[Code; 2]) -> Code {
        let family = |code: &Code| {
            code.form.ty.class().map(|class| {
                (self.program.classes[class].family, matches!(code.hold, Hold::Lent(_)))
            })
        };
        let [ours, theirs] = [family(&operands[0]), family(&operands[1])];
        let by_address = ours != theirs || ours.is_some_and(|(_, is_lent)| is_lent);
        let is_optional = operands.iter().any(|operand| operand.form.optional);
        let [left, right] = operands.each_ref().map(|operand| match operand.hold {
            _ if by_address => self.address(operand),
            _ if operand.form.is_copy() => operand.at_least(Binding::Sum),
            _ if is_optional => operand.optional_reference(),
            Hold::Reference => {
                let reference = operand.at_least(Binding::Prefix);
                quote!(*#reference)
            }
            _ => operand.at_least(Binding::Sum),
        });
        let sign = sign(relation);
        Code::new(quote!(#left #sign #right), Form::plain(Type::ARGUMENT))
            .binding(Binding::Comparison)
    }

    fn compare_arrays(&mut self, expr: &Expr, relation: Relation, mut operands: [Code; 2]) -> Code {
        // The right side may write to the left, so both are evaluated before either is borrowed.
        let mut steps = TokenStream::new();
        if expr.has_effects {
            operands = operands.map(|operand| self.hoisted(operand, "array", &mut steps));
        }
        let [left, right] = &operands;
        let (receiver, other, not) = (
            left.receiver(),
            right.reference(),
            (relation == Relation::Unequal).then(|| quote!(!)),
        );
        let tokens = if !matches!(relation, Relation::Equal | Relation::Unequal) {
            let (site, sign) = (self.site_of(expr.span), sign(relation));
            quote!(#receiver.order(#other, #site).is_some_and(|order| order #sign ::core::cmp::Ordering::Equal))
        } else if left.form.optional || right.form.optional {
            let (left, right) = (left.optional_reference(), right.optional_reference());
            quote!(#not match (#left, #right) {
                (Some(left), Some(right)) => left.equals(right),
                (left, right) => left.is_none() && right.is_none(),
            })
        } else {
            quote!(#not #receiver.equals(#other))
        };
        let code = Code::new(tokens, Form::plain(Type::ARGUMENT)).binding(Binding::Loose);
        if steps.is_empty() {
            code
        } else {
            self.hoisted(code, "compared", &mut steps).after(&steps)
        }
    }

    fn join(&mut self, parts: &[Expr]) -> Code {
        let parts = self.parts(parts, "");
        Code::new(quote!(Word::join(#parts)), Form::plain(Type::WORD))
    }

    /// A slice of things to show, ending with `end`.
    pub fn parts(&mut self, parts: &[Expr], end: &str) -> TokenStream {
        let last_effect = parts.iter().rposition(|part| part.has_effects).unwrap_or(0);
        let (mut shown, mut text) = (Vec::new(), String::new());
        for (index, part) in parts.iter().enumerate() {
            match &part.kind {
                ExprKind::Literal(Literal::Text(literal)) => text.push_str(literal),
                ExprKind::Literal(Literal::Character(literal)) => text.push(*literal),
                _ => {
                    shown.extend((!text.is_empty()).then(|| quote!(#text)));
                    text.clear();
                    let value = self.natural_items(part);
                    // An array is shown as it was before a later part could write to it.
                    let value = if part.ty.is_array() && index < last_effect {
                        Self::text(value)
                    } else {
                        value
                    };
                    shown.push(value.copied().at_least(Binding::Prefix));
                }
            }
        }
        text.push_str(end);
        shown.extend((!text.is_empty()).then(|| quote!(#text)));
        quote!(&[#(&#shown),*])
    }

    fn list(&mut self, ty: Type, items: &[Expr]) -> Code {
        fn text(item: &Expr) -> Option<&str> {
            if let ExprKind::Literal(Literal::Text(text)) = &item.kind { Some(text) } else { None }
        }
        // A table of literals costs rustc far less than as many values that each need dropping.
        if let Some(texts @ [_, ..]) = items.iter().map(text).collect::<Option<Vec<_>>>().as_deref()
        {
            return Code::new(quote!(rt::words(&[#(#texts),*])), Form::plain(ty)).bare_items();
        }
        let slots = Vec::from_iter(items.iter().map(|item| match self.form_of(item) {
            Form { ty: Type::NUMBER, optional: false, .. } => self.number(item, Width::Double),
            Form { ty: Type::NUMBER, .. } => {
                let item = self.value(item, Form::plain(Type::NUMBER).optional(true));
                item.with_tokens(quote!(f64::store(#item)))
            }
            form => self.value(item, form.optional(true)),
        }));
        let slot = self.slot_type(ty);
        let tokens = if slots.is_empty() {
            quote!(Vec::<#slot>::new())
        } else {
            quote!(::std::vec![#(#slots),*])
        };
        Code::new(tokens, Form::plain(ty)).bare_items()
    }
}

fn sign(relation: Relation) -> TokenStream {
    match relation {
        Relation::Equal => quote!(==),
        Relation::Unequal => quote!(!=),
        Relation::Less => quote!(<),
        Relation::AtMost => quote!(<=),
        Relation::Greater => quote!(>),
        Relation::AtLeast => quote!(>=),
    }
}
