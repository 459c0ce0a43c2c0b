//! Identifiers for the private code, and the places that run-time errors name.

use proc_macro2::{Ident, Literal, Punct, Spacing, TokenStream};
use quote::quote;

use super::Emitter;
use crate::lowered::{
    FamilyId, FunctionId, Label, LayoutId, Module, Role, SiteId, Subject, VarId, VariableKind,
};
use crate::program::Program;
use crate::program::spelling::{Namespace, snake_case};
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

/// Every local of a function gets a name of its own, so Rust's scopes need not match the letter's.
pub struct Names<'a> {
    module: &'a Module,
    /// What a local that no letter names starts with.
    temporary_prefix: &'static str,
    items: Namespace,
    locals: Namespace,
    functions: Table<FunctionId, Option<Ident>>,
    variables: Table<VarId, Option<Ident>>,
    labels: Map<Label, Ident>,
    pub structs: Table<LayoutId, Ident>,
    /// The method by which a family's enum gives an object of each class.
    pub downcasts: Table<LayoutId, Ident>,
    pub enums: Table<FamilyId, Ident>,
    files: Map<&'a str, Ident>,
    /// Case conversion is slow in an unoptimised macro, and names repeat.
    snake: Map<&'a str, String>,
}

impl<'a> Names<'a> {
    pub fn new(program: &Program, module: &'a Module, temporary_prefix: &'static str) -> Self {
        let mut items = Namespace::reserving(&["prepare", "PREPARED"]);
        // A public function must not hide a private one from its own body, nor may its parameters.
        for export in program.exports() {
            let parameters = program.methods[export.method]
                .parameters
                .iter()
                .map(|&id| &*program.variables[id].name);
            let is_risky =
                |name: &&str| name.get(..2).is_some_and(|start| start.eq_ignore_ascii_case("do"));
            parameters
                .chain([&*export.rust_name])
                .filter(is_risky)
                .for_each(|name| _ = items.claim(snake_case(name)));
        }
        let mut variables = module.variables.map(|_| None);
        let mut members = module.families.map(|_| Namespace::default());
        let title = |class, family: FamilyId| {
            let world = if module.families[family].is_public { "Public" } else { "" };
            format!("{world}{}", program.classes[class].rust_name.trim_matches('_'))
        };
        let structs = module.layouts.map(|layout| {
            ident(&items.claim(format!("StateOf{}", title(layout.class, layout.family))))
        });
        let enums = module
            .families
            .iter()
            .map(|(id, family)| ident(&items.claim(format!("Any{}", title(family.first, id)))))
            .collect();
        let downcasts = module.layouts.map(|layout| {
            for &field in &layout.fields {
                variables[field].get_or_insert_with(|| {
                    ident(&members[layout.family].claim(snake_case(&module.variables[field].name)))
                });
            }
            let class = snake_case(&program.classes[layout.class].name);
            ident(&members[layout.family].claim(format!("as_{}", class.trim_matches('_'))))
        });
        Self {
            module,
            temporary_prefix,
            items,
            locals: Namespace::default(),
            functions: module.functions.map(|_| None),
            variables,
            labels: Map::default(),
            structs,
            downcasts,
            enums,
            files: Map::default(),
            snake: Map::default(),
        }
        .with_functions()
    }

    /// Under its public name, rustc would suggest a method to whoever calls it without an object.
    fn with_functions(mut self) -> Self {
        let is_named = |role| matches!(role, Role::Method | Role::Adapter(_));
        for (id, function) in
            self.module.functions.iter().filter(|(_, function)| is_named(function.role))
        {
            let name = format!("do_{}", snake_case(&function.name).trim_matches('_'));
            self.functions[id] = Some(ident(&self.items.claim(name)));
        }
        self
    }

    pub fn start_function(&mut self) {
        self.locals = Namespace::default();
    }

    pub fn function(&self, function: FunctionId) -> Option<Ident> {
        self.functions[function].clone()
    }

    pub fn variable(&mut self, variable: VarId) -> Ident {
        self.variables[variable].clone().unwrap_or_else(|| self.declare(variable))
    }

    /// Gives a variable a name that is free at this point.
    pub fn declare(&mut self, id: VarId) -> Ident {
        let variable = &self.module.variables[id];
        let spelling =
            self.snake.entry(&variable.name).or_insert_with(|| snake_case(&variable.name)).clone();
        let name = match variable.kind {
            VariableKind::Static { .. } => self.constant(&spelling),
            VariableKind::Temporary => self.temporary(&spelling),
            _ => ident(&self.locals.claim_avoiding(spelling, &self.items)),
        };
        self.variables[id].insert(name).clone()
    }

    /// Gives a variable a name that is already in use in this function.
    pub fn bind(&mut self, variable: VarId, name: &Ident) {
        self.locals.claim(name.to_string());
        self.variables[variable] = Some(name.clone());
    }

    pub fn temporary(&mut self, spelling: &str) -> Ident {
        ident(
            &self
                .locals
                .claim_avoiding(format!("{}{spelling}", self.temporary_prefix), &self.items),
        )
    }

    /// A label's name, which shadows no other in this function. The first `spelling` counts.
    pub fn label(&mut self, label: Label, spelling: &str) -> TokenStream {
        let name =
            self.labels.entry(label).or_insert_with(|| ident(&self.locals.claim(spelling.into())));
        let tick = Punct::new('\'', Spacing::Joint);
        quote!(#tick #name)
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
}

impl Emitter<'_> {
    pub fn file_constants(&self) -> TokenStream {
        let constant = |(path, name): (&&str, &Ident)| {
            let file = super::file(path, self.program.resembles_fimsharp);
            quote!(const #name: &rt::File = #file;)
        };
        self.names.files.iter().map(constant).collect()
    }

    pub fn site(&mut self, site: SiteId) -> TokenStream {
        let site = self.site_value(site);
        quote!(&#site)
    }

    pub fn site_value(&mut self, site: SiteId) -> TokenStream {
        let site = &self.module.sites[site];
        let subject = match &site.subject {
            Subject::Words(span) => self.sources.excerpt(*span),
            Subject::Name(name) => name.to_string(),
        };
        let note = site.note.as_ref().map(|note| format!("\n{note}")).unwrap_or_default();
        self.site_at(site.span, &(subject + &note))
    }

    /// A site for code that the lowered form does not hold.
    pub fn site_at(&mut self, span: Span, subject: &str) -> TokenStream {
        let location = self.sources.location(span);
        if !self.names.files.contains_key(location.file) {
            let name = self.names.constant("file");
            self.names.files.insert(location.file, name);
        }
        let file = &self.names.files[location.file];
        let [line, column] = [location.line, location.column].map(Literal::u32_unsuffixed);
        quote!(Site(#file, #line, #column, #subject))
    }
}
