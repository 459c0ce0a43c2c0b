//! Stage 8: the lowered form becomes Rust tokens, one node at a time. This stage cannot fail.
//!
//! Only this stage knows the runtime's names. Everything goes into one private module, which sees
//! none of the user's names, so the code in it can say `Option` and `String` plainly:
//!
//! ```text
//! pub use self::__fimpp::{functions::*, types::*};
//! mod __fimpp {
//!     fn do_the_yield(trees: i64) -> f64 { … }    // the letter's methods, in the optimiser's terms
//!     pub mod functions { … }                  // thin wrappers, in Rust's terms
//!     pub mod types { … }                      // structs and traits
//! }
//! ```

mod adapters;
mod arguments;
mod boundary;
mod code;
mod comparisons;
mod conversions;
mod docs;
mod expressions;
mod handles;
mod locations;
mod names;
mod numbers;
mod objects;
mod results;
mod rust_types;
mod statements;
mod statics;
mod surface;
mod types;
mod wrappers;

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::quote;
use surface::Surface;

use crate::lowered::{FamilyId, Label, LayoutId, Module, Role, VarId};
use crate::order::SortedSet;
use crate::program::interop::Interop;
use crate::program::spelling::snake_case;
use crate::program::{Api, Class, Program};
use crate::source::{Sources, Span};
use crate::table::Set;

pub struct Context<'a> {
    pub program: &'a Program,
    pub interop: &'a Interop,
    pub sources: &'a Sources,
    /// The path of the `fimpp` crate.
    pub runtime: &'a TokenStream,
    /// See [`crate::Target::beside_glob`].
    pub beside_glob: Option<&'a BTreeSet<String>>,
}

/// The letter's items, for the inside of a module or of a function. If the module `is_marked`, its
/// temporaries are named so that a debugger can hide them.
pub fn items(context: &Context, module: &Module, is_marked: bool) -> TokenStream {
    let mut emitter = Emitter {
        program: context.program,
        interop: context.interop,
        sources: context.sources,
        module,
        names: names::Names::new(context.program, module, if is_marked { "__" } else { "" }),
        locates: !is_marked && context.sources.iter().any(|source| source.path.is_none()),
        takes_snapshots: adapters::takes_snapshots(module),
        changed_locals: Set::default(),
        left_labels: Set::default(),
        families: SortedSet::default(),
        enums: SortedSet::default(),
        accessors: Set::default(),
        downcasts: Set::default(),
    };
    // A local must not be named like a static field, so those are named first.
    let statics = emitter.statics();
    let functions =
        TokenStream::from_iter(module.functions.iter().map(|(id, function)| match function.role {
            Role::Method => emitter.function(id),
            Role::Adapter(callee) => emitter.adapter(id, callee),
            Role::Entry | Role::Removed => TokenStream::new(),
        }));
    let surface = Surface::new(context).items(&mut emitter);
    let families = emitter.family_items();
    let files = emitter.located(emitter.file_constants(), Span::default());
    private_module(context, quote!(#files #statics #families #functions #surface))
}

/// A constant for a file that run-time errors name.
pub fn file(path: &str, resembles_fimsharp: bool) -> TokenStream {
    quote!(&rt::File { name: #path, resembles_fimsharp: #resembles_fimsharp, panic: |error| ::core::panic!("{}", error) })
}

/// A letter's author cannot follow clippy's advice on a function with very many parameters.
fn allow_many_parameters(count: usize) -> Option<TokenStream> {
    (count > 7).then(|| quote!(#[allow(clippy::too_many_arguments)]))
}

/// The same public items with no code behind them, so that their users raise no errors of their
/// own.
///
/// rustc excuses any name that is missing from a module with a `compile_error!` in it. So the
/// errors go where a lost function would be, and one goes where the unknown types are said to be.
pub fn stubs(context: &Context, mut errors: &[TokenStream]) -> TokenStream {
    if context.program.api.is_none() {
        return quote!(#(#errors)*);
    }
    let mut items = Surface::new(context).items(&mut surface::Stubs);
    let program = context.program;
    if program.exports().any(|export| {
        !program.result_type(export.method).is_settled()
            || program.methods[export.method]
                .parameters
                .iter()
                .any(|&parameter| !program.variables[parameter].ty.is_settled())
    }) {
        let first = errors.split_off_first();
        items.extend(quote!(mod failed { #first }));
    }
    let module = private_module(context, items);
    quote!(#module #(#errors)*)
}

/// The documentation and the name of the module for an inline letter.
pub fn module_head(principal: &Class, sources: &Sources) -> TokenStream {
    let (doc, name) =
        (docs::for_module(principal, sources), names::ident(&snake_case(&principal.name)));
    quote!(#doc pub mod #name)
}

/// The function that runs the letter, from beside its items.
pub fn main_path() -> TokenStream {
    quote!(__fimpp::functions::main)
}

/// A glob lets any item of the user's hide one of ours. Beside another glob it would be ambiguous.
fn re_exports(api: &Api, context: &Context) -> TokenStream {
    let Some(own_names) = context.beside_glob else {
        return quote!(
            pub use self::__fimpp::{functions::*, types::*};
        );
    };
    let program = context.program;
    let main = program.main.map(|_| "main");
    let functions = api.functions.iter().map(|export| export.rust_name.as_str()).chain(main);
    let types = api.classes.iter().map(|(class, _)| program.classes[*class].rust_name.as_str());
    let is_free = |name: &&str| !own_names.contains(*name);
    let (functions, types) =
        (functions.filter(is_free).map(names::ident), types.filter(is_free).map(names::ident));
    quote!(pub use self::__fimpp::{functions::{#(#functions),*}, types::{#(#types),*}};)
}

fn private_module(context: &Context, items: TokenStream) -> TokenStream {
    let (runtime, exports) =
        (context.runtime, context.program.api.as_ref().map(|api| re_exports(api, context)));
    let rust = rust_types::mentions(context);
    quote! {
        #exports
        mod __fimpp {
            use #runtime::__private as rt;
            use rt::prelude::*;
            #rust
            #items
        }
    }
}

struct Emitter<'a> {
    program: &'a Program,
    interop: &'a Interop,
    sources: &'a Sources,
    module: &'a Module,
    names: names::Names<'a>,
    takes_snapshots: bool,
    /// There is an inline letter, whose code is located at its sentences.
    locates: bool,
    /// The locals that need `mut`, and the labels that need a name.
    changed_locals: Set<VarId>,
    left_labels: Set<Label>,

    // What the code so far has mentioned, and so must be defined.
    families: SortedSet<FamilyId>,
    enums: SortedSet<FamilyId>,
    accessors: Set<VarId>,
    downcasts: Set<LayoutId>,
}
