//! The Rust functions that a letter can call. Each becomes a host, and a generic one a host for
//! each way in which arguments settle it.

use proc_macro2::Ident;

use super::Checker;
use super::crossings::{Fit, Fitter};
use crate::program::interop::{Definition, DefinitionKind, Form, Home, HostCall, Operation};
use crate::program::{
    Callee, ClassId, Expr, ExprKind, Host, HostId, Item, Part, Passing, Type, Variable,
    VariableKind,
};
use crate::source::Span;
use crate::source::rust::{Function, Header, RustType, Signature, WrittenType};
use crate::syntax::NameId;
use crate::table::Map;

const WHAT_FITS: &str =
    "a number, char, bool, text, the letter's own types, or slices and vectors of them";

#[derive(Default)]
pub struct Hosts<'a> {
    /// The free functions that have each name. Among several, the first argument chooses.
    pub by_name: Map<NameId, Vec<Offer<'a>>>,
    /// The hosts made so far, by the positions of their definitions.
    instances: Map<usize, Vec<Instance>>,
}

struct Instance {
    /// The type of each generic.
    settled: Vec<Option<Type>>,
    host: HostId,
}

/// A function under one of its names.
#[derive(Clone, Copy)]
pub struct Offer<'a> {
    pub function: &'a Function,
    pub home: Home,
    pub owner: Option<ClassId>,
    pub definition: usize,
}

/// Why a sentence that uses something of Rust's is an error.
#[derive(Clone)]
pub struct Misfit {
    pub why: String,
    pub help: Option<String>,
    /// The first and the last of the Rust tokens at fault, if they are the user's.
    pub tokens: Option<[proc_macro2::Span; 2]>,
}

/// What a host takes and gives.
pub struct Shape {
    pub parameters: Vec<(String, Fit)>,
    pub result: Fit,
    pub may_fail: bool,
    pub is_generic: bool,
}

impl<'a> Offer<'a> {
    pub fn signature(self) -> Result<&'a Signature, Misfit> {
        self.function.signature.as_ref().map_err(|why| self.misfit(why))
    }

    pub fn misfit(self, why: &str) -> Misfit {
        let name = &self.function.header.name;
        match self.home {
            Home::User => Misfit {
                why: format!("a letter cannot call the Rust function `{name}`: {why}"),
                help: None,
                tokens: Some([name.span(); 2]),
            },
            Home::Library => Misfit {
                why: format!("`{}` cannot take these values", self.function.spellings[0]),
                help: Some("it works on numbers, characters, arguments and words".into()),
                tokens: None,
            },
        }
    }

    fn misfit_of_type(self, what: &str, written: &WrittenType, is_result: bool) -> Misfit {
        let misfit = self.misfit(&format!("{what} is not {WHAT_FITS}"));
        match self.home {
            Home::User => Misfit {
                help: self
                    .wrapper_advice(&written.ty)
                    .filter(|_| is_result)
                    .or_else(|| way_out(&written.ty, is_result)),
                tokens: Some(written.tokens),
                ..misfit
            },
            Home::Library => misfit,
        }
    }

    /// The way out for a result that no name would help, or that the user may not be free to change.
    fn wrapper_advice(self, result: &RustType) -> Option<String> {
        let name = &self.function.header.name;
        let has_other_callers = self.function.is_declaration || self.owner.is_some();
        match result {
            RustType::Opaque | RustType::Characters => Some(format!(
                "wrap `{name}` in a function beside the letter that gives a named type, such as a `Vec` of an iterator's items"
            )),
            _ if has_other_callers && result.holds_reference() => Some(format!(
                "a letter keeps what it is given, so wrap `{name}` in a function beside the letter that gives an owned value, or no value"
            )),
            _ => None,
        }
    }
}

/// How to let a letter use a type that it cannot use as it is written.
pub fn way_out(ty: &RustType, is_result: bool) -> Option<String> {
    let gives_reference = is_result && ty.holds_reference();
    Some(match (ty, ty.innermost()) {
        (RustType::Mut(_), RustType::String | RustType::Double | RustType::Number(_) | RustType::Bool | RustType::Char)
            if !is_result && ty.inner().is_some_and(|target| target.inner().is_none()) =>
        {
            "a letter passes a copy of such a value, so give the new one as the result".into()
        }
        _ if gives_reference => {
            "a letter keeps what it is given, so give an owned value and not a reference".into()
        }
        (_, RustType::Named(name)) => {
            format!("declare the type beside the letter, as `type {name};`")
        }
        (_, RustType::Parameter(_)) => "a type parameter must stand for one item here".into(),
        _ => "give the type a name beside the letter, as in `type Name = …;`, and write that name here".into(),
    })
}

impl<'a> Checker<'a> {
    pub(super) fn declare_hosts(&mut self) {
        for &(name, function, home) in &self.input.outside.functions {
            let is_hidden = |others: &Vec<Offer>| others[0].home != home;
            if self.hosts.by_name.get(&name).is_some_and(is_hidden) {
                continue;
            }
            let offer = self.offer(name, function, home, None);
            self.hosts.by_name.entry(name).or_default().push(offer);
            // Even if it is never called, a class that it mentions becomes a struct.
            if home == Home::User && offer.signature().is_ok() {
                _ = self.instantiate(offer, &[]);
            }
        }
    }

    pub(super) fn offer(
        &mut self,
        name: NameId,
        function: &'a Function,
        home: Home,
        owner: Option<ClassId>,
    ) -> Offer<'a> {
        let definition = self.define(name, &function.header, DefinitionKind::Function, home, owner);
        if let Ok(Signature { parameters, takes_self, .. }) = &function.signature {
            let written = parameters[usize::from(*takes_self)..].iter();
            self.interop.definitions[definition].parameters =
                written.map(|parameter| parameter.name.clone()).collect();
        }
        Offer { function, home, owner, definition }
    }

    /// Adds a definition, and gives its position.
    pub(super) fn define(
        &mut self,
        name: NameId,
        header: &Header,
        kind: DefinitionKind,
        home: Home,
        owner: Option<ClassId>,
    ) -> usize {
        self.interop.definitions.push(Definition {
            name: self.spelling(name).into(),
            ident: header.name.clone(),
            kind,
            owner,
            parameters: Vec::new(),
            declaration: header.tokens.clone(),
            docs: header.docs.clone(),
            is_in_library: home == Home::Library,
        });
        self.interop.definitions.len() - 1
    }

    /// The host for a function whose first generics have these types.
    pub(super) fn instantiate(
        &mut self,
        offer: Offer,
        settled: &[Option<Type>],
    ) -> Result<HostId, Misfit> {
        let mut settled = settled.to_vec();
        settled.resize(offer.signature()?.generics.len(), None);
        let known = self.hosts.instances.get(&offer.definition);
        if let Some(instance) = known.into_iter().flatten().find(|known| known.settled == settled) {
            return Ok(instance.host);
        }
        let shape = self.shape(offer, &settled)?;
        let name = &offer.function.header.name;
        let operation = match offer.owner {
            Some(owner) if offer.function.is_declaration => Operation::Declared(owner),
            Some(owner) if offer.function.is_variant => Operation::Variant(owner),
            Some(owner) => Operation::Associated(owner),
            None => Operation::Function,
        };
        let host = self.add_host(name, shape, operation, offer.home, offer.definition);
        self.hosts.instances.entry(offer.definition).or_default().push(Instance { settled, host });
        Ok(host)
    }

    pub(super) fn shape(&self, offer: Offer, settled: &[Option<Type>]) -> Result<Shape, Misfit> {
        let signature = offer.signature()?;
        let fitter =
            Fitter { generics: &signature.generics, settled, ..Fitter::new(self, offer.home) };
        let mut parameters = Vec::new();
        for parameter in &signature.parameters {
            let what = format!("its parameter `{}`", parameter.name);
            let fit = fitter.parameter(&parameter.ty.ty);
            let fit = fit.ok_or_else(|| offer.misfit_of_type(&what, &parameter.ty, false))?;
            parameters.push((parameter.name.clone(), fit));
        }
        let (value, may_fail) = match fitter.resolved(&signature.result.ty) {
            RustType::Result(value) => (&**value, true),
            value => (value, false),
        };
        let misfit = || offer.misfit_of_type("its result", &signature.result, true);
        let result = fitter.result(value).ok_or_else(misfit)?;
        if fitter.first_open().is_some() {
            return Err(offer.misfit("it is generic"));
        }
        let has_iterator = parameters.iter().any(|(_, fit)| fit.form == Form::Characters);
        let is_generic = has_iterator || !signature.generics.is_empty();
        Ok(Shape { parameters, result, may_fail, is_generic })
    }

    pub(super) fn add_host(
        &mut self,
        name: &Ident,
        shape: Shape,
        operation: Operation,
        home: Home,
        definition: usize,
    ) -> HostId {
        let mut host = Host {
            name: name.clone(),
            parameters: Vec::new(),
            crossings: Vec::new(),
            result: shape.result.ty,
            result_crossing: shape.result.crossing,
            may_fail: shape.may_fail,
            is_called: false,
        };
        // An item that is taken from an array as it is stored may be a gap.
        host.result_crossing.is_optional |=
            shape.result.form == Form::Stored && !host.result.is_array();
        for (name, fit) in &shape.parameters {
            let parameter =
                self.program.add_variable(name, Span::default(), fit.ty, VariableKind::Parameter);
            self.program.variables[parameter].passing = fit.passing;
            host.parameters.push(parameter);
            host.crossings.push(fit.crossing);
        }
        self.interop.hosts.push(HostCall {
            home,
            operation,
            parameters: shape.parameters.iter().map(|(_, fit)| fit.form).collect(),
            takes_vec: shape.parameters.iter().map(|(_, fit)| fit.is_vec).collect(),
            is_generic: shape.is_generic
                || host.crossings.iter().any(|crossing| crossing.is_generic),
            result: shape.result.form,
            gives_option: shape.result.crossing.is_optional,
            gives_reference: shape.result.passing != Passing::Owned,
            definition,
        });
        self.program.hosts.push(host)
    }

    /// A body is read several times, so only its last reading tells what it calls.
    pub(super) fn note_uses_of_rust(&mut self) {
        let mut called = Vec::new();
        for (_, method) in self.program.methods.iter() {
            Part::Block(&method.body).walk(&mut |part| {
                if let Part::Expr(Expr {
                    kind: ExprKind::Call { callee: Callee::Host(host), .. },
                    ..
                }) = part
                {
                    called.push(*host);
                }
            });
        }
        let is_users = |ty: Type| match ty.item() {
            Some(Item::Object(class)) => {
                self.interop.rust_type(class).is_some_and(|ty| ty.home == Home::User)
            }
            _ => false,
        };
        let is_hosts_own = |variable: &Variable| variable.span == Span::default();
        let mut held =
            self.program.variables.iter().filter(|(_, variable)| !is_hosts_own(variable));
        self.program.has_interfaces |= held.any(|(_, variable)| is_users(variable.ty))
            || called.iter().any(|&host| is_users(self.program.hosts[host].result));
        for host in called {
            self.program.hosts[host].is_called = true;
        }
    }
}
