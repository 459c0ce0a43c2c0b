//! Deciding what Rust sees: `main`, plain functions, structs and traits.

use super::Checker;
use super::members::{FieldInfo, Member, MethodInfo};
use crate::program::spelling::{Namespace, snake_case};
use crate::program::{
    Api, Callee, ClassId, Export, ExprKind, Item, MethodId, Role, Statement, Type, VariableKind,
};
use crate::syntax::Access;
use crate::table::Set;

impl<'a> Checker<'a> {
    pub(super) fn write_entry_points(&mut self) {
        let info = &self.classes.info;
        let in_source = |&source| {
            info.iter().filter(move |(_, class)| class.letter.source == source).map(|(id, _)| id)
        };
        let named = Vec::from_iter(self.input.named.iter().flat_map(in_source));
        let with_mains =
            Vec::from_iter(named.iter().copied().filter(|&class| !self.mains(class).is_empty()));
        self.write_main(&with_mains);
        let mut letters = named.iter().filter(|&&class| !self.program.classes[class].is_interface);
        let principal = with_mains.last().or(letters.next_back()).or(named.last());
        if let Some(&principal) = principal.filter(|_| self.input.has_api) {
            let mut functions = self.functions(principal);
            self.add_twins(principal, &mut functions);
            let classes = self
                .visible_classes()
                .into_iter()
                .map(|class| {
                    let mut exports = self.class_exports(class);
                    self.add_twins(class, &mut exports);
                    (class, exports)
                })
                .collect();
            self.program.api = Some(Api { principal, functions, classes });
        }
    }

    fn methods(members: impl Iterator<Item = Member<'a>>) -> impl Iterator<Item = MethodInfo<'a>> {
        members.filter_map(
            |member| if let Member::Method(method) = member { Some(method) } else { None },
        )
    }

    fn mains(&self, class: ClassId) -> Vec<MethodId> {
        let own = Self::methods(self.members.of_class[class].iter().copied());
        own.filter(|method| method.written.is_main).map(|method| method.id).collect()
    }

    fn write_main(&mut self, classes: &[ClassId]) {
        let Some(&last) = classes.last() else { return };
        let span = self.program.classes[last].doc.heading;
        let mut body = Vec::new();
        for &class in classes {
            let mains = self.mains(class);
            let needs_object = self.has_state(class)
                || mains.iter().any(|&main| self.program.methods[main].this.is_some());
            let object = needs_object.then(|| {
                let new = self.program.add_method("new report", span, None);
                self.write_new(class, new, false);
                let object = self.program.add_variable(
                    "report",
                    span,
                    Type::object(class),
                    VariableKind::Local,
                );
                body.push(Statement::Declare(
                    object,
                    Some(self.program.forward(Callee::Method(new), None, &[], span)),
                ));
                object
            });
            for main in mains {
                let mut call = self.program.forward(Callee::Method(main), object, &[], span);
                if let ExprKind::Call { arguments, .. } = &mut call.kind
                    && !self.program.methods[main].parameters.is_empty()
                {
                    arguments.push(self.program.expr(
                        ExprKind::CommandLine,
                        Type::Many(Item::Word),
                        span,
                    ));
                }
                body.push(Statement::Evaluate(call));
            }
        }
        let main = self.program.add_method("main", span, None);
        self.program.methods[main].body = body;
        self.program.main = Some(main);
    }

    fn is_exported(&self, class: ClassId, method: MethodInfo) -> bool {
        let is_visible = self
            .method(class, method.written.name.id)
            .is_some_and(|nearest| nearest.id == method.id);
        is_visible && method.written.heading.access == Access::Public && !method.is_constructor
    }

    fn functions(&self, principal: ClassId) -> Vec<Export> {
        let mut names = Namespace::reserving(&["main"]);
        let needs_no_object = |method: &MethodInfo| self.program.methods[method.id].this.is_none();
        let methods = Self::methods(self.all_members(principal))
            .filter(|&method| self.is_exported(principal, method));
        Vec::from_iter(methods.filter(needs_no_object).map(|method| Export {
            rust_name: names.claim(snake_case(self.spelling(method.written.name.id))),
            method: method.id,
            role: Role::Method,
            takes_self: false,
            doc: Member::Method(method).doc(),
            twin_of: None,
        }))
    }

    /// Every interface, and each letter that is more than a bundle of functions.
    fn visible_classes(&self) -> Vec<ClassId> {
        let mut mentioned = Set::default();
        for (_, variable) in self.program.variables.iter() {
            if let (
                VariableKind::Parameter | VariableKind::Field { .. } | VariableKind::Required,
                Some(Item::Object(class)),
            ) = (variable.kind, variable.ty.item())
            {
                mentioned.insert(class);
            }
        }
        let written = self
            .members
            .of_class
            .iter()
            .flat_map(|(_, members)| members)
            .map(|member| self.program.result_type(member.body()));
        for ty in written.chain(self.program.hosts.iter().map(|(_, host)| host.result)) {
            mentioned.extend(ty.item().and_then(|item| Type::One(item).class()));
        }
        let is_visible = |&class: &ClassId| {
            let has_its_own = |member: &Member| match member {
                Member::Field(field) => !field.written.declaration.is_constant,
                Member::Method(method) => self.program.methods[method.id].this.is_some(),
            };
            let info = &self.classes.info[class];
            let is_related =
                self.program.classes[class].lineage.len() > 1 || info.descendants != [class];
            is_related
                || info.is_instantiated
                || mentioned.contains(&class)
                || self.has_state(class)
                || self.members.of_class[class].iter().any(has_its_own)
        };
        self.program.classes.ids().take(self.input.letters.len()).filter(is_visible).collect()
    }

    /// A struct's or a trait's own methods. Those that it inherits come through its parent.
    fn class_exports(&mut self, class: ClassId) -> Vec<Export> {
        let is_interface = self.program.classes[class].is_interface;
        let mut names = Namespace::reserving(if is_interface { &[] } else { &["new"] });
        let mut exports = Vec::new();
        let constructor = self.constructors(class).next().map(Member::Method);
        if !is_interface
            && constructor.is_none_or(|constructor| constructor.heading().access == Access::Public)
        {
            let (method, doc) =
                (self.classes.info[class].new, constructor.map(Member::doc).unwrap_or_default());
            exports.push(Export {
                rust_name: "new".into(),
                method,
                role: Role::Constructor,
                takes_self: false,
                doc,
                twin_of: None,
            });
        }
        for member in self.members.of_class[class].clone() {
            let (methods, takes_self) = match member {
                Member::Method(method) if self.is_exported(class, method) => {
                    (vec![(self.entry(method), Role::Method, "")], !member.heading().is_static)
                }
                Member::Field(field)
                    if member.heading().access == Access::Public
                        && is_interface == field.accessors.is_some() =>
                {
                    let [getter, setter] = self.accessors(field);
                    let count = if field.written.declaration.is_constant { 1 } else { 2 };
                    (
                        [(getter, Role::Getter, ""), (setter, Role::Setter, "set ")][..count]
                            .to_vec(),
                        !self.program.is_static(field.variable),
                    )
                }
                _ => continue,
            };
            for (method, role, prefix) in methods {
                let rust_name = names
                    .claim(snake_case(&format!("{prefix}{}", self.spelling(member.name().id))));
                exports.push(Export {
                    rust_name,
                    method,
                    role,
                    takes_self,
                    doc: member.doc(),
                    twin_of: None,
                });
            }
        }
        exports
    }

    fn accessors(&mut self, field: FieldInfo) -> [MethodId; 2] {
        field.accessors.unwrap_or_else(|| {
            let name = field.written.declaration.name;
            let (spelling, class) = (
                self.spelling(name.id),
                (!self.program.is_static(field.variable)).then_some(field.owner),
            );
            let accessors = ["", "set "].map(|prefix| {
                self.program.add_method(&format!("{prefix}{spelling}"), name.span, class)
            });
            self.program.shape_accessors(accessors, field.variable);
            for accessor in accessors {
                self.program.methods[accessor].body = self.program.access(accessor, field.variable);
            }
            accessors
        })
    }
}
