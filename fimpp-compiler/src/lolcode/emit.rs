//! A LOLCODE program as a Rust module.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::tree::{
    Comparison, Expr, ExprKind, Operator, Place, Program, Statement, Unit, VariableId,
};
use crate::dynamic;
use crate::source::{Sources, Span};
use crate::table::{Id, Table};

/// A chain of operators is cut into steps this long, so that its length never becomes depth.
const LINKS_IN_A_STEP: usize = 16;

pub fn module(program: &Program, sources: &Sources, runtime: &TokenStream) -> TokenStream {
    let name = |(id, name): (VariableId, &String)| dynamic::numbered_name(name, id.index());
    let emitter = Emitter { sources, variables: program.variables.iter().map(name).collect() };
    let names = emitter.variables.iter().map(|(_, name)| name);
    let (body, exits) = emitter.block(&program.body);
    let status = exits.runs_on.then(|| quote!(0));
    let panic = crate::dynamic::panic_function();
    quote! {
        mod __lolcode {
            use #runtime::__private::lolcode::{self as rt, Site, Unit, Value};
            use rt::prelude::*;

            #panic

            fn program() -> i32 {
                let mut inputs = rt::Inputs::default();
                #(let mut #names = Value::Integer(0);)*
                #body
                #status
            }

            pub fn run() -> i32 {
                let status = program();
                rt::flush();
                status
            }

            pub fn run_and_forget() {
                run();
            }

            pub fn run_and_exit() {
                rt::exit(run())
            }
        }
    }
}

/// The ways in which control may leave some statements, besides ending the program.
#[derive(Clone, Copy)]
struct Exits {
    runs_on: bool,
    breaks: bool,
}

/// A Rust expression, by its type.
enum Code {
    Integer(TokenStream),
    Condition(TokenStream),
    /// A reference to a value, and the words that gave it.
    Value(TokenStream, Span),
}

struct Emitter<'a> {
    sources: &'a Sources,
    variables: Table<VariableId, Ident>,
}

impl Emitter<'_> {
    fn site(&self, span: Span, subject: Span) -> TokenStream {
        dynamic::site(self.sources, span, subject)
    }

    /// Leaves out the statements that cannot run, as rustc would warn of them.
    fn block(&self, block: &[Statement]) -> (TokenStream, Exits) {
        let (mut code, mut exits) = (TokenStream::new(), Exits { runs_on: true, breaks: false });
        for statement in block {
            let (more, own) = self.statement(statement);
            code.extend(more);
            exits = Exits { runs_on: own.runs_on, breaks: exits.breaks || own.breaks };
            if !exits.runs_on {
                break;
            }
        }
        (code, exits)
    }

    fn statement(&self, statement: &Statement) -> (TokenStream, Exits) {
        match statement {
            Statement::If { condition, then, otherwise } => {
                let condition = self.condition(self.expr(condition));
                let ((then, first), (otherwise, second)) =
                    (self.block(then), self.block(otherwise));
                let otherwise = (!otherwise.is_empty()).then(|| quote!(else { #otherwise }));
                let exits = Exits {
                    runs_on: first.runs_on || second.runs_on,
                    breaks: first.breaks || second.breaks,
                };
                (quote!(if #condition { #then } #otherwise), exits)
            }
            Statement::Loop(body) => {
                let (body, exits) = self.block(body);
                (quote!(loop { #body }), Exits { runs_on: exits.breaks, breaks: false })
            }
            simple => {
                let breaks = matches!(simple, Statement::Break);
                let runs_on = !breaks && !matches!(simple, Statement::Exit { .. });
                (self.simple(simple), Exits { runs_on, breaks })
            }
        }
    }

    fn simple(&self, statement: &Statement) -> TokenStream {
        match statement {
            Statement::Declare(place, value) => {
                let value = value
                    .as_ref()
                    .map_or(quote!(Value::Integer(0)), |value| self.owned(self.expr(value)));
                let (name, (indexes, target)) =
                    (&self.variables[place.variable], self.target(place));
                match place.indexes.is_empty() {
                    true => quote!(#name = #value;),
                    false => {
                        quote!({ let value = #value; #indexes #name = Value::Integer(0); #target = value; })
                    }
                }
            }
            Statement::Assign(place, value) => self.assign(place, &self.owned(self.expr(value))),
            Statement::Read { place, unit, path } => {
                self.assign(place, &self.read(*unit, path.as_deref(), place))
            }
            Statement::Update(place, operator, amount) => {
                let (amount, (indexes, target)) =
                    (self.integer(self.expr(amount)), self.target(place));
                let updated = self.operate(
                    *operator,
                    Code::Value(quote!(target), place.span),
                    Code::Integer(quote!(amount)),
                    place.span,
                );
                let updated = self.owned(updated);
                quote!({ let amount = #amount; #indexes let target = &mut #target; *target = #updated; })
            }
            Statement::Print { value, to_errors, ends_line } => {
                let (value, end) =
                    (self.reference(self.expr(value)), if *ends_line { "\n" } else { "" });
                if *to_errors {
                    quote!(rt::invisible(#value, #end);)
                } else {
                    quote!(rt::visible(#value, #end);)
                }
            }
            Statement::Exit { status, message } => {
                let (site, status) =
                    (self.site(status.span, status.span), self.reference(self.expr(status)));
                let message = message.iter().map(|message| self.reference(self.expr(message)));
                quote!(#(rt::invisible(#message, "\n");)* return rt::status(#status, #site);)
            }
            _ => quote!(break;),
        }
    }

    fn read(&self, unit: Unit, path: Option<&str>, place: &Place) -> TokenStream {
        let (site, unit) = (
            self.site(place.span, place.name),
            match unit {
                Unit::Line => quote!(Unit::Line),
                Unit::Word => quote!(Unit::Word),
                Unit::Letter => quote!(Unit::Letter),
            },
        );
        path.map_or_else(
            || quote!(inputs.stdin(#unit, #site)),
            |path| quote!(inputs.file(#path, #unit, #site)),
        )
    }

    fn assign(&self, place: &Place, value: &TokenStream) -> TokenStream {
        let (indexes, target) = self.target(place);
        if place.indexes.is_empty() {
            quote!(#target.fill(#value);)
        } else {
            quote!({ let value = #value; #indexes #target = value; })
        }
    }

    /// A statement that works out a place's indexes, and the place itself, grown to hold them.
    fn target(&self, place: &Place) -> (TokenStream, TokenStream) {
        let (name, site) = (&self.variables[place.variable], self.site(place.span, place.name));
        if place.indexes.is_empty() {
            return (TokenStream::new(), quote!(#name));
        }
        let (indexes, positions) = (
            place.indexes.iter().map(|index| self.integer(self.expr(index))),
            (0..place.indexes.len()).map(Literal::usize_unsuffixed),
        );
        (
            quote!(let indexes = [#(#indexes),*];),
            quote!(*#name #(.at_mut(indexes[#positions], #site))*),
        )
    }

    fn expr(&self, expr: &Expr) -> Code {
        match &expr.kind {
            &ExprKind::Integer(value) => {
                Code::Integer(if value < 0 { quote!((#value)) } else { quote!(#value) })
            }
            ExprKind::Text(text) => Code::Value(quote!((&Value::text(#text))), expr.span),
            ExprKind::Place(place) => {
                let (name, site) =
                    (&self.variables[place.variable], self.site(place.span, place.name));
                let indexes = place.indexes.iter().map(|index| self.integer(self.expr(index)));
                Code::Value(quote!((&#name) #(.at(#indexes, #site))*), expr.span)
            }
            ExprKind::Not(operand) => match self.expr(operand) {
                Code::Condition(condition) => Code::Condition(quote!((!#condition))),
                operand => {
                    let operand = self.integer(operand);
                    Code::Integer(quote!((!#operand)))
                }
            },
            ExprKind::Chain(first, links) => self.chain(first, links),
        }
    }

    fn chain(&self, first: &Expr, links: &[(Operator, Expr)]) -> Code {
        let (mut code, mut steps) = (self.expr(first), TokenStream::new());
        for (count, (operator, operand)) in links.iter().enumerate() {
            code = self.operate(*operator, code, self.expr(operand), first.span.to(operand.span));
            if let Code::Integer(so_far) | Code::Condition(so_far) = &mut code {
                if (count + 1) % LINKS_IN_A_STEP == 0 {
                    steps.extend(quote!(let so_far = #so_far;));
                    *so_far = quote!(so_far);
                }
                if count + 1 == links.len() && !steps.is_empty() {
                    *so_far = quote!(({ #steps #so_far }));
                }
            }
        }
        code
    }

    fn operate(&self, operator: Operator, left: Code, right: Code, span: Span) -> Code {
        let site = self.site(span, span);
        let checked = match operator {
            Operator::Add => quote!(checked_add),
            Operator::Subtract => quote!(checked_sub),
            Operator::Multiply => quote!(checked_mul),
            Operator::Divide => quote!(checked_div),
            Operator::Compare { test, negated } => {
                let (left, right, not) =
                    (self.reference(left), self.reference(right), negated.then(|| quote!(!)));
                return Code::Condition(match test {
                    Comparison::Like => quote!((#not #left.is_like(#right))),
                    Comparison::Bigger => quote!((#not #left.order(#right, #site).is_gt())),
                    Comparison::Smaller => quote!((#not #left.order(#right, #site).is_lt())),
                });
            }
            Operator::And | Operator::Or | Operator::Xor => {
                return self.logic(operator, left, right);
            }
        };
        let (left, right) = (self.integer(left), self.integer(right));
        Code::Integer(quote!(rt::arithmetic(#left, i64::#checked, #right, #site)))
    }

    /// Logic on conditions, and bit by bit where neither side is one.
    fn logic(&self, operator: Operator, left: Code, right: Code) -> Code {
        let (logical, bitwise) = match operator {
            Operator::And => (quote!(&&), quote!(&)),
            Operator::Or => (quote!(||), quote!(|)),
            _ => (quote!(^), quote!(^)),
        };
        if matches!(left, Code::Condition(_)) || matches!(right, Code::Condition(_)) {
            let (left, right) = (self.condition(left), self.condition(right));
            return Code::Condition(quote!((#left #logical #right)));
        }
        let (left, right) = (self.integer(left), self.integer(right));
        Code::Integer(quote!((#left #bitwise #right)))
    }

    fn integer(&self, code: Code) -> TokenStream {
        match code {
            Code::Integer(integer) => integer,
            Code::Condition(condition) => quote!(i64::from(#condition)),
            Code::Value(value, span) => {
                let site = self.site(span, span);
                quote!(#value.integer(#site))
            }
        }
    }

    fn condition(&self, code: Code) -> TokenStream {
        if let Code::Condition(condition) = code {
            return condition;
        }
        let integer = self.integer(code);
        quote!((#integer != 0))
    }

    fn owned(&self, code: Code) -> TokenStream {
        if let Code::Value(value, _) = code {
            return quote!(#value.clone());
        }
        let integer = self.integer(code);
        quote!(Value::Integer(#integer))
    }

    fn reference(&self, code: Code) -> TokenStream {
        if let Code::Value(value, _) = code {
            return value;
        }
        let value = self.owned(code);
        quote!((&#value))
    }
}
