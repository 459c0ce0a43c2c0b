//! Reads, writes, calls and conditions as Rust.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::scopes::{Arithmetic, BUILT_INS, Preset, Scope};
use super::tree::{
    Arguments, Call, Comparison, Condition, Expr, ExprKind, Letter, Name, Quantifier, Relation,
    as_text,
};
use crate::dynamic;
use crate::source::{Sources, Span};

/// A Rust expression, by its type.
pub enum Code {
    Number(TokenStream),
    Owned(TokenStream),
    Borrowed(TokenStream),
}

impl Code {
    pub fn owned(self) -> TokenStream {
        match self {
            Self::Number(number) => quote!(Value::Number(#number)),
            Self::Owned(value) => value,
            Self::Borrowed(value) => quote!(Value::copy(#value)),
        }
    }

    pub fn borrowed(self) -> TokenStream {
        match self {
            Self::Borrowed(value) => value,
            other => {
                let value = other.owned();
                quote!(&#value)
            }
        }
    }
}

pub struct Emitter<'a> {
    pub sources: &'a Sources,
    pub letter: &'a Letter,
    pub scope: Scope<'a>,
}

pub fn function_name(letter: &Letter, number: usize) -> Ident {
    format_ident!(
        "do_{}",
        dynamic::numbered_name(&letter.functions[number].name.key, number)
            .to_string()
            .trim_start_matches('_')
    )
}

pub fn built_in_path(number: usize) -> TokenStream {
    let name = format_ident!("{}", BUILT_INS[number].0.replace(' ', "_"));
    quote!(rt::builtins::#name)
}

/// The value of a global that nothing has written.
pub fn first_value(key: &str, preset: Option<Preset>) -> TokenStream {
    let text = as_text(key);
    let function = |number: usize| {
        let number = Literal::usize_unsuffixed(number);
        quote!(Value::Function(#number, #text))
    };
    match preset {
        Some(Preset::BuiltIn(number)) => function(number),
        Some(Preset::Function(number)) => function(BUILT_INS.len() + number),
        Some(Preset::Truth(truth)) => quote!(Value::Truth(#truth)),
        Some(Preset::Nothing) => quote!(Value::Nothing),
        Some(Preset::Text(text)) => quote!(Value::Literal(#text)),
        None => quote!(Value::Literal(#text)),
    }
}

impl Emitter<'_> {
    pub fn site(&self, span: Span) -> TokenStream {
        dynamic::site(self.sources, span, span)
    }

    pub fn local(&self, key: &str) -> Ident {
        dynamic::numbered_name(key, self.scope.locals[key])
    }

    /// The flag that `Yes, that` raises.
    pub fn is_shared(&self, key: &str) -> Ident {
        format_ident!("shares_{}_now", self.scope.globals.shared[key])
    }

    pub fn read(&self, Name { key, .. }: &Name) -> Code {
        let global = match self.scope.globals.shared.get(&**key) {
            Some(place) => Code::Borrowed(quote!(&globals[#place])),
            None => Code::Owned(first_value(key, self.scope.globals.presets.get(&**key).copied())),
        };
        if !self.scope.locals.contains_key(&**key) {
            return global;
        }
        let (local, global) = (self.local(key), global.borrowed());
        match self.scope.numbers.contains(&**key) {
            true => Code::Number(quote!(#local)),
            false => Code::Borrowed(quote!(#local.or(#global))),
        }
    }

    pub fn write(&self, Name { key, span }: &Name, value: Code) -> TokenStream {
        let local = self.local(key);
        if self.scope.numbers.contains(&**key) {
            let number = self.as_number(value, *span);
            return quote!(let number = #number; #local = number;);
        }
        let value = value.owned();
        if !self.scope.shares.contains(&**key) {
            return quote!(let value = #value; #local.set(value););
        }
        let (is_shared, place) = (self.is_shared(key), self.scope.globals.shared[&**key]);
        quote!(let value = #value; if #is_shared { globals[#place].set(value); } else { #local.set(value); })
    }

    pub fn expr(&self, expr: &Expr) -> Code {
        match &expr.kind {
            ExprKind::Nothing => Code::Owned(quote!(Value::Nothing)),
            ExprKind::Number(number) => Code::Number(quote!(#number)),
            ExprKind::Text(text) => Code::Owned(quote!(Value::Literal(#text))),
            ExprKind::Name(name) => self.read(name),
            ExprKind::Join(parts) => {
                let (parts, site) =
                    (parts.iter().map(|part| self.expr(part).borrowed()), self.site(expr.span));
                Code::Owned(quote!(rt::join(&[#(#parts),*], #site)))
            }
            ExprKind::Tuple(items) => {
                let items = items.iter().map(|item| self.expr(item).owned());
                Code::Owned(quote!(Value::tuple(Vec::from([#(#items),*]))))
            }
        }
    }

    pub fn as_number(&self, value: Code, span: Span) -> TokenStream {
        if let Code::Number(number) = value {
            return number;
        }
        let (value, site) = (value.borrowed(), self.site(span));
        quote!(Value::number(#value, #site))
    }

    fn number(&self, expr: &Expr) -> TokenStream {
        self.as_number(self.expr(expr), expr.span)
    }

    pub fn page(&self, page: &Expr) -> TokenStream {
        if self.scope.is_number(page) {
            return self.number(page);
        }
        let (value, site) = (self.expr(page).borrowed(), self.site(page.span));
        quote!(Value::page_number(#value, #site))
    }

    /// The steps that come first, and the result.
    pub fn call(&self, call: &Call) -> (TokenStream, Code) {
        let site = self.site(call.callee.span);
        if let Some((operation, operands)) = self.scope.arithmetic(call) {
            return self.arithmetic(operation, operands, &site);
        }
        let constant = self.scope.constant(&call.callee.key);
        let arguments = match (&call.arguments, constant) {
            (Arguments::Listed(arguments), Some(Preset::Function(number)))
                if arguments.len() == self.letter.functions[number].parameters.len() =>
            {
                let (function, arguments) = (
                    function_name(self.letter, number),
                    arguments.iter().map(|argument| self.expr(argument).owned()),
                );
                return (
                    quote!(let arguments = [#(#arguments),*];),
                    Code::Owned(quote!(#function(globals, arguments))),
                );
            }
            (Arguments::Listed(arguments), _) => {
                let arguments = arguments.iter().map(|argument| self.expr(argument).owned());
                quote!(Vec::<Value>::from([#(#arguments),*]))
            }
            (Arguments::EachOf(items), _) => {
                let (site, items) = (self.site(items.span), self.expr(items).borrowed());
                quote!(Value::items(#items, #site))
            }
        };
        let mut steps = quote!(let arguments = #arguments;);
        let result = match constant {
            Some(Preset::Function(number)) => {
                let function = function_name(self.letter, number);
                quote!(#function(globals, rt::parameters(arguments)))
            }
            Some(Preset::BuiltIn(number)) => {
                let function = built_in_path(number);
                quote!(#function(&arguments, #site))
            }
            _ => {
                let callee = self.read(&call.callee).borrowed();
                steps.extend(quote!(let callee = Value::function(#callee, #site);));
                quote!(call(globals, callee, arguments, #site))
            }
        };
        (steps, Code::Owned(result))
    }

    /// One step for each operand, so that a long list never becomes depth.
    fn arithmetic(
        &self,
        operation: Arithmetic,
        operands: &[Expr],
        site: &TokenStream,
    ) -> (TokenStream, Code) {
        let steps = operands.iter().enumerate().map(|(position, operand)| {
            let operand = self.number(operand);
            let result = match operation {
                _ if position == 0 => operand,
                Arithmetic::Sum => quote!(result.wrapping_add(#operand)),
                Arithmetic::Product => quote!(result.wrapping_mul(#operand)),
                Arithmetic::Difference => quote!(result.wrapping_sub(#operand)),
                Arithmetic::Quotient => {
                    quote!(result.wrapping_div(rt::builtins::divisor(#operand, #site)))
                }
                Arithmetic::Remainder => {
                    quote!(result.wrapping_rem(rt::builtins::divisor(#operand, #site)))
                }
            };
            quote!(let result: i64 = #result;)
        });
        (steps.collect(), Code::Number(quote!(result)))
    }

    pub fn condition(&self, condition: &Condition) -> TokenStream {
        let (parts, decides) = match condition {
            Condition::Compare(comparison) => return self.comparison(comparison),
            Condition::All(parts) => (parts, false),
            Condition::Any(parts) => (parts, true),
        };
        if let [only] = &parts[..] {
            return self.condition(only);
        }
        let (parts, not) =
            (parts.iter().map(|part| self.condition(part)), (!decides).then(|| quote!(!)));
        let tests = parts
            .map(|part| quote!(let holds = #part; if #not holds { break 'condition #decides; }));
        let otherwise = !decides;
        quote!('condition: { #(#tests)* #otherwise })
    }

    fn comparison(
        &self,
        Comparison { quantifier, left, is_negated, relation, right }: &Comparison,
    ) -> TokenStream {
        let ours =
            if quantifier.is_some() { Code::Borrowed(quote!(item)) } else { self.expr(left) };
        let test = match (relation, ours, self.expr(right)) {
            (Relation::Equal, Code::Number(ours), Code::Number(theirs)) => {
                quote!(i64::eq(&#ours, &#theirs))
            }
            (Relation::Equal, ours, theirs) => {
                let (ours, theirs, site) =
                    (ours.borrowed(), theirs.borrowed(), self.site(left.span));
                quote!(Value::equals(#ours, #theirs, #site))
            }
            (order, ours, theirs) => {
                let (ours, theirs) =
                    (self.as_number(ours, left.span), self.as_number(theirs, right.span));
                let order = if matches!(order, Relation::More) { quote!(gt) } else { quote!(lt) };
                quote!(i64::#order(&#ours, &#theirs))
            }
        };
        let not = is_negated.then(|| quote!(!));
        let search = match quantifier {
            None => return quote!(#not #test),
            Some(Quantifier::Every) => quote!(all),
            Some(Quantifier::Any) => quote!(any),
        };
        let (items, site) = (self.expr(left).borrowed(), self.site(left.span));
        quote!(Value::items(#items, #site).iter().#search(|item| #not #test))
    }
}
