//! Random well-typed expressions, as trees and as words.
//!
//! A letter has no brackets, so trees are grown in the shape that precedence will give their
//! words. What reaches to the end of the sentence, such as a call's arguments, goes only last.

use crate::generate::{FIELDS, Generator, Written, written};
use crate::tree::{Expr, Type};

/// Around the edges of what the optimiser keeps in integers.
const EDGES: [f64; 13] = [
    0.0,
    -0.0,
    -1.0,
    -4.0,
    0.5,
    2.5,
    7.0,
    94_906_267.0,
    4_294_967_296.0,
    2_251_799_813_685_249.0,
    9_007_199_254_740_991.0,
    -9_007_199_254_740_992.0,
    1e19,
];

fn binary(
    operator: &'static str,
    (left, ours): Written<Expr>,
    (right, theirs): Written<Expr>,
) -> Written<Expr> {
    (Expr::Binary(operator, Box::new(left), Box::new(right)), format!("{ours} {operator} {theirs}"))
}

fn unary(operator: &'static str, (operand, words): Written<Expr>) -> Written<Expr> {
    (Expr::Unary(operator, Box::new(operand)), format!("{operator} {words}"))
}

pub fn number(value: f64) -> Written<Expr> {
    (Expr::Number(value), value.to_string())
}

impl Generator {
    /// A local or a field.
    pub fn variable(&mut self, ty: Type) -> Written<Expr> {
        let locals = Vec::from_iter(
            self.scope.iter().filter(|(_, has)| *has == ty).map(|(name, _)| name.clone()),
        );
        if !locals.is_empty() && self.chance(75) {
            let name = self.pick(&locals);
            return (Expr::Local(name.clone()), name);
        }
        if ty == Type::Number && self.chance(20) {
            return written(Expr::Static, "tally");
        }
        let name = self.pick(&Vec::from_iter(FIELDS.iter().filter(|(_, has)| *has == ty))).0;
        let (object, prefix) = self.receiver();
        (Expr::Field(Box::new(object), name.into()), format!("{prefix}{name}"))
    }

    fn receiver(&mut self) -> Written<Expr> {
        let objects = Vec::from_iter(
            self.scope.iter().filter(|(_, ty)| *ty == Type::Object).map(|(name, _)| name.clone()),
        );
        match self.random.choice(objects).filter(|_| self.chance(50)) {
            Some(name) => (Expr::Local(name.clone()), format!("{name} remembered ")),
            None => written(Expr::This, ""),
        }
    }

    /// An element, whose index is mostly in range. Unless it `is_last`, its index is one word.
    pub fn element(&mut self, ty: Type, is_last: bool) -> Written<Expr> {
        let ((base, words), small) = (self.variable(ty), number(self.random.u8(1..4).into()));
        let (index, index_words) = match self.random.u8(..20) {
            0 => self.variable(Type::Number),
            1 if is_last => {
                binary("plus", self.variable(Type::Number), self.variable(Type::Number))
            }
            2..9 if is_last => {
                let whole = if self.chance(50) {
                    unary("the length of", self.variable(Type::Numbers))
                } else {
                    unary("the floor of", self.variable(Type::Number))
                };
                binary("plus", binary("modulo", whole, number(3.0)), number(1.0))
            }
            _ => small,
        };
        let at = if matches!(index, Expr::Binary(..)) { "at " } else { "" };
        (Expr::Element(Box::new(base), Box::new(index)), format!("{words} {at}{index_words}"))
    }

    pub fn step(&mut self) -> Written<Expr> {
        let (place, words) = if self.chance(75) {
            self.variable(Type::Number)
        } else {
            self.element(Type::Numbers, false)
        };
        let ((by, size), gives_old) =
            (self.pick(&[(1.0, "more"), (-1.0, "less")]), self.chance(70));
        let words = if gives_old {
            format!("{words} got one {size}")
        } else {
            format!("one {size} than {words}")
        };
        (Expr::Step { place: Box::new(place), by, gives_old }, words)
    }

    /// A call to a method that gives a `result`. Unless it `is_last`, it takes no arguments.
    pub fn call(&mut self, result: Option<Type>, is_last: bool) -> Option<Written<Expr>> {
        let fits = |(parameters, gives): &(Vec<Type>, Option<Type>)| {
            (result.is_none() || *gives == result) && (is_last || parameters.is_empty())
        };
        let method = self.random.choice(Vec::from_iter(
            (0..self.callable).filter(|&method| fits(&self.signatures[method])),
        ))?;
        let (object, prefix) = self.receiver();
        let (arguments, words): (Vec<_>, Vec<_>) =
            self.signatures[method].0.clone().into_iter().map(|ty| self.argument(ty)).unzip();
        let using = if words.is_empty() { "" } else { " using " };
        Some((
            Expr::Call(Box::new(object), method, arguments),
            format!("{prefix}chore{method}{using}{}", words.join(" and ")),
        ))
    }

    fn argument(&mut self, ty: Type) -> Written<Expr> {
        match ty {
            Type::Number => self.sum(),
            _ => self
                .call(Some(ty), false)
                .filter(|_| self.chance(20))
                .unwrap_or_else(|| self.variable(ty)),
        }
    }

    fn operand(&mut self) -> Written<Expr> {
        match self.random.u8(..30) {
            0..7 => number(self.random.u8(1..5).into()),
            7..10 => number(self.pick(&EDGES)),
            10..13 => self.element(Type::Numbers, false),
            13 => self.step(),
            14 => unary(
                self.pick(&["negative", "the floor of", "the floor of", "the square root of"]),
                self.variable(Type::Number),
            ),
            15 => {
                let ty = self.pick(&[Type::Numbers, Type::Word]);
                unary("the length of", self.variable(ty))
            }
            16 => unary("the code of", self.variable(Type::Character)),
            17..20 => self.call(Some(Type::Number), false).unwrap_or(number(1.0)),
            _ => self.variable(Type::Number),
        }
    }

    fn chain(
        &mut self,
        operators: &[&'static str],
        next: fn(&mut Self) -> Written<Expr>,
    ) -> Written<Expr> {
        let (mut chain, is_long) = (next(self), self.random.u16(..400) == 0);
        for _ in 0..if is_long { 30 } else { self.pick(&[0, 0, 0, 1, 1, 2]) } {
            chain = binary(self.pick(operators), chain, next(self));
        }
        chain
    }

    pub fn sum(&mut self) -> Written<Expr> {
        if self.chance(12) {
            return binary(self.pick(&["plus", "minus"]), self.variable(Type::Number), number(1.0));
        }
        self.chain(&["plus", "minus"], |this| {
            this.chain(&["times", "divided by", "modulo", "modulo"], Self::operand)
        })
    }

    fn comparison(&mut self) -> Written<Expr> {
        let (ty, equality) = (self.any_type(), self.pick(&["is", "is not"]));
        match self.random.u8(..10) {
            0 => binary(equality, self.variable(ty), written(Expr::Nothing, "nothing")),
            1 | 2 => binary(equality, self.argument(ty), self.argument(ty)),
            3 => binary("is less than", self.variable(Type::Word), self.variable(Type::Character)),
            4 => self.variable(Type::Argument),
            _ => binary(
                self.pick(&[equality, "is less than", "is more than", "is no more than"]),
                self.sum(),
                self.sum(),
            ),
        }
    }

    pub fn condition(&mut self) -> Written<Expr> {
        let negatable = |this: &mut Self| {
            if this.chance(10) {
                unary("it's not the case that", this.comparison())
            } else {
                this.comparison()
            }
        };
        let mut condition = negatable(self);
        if self.chance(25) {
            condition = binary("and", condition, negatable(self));
        }
        if self.chance(15) { binary("or", condition, negatable(self)) } else { condition }
    }

    /// Values with text between them, after a `head` if there is one.
    pub fn join(&mut self, head: Option<Written<Expr>>) -> Written<Expr> {
        let mut parts = Vec::from_iter(head);
        for _ in 0..self.random.u8(1..4) {
            let (text, ty) = (self.pick(&[" ", "é", "ab"]), self.any_type());
            parts.extend([(Expr::Text(text), format!("\"{text}\"")), self.argument(ty)]);
        }
        let (parts, words): (Vec<_>, Vec<_>) = parts.into_iter().unzip();
        (Expr::Join(parts), words.join(" "))
    }

    /// A whole expression of the type.
    pub fn value(&mut self, ty: Type) -> Written<Expr> {
        match self.random.u8(..20) {
            0..3 => self.call(Some(ty), true).unwrap_or_else(|| self.variable(ty)),
            3..6 => self.variable(ty),
            6 => {
                let ((condition, when), (first, then), (second, otherwise)) =
                    (self.condition(), self.variable(ty), self.value(ty));
                (
                    Expr::Conditional(Box::new([condition, first, second])),
                    format!("if {when} then {then} or else {otherwise}"),
                )
            }
            _ => self.fresh(ty),
        }
    }

    fn fresh(&mut self, ty: Type) -> Written<Expr> {
        match (ty, self.random.u8(..20)) {
            (Type::Number, 0) => binary("And", self.operand(), self.operand()),
            (Type::Number, 1) => {
                let (shift, words) = binary(
                    self.pick(&["doubled", "halved", "rotated"]),
                    self.operand(),
                    self.operand(),
                );
                (shift, words + " times")
            }
            (Type::Number, 2) => {
                let ((dividend, ours), (divisor, theirs)) = (self.sum(), self.operand());
                unary(
                    "the floor of",
                    (
                        Expr::Binary("divided by", Box::new(dividend), Box::new(divisor)),
                        format!("divide {ours} by {theirs}"),
                    ),
                )
            }
            (Type::Number, 3..6) => self.element(Type::Numbers, true),
            (Type::Number, _) => self.sum(),
            (Type::Argument, _) => self.condition(),
            (Type::Character, 0..10) => self.element(Type::Word, true),
            (Type::Character, _) => written(Expr::Character('ß'), "'ß'"),
            (Type::Word, _) => self.join(None),
            (Type::Numbers, _) => {
                let (items, words): (Vec<_>, Vec<_>) =
                    (0..self.random.u8(3..6)).map(|_| self.operand()).unzip();
                (Expr::List(items), format!("the numbers {}", words.join(" and ")))
            }
            (Type::Object, 0..5) => written(Expr::This, "this report"),
            (Type::Object, 5..12) => written(Expr::New { is_subclass: true }, "a brand new Junior"),
            (Type::Object, _) => written(Expr::New { is_subclass: false }, "a brand new Senior"),
        }
    }
}
