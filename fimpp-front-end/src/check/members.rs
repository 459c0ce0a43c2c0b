//! Declaring fields and methods, and finding them again by name.

use super::Checker;
use crate::diagnostic::Diagnostic;
use crate::order::sort_by_number;
use crate::program::{ClassId, Doc, Item, MethodId, Type, VariableId, VariableKind};
use crate::syntax::{self, Access, Heading, Name, NameId};
use crate::table::{Map, Set, Table};

#[derive(Default)]
pub struct Members<'a> {
    fields: Map<(ClassId, NameId), FieldInfo<'a>>,
    methods: Map<(ClassId, NameId), MethodInfo<'a>>,
    /// Each class's own members, in the order written.
    pub of_class: Table<ClassId, Vec<Member<'a>>>,
    /// For a method that subclasses override, the one that picks among them.
    pub dispatchers: Map<MethodId, MethodId>,
    /// The parameters that are numbers because no type is written.
    pub numbers_by_default: Set<VariableId>,
}

#[derive(Clone, Copy)]
pub enum Member<'a> {
    Field(FieldInfo<'a>),
    Method(MethodInfo<'a>),
}

#[derive(Clone, Copy)]
pub struct FieldInfo<'a> {
    pub owner: ClassId,
    pub written: &'a syntax::Field,
    pub variable: VariableId,
    /// The method that gives it its initial value.
    pub initialiser: MethodId,
    /// For a field that an interface asks for, the methods that read it and write it.
    pub accessors: Option<[MethodId; 2]>,
}

#[derive(Clone, Copy)]
pub struct MethodInfo<'a> {
    pub owner: ClassId,
    pub written: &'a syntax::Method,
    pub id: MethodId,
    pub is_constructor: bool,
}

impl<'a> Member<'a> {
    pub fn owner(self) -> ClassId {
        match self {
            Self::Field(FieldInfo { owner, .. }) | Self::Method(MethodInfo { owner, .. }) => owner,
        }
    }

    pub fn name(self) -> Name {
        match self {
            Self::Field(field) => field.written.declaration.name,
            Self::Method(method) => method.written.name,
        }
    }

    pub fn heading(self) -> &'a Heading {
        match self {
            Self::Field(field) => &field.written.heading,
            Self::Method(method) => &method.written.heading,
        }
    }

    pub fn doc(self) -> Doc {
        Doc { heading: self.heading().span, comments: self.heading().comments.clone() }
    }

    /// The method that is read from its text.
    pub fn body(self) -> MethodId {
        match self {
            Self::Field(field) => field.initialiser,
            Self::Method(method) => method.id,
        }
    }
}

impl MethodInfo<'_> {
    /// Whether a subclass's method of the same name replaces it.
    pub fn is_virtual(self) -> bool {
        let heading = &self.written.heading;
        !self.is_constructor && !heading.is_static && heading.access != Access::Private
    }
}

impl<'a> Checker<'a> {
    pub(super) fn declare_members(&mut self) {
        self.members.of_class = self.program.classes.map(|_| Vec::new());
        let mut ancestors_first = Vec::from_iter(self.program.classes.ids());
        sort_by_number(&mut ancestors_first, &|&class| self.program.classes[class].lineage.len());
        for class in ancestors_first {
            let letter = self.classes.info[class].letter;
            letter.methods.iter().for_each(|method| self.declare_method(class, method));
            letter.fields.iter().for_each(|field| self.declare_field(class, field));
            if !letter.is_interface {
                self.adopt_default_fields(class);
            }
        }
    }

    fn declare_method(&mut self, owner: ClassId, written: &'a syntax::Method) {
        let (name, span) = (self.spelling(written.name.id), written.name.span);
        let id = self.program.add_method(name, span, (!written.heading.is_static).then_some(owner));
        self.program.methods[id].offers_nothing = written.returns.nothing;
        for parameter in &written.parameters {
            let (name, ty) = (self.spelling(parameter.name.id), self.resolve_type(parameter.ty));
            let variable =
                self.program.add_variable(name, parameter.name.span, ty, VariableKind::Parameter);
            self.program.methods[id].parameters.push(variable);
            self.members
                .numbers_by_default
                .extend(parameter.is_number_by_default.then_some(variable));
        }
        let fallback = if written.returns.value || written.is_damaged && written.body.is_empty() {
            Type::Unknown
        } else {
            Type::Void
        };
        self.program.set_result(id, written.result.map_or(fallback, |ty| self.resolve_type(ty)));
        if let Some(result) = self.program.methods[id]
            .result
            .filter(|_| written.result.is_none() && written.returns.value)
        {
            self.infer_from_definition(result);
        }

        let letter = self.classes.info[owner].letter;
        let is_constructor =
            written.name.id == letter.name.id && !written.is_main && !letter.is_interface;
        let info = MethodInfo { owner, written, id, is_constructor };
        self.check_method_heading(info);
        if let Some(first) = self.members.methods.get(&(owner, written.name.id)) {
            let error =
                self.errors.error(span, format!("this letter has two methods called `{name}`"));
            error.related(first.written.name.span, "the first is here");
        } else {
            self.members.methods.insert((owner, written.name.id), info);
        }
        self.members.of_class[owner].push(Member::Method(info));
        if info.is_virtual() {
            self.make_room_for_override(info);
        }
    }

    fn check_method_heading(&mut self, method: MethodInfo) {
        let MethodInfo { owner, written, id, is_constructor } = method;
        let (name, is_interface) =
            (self.spelling(written.name.id), self.program.classes[owner].is_interface);
        let takes = Vec::from_iter(
            self.program.methods[id].parameters.iter().map(|&id| self.program.variables[id].ty),
        );
        let problem = if self.letter_titled(written.name.id).is_some_and(|class| class != owner)
            && !is_constructor
            && !written.is_main
        {
            format!("the method `{name}` cannot share its name with another letter")
        } else if is_interface
            && (written.is_main || !method.is_virtual() || written.heading.access != Access::Public)
        {
            format!("an interface's methods are plain and public: write `I learned {name}`")
        } else if is_constructor && written.heading.is_static {
            format!("`{name}` is this letter's constructor, so it cannot be static")
        } else if written.is_main && !matches!(takes[..], [] | [Type::Many(Item::Word)]) {
            format!(
                "the main method `{name}` can take only `many words`, which are the command line's arguments"
            )
        } else {
            return;
        };
        self.errors.error(written.name.span, problem);
    }

    /// Gives each method that this one overrides a dispatcher, for calls to go through.
    fn make_room_for_override(&mut self, method: MethodInfo) {
        for ancestor in self.program.classes[method.owner].lineage.clone().into_iter().skip(1) {
            let name = method.written.name;
            let base =
                self.members.methods.get(&(ancestor, name.id)).filter(|base| base.is_virtual());
            if let Some(base) = base.filter(|_| !self.program.classes[ancestor].is_interface) {
                let name = format!("any {}", self.input.prose.names.spelling(name.id));
                let add = || self.program.add_method(&name, base.written.name.span, Some(ancestor));
                self.members.dispatchers.entry(base.id).or_insert_with(add);
            }
        }
    }

    fn declare_field(&mut self, owner: ClassId, written: &'a syntax::Field) {
        let syntax::Declaration { name: Name { id, span }, is_constant, .. } = written.declaration;
        let (name, in_interface) = (self.spelling(id), self.program.classes[owner].is_interface);
        let is_static = written.heading.is_static || in_interface && is_constant;
        let is_required = in_interface && !is_static;
        let kind = match is_required {
            true => VariableKind::Required,
            false => VariableKind::Field { class: owner, is_static, starts_as_nothing: false },
        };
        let variable = self.program.add_variable(name, span, Type::Unknown, kind);
        self.program.variables[variable].is_constant = is_constant;
        self.infer_from_definition(variable);
        let mut add_method = |prefix: &str| {
            self.program.add_method(&format!("{prefix}{name}"), span, (!is_static).then_some(owner))
        };
        let accessors = is_required.then(|| [add_method(""), add_method("set ")]);
        let info = FieldInfo {
            owner,
            written,
            variable,
            initialiser: add_method("initialise "),
            accessors,
        };
        self.errors.0.extend(self.check_variable_name(owner, written.declaration.name));
        if let Some(first) = self.members.fields.get(&(owner, id)) {
            let error =
                self.errors.error(span, format!("this letter has two fields called `{name}`"));
            error.related(first.written.declaration.name.span, "the first is here");
        } else {
            self.members.fields.insert((owner, id), info);
        }
        self.members.of_class[owner].push(Member::Field(info));
    }

    /// A field that an interface lists with a value is given to each letter that lacks it.
    fn adopt_default_fields(&mut self, class: ClassId) {
        let prose = self.input.prose;
        for field in self.required_fields(class) {
            let declaration = field.written.declaration;
            let is_only_a_type =
                |value| prose.type_name(value).is_some_and(|(_, rest)| rest.is_empty());
            let is_missing = self
                .field(class, declaration.name.id)
                .is_none_or(|found| found.accessors.is_some());
            if is_missing && !declaration.value.is_some_and(is_only_a_type) {
                self.declare_field(class, field.written);
            }
        }
    }

    /// The members of the class and of all that it descends from, the nearest first.
    pub(super) fn all_members(&self, class: ClassId) -> impl Iterator<Item = Member<'a>> {
        self.program.classes[class]
            .lineage
            .iter()
            .flat_map(|&ancestor| self.members.of_class[ancestor].iter().copied())
    }

    pub(super) fn required_fields(&self, class: ClassId) -> Vec<FieldInfo<'a>> {
        let required = |member| match member {
            Member::Field(field) => field.accessors.map(|_| field),
            Member::Method(_) => None,
        };
        self.all_members(class).filter_map(required).collect()
    }

    /// The error, if a variable of this class may not have this name.
    pub(super) fn check_variable_name(&self, class: ClassId, name: Name) -> Option<Diagnostic> {
        if self.dialect.variables_shadow_methods_and_titles() {
            return None;
        }
        let method = self.method(class, name.id);
        let (what, place) = match (self.letter_titled(name.id), method) {
            (Some(class), _) => ("letter", self.classes.info[class].letter.name.span),
            (_, Some(method)) => ("method", method.written.name.span),
            _ => return None,
        };
        let message = format!(
            "the variable `{}` cannot share its name with a {what}",
            self.spelling(name.id)
        );
        let mut error = Diagnostic::new(name.span, message);
        error.related(place, format!("the {what} is here"));
        Some(error)
    }

    pub(super) fn field(&self, class: ClassId, name: NameId) -> Option<FieldInfo<'a>> {
        self.program.classes[class]
            .lineage
            .iter()
            .find_map(|&ancestor| self.members.fields.get(&(ancestor, name)).copied())
    }

    pub(super) fn method(&self, class: ClassId, name: NameId) -> Option<MethodInfo<'a>> {
        self.methods_named(class, name).next()
    }

    /// The class's method of that name, and then each one that it hides or overrides.
    pub(super) fn methods_named(
        &self,
        class: ClassId,
        name: NameId,
    ) -> impl Iterator<Item = MethodInfo<'a>> {
        self.program.classes[class]
            .lineage
            .iter()
            .filter_map(move |&ancestor| self.members.methods.get(&(ancestor, name)).copied())
    }

    /// The class's constructor, and then those of its superclasses.
    pub(super) fn constructors(&self, class: ClassId) -> impl Iterator<Item = MethodInfo<'a>> {
        let own = |&class: &ClassId| {
            self.members.methods.get(&(class, self.classes.info[class].letter.name.id)).copied()
        };
        self.program.classes[class]
            .lineage
            .iter()
            .filter_map(own)
            .filter(|method| method.is_constructor)
    }

    /// What a call to the method goes through.
    pub(super) fn entry(&self, method: MethodInfo) -> MethodId {
        self.members.dispatchers.get(&method.id).copied().unwrap_or(method.id)
    }
}
