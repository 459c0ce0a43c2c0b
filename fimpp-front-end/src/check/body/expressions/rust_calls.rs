//! Using what Rust offers: functions, a type's members, and a brand new value of a type.

use super::infix::{Context, continues};
use crate::check::body::scope::Meaning;
use crate::check::body::{Abandoned, BodyParser, Read};
use crate::check::crossings::Fitter;
use crate::check::hosts::{Misfit, Offer};
use crate::diagnostic::nearest;
use crate::program::interop::{Form, Home};
use crate::program::{Callee, ClassId, Expr, ExprKind, Host, HostId, Observation, Referent, Type};
use crate::source::Span;
use crate::source::rust::{RustType, Signature};
use crate::syntax::{Clause, NameId, Phrase};

/// A call whose host is not known until its arguments have been read.
struct Settling<'a> {
    offer: Offer<'a>,
    signature: &'a Signature,
    /// The type of each generic so far.
    types: Vec<Option<Type>>,
}

impl<'a> BodyParser<'_, 'a> {
    pub fn call_host(&mut self, name: NameId, span: Span, context: Context) -> Read<Expr> {
        let offers = self.checker.hosts.by_name[&name].clone();
        self.call_rust(&offers, None, span, context)
    }

    /// A variable hides the library's function of its name, but only that can take arguments.
    pub fn hidden_library_call(&self, meaning: Meaning, start: Clause) -> Option<Meaning<'a>> {
        self.stored_type(meaning).filter(|_| self.sees(Phrase::Using))?;
        let is_librarys = |name| {
            let offers = self.checker.hosts.by_name.get(&name)?;
            (offers[0].home == Home::Library).then_some(name)
        };
        let (name, after) = self.prose.name(start, is_librarys)?;
        (after.start == self.rest.start).then_some(Meaning::Host(name))
    }

    /// Reads the name of a member of a Rust type, and any arguments.
    pub fn rust_member(
        &mut self,
        class: ClassId,
        object: Option<Expr>,
        context: Context,
    ) -> Read<Expr> {
        let members = &self.checker.rust_members;
        let is_member = |name| {
            let key = (class, name);
            (members.fields.contains_key(&key) || members.functions.contains_key(&key))
                .then_some(key)
        };
        let start = self.rest;
        let Some((key, after)) = self.prose.name(start, is_member) else {
            return Err(self.unknown_rust_member(class));
        };
        let offers = members.functions.get(&key).cloned();
        // As in a letter, only a method can take arguments, and otherwise a field comes first.
        let is_called = offers.is_some() && self.prose.after(after, Phrase::Using).is_some();
        let field = members
            .fields
            .get(&key)
            .filter(|field| !is_called && (field.is_ok() || offers.is_none()))
            .cloned();
        self.rest = after;
        let span = self.span_since(start);
        let Some(field) = field else {
            return self.call_rust(&offers.unwrap_or_default(), object, span, context);
        };
        let field = field.map_err(|misfit| self.report_misfit(misfit, span))?;
        self.observe(Observation::Mention(span, Referent::Variable(field)));
        let object = object.ok_or_else(|| self.report_no_object(span))?;
        let read = self.checker.rust_members.variables[&field].read;
        let value = self.program().expr(ExprKind::Field(Box::new(object), field), read.ty, span);
        Ok(if read.crossing.is_optional { self.or_zero(value) } else { value })
    }

    /// Reads what follows `a brand new Order`, whose type's name is at `span`.
    pub fn new_rust_value(&mut self, class: ClassId, span: Span, context: Context) -> Read<Expr> {
        let functions = self.checker.rust_members.functions.iter();
        let mut constructors = functions
            .filter(|((owner, name), _)| *owner == class && self.checker.spelling(*name) == "new");
        let Some((_, offers)) = constructors.next() else {
            let ty = &self.checker.program.classes[class];
            let message = format!(
                "the Rust type `{}` has no function `new`, so there cannot be a brand new one",
                ty.name
            );
            let help = format!(
                "write or declare one beside the letter, as in `impl {} {{ fn new() -> Self; }}`, or call a function that gives one",
                ty.rust_name
            );
            self.error(span, message).help(help);
            return Err(Abandoned);
        };
        self.call_rust(&offers.clone(), None, span, context)
    }

    /// Reports a comparison with a value that Rust has just made, which nothing else can be.
    pub fn refuse_new_rust_value(&mut self, left: &Expr, right: &Expr) {
        let mut operands = [left, right].into_iter();
        let Some((new, class)) =
            operands.find_map(|value| Some((value, self.class_made_by(value)?)))
        else {
            return;
        };
        let message = format!(
            "`{}` is a new value from Rust, and such a value equals only itself",
            self.excerpt(new.span)
        );
        let help = match self.checker.interop.classes[&class].home {
            Home::User => format!(
                "to compare by `PartialEq`, declare `impl {} {{ fn eq(&self, other: &Self) -> bool; }}` and write `<one> would eq using <the other>`",
                self.checker.program.classes[class].rust_name
            ),
            Home::Library => "compare what the two hold instead".into(),
        };
        self.error(new.span, message).help(help);
    }

    /// The Rust type of which the expression makes a value.
    fn class_made_by(&self, expr: &Expr) -> Option<ClassId> {
        match &expr.unwrapped().kind {
            ExprKind::Block(_, value) => self.class_made_by(value),
            // A function that gets items as they are stored gives back the very same objects.
            ExprKind::Call { callee: Callee::Host(host), .. }
                if self.checker.interop.host(*host).result == Form::Plain =>
            {
                expr.ty.class().filter(|&class| self.checker.is_rust_class(class))
            }
            _ => None,
        }
    }

    /// Reads the arguments for one of the functions whose name is at `name`.
    fn call_rust(
        &mut self,
        offers: &[Offer<'a>],
        object: Option<Expr>,
        name: Span,
        context: Context,
    ) -> Read<Expr> {
        let signature = offers[0].signature().map_err(|misfit| self.report_misfit(misfit, name))?;
        let mut steps = Vec::new();
        let mut arguments = Vec::new();
        match object {
            Some(object) if signature.takes_self => arguments.push(object),
            Some(unused) => steps.push(self.program().evaluation(unused)),
            None if signature.takes_self => return Err(self.report_no_object(name)),
            None => {}
        }
        let plain = (offers.len() == 1).then(|| self.checker.instantiate(offers[0], &[]));
        let host = match plain {
            Some(Ok(host)) => {
                self.observe(Observation::Mention(name, Referent::Host(host)));
                let written =
                    self.checker.program.hosts[host].parameters[arguments.len()..].to_vec();
                arguments.extend(self.arguments_for(&written, name, context)?);
                host
            }
            Some(Err(misfit)) if signature.generics.is_empty() => {
                return Err(self.report_misfit(misfit, name));
            }
            _ => match self.settling_arguments(offers, &mut arguments, name, context)? {
                Some(host) => host,
                None => return Ok(self.invalid(self.through_here(name))),
            },
        };
        let span = self.through_here(name);
        let Host { result, result_crossing, .. } = self.checker.program.hosts[host];
        let call = ExprKind::Call { callee: Callee::Host(host), this: None, arguments };
        let call = self.program().expr(call, result, span);
        let value = if result_crossing.is_optional { self.or_zero(call) } else { call };
        Ok(self.program().after_steps(steps, value, span))
    }

    /// Reads the arguments of a generic or an overloaded function. There is no host while the
    /// type of one is still open, and the sentence will be read again once it is not.
    fn settling_arguments(
        &mut self,
        offers: &[Offer<'a>],
        arguments: &mut Vec<Expr>,
        name: Span,
        context: Context,
    ) -> Read<Option<HostId>> {
        let first = arguments.len();
        let is_like_the_first = |call: &Settling| usize::from(call.signature.takes_self) == first;
        let mut candidates = Vec::from_iter(
            offers.iter().filter_map(|&offer| Settling::new(offer)).filter(is_like_the_first),
        );
        while let Some(count) = candidates.iter().map(|call| call.signature.parameters.len()).max()
            && arguments.len() < count
        {
            let index = arguments.len();
            let wanted = match &candidates[..] {
                [only] => self.wanted(only, index),
                _ => None,
            };
            let separator = wanted.unwrap_or(Type::Unknown);
            if !(self.eat(Phrase::Using) || index > first && self.argument_separator(separator)) {
                break;
            }
            let and_separates = context.and_separates || index + 1 < count;
            let value = self.argument_of_type(wanted, Context { and_separates, ..context })?;
            match wanted {
                Some(wanted) if matches!(value.ty, Type::Open(_)) => self.demand(&value, wanted),
                Some(_) => {}
                None => candidates = vec![self.choose(candidates, index, &value, name)?],
            }
            arguments.push(value);
        }
        let fewest = candidates.into_iter().min_by_key(|call| call.signature.parameters.len());
        let call = fewest.ok_or(Abandoned)?;
        let host = match self.checker.instantiate(call.offer, &call.types) {
            Ok(host) => host,
            Err(_) if arguments.iter().any(|argument| !argument.ty.is_settled()) => {
                return Ok(None);
            }
            Err(misfit) => return Err(self.report_unsettled(&call, misfit, arguments.len(), name)),
        };
        self.observe(Observation::Mention(name, Referent::Host(host)));
        let parameters = self.checker.program.hosts[host].parameters.clone();
        let mut written = Vec::new();
        for (value, &parameter) in arguments.split_off(first).into_iter().zip(&parameters[first..])
        {
            let ty = self.checker.program.variables[parameter].ty;
            written.push(self.convert_for(value, ty, Some(parameter)));
        }
        arguments.extend(self.completed(written, &parameters[first..], name));
        Ok(Some(host))
    }

    /// Reads an argument. With no type to go by, its first operand's decides how far it reaches.
    fn argument_of_type(&mut self, wanted: Option<Type>, context: Context) -> Read<Expr> {
        if let Some(ty) = wanted {
            let (level, context) = context.limited_to(ty);
            return self.expression(level, context);
        }
        let first = self.prefixed(context.limited_to(Type::Unknown).1)?;
        let (level, context) = context.limited_to(first.ty);
        let value = self.extend(first, level, context)?;
        Ok(self.value(value))
    }

    fn fitter<'f>(&'f self, call: &'f Settling) -> Fitter<'f> {
        let plain = Fitter::new(self.checker, call.offer.home);
        Fitter { generics: &call.signature.generics, settled: &call.types, ..plain }
    }

    /// The type of a parameter, if it is settled.
    fn wanted(&self, call: &Settling, index: usize) -> Option<Type> {
        Some(self.fitter(call).parameter(&call.signature.parameters.get(index)?.ty.ty)?.ty)
    }

    /// Lets the value settle each candidate, and picks the one that fits it best.
    fn choose(
        &mut self,
        mut candidates: Vec<Settling<'a>>,
        index: usize,
        value: &Expr,
        name: Span,
    ) -> Read<Settling<'a>> {
        candidates.retain(|call| index < call.signature.parameters.len());
        candidates.iter_mut().for_each(|call| call.settle(index, value.ty));
        let wanted = Vec::from_iter(candidates.iter().map(|call| self.wanted(call, index)));
        let exact = wanted.iter().position(|&ty| ty == Some(value.ty));
        let converted =
            wanted.iter().position(|ty| ty.is_some_and(|ty| self.converts(value.ty, ty)));
        let takes_array = |call: &Settling| call.takes_array(index);
        let is_decided_later =
            candidates.len() == 1 && (value.ty.is_array() || !takes_array(&candidates[0]));
        let fallback = (is_decided_later || !value.ty.is_settled()).then_some(0);
        if let Some(best) = exact.or(converted).or(fallback) {
            return Ok(candidates.swap_remove(best));
        }
        let program = &self.checker.program;
        let describe = |(call, ty): (&Settling, &Option<Type>)| match ty {
            Some(ty) => program.describe(*ty),
            None if takes_array(call) && value.ty.is_array() => "an array of other items".into(),
            None if takes_array(call) => "an array".into(),
            None => "some other value".into(),
        };
        let choices = Vec::from_iter(candidates.iter().zip(&wanted).map(describe)).join(" or ");
        let message = format!(
            "`{}` takes {choices} here, but `{}` is {}",
            self.excerpt(name),
            self.excerpt(value.span),
            program.describe(value.ty)
        );
        self.error(value.span, message);
        Err(Abandoned)
    }

    fn report_unsettled(
        &mut self,
        call: &Settling,
        misfit: Misfit,
        given: usize,
        name: Span,
    ) -> Abandoned {
        let missing = &call.signature.parameters[given..];
        if !missing.is_empty() {
            let names =
                Vec::from_iter(missing.iter().map(|parameter| format!("`{}`", parameter.name)));
            let message = format!("`{}` also needs {}", self.excerpt(name), names.join(" and "));
            self.error(self.through_here(name), message)
                .help("arguments follow `using`, with `and` between them");
            return Abandoned;
        }
        // A type that would not fit, however it were settled, is the better error.
        let guessed = Vec::from_iter(call.types.iter().map(|ty| ty.or(Some(Type::NUMBER))));
        let misfit = match (
            self.checker.shape(call.offer, &guessed),
            self.fitter(call).first_open(),
        ) {
            (Err(misfit), _) => misfit,
            (Ok(_), None) => misfit,
            (Ok(_), Some(open)) => {
                let function = self.excerpt(name);
                let generic = open.name.as_deref().unwrap_or("impl …");
                let help = "pass a value that has a type, or call it through a Rust function that names the type";
                Misfit {
                    why: format!("no argument of `{function}` tells which type its `{generic}` is"),
                    help: Some(help.into()),
                    ..misfit
                }
            }
        };
        self.report_misfit(misfit, name)
    }

    fn report_misfit(&mut self, misfit: Misfit, span: Span) -> Abandoned {
        let error = self.error(span, misfit.why);
        error.rust_tokens = misfit.tokens;
        misfit.help.into_iter().for_each(|help| _ = error.help(help));
        Abandoned
    }

    fn report_no_object(&mut self, member: Span) -> Abandoned {
        let name = self.excerpt(member);
        self.error(member, format!("`{name}` belongs to an object, but there is none here"))
            .help(format!("reach it with `<object> remembered {name}`"));
        Abandoned
    }

    fn unknown_rust_member(&mut self, class: ClassId) -> Abandoned {
        if self.is_at_end() {
            return self.unexpected("the name of a field or a method");
        }
        let is_word = |rest: &Clause| {
            let phrase = self.prose.longest_phrase(*rest).map(|(phrase, _)| phrase);
            self.prose.token(rest.start).symbol.is_some()
                && self.prose.words.spelling(rest.start) != "]"
                && !phrase.is_some_and(continues)
        };
        let length = 1 + self.rest.suffixes().skip(1).take_while(is_word).count();
        let words = self.rest.until(self.rest.start + length);
        let typed = self.prose.spell(words);
        let members =
            self.checker.interop.definitions.iter().filter(|member| member.owner == Some(class));
        let names = Vec::from_iter(members.map(|member| member.name.clone()));
        let ty = &self.checker.program.classes[class];
        let mut private_fields = self.checker.rust_members.types[&class].private_fields.iter();
        if let Some(field) = private_fields.find(|field| field.spelling() == typed) {
            let message = format!("the field `{typed}` of `{}` is private", ty.name);
            let help = format!("make it `pub {}`, or write a method that gives it", field.name);
            self.error(self.prose.span(words), message).help(help);
            return Abandoned;
        }
        let help = match nearest(&typed, &names) {
            Some(guess) => format!("did you mean `{guess}`?"),
            None if self.checker.interop.classes[&class].home == Home::Library => {
                format!("it has `{}`", names.join("`, `"))
            }
            None if typed.starts_with(char::is_uppercase) => format!(
                "a letter sees only the variants without fields of an enum beside it; for another variant or a constant, write a function that gives it in an `impl {}`",
                ty.rust_name
            ),
            None => format!(
                "a letter sees the `pub` fields, and what an `impl {}` beside it holds or declares, as in `fn {}(&self);`",
                ty.rust_name,
                typed.replace(' ', "_")
            ),
        };
        let message = format!("`{}` has no field or method called `{typed}`", ty.name);
        self.error(self.prose.span(words), message).help(help);
        Abandoned
    }
}

impl<'a> Settling<'a> {
    fn new(offer: Offer<'a>) -> Option<Self> {
        let signature = offer.signature().ok()?;
        Some(Self { offer, signature, types: vec![None; signature.generics.len()] })
    }

    fn takes_array(&self, index: usize) -> bool {
        let ty = &self.signature.parameters[index].ty.ty;
        ty.layers().any(|layer| matches!(layer, RustType::Vec(_) | RustType::Slice(_)))
    }

    /// Notes what an argument of this type tells about the generic in its parameter.
    fn settle(&mut self, index: usize, argument: Type) {
        let &RustType::Parameter(generic) = self.signature.parameters[index].ty.ty.innermost()
        else {
            return;
        };
        let ty = match (argument, self.takes_array(index)) {
            (Type::Many(item), true) => Some(Type::One(item)),
            (Type::One(_) | Type::Many(_), false) => Some(argument),
            _ => None,
        };
        self.types[generic] = self.types[generic].or(ty);
    }
}
