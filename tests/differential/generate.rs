//! Random well-typed letters, as trees and as words.

use crate::expressions::number;
use crate::tree::{Expr, Method, Program, Statement, Type};

pub type Written<T> = (T, String);

pub fn written<T>(tree: T, words: &str) -> Written<T> {
    (tree, words.into())
}

pub const FIELDS: [(&str, Type); 8] = [
    ("count", Type::Number),
    ("share", Type::Number),
    ("mood", Type::Argument),
    ("initial", Type::Character),
    ("motto", Type::Word),
    ("shelf", Type::Numbers),
    ("pantry", Type::Numbers),
    ("friend", Type::Object),
];

const HELPERS: usize = 5;
pub const TRIALS: usize = 4;

pub struct Generator {
    pub random: fastrand::Rng,
    pub scope: Vec<(String, Type)>,
    pub signatures: Vec<(Vec<Type>, Option<Type>)>,
    /// The methods before this one can be called.
    pub callable: usize,
    result: Option<Type>,
    names_used: usize,
}

fn type_words(ty: Type) -> &'static str {
    match ty {
        Type::Number => "the number",
        Type::Argument => "the argument",
        Type::Character => "the character",
        Type::Word => "the word",
        Type::Numbers => "many numbers",
        Type::Object => "the Senior",
    }
}

/// A program, and the source whose letter `Senior` has a method `chore<N>` for each trial.
pub fn program(seed: u64) -> Written<Program> {
    let random = fastrand::Rng::with_seed(seed);
    let mut this = Generator {
        random,
        scope: Vec::new(),
        signatures: Vec::new(),
        callable: 0,
        result: None,
        names_used: 0,
    };
    let list =
        || (Expr::List([3.0, 1.0, 2.0].map(Expr::Number).into()), "the numbers 3, 1, 2".into());
    let values = [
        number(2.0),
        number(1.0),
        written(Expr::Truth(true), "yes"),
        written(Expr::Character('c'), "'c'"),
        written(Expr::Text("hay"), "\"hay\""),
        list(),
        list(),
        written(Expr::Nothing, "a Senior"),
    ];
    let (mut senior, mut junior, mut fields) =
        (String::from("Finally, We know that tally is 0.\n"), String::new(), Vec::new());
    for ((name, _), (value, words)) in FIELDS.into_iter().zip(values) {
        senior += &format!("{} know that {name} is {words}.\n", this.pick(&["I", "We", "We"]));
        fields.push((name.into(), value));
    }
    let methods = Vec::from_iter(
        (0..HELPERS + TRIALS).map(|index| this.method(index, &mut senior, &mut junior)),
    );
    let signature = "Your faithful student, Spike.";
    let source = format!(
        "Dear Princess Celestia: Senior.\n{senior}{signature}\nDear Senior: Junior.\n{junior}{signature}\n"
    );
    (Program { fields, methods, trials: (HELPERS..HELPERS + TRIALS).collect() }, source)
}

impl Generator {
    pub fn chance(&mut self, percent: u8) -> bool {
        self.random.u8(..100) < percent
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())].clone()
    }

    pub fn any_type(&mut self) -> Type {
        use Type::*;
        self.pick(&[
            Number, Number, Number, Number, Numbers, Numbers, Numbers, Word, Argument, Character,
            Object,
        ])
    }

    fn declare(&mut self, ty: Type) -> String {
        self.names_used += 1;
        self.scope.push((format!("v{}", self.names_used), ty));
        format!("v{}", self.names_used)
    }

    fn method(&mut self, index: usize, senior: &mut String, junior: &mut String) -> Method {
        let is_helper = index < HELPERS;
        // An argument as a parameter would take in the comparison after a call.
        let types = Vec::from_iter(
            (0..if is_helper { self.random.u8(..4) } else { 0 })
                .map(|_| self.any_type())
                .filter(|&ty| ty != Type::Argument),
        );
        self.result = (is_helper && self.chance(80)).then(|| self.any_type());
        self.signatures.push((types.clone(), self.result));
        self.callable = if is_helper { index + usize::from(self.chance(10)) } else { HELPERS };
        self.scope.clear();
        let parameters = Vec::from_iter(types.iter().map(|&ty| self.declare(ty)));
        let mut header = format!(
            "{} learned chore{index}",
            if is_helper && self.chance(70) { "We" } else { "I" }
        );
        header.extend(self.result.map(|ty| format!(" with {}", type_words(ty))));
        for (position, (name, &ty)) in parameters.iter().zip(&types).enumerate() {
            header += &format!(
                " {} {} {name}",
                if position == 0 { "using" } else { "and" },
                type_words(ty)
            );
        }
        let version = |this: &mut Self, text: &mut String| {
            let (mut body, words) = this.statements(if is_helper { 4 } else { 10 }, 0);
            let last = this.result.map(|ty| this.value(ty));
            *text += &format!("{header}.\n{words}");
            text.extend(last.iter().map(|(_, words)| format!("Then you get {words}.\n")));
            *text += &format!("That's all about chore{index}.\n");
            body.extend(last.map(|(value, _)| Statement::Return(value)));
            this.scope.truncate(parameters.len());
            body
        };
        let body = version(self, senior);
        let overriding = (is_helper && self.chance(25)).then(|| version(self, junior));
        Method { parameters, body, overriding }
    }

    fn statements(&mut self, most: u8, depth: u8) -> Written<Vec<Statement>> {
        (0..self.random.u8(most / 2..=most))
            .map(|_| self.statement(depth))
            .map(|(statement, words)| (statement, words + "\n"))
            .unzip()
    }

    fn block(&mut self, depth: u8) -> Written<Vec<Statement>> {
        let outer = self.scope.len();
        let block = self.statements(3, depth + 1);
        self.scope.truncate(outer);
        block
    }

    fn statement(&mut self, depth: u8) -> Written<Statement> {
        let ty = self.any_type();
        match self.random.u8(..if depth < 3 { 30 } else { 22 }) {
            0..6 => {
                let (value, words) = if self.chance(8) && ty != Type::Numbers {
                    written(Expr::Nothing, "")
                } else {
                    self.value(ty)
                };
                let (name, prefix) = (
                    self.declare(ty),
                    if words.is_empty() || ty == Type::Object { type_words(ty) } else { "" },
                );
                (
                    Statement::Assign(Expr::Local(name.clone()), value),
                    format!("Did you know that {name} is {prefix} {words}?"),
                )
            }
            6..13 => self.assignment(ty),
            13..18 => {
                let (value, words) = if self.chance(50) { self.value(ty) } else { self.join(None) };
                (Statement::Say(value), format!("I said {words}."))
            }
            21 if depth > 0 && self.chance(40) => {
                let (value, words) =
                    self.result.map_or(written(Expr::Nothing, "nothing"), |ty| self.value(ty));
                (Statement::Return(value), format!("Then you get {words}."))
            }
            18..22 => {
                let (expr, words) = self
                    .call(None, true)
                    .filter(|_| self.chance(65))
                    .unwrap_or_else(|| self.step());
                (Statement::Evaluate(expr), words + ".")
            }
            22..25 => self.choice(depth),
            _ => self.looping(depth),
        }
    }

    fn assignment(&mut self, ty: Type) -> Written<Statement> {
        let is_element = self.chance(35);
        // Fields that hold arrays are seldom assigned, or the optimiser could seldom borrow them.
        let is_element = is_element || ty == Type::Numbers && self.chance(70);
        let (place, target) =
            if is_element { self.element(Type::Numbers, true) } else { self.variable(ty) };
        let (value, words) = match ty {
            _ if self.chance(3) => written(Expr::Nothing, "nothing"),
            _ if is_element => self.value(Type::Number),
            Type::Word if self.chance(60) => self.join(Some((place.clone(), target.clone()))),
            _ => self.value(ty),
        };
        (Statement::Assign(place, value), format!("{target} is now {words}."))
    }

    fn choice(&mut self, depth: u8) -> Written<Statement> {
        let (mut arms, mut text) = (Vec::new(), String::new());
        for arm in 0..self.random.u8(1..4) {
            let (condition, test) = if arm > 0 && self.chance(50) {
                written(Expr::Truth(true), "")
            } else {
                self.condition()
            };
            let (body, words) = self.block(depth);
            arms.push((condition, body));
            text += &format!(
                "{}{}{test}:\n{words}",
                if arm == 0 { "" } else { "Otherwise " },
                if test.is_empty() { "" } else { "if " }
            );
            if test.is_empty() {
                break;
            }
        }
        (Statement::If(arms), text + "That's what I would do.")
    }

    fn looping(&mut self, depth: u8) -> Written<Statement> {
        let outer = self.scope.len();
        let (statement, header, body) = match self.random.u8(..10) {
            0 => {
                let ((condition, test), (body, words)) = (self.condition(), self.block(depth));
                (Statement::While(condition, body), format!("As long as {test}"), words)
            }
            1..4 => {
                let (ty, item) = self.pick(&[
                    (Type::Numbers, Type::Number),
                    (Type::Numbers, Type::Number),
                    (Type::Word, Type::Character),
                ]);
                let ((collection, over), name, (body, words)) =
                    (self.variable(ty), self.declare(item), self.block(depth));
                (
                    Statement::Each(name.clone(), collection, body),
                    format!("For every {name} in {over}"),
                    words,
                )
            }
            _ => self.counting(depth),
        };
        self.scope.truncate(outer);
        (statement, format!("{header}:\n{body}That's what I did."))
    }

    /// A body that only moves items between arrays, which a loop may borrow if they are not one.
    fn copying(&mut self) -> Written<Vec<Statement>> {
        let mut copy = || {
            let [(place, target), (value, source)] =
                [(); 2].map(|()| self.element(Type::Numbers, false));
            (Statement::Assign(place, value), format!("{target} is now {source}.\n"))
        };
        [copy(), copy()].into_iter().unzip()
    }

    fn counting(&mut self, depth: u8) -> (Statement, String, String) {
        let [(from, first), (to, last)] = [(); 2].map(|()| {
            if self.chance(75) { number(self.random.u8(1..4).into()) } else { self.sum() }
        });
        let ((down, towards), step) = (
            self.pick(&[
                (None, "to"),
                (None, "to"),
                (Some(false), "up to"),
                (Some(true), "down to"),
            ]),
            self.pick(&[1.0, 1.0, 1.0, 2.0, 0.5]),
        );
        let reused = Some(self.variable(Type::Number))
            .filter(|(_, words)| !words.contains(' ') && self.chance(20));
        let (counter, name) = reused.unwrap_or_else(|| {
            let name = self.declare(Type::Number);
            (Expr::Local(name.clone()), name)
        });
        let (body, words) = if self.chance(30) { self.copying() } else { self.block(depth) };
        (
            Statement::Count { counter, from, down, to, step, body },
            format!("For every {name} from {first} {towards} {last} by {step}"),
            words,
        )
    }
}
