//! The names of types that no letter declares.

use super::names::NameId;
use super::prose::Prose;

impl Prose {
    /// Makes each name usable as a type, in the singular and the plural, where no title has it.
    pub fn declare_outside_types(&mut self, names: &[NameId]) {
        for &name in names {
            self.titles.entry(name).or_insert((name, false));
        }
        for &name in names {
            let spelling = self.names.spelling(name).to_owned();
            let mut plurals = vec![format!("{spelling}s"), format!("{spelling}es")];
            plurals.extend(spelling.strip_suffix('y').map(|stem| format!("{stem}ies")));
            for plural in plurals {
                if let Some(id) = self.intern(&Vec::from_iter(plural.split(' '))) {
                    self.titles.entry(id).or_insert((name, true));
                }
            }
        }
    }
}
