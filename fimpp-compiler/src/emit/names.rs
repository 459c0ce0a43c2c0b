//! Identifiers for the private code, and the places that run-time errors name.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::Emitter;
use crate::program::spelling::{Namespace, snake_case};
use crate::program::{MethodId, Program, VariableId};
use crate::source::{Sources, Span};
use crate::table::{Map, Table};

pub fn ident(spelling: &str) -> Ident {
    Ident::new(spelling, proc_macro2::Span::call_site())
}

/// An identifier that an editor's go-to-definition finds at `place`. Its lints are still a macro's.
pub fn ident_at(spelling: &str, place: Span, sources: &Sources) -> Ident {
    let [token, _] = sources.rust_tokens(place);
    Ident::new(spelling, proc_macro2::Span::call_site().located_at(token))
}

/// Every variable of a method gets a name of its own, so Rust's scopes need not match the letter's.
pub struct Names<'a> {
    program: &'a Program,
    items: Namespace,
    fields: Namespace,
    locals: Namespace,
    methods: Table<MethodId, Ident>,
    variables: Table<VariableId, Option<Ident>>,
    files: Map<&'a str, Ident>,
    /// Case conversion is slow in an unoptimised macro, and names repeat.
    snake: Map<&'a str, String>,
}

impl<'a> Names<'a> {
    pub fn new(program: &'a Program) -> Self {
        let mut items = Namespace::reserving(&["prepare", "PREPARED"]);
        // Under its public name, rustc would suggest a method to whoever calls it without an object.
        let private = |name: &str| format!("do_{}", snake_case(name).trim_matches('_'));
        let methods = program.methods.map(|method| ident(&items.claim(private(&method.name))));
        let (fields, locals) = (Namespace::reserving(&["class"]), Namespace::default());
        Self {
            program,
            items,
            fields,
            locals,
            methods,
            variables: program.variables.map(|_| None),
            files: Map::default(),
            snake: Map::default(),
        }
    }

    pub fn start_function(&mut self) {
        self.locals = Namespace::default();
    }

    pub fn method(&self, method: MethodId) -> Ident {
        self.methods[method].clone()
    }

    pub fn variable(&mut self, variable: VariableId) -> Ident {
        if let Some(name) = &self.variables[variable] {
            return name.clone();
        }
        let written = &*self.program.variables[variable].name;
        let spelling = self.snake.entry(written).or_insert_with(|| snake_case(written)).clone();
        let name = match self.program.is_field(variable) {
            true if self.program.is_static(variable) => self.constant(&spelling),
            true => ident(&self.fields.claim(spelling)),
            false => self.temporary(&spelling),
        };
        self.variables[variable].insert(name).clone()
    }

    pub fn temporary(&mut self, spelling: &str) -> Ident {
        ident(&self.locals.claim_avoiding(spelling.into(), &self.items))
    }

    /// A label that shadows no other in this function.
    pub fn label(&mut self, spelling: &str) -> TokenStream {
        let (tick, name) =
            (proc_macro2::Punct::new('\'', proc_macro2::Spacing::Joint), self.temporary(spelling));
        quote!(#tick #name)
    }

    /// The name beside a lazy field's that keeps its progress. Only a leading digit gives a letter's name a `_`.
    pub fn progress(&mut self, field: VariableId) -> Ident {
        let name = self.variable(field).to_string();
        let prefix = if self.program.is_static(field) { "PROGRESS_OF" } else { "progress_of" };
        ident(&format!("_{prefix}_{}", name.trim_start_matches('_')))
    }

    /// Keeps locals from taking a name that is already in use in this function.
    pub fn reserve(&mut self, name: &Ident) {
        self.locals.claim(name.to_string());
    }

    fn constant(&mut self, spelling: &str) -> Ident {
        // In a script without capitals, only a prefix keeps a constant from capturing a pattern.
        let prefix = if spelling.contains(|letter: char| letter.is_ascii_lowercase()) {
            ""
        } else {
            "STATIC_"
        };
        ident(&self.items.claim(format!("{prefix}{}", spelling.to_ascii_uppercase())))
    }

    pub fn file_constants(&self) -> TokenStream {
        let constant = |(path, name): (&&str, &Ident)| {
            let resembles_fimsharp = self.program.resembles_fimsharp;
            quote!(const #name: &rt::File = &rt::File { name: #path, resembles_fimsharp: #resembles_fimsharp };)
        };
        self.files.iter().map(constant).collect()
    }
}

impl Emitter<'_> {
    /// Where a run-time error at `span` is, and the words that it is about.
    pub fn site(&mut self, span: Span, subject: &str) -> TokenStream {
        let location = self.sources.location(span);
        if !self.names.files.contains_key(location.file) {
            let name = self.names.constant("file");
            self.names.files.insert(location.file, name);
        }
        let file = &self.names.files[location.file];
        let [line, column] = [location.line, location.column].map(Literal::u32_unsuffixed);
        quote!(&Site(#file, #line, #column, #subject))
    }

    /// A site at `span`, about the words at `subject`.
    pub fn site_within(&mut self, span: Span, subject: Span) -> TokenStream {
        self.site(span, &self.sources.excerpt(subject))
    }

    pub fn site_of(&mut self, span: Span) -> TokenStream {
        self.site(span, &self.sources.excerpt(span))
    }
}
