//! What a name is, in words.

use super::Index;
use crate::program::{Callee, Referent, Type, VariableKind};

impl Index<'_> {
    pub fn name(&self, referent: Referent) -> String {
        match referent {
            Referent::Variable(variable) => self.program.variables[variable].name.to_string(),
            Referent::Method(method) => self.program.methods[method].name.to_string(),
            Referent::Class(class) => self.program.classes[class].name.to_string(),
            Referent::Host(host) => {
                self.program.hosts[host].name.to_string().trim_start_matches("r#").replace('_', " ")
            }
        }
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
                self.signature("a method", Callee::Method(method), program.result_type(method))
            }
            Referent::Host(host) => {
                self.signature("a Rust function", Callee::Host(host), program.hosts[host].result)
            }
            Referent::Class(class) if program.classes[class].is_interface => "an interface".into(),
            Referent::Class(_) => "a letter".into(),
        }
    }

    fn signature(&self, kind: &str, callee: Callee, result: Type) -> String {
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
        let declared = self.declarations().find(|declaration| declaration.referent == referent);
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
