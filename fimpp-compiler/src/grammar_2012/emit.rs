//! A letter as a Rust module: its functions, and their statements.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::scopes::{BUILT_INS, Globals, Preset, Scope};
use super::tree::{Block, Function, Iterations, Letter, Name, Statement, walk};
use super::values::{Code, Emitter, built_in_path, first_value, function_name};
use crate::source::Sources;

pub fn module(letter: &Letter, sources: &Sources, runtime: &TokenStream) -> TokenStream {
    let globals = Globals::of(letter);
    let functions = letter.functions.iter().enumerate().map(|(number, function)| {
        let scope =
            Scope::of(&globals, &function.parameters, &function.body, Some(&function.result));
        Emitter { sources, letter, scope }.function(number, function)
    });
    let emitter = Emitter { sources, letter, scope: Scope::of(&globals, &[], &letter.main, None) };
    let (locals, main) = (emitter.locals(&[]), emitter.block(&letter.main));
    let first_values =
        globals.shared.keys().map(|key| first_value(key, globals.presets.get(key).copied()));
    let (count, call) = (globals.shared.len(), call_of_a_value(letter));
    let panic = crate::dynamic::panic_function();
    quote! {
        mod __fimpp {
            use #runtime::__private::grammar_2012::{self as rt, Site, Value};
            use rt::prelude::*;

            type Globals = [Value; #count];

            #panic
            #(#functions)*
            #call

            fn run() {
                let globals: &mut Globals = &mut [#(#first_values),*];
                let _ = (&globals, call);
                #locals
                #main
                rt::flush();
            }

            pub mod functions {
                #[doc = "Runs the letter."]
                pub fn main() {
                    super::run();
                }
            }
        }
    }
}

fn call_of_a_value(letter: &Letter) -> TokenStream {
    let built_ins =
        (0..BUILT_INS.len()).map(built_in_path).map(|path| quote!(#path(&arguments, site)));
    let learned = (0..letter.functions.len()).map(|number| function_name(letter, number));
    let calls =
        built_ins.chain(learned.map(|name| quote!(#name(globals, rt::parameters(arguments)))));
    let numbers = (0..BUILT_INS.len() + letter.functions.len()).map(Literal::usize_unsuffixed);
    quote! {
        fn call(globals: &mut Globals, callee: u32, arguments: Vec<Value>, site: &Site) -> Value {
            let _ = &globals;
            match callee { #(#numbers => #calls,)* _ => Value::Nothing }
        }
    }
}

impl Emitter<'_> {
    fn function(
        &self,
        number: usize,
        Function { name, parameters, body, result }: &Function,
    ) -> TokenStream {
        let may_recurse = walk(body).into_iter().any(|statement| {
            matches!(statement, Statement::Call(_, call) if !matches!(self.scope.constant(&call.callee.key), Some(Preset::BuiltIn(_))))
        });
        let guard = may_recurse
            .then(|| self.site(name.span))
            .map(|site| quote!(let _level = rt::descend(#site);));
        let (name, count) = (function_name(self.letter, number), parameters.len());
        let names = parameters.iter().map(|parameter| self.local(&parameter.key));
        let (locals, body, result) =
            (self.locals(parameters), self.block(body), self.read(result).owned());
        quote! {
            fn #name(globals: &mut Globals, [#(mut #names),*]: [Value; #count]) -> Value {
                let _ = &globals;
                #guard #locals #body #result
            }
        }
    }

    /// Each is borrowed once, which keeps rustc from warning of one that a letter never uses.
    fn locals(&self, parameters: &[Name]) -> TokenStream {
        let variables = self.scope.locals.keys().map(|&key| {
            let name = self.local(key);
            let declaration = match self.scope.numbers.contains(key) {
                _ if parameters.iter().any(|parameter| parameter.key == key) => TokenStream::new(),
                true => quote!(let mut #name = 0_i64;),
                false => quote!(let mut #name = Value::Unset;),
            };
            quote!(#declaration let _ = &mut #name;)
        });
        let flags = self.scope.shares.iter().map(|key| self.is_shared(key));
        quote!(#(#variables)* #(let mut #flags = false; let _ = &mut #flags;)*)
    }

    fn block(&self, block: &Block) -> TokenStream {
        // Each in a block of its own, as rustc recurses once for each `let` in a scope.
        let statements = block.iter().map(|statement| self.statement(statement));
        quote!(#({ #statements })*)
    }

    fn statement(&self, statement: &Statement) -> TokenStream {
        match statement {
            Statement::Share(name) => {
                let flag = self.is_shared(&name.key);
                quote!(#flag = true;)
            }
            Statement::Assign(name, value) => self.write(name, self.expr(value)),
            Statement::Step(name, amount) => {
                let number = self.as_number(self.read(name), name.span);
                self.write(name, Code::Number(quote!(i64::wrapping_add(#number, #amount))))
            }
            Statement::Call(target, call) => {
                let (steps, result) = self.call(call);
                let finish = match target {
                    Some(name) => self.write(name, result),
                    None => {
                        let result = result.owned();
                        quote!(drop(#result);)
                    }
                };
                quote!(#steps #finish)
            }
            Statement::Say { value, ends_line } => {
                let (site, value, end) = (
                    self.site(value.span),
                    self.expr(value).borrowed(),
                    if *ends_line { "\n" } else { "" },
                );
                quote!(rt::say(#value, #end, #site);)
            }
            Statement::NewBook(name) => {
                self.write(name, Code::Owned(quote!(Value::book(Vec::new()))))
            }
            Statement::Write { book, page, value } => {
                let (site, book, page, value) = (
                    self.site(book.span),
                    self.read(book).borrowed(),
                    self.page(page),
                    self.expr(value).owned(),
                );
                quote!(Value::write(#book, #page, #value, #site);)
            }
            Statement::Read { book, page, into } => {
                let (site, book, page) =
                    (self.site(book.span), self.read(book).borrowed(), self.page(page));
                self.write(into, Code::Owned(quote!(Value::read(#book, #page, #site))))
            }
            Statement::If { condition, then, otherwise } => {
                let otherwise = (!otherwise.is_empty())
                    .then(|| self.block(otherwise))
                    .map(|block| quote!(else { #block }));
                let (condition, then) = (self.condition(condition), self.block(then));
                quote!(let holds = #condition; if holds { #then } #otherwise)
            }
            Statement::Loop { iterations, body, on_error, finally } => {
                let mut code = self.iterations(iterations, body);
                if let Some(on_error) = on_error.as_ref().map(|block| self.block(block)) {
                    code = quote!(let outcome = rt::catch(|| { #code }); if outcome.is_err() { #on_error });
                }
                if let Some(finally) = finally.as_ref().map(|block| self.block(block)) {
                    code = quote!(let outcome = rt::catch(|| { #code }); #finally rt::resume(outcome););
                }
                code
            }
        }
    }

    fn iterations(&self, iterations: &Iterations, body: &Block) -> TokenStream {
        let body = self.block(body);
        match iterations {
            Iterations::While(condition) => {
                let condition = self.condition(condition);
                quote!(loop { let holds = #condition; if !holds { break; } #body })
            }
            Iterations::Times(..=0) => quote!(if false { #body }),
            Iterations::Times(count) => quote!(for _ in 0..#count { #body }),
        }
    }
}
