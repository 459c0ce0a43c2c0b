//! What a name is, in words.

use super::Index;
use crate::embedding::{Definition, DefinitionKind};
use crate::program::{Callee, Referent, Type, VariableKind};

/// What an editor shows about a name.
pub struct Description {
    /// What sort of thing it names.
    pub kind: NameKind,
    /// Its kind and its type, worded to follow "is".
    pub summary: String,
    /// Its comments or its Rust docs, as Markdown.
    pub docs: String,
}

/// What sort of thing a name stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NameKind {
    /// A local, a parameter or a field.
    Variable,
    /// A letter's method.
    Method,
    /// A letter, an interface or a Rust type.
    Class,
    /// A function or a method of Rust's or of the library's.
    RustFunction,
}

impl Description {
    /// Of something that the letter may not have used yet, so that it has no types of the letter's.
    pub(super) fn of_rust(definition: &Definition) -> Self {
        let (kind, noun) = match definition.kind {
            DefinitionKind::Function if definition.owner.is_some() => {
                (NameKind::RustFunction, "method")
            }
            DefinitionKind::Function => (NameKind::RustFunction, "function"),
            DefinitionKind::Field(_) => (NameKind::Variable, "field"),
            DefinitionKind::Type(_) => (NameKind::Class, "type"),
        };
        let home = if definition.is_in_library { "library" } else { "Rust" };
        let mut summary = format!("a {home} {noun}");
        if !definition.parameters.is_empty() {
            summary += &format!(" that takes {}", definition.parameters.join(", "));
        }
        Self { kind, summary, docs: definition.docs.clone() }
    }
}

impl Index<'_> {
    /// Its name, as a letter spells it.
    pub fn name(&self, referent: Referent) -> String {
        if let Some(definition) = self.in_rust(referent) {
            return definition.name.clone();
        }
        match referent {
            Referent::Variable(variable) => self.program.variables[variable].name.to_string(),
            Referent::Method(method) => self.program.methods[method].name.to_string(),
            Referent::Class(class) => self.program.classes[class].name.to_string(),
            Referent::Host(host) => {
                self.program.hosts[host].name.to_string().trim_start_matches("r#").replace('_', " ")
            }
        }
    }

    /// All that an editor shows about it.
    pub fn about(&self, referent: Referent) -> Description {
        let kind = match referent {
            Referent::Variable(_) => NameKind::Variable,
            Referent::Method(_) => NameKind::Method,
            Referent::Class(_) => NameKind::Class,
            Referent::Host(_) => NameKind::RustFunction,
        };
        let docs = match self.in_rust(referent) {
            Some(definition) => definition.docs.clone(),
            None => self.comments(referent).join("\n\n"),
        };
        Description { kind, summary: self.describe(referent), docs }
    }

    /// Its kind and its type.
    pub fn describe(&self, referent: Referent) -> String {
        let program = self.program;
        match referent {
            Referent::Variable(variable) => {
                let variable = &program.variables[variable];
                let kind = match variable.kind {
                    _ if variable.is_constant => "constant",
                    VariableKind::Parameter => "parameter",
                    VariableKind::Field { .. } | VariableKind::Required => "field",
                    VariableKind::Local | VariableKind::This | VariableKind::Result => "variable",
                };
                format!("a {kind} that holds {}", program.describe(variable.ty))
            }
            Referent::Method(method) => {
                self.describe_call("a method", Callee::Method(method), program.result_type(method))
            }
            Referent::Host(host) => {
                let is_in_library = self.in_rust(referent).is_some_and(|rust| rust.is_in_library);
                let kind = if is_in_library { "a library function" } else { "a Rust function" };
                self.describe_call(kind, Callee::Host(host), program.hosts[host].result)
            }
            Referent::Class(class) if program.classes[class].is_interface => "an interface".into(),
            Referent::Class(_) => self
                .in_rust(referent)
                .map_or("a letter".into(), |rust| Description::of_rust(rust).summary),
        }
    }

    fn describe_call(&self, kind: &str, callee: Callee, result: Type) -> String {
        let parameters = Vec::from_iter(self.program.parameters(callee).iter().map(|&parameter| {
            let parameter = &self.program.variables[parameter];
            format!("{} ({})", parameter.name, self.program.describe(parameter.ty))
        }));
        let takes = if parameters.is_empty() {
            String::new()
        } else {
            format!("takes {} and ", parameters.join(", "))
        };
        format!("{kind} that {takes}gives {}", self.program.describe(result))
    }

    /// The comments on its declaration, without their parentheses or their `P.S.`
    pub fn comments(&self, referent: Referent) -> Vec<&str> {
        let declared = self.declaration(referent);
        let on_its_line = |name| {
            let mut later = self.program.wording.comments.iter().filter(|comment| **comment > name);
            let is_beside = |comment| {
                self.sources.holding(comment) == self.sources.holding(name)
                    && !self.sources.text(name.between(comment)).contains('\n')
            };
            later.next().copied().filter(|&comment| is_beside(comment))
        };
        let inside = |comment| match self.sources.text(comment) {
            text if text.starts_with('(') => text[1..].strip_suffix(')').unwrap_or(&text[1..]),
            text => text.split_once(char::is_whitespace).map_or("", |(_, rest)| rest),
        };
        let mut texts = Vec::from_iter(
            declared
                .iter()
                .flat_map(|declared| &declared.comments)
                .map(|&text| self.sources.text(text).trim()),
        );
        let beside = self.definition(referent).and_then(on_its_line).map(inside).map(str::trim);
        texts.extend(beside.filter(|beside| !texts.contains(beside)));
        texts
    }
}
