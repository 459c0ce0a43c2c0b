//! Letters from a frame, with its placeholders filled in by the rules of a grammar.

use std::collections::BTreeMap;

/// How many rules may be open, one inside another, before only the plain choices are taken.
const DEEPEST: usize = 7;

#[derive(Default)]
struct Rule {
    choices: Vec<&'static str>,
    /// How many of the first choices are plain, unless all are.
    plain: Option<usize>,
}

struct Generator {
    rules: BTreeMap<&'static str, Rule>,
    random: fastrand::Rng,
    names: usize,
}

/// A frame and its grammar.
#[derive(Clone, Copy)]
pub struct Family {
    pub name: &'static str,
    frame: &'static str,
    grammar: &'static str,
    /// What its letters need beside them, beyond the functions that all have.
    pub rust: &'static str,
}

/// A little of everything in the language.
pub const GENERAL: Family = Family {
    name: "general",
    frame: include_str!("general.fpp"),
    grammar: include_str!("general.txt"),
    rust: "",
};
pub const LOOPS: Family = Family {
    name: "loops",
    frame: include_str!("loops.fpp"),
    grammar: include_str!("loops.txt"),
    rust: "",
};
/// Interfaces, Rust's trait objects and their `Drop`, links, objects held by value, and long methods.
pub const OBJECTS: Family = Family {
    name: "objects",
    frame: include_str!("objects.fpp"),
    grammar: include_str!("objects.txt"),
    rust: include_str!("objects.rs.txt"),
};
pub const RUST_TYPES: Family = Family {
    name: "rust-types",
    frame: include_str!("rust_types.fpp"),
    grammar: include_str!("rust_types.txt"),
    rust: include_str!("rust_types.rs.txt"),
};

pub fn letter(family: Family, seed: u64) -> String {
    let mut generator = Generator {
        rules: rules(family.grammar),
        random: fastrand::Rng::with_seed(seed),
        names: 0,
    };
    generator.fill(family.frame, 0)
}

fn rules(grammar: &'static str) -> BTreeMap<&'static str, Rule> {
    let mut rules = BTreeMap::new();
    for section in grammar.split("\n= ").skip(1) {
        let (name, lines) = section.split_once('\n').unwrap();
        let plain = lines.lines().position(|line| line == "--");
        let choices = lines.lines().filter(|line| !["", "--"].contains(line)).collect();
        rules.insert(name, Rule { choices, plain });
    }
    rules
}

impl Generator {
    fn fill(&mut self, template: &str, depth: usize) -> String {
        self.names += 1;
        let template = template.replace('#', &self.names.to_string()).replace('|', "\n");
        let mut pieces = template.split(['<', '>']);
        let mut text = String::from_iter(pieces.next());
        while let (Some(name), Some(after)) = (pieces.next(), pieces.next()) {
            let rule = &self.rules[name];
            let count = rule.plain.filter(|_| depth >= DEEPEST).unwrap_or(rule.choices.len());
            let choice = rule.choices[self.random.usize(..count)];
            text += &self.fill(choice, depth + 1);
            text += after;
        }
        text
    }
}
