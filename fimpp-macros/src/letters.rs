//! FiM++'s stages, wired together, and the three shapes that their output takes.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Error;

use crate::check::{self, Dialect, Outside, Program, spelling};
use crate::diagnostic::{self, Diagnostics};
use crate::source::{Attribute, Files, HostFunction, Inline, Item, Options, SourceId};
use crate::syntax::{self, Prose};
use crate::table::Set;
use crate::{emit, optimise};

/// `fimpp! { … }`: a module named after the principal letter.
pub fn inline(input: TokenStream) -> TokenStream {
    let call = Inline::parse(input);
    let mut job = Job { errors: Vec::from_iter(call.error.clone()), ..Job::default() };
    match job.files.add_inline(call.source()) {
        Ok(source) => job.named.push(source),
        Err(why) => job.errors.push(Error::new(Span::call_site(), why)),
    }
    let mut program = job.check(&call.options, Vec::new(), true);
    let Some(api) = &program.api else { return diagnostic::compile_errors(&job.errors) };
    let principal = &program.classes[api.principal];
    let name = syn::Ident::new(&spelling::snake_case(&principal.name), Span::call_site());
    let (doc, items) =
        (emit::module_doc(principal, &job.files.sources), job.items(&mut program, &call.options));
    quote!(#doc pub mod #name { #items })
}

/// `#[friendship_report("…")]`, on a module or on a function.
pub fn attribute(arguments: TokenStream, tokens: TokenStream) -> TokenStream {
    let item = match Item::parse(tokens.clone()) {
        Ok(item) => item,
        Err(error) => return TokenStream::from_iter([error.into_compile_error(), tokens]),
    };
    let Attribute { paths, options, error } = Attribute::parse(arguments);
    let mut job = Job { errors: Vec::from_iter(error), ..Job::default() };
    job.named = job.files.open_all(&paths, &mut job.errors);
    match item {
        Item::Module(module) => {
            let mut program = job.check(&options, module.functions(), true);
            module.with_items(job.items(&mut program, &options))
        }
        Item::Function(function) => {
            job.errors.extend(function.check_result(None));
            let mut program = job.check(&options, Vec::new(), false);
            if program.main.is_none() && job.errors.is_empty() {
                let message = "this function has nothing to run, as no letter here has a main method\n\
                               help: start one with `Today I learned`, or put the attribute on a `mod`";
                job.errors.push(Error::new(function.name.span(), message));
            }
            let items = job.items(&mut program, &options);
            function.running(&items, job.errors.is_empty().then(emit::main_path), &options.runtime)
        }
    }
}

/// One macro call's sources, and what has gone wrong with them.
#[derive(Default)]
struct Job {
    files: Files,
    named: Vec<SourceId>,
    errors: Vec<Error>,
}

impl Job {
    fn check(&mut self, options: &Options, functions: Vec<HostFunction>, has_api: bool) -> Program {
        let dialect = self.dialect(options);
        let (mut prose, mut mistakes) = (Prose::new(), Diagnostics::default());
        let (outlines, is_complete) = self.outline(&mut prose, &mut mistakes);
        let outside = Outside::new(&mut prose, functions);
        let letters = syntax::parse(&mut prose, &outlines, &mut mistakes);
        let sources = &self.files.sources;
        let input = check::Input {
            sources,
            prose: &prose,
            letters: &letters,
            named: &self.named,
            outside: &outside,
            has_api,
        };
        // Without one of its files, the checker would only report what that file was to declare.
        let mut ignored = mistakes.clone();
        let program =
            check::check(&input, dialect, if is_complete { &mut mistakes } else { &mut ignored });
        self.errors.extend(diagnostic::render(mistakes, sources));
        program
    }

    fn dialect(&mut self, options: &Options) -> Dialect {
        let Some(name) = &options.dialect else { return Dialect::Sparkle };
        Dialect::named(&name.value()).unwrap_or_else(|why| {
            self.errors.push(Error::new(name.span(), why));
            // The laxer one, so that this mistake causes no others.
            Dialect::FimSharp
        })
    }

    /// Outlines the named sources and all that they import, and tells whether each was found.
    fn outline(
        &mut self,
        prose: &mut Prose,
        mistakes: &mut Diagnostics,
    ) -> (Vec<syntax::Outline>, bool) {
        let (mut outlines, mut is_complete) = (Vec::new(), self.errors.is_empty());
        let (mut sources, mut seen) =
            (self.named.clone(), Set::from_iter(self.named.iter().copied()));
        while let Some(&source) = sources.get(outlines.len()) {
            let tokens = prose.add(self.files.sources.get(source), mistakes);
            let outline = syntax::outline(prose, source, tokens, mistakes);
            for (path, mention) in &outline.imports {
                match self.files.import(path, *mention) {
                    Ok(imported) => sources.extend(seen.insert(imported).then_some(imported)),
                    Err(why) => {
                        mistakes.error(*mention, why);
                        is_complete = false;
                    }
                }
            }
            outlines.push(outline);
        }
        (outlines, is_complete)
    }

    fn items(&self, program: &mut Program, options: &Options) -> TokenStream {
        let facts = self.errors.is_empty().then(|| optimise::optimise(program));
        let context =
            emit::Context { program, sources: &self.files.sources, runtime: &options.runtime };
        let items = match facts {
            Some(facts) => emit::items(&context, &facts),
            None if program.api.is_some() => emit::stubs(&context, &self.errors),
            None => diagnostic::compile_errors(&self.errors),
        };
        TokenStream::from_iter([self.files.watchers(), items])
    }
}
