//! What each name can stand for: settled here, so that nothing is looked up at run time.

use std::collections::{BTreeMap, BTreeSet};

use super::tree::{Arguments, Block, Call, Expr, ExprKind, Letter, Name, Statement, walk};

/// A built-in function that gives a number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Arithmetic {
    Sum,
    Product,
    Difference,
    Quotient,
    Remainder,
}

/// Each is the runtime's function of that name.
pub const BUILT_INS: [(&str, Option<Arithmetic>); 9] = [
    ("sum", Some(Arithmetic::Sum)),
    ("product", Some(Arithmetic::Product)),
    ("difference", Some(Arithmetic::Difference)),
    ("quotient", Some(Arithmetic::Quotient)),
    ("remainder", Some(Arithmetic::Remainder)),
    ("dictionary", None),
    ("letters", None),
    ("first", None),
    ("character by code", None),
];

/// What a global holds before any write.
#[derive(Clone, Copy)]
pub enum Preset {
    Function(usize),
    BuiltIn(usize),
    Truth(bool),
    Nothing,
    Text(&'static str),
}

pub struct Globals<'a> {
    pub presets: BTreeMap<&'a str, Preset>,
    /// The only ones that can change, each with its place among them.
    pub shared: BTreeMap<&'a str, usize>,
}

fn bodies(letter: &Letter) -> impl Iterator<Item = &Block> {
    letter.functions.iter().map(|function| &function.body).chain([&letter.main])
}

fn shared_in(body: &Block) -> BTreeSet<&str> {
    let names = walk(body).into_iter().filter_map(|statement| match statement {
        Statement::Share(name) => Some(&*name.key),
        _ => None,
    });
    names.collect()
}

impl<'a> Globals<'a> {
    pub fn of(letter: &'a Letter) -> Self {
        let mut presets = BTreeMap::from([
            ("harmony", Preset::Truth(true)),
            ("chaos", Preset::Truth(false)),
            ("nothing", Preset::Nothing),
            ("new line", Preset::Text("\n")),
            ("tabulation", Preset::Text("\t")),
            ("apostrophe", Preset::Text("'")),
            ("quote", Preset::Text("\"")),
        ]);
        presets.extend(
            BUILT_INS
                .iter()
                .enumerate()
                .map(|(number, (name, _))| (*name, Preset::BuiltIn(number))),
        );
        presets.extend(
            letter
                .functions
                .iter()
                .enumerate()
                .map(|(number, function)| (&*function.name.key, Preset::Function(number))),
        );
        let shared = BTreeSet::from_iter(bodies(letter).flat_map(shared_in));
        Self { presets, shared: shared.into_iter().zip(0..).collect() }
    }
}

/// The variables of one function.
pub struct Scope<'a> {
    pub globals: &'a Globals<'a>,
    /// Each with a number of its own.
    pub locals: BTreeMap<&'a str, usize>,
    /// The names that it says `Yes, that` of.
    pub shares: BTreeSet<&'a str>,
    /// The locals that only ever hold numbers, and are set before every read.
    pub numbers: BTreeSet<&'a str>,
}

impl<'a> Scope<'a> {
    pub fn of(
        globals: &'a Globals,
        parameters: &'a [Name],
        body: &'a Block,
        result: Option<&'a Name>,
    ) -> Self {
        let statements = walk(body);
        let assigned = BTreeSet::from_iter(
            statements.iter().filter_map(|statement| Some(&*statement.target()?.key)),
        );
        let parameters = BTreeSet::from_iter(parameters.iter().map(|name| &*name.key));
        let shares = shared_in(body);
        let numbers = &(&assigned - &parameters) - &shares;
        let mut scope = Self {
            globals,
            locals: assigned.union(&parameters).copied().zip(0..).collect(),
            shares,
            numbers,
        };
        let mut set = BTreeSet::new();
        scope.drop_those_read_early(body, &mut set);
        scope
            .numbers
            .retain(|key| set.contains(key) || result.is_none_or(|result| result.key != *key));
        while scope.drop_those_given_more(&statements) {}
        scope
    }

    fn drop_those_read_early(&mut self, block: &'a Block, set: &mut BTreeSet<&'a str>) {
        for statement in block {
            for name in statement.reads().into_iter().filter(|name| !set.contains(&*name.key)) {
                self.numbers.remove(&*name.key);
            }
            set.extend(statement.target().map(|name| &*name.key));
            let ends = Vec::from_iter(statement.blocks().into_iter().map(|block| {
                let mut inner = set.clone();
                self.drop_those_read_early(block, &mut inner);
                inner
            }));
            if let (Statement::If { .. }, [then, otherwise]) = (statement, &ends[..]) {
                *set = then & otherwise;
            }
        }
    }

    /// Drops each that is given what may not be a number, and tells whether there was one.
    fn drop_those_given_more(&mut self, statements: &[&Statement]) -> bool {
        let before = self.numbers.len();
        for statement in statements {
            let gives_number = match statement {
                Statement::Assign(_, value) => self.is_number(value),
                Statement::Call(_, call) => self.arithmetic(call).is_some(),
                other => matches!(other, Statement::Step(..)),
            };
            if let Some(target) = statement.target().filter(|_| !gives_number) {
                self.numbers.remove(&*target.key);
            }
        }
        self.numbers.len() < before
    }

    pub fn is_number(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Name(name) => self.numbers.contains(&*name.key),
            other => matches!(other, ExprKind::Number(_)),
        }
    }

    /// What a name is sure to stand for, as nothing reassigns it.
    pub fn constant(&self, key: &str) -> Option<Preset> {
        let may_change = self.locals.contains_key(key) || self.globals.shared.contains_key(key);
        self.globals.presets.get(key).copied().filter(|_| !may_change)
    }

    /// The operation and the operands of a call that needs no function.
    pub fn arithmetic<'c>(&self, call: &'c Call) -> Option<(Arithmetic, &'c [Expr])> {
        let (Some(Preset::BuiltIn(number)), Arguments::Listed(operands)) =
            (self.constant(&call.callee.key), &call.arguments)
        else {
            return None;
        };
        let operation = BUILT_INS[number].1?;
        let takes_many = matches!(operation, Arithmetic::Sum | Arithmetic::Product);
        (operands.len() == 2 || takes_many && !operands.is_empty()).then_some((operation, operands))
    }
}
