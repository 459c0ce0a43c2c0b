//! Stage 7: the program becomes Rust tokens. This stage cannot fail.
//!
//! Only this stage knows the runtime's names. Everything goes into one private module, which sees
//! none of the user's names, so the code in it can say `Option` and `String` plainly:
//!
//! ```text
//! pub use self::__fimpp::{functions::*, types::*};
//! mod __fimpp {
//!     fn do_the_yield(trees: f64) -> f64 { … }    // the letter's methods, in the optimiser's terms
//!     pub mod functions { … }                  // thin wrappers, in Rust's terms
//!     pub mod types { … }                      // structs and traits
//! }
//! ```

mod arithmetic;
mod assignment;
mod boundary;
mod calling_rust;
mod calls;
mod code;
mod comparisons;
mod docs;
mod expressions;
mod fast_rounds;
mod fast_values;
mod handles;
mod loans;
mod long_blocks;
mod loops;
mod methods;
mod names;
mod objects;
mod reading;
mod runs;
mod statements;
mod statics;
mod surface;
mod text;
mod undoing;
mod wrappers;

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use surface::Surface;

use crate::optimise::{Facts, Route};
use crate::order::SortedSet;
use crate::program::spelling::snake_case;
use crate::program::{Api, Class, ClassId, MethodId, Program};
use crate::source::Sources;
use crate::table::Id;

pub struct Context<'a> {
    pub program: &'a Program,
    pub sources: &'a Sources,
    /// The path of the `fimpp` crate.
    pub runtime: &'a TokenStream,
    /// See [`crate::Target::beside_glob`].
    pub beside_glob: Option<&'a BTreeSet<String>>,
}

/// The letter's items, for the inside of a module or of a function.
pub fn items(context: &Context, facts: &Facts) -> TokenStream {
    let (program, sources) = (context.program, context.sources);
    let mut emitter = Emitter {
        program,
        sources,
        facts,
        names: names::Names::new(program),
        method: MethodId::new(0),
        in_long_method: false,
        loans: Vec::new(),
        in_fallback: false,
        fast: None,
        families: SortedSet::default(),
    };
    let methods = emitter.methods();
    let surface = Surface::new(context).items(&mut emitter);
    let (statics, families, files) =
        (emitter.statics(), emitter.families(), emitter.names.file_constants());
    private_module(context, quote!(#files #statics #families #methods #surface))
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
    // Naming each Rust function that the letter calls keeps it from being reported as unused.
    let hosts = context
        .program
        .hosts
        .iter()
        .filter(|(_, host)| {
            host.is_called && !host.crossings.iter().any(|crossing| crossing.is_generic)
        })
        .map(|(_, host)| &host.name);
    quote! {
        #exports
        mod __fimpp {
            use #runtime::__private as rt;
            use rt::prelude::*;
            #(const _: () = _ = super::#hosts;)*
            #items
        }
    }
}

struct Emitter<'a> {
    program: &'a Program,
    sources: &'a Sources,
    facts: &'a Facts,
    names: names::Names<'a>,
    /// The method being written.
    method: MethodId,
    in_long_method: bool,
    /// The arrays that the loops around this point have borrowed.
    loans: Vec<(Route, Ident)>,
    /// Whether this is the second copy of a loop, for when its arrays turn out to be the same.
    in_fallback: bool,
    /// Present inside the fast copy of a loop.
    fast: Option<fast_values::Fast<'a>>,
    /// The families of classes that the code so far has mentioned.
    families: SortedSet<ClassId>,
}
