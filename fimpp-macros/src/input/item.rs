//! The module or function under an attribute.
//!
//! Its tokens are scanned, not parsed, so that half-typed Rust passes through for rustc to judge.

use fimpp_compiler::embedding::{Mistake, Options, RustItems};
use fimpp_compiler::source::tokens::{flatten, is_ident};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::quote;

pub enum Item {
    Module(Module),
    Function(Function),
}

pub struct Module {
    head: Vec<TokenTree>,
    body: Group,
}

/// A function that takes no parameters and has an empty body.
pub struct Function {
    head: Vec<TokenTree>,
    pub name: Ident,
    /// The type after `->`.
    result: Option<TokenStream>,
}

impl Item {
    pub fn parse(item: TokenStream) -> Result<Self, Mistake> {
        let mut head = flatten(item.clone());
        let keyword = head.iter().position(|token| is_ident(token, "mod") || is_ident(token, "fn"));
        let body = match head.pop() {
            Some(TokenTree::Group(body)) if body.delimiter() == Delimiter::Brace => Some(body),
            _ => None,
        };
        let (Some(keyword), Some(body)) = (keyword, body) else {
            let message = "this attribute belongs on `mod name {}` or on an empty `fn name() {}`";
            return Err(Mistake::among(&flatten(item), message));
        };
        if is_ident(&head[keyword], "mod") {
            return Ok(Self::Module(Module { head, body }));
        }
        if let Some(constness) = head.iter().find(|token| is_ident(token, "const")) {
            return Err(Mistake::new(constness.span(), "a `const fn` cannot run a program"));
        }
        let (name, result) = match &head[keyword + 1..] {
            [TokenTree::Ident(name), TokenTree::Group(parameters), result @ ..]
                if parameters.stream().is_empty() =>
            {
                (name.clone(), result.get(2..).map(|ty| ty.iter().cloned().collect()))
            }
            signature => {
                let message = "this function cannot take parameters; to pass values, put the \
                               attribute on a `mod` and call its functions";
                return Err(Mistake::among(signature, message));
            }
        };
        if !body.stream().is_empty() {
            let message = "this function's body must be empty, as the program takes its place";
            return Err(Mistake::new(body.span(), message));
        }
        Ok(Self::Function(Function { head, name, result }))
    }
}

impl Module {
    pub fn items(&self) -> RustItems {
        RustItems::new(self.body.stream())
    }

    /// The module with these `items` in place of its own.
    pub fn with_items(&self, items: TokenStream) -> TokenStream {
        let (head, mut body) = (&self.head, Group::new(Delimiter::Brace, items));
        body.set_span(self.body.span());
        quote!(#(#head)* #body)
    }
}

impl Function {
    /// The function, with `items` in it, calling `entry` unless the build has failed anyway.
    pub fn running(
        &self,
        items: &TokenStream,
        entry: Option<TokenStream>,
        options: &Options,
    ) -> TokenStream {
        let Options { runtime, rust_lints, .. } = options;
        let call = match entry {
            Some(entry) if self.name == "main" => {
                quote!(#runtime::__private::run_program(#entry, ::core::cfg!(test)))
            }
            Some(entry) => quote!(#entry()),
            None => quote!(::core::unreachable!()),
        };
        let head = &self.head;
        quote!(#rust_lints #(#head)* { #items #call })
    }

    pub fn has_result(&self) -> bool {
        self.result.as_ref().is_some_and(|result| result.to_string() != "()")
    }

    /// An error unless the function returns nothing, or the `permitted` type.
    pub fn check_result(&self, permitted: Option<&str>) -> Option<Mistake> {
        let result = self.result.as_ref().filter(|_| self.has_result())?;
        let choice = permitted.map_or(String::new(), |ty| format!(" or `{ty}`"));
        (Some(&*result.to_string()) != permitted).then(|| {
            Mistake::among(
                &flatten(result.clone()),
                format!("this function must return nothing{choice}"),
            )
        })
    }
}
