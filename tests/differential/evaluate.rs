//! The reference evaluator: doubles, shared arrays and `nothing`, done the obvious way.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::collections::HashMap;
use std::rc::Rc;

use crate::tree::{Expr, Program, Statement};

#[derive(Clone)]
enum Value {
    Nothing,
    Number(f64),
    Truth(bool),
    Character(char),
    Word(String),
    Array(Rc<RefCell<Vec<Value>>>),
    Object(Rc<(bool, RefCell<HashMap<String, Value>>)>),
}

enum Stop {
    Return(Value),
    Error,
    /// The program runs too long or grows too large to be worth compiling.
    Exhausted,
}

type Outcome<T = Value> = Result<T, Stop>;

/// What the trials print, with a line for each that fails.
pub fn output(program: &Program) -> Option<String> {
    let mut machine = Machine {
        program,
        output: String::new(),
        fuel: 20_000,
        depth: 0,
        tally: Value::Number(0.0),
        this: Value::Nothing,
        locals: HashMap::new(),
    };
    for &trial in &program.trials {
        match machine.eval(&Expr::Call(
            Box::new(Expr::New { is_subclass: false }),
            trial,
            Vec::new(),
        )) {
            Err(Stop::Exhausted) => return None,
            Err(_) => machine.output += "failed\n",
            Ok(_) => {}
        }
    }
    Some(machine.output)
}

struct Machine<'a> {
    program: &'a Program,
    output: String,
    fuel: usize,
    depth: usize,
    tally: Value,
    this: Value,
    locals: HashMap<String, Value>,
}

impl Value {
    fn text(&self) -> String {
        match self {
            Self::Nothing => "nothing".into(),
            Self::Number(number) => ryu_js::Buffer::new().format(*number).into(),
            Self::Truth(truth) => truth.to_string(),
            Self::Character(character) => character.to_string(),
            Self::Word(word) => word.clone(),
            Self::Array(items) => Vec::from_iter(items.borrow().iter().map(Self::text)).join(", "),
            Self::Object(object) => (if object.0 { "Junior" } else { "Senior" }).into(),
        }
    }

    fn number(&self) -> Outcome<f64> {
        if let Self::Number(number) = self { Ok(*number) } else { Err(Stop::Error) }
    }

    fn present(self) -> Outcome {
        if let Self::Nothing = self { Err(Stop::Error) } else { Ok(self) }
    }

    fn items(&self) -> Outcome<Vec<Self>> {
        match self {
            Self::Array(items) => Ok(items.borrow().clone()),
            Self::Word(word) => Ok(word.chars().map(Self::Character).collect()),
            _ => Err(Stop::Error),
        }
    }

    fn offset(&self) -> Outcome<usize> {
        self.number()
            .ok()
            .filter(|index| *index >= 1.0 && index.fract() == 0.0)
            .map(|index| (index - 1.0) as usize)
            .ok_or(Stop::Error)
    }

    fn equals(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Nothing, other) | (other, Self::Nothing) => matches!(other, Self::Nothing),
            (Self::Number(a), Self::Number(b)) => a == b,
            (Self::Object(a), Self::Object(b)) => Rc::ptr_eq(a, b),
            (Self::Array(a), Self::Array(b)) => {
                a.borrow().len() == b.borrow().len()
                    && a.borrow().iter().zip(&*b.borrow()).all(|(a, b)| a.equals(b))
            }
            _ => self.text() == other.text(),
        }
    }

    fn order(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Number(a), Self::Number(b)) => a.partial_cmp(b),
            _ => self.text().partial_cmp(&other.text()),
        }
    }
}

fn bits(number: f64) -> i32 {
    if number.is_finite() { number.trunc().rem_euclid(2_f64.powi(32)) as u32 as i32 } else { 0 }
}

impl Machine<'_> {
    fn spend(&mut self, fuel: usize) -> Outcome<()> {
        self.fuel = self.fuel.checked_sub(fuel).ok_or(Stop::Exhausted)?;
        Ok(())
    }

    fn block(&mut self, block: &[Statement]) -> Outcome<()> {
        self.spend(1)?;
        block.iter().try_for_each(|statement| self.run(statement))
    }

    fn holds(&mut self, condition: &Expr) -> Outcome<bool> {
        Ok(matches!(self.eval(condition)?.present()?, Value::Truth(true)))
    }

    fn run(&mut self, statement: &Statement) -> Outcome<()> {
        match statement {
            Statement::Assign(place, value) => {
                self.change(place, |machine, _| machine.eval(value))?
            }
            Statement::Evaluate(expr) => drop(self.eval(expr)?),
            Statement::Say(expr) => {
                let line = self.eval(expr)?.text() + "\n";
                self.output += &line;
            }
            Statement::Return(value) => return Err(Stop::Return(self.eval(value)?)),
            Statement::If(arms) => {
                for (condition, body) in arms {
                    if self.holds(condition)? {
                        return self.block(body);
                    }
                }
            }
            Statement::While(condition, body) => {
                while self.holds(condition)? {
                    self.block(body)?;
                }
            }
            Statement::Count { counter, from, down, to, step, body } => {
                let (mut next, last) = (self.eval(from)?.number()?, self.eval(to)?.number()?);
                let down = down.unwrap_or(next > last);
                loop {
                    self.change(counter, |_, _| Ok(Value::Number(next)))?;
                    if !(if down { next >= last } else { next <= last }) {
                        break;
                    }
                    self.block(body)?;
                    next = self.eval(counter)?.number()? + if down { -step } else { *step };
                }
            }
            Statement::Each(name, collection, body) => {
                let collection = self.eval(collection)?;
                for offset in 0..collection.items()?.len() {
                    self.locals.insert(name.clone(), collection.items()?[offset].clone());
                    self.block(body)?;
                }
            }
        }
        Ok(())
    }

    /// Evaluates a place's object and index once, and stores what `new` makes of its old value.
    fn change(
        &mut self,
        place: &Expr,
        new: impl FnOnce(&mut Self, Outcome) -> Outcome,
    ) -> Outcome<()> {
        match place {
            Expr::Field(object, name) => {
                let Value::Object(object) = self.eval(object)? else { return Err(Stop::Error) };
                let old = object.1.borrow()[name].clone();
                let value = new(self, Ok(old))?;
                object.1.borrow_mut().insert(name.clone(), value);
            }
            Expr::Element(array, index) => {
                let (Value::Array(items), index) =
                    (self.eval(array)?.present()?, self.eval(index)?.present()?)
                else {
                    return Err(Stop::Error);
                };
                let old = index
                    .offset()
                    .and_then(|offset| items.borrow().get(offset).cloned().ok_or(Stop::Error));
                let (value, offset) = (new(self, old)?, index.offset()?);
                let length = items.borrow().len();
                if offset.saturating_sub(length) > 1 << 24 {
                    return Err(Stop::Error);
                }
                self.spend(offset.saturating_sub(length) * 20)?;
                items.borrow_mut().resize(length.max(offset + 1), Value::Nothing);
                items.borrow_mut()[offset] = value;
            }
            Expr::Local(name) => {
                let value = new(self, self.locals.get(name).cloned().ok_or(Stop::Error))?;
                self.locals.insert(name.clone(), value);
            }
            _ => self.tally = new(self, Ok(self.tally.clone()))?,
        }
        Ok(())
    }

    fn eval(&mut self, expr: &Expr) -> Outcome {
        Ok(match expr {
            Expr::Nothing => Value::Nothing,
            Expr::Number(number) => Value::Number(*number),
            Expr::Truth(truth) => Value::Truth(*truth),
            Expr::Character(character) => Value::Character(*character),
            Expr::Text(text) => Value::Word((*text).into()),
            Expr::Local(name) => self.locals[name].clone(),
            Expr::Static => self.tally.clone(),
            Expr::This => self.this.clone(),
            Expr::Field(object, name) => match self.eval(object)? {
                Value::Object(object) => object.1.borrow()[name].clone(),
                _ => return Err(Stop::Error),
            },
            Expr::Element(base, index) => {
                let (base, offset) = (self.eval(base)?.present()?, self.eval(index)?.offset()?);
                base.items()?.get(offset).cloned().ok_or(Stop::Error)?
            }
            Expr::List(items) => Value::Array(Rc::new(RefCell::new(self.each(items)?))),
            Expr::Unary(operator, operand) => unary(operator, &self.eval(operand)?.present()?)?,
            Expr::Binary(operator, left, right) => self.binary(operator, left, right)?,
            Expr::Join(parts) => {
                let text = parts
                    .iter()
                    .map(|part| Ok(self.eval(part)?.text()))
                    .collect::<Outcome<String>>()?;
                self.spend(text.len() / 8)?;
                Value::Word(text)
            }
            Expr::Conditional(parts) => {
                let branch = if self.holds(&parts[0])? { 1 } else { 2 };
                self.eval(&parts[branch])?
            }
            Expr::Step { place, by, gives_old } => {
                let mut result = 0.0;
                self.change(place, |_, old| {
                    let old = old?.number()?;
                    result = if *gives_old { old } else { old + by };
                    Ok(Value::Number(old + by))
                })?;
                Value::Number(result)
            }
            Expr::Call(object, method, arguments) => self.call(object, *method, arguments)?,
            Expr::New { is_subclass } => {
                let fields = self
                    .program
                    .fields
                    .iter()
                    .map(|(name, value)| Ok((name.clone(), self.eval(value)?)));
                Value::Object(Rc::new((
                    *is_subclass,
                    RefCell::new(fields.collect::<Outcome<_>>()?),
                )))
            }
        })
    }

    fn each(&mut self, values: &[Expr]) -> Outcome<Vec<Value>> {
        values.iter().map(|value| self.eval(value)).collect()
    }

    fn call(&mut self, object: &Expr, method: usize, arguments: &[Expr]) -> Outcome {
        let (this, method) = (self.eval(object)?.present()?, &self.program.methods[method]);
        let is_subclass = matches!(&this, Value::Object(object) if object.0);
        let locals = method.parameters.iter().cloned().zip(self.each(arguments)?).collect();
        if self.depth == 40 {
            return Err(Stop::Exhausted);
        }
        let outer =
            (std::mem::replace(&mut self.this, this), std::mem::replace(&mut self.locals, locals));
        self.depth += 1;
        let outcome =
            self.block(method.overriding.as_ref().filter(|_| is_subclass).unwrap_or(&method.body));
        self.depth -= 1;
        (self.this, self.locals) = outer;
        match outcome {
            Ok(()) => Ok(Value::Nothing),
            Err(Stop::Return(value)) => Ok(value),
            Err(stop) => Err(stop),
        }
    }

    fn binary(&mut self, operator: &str, left: &Expr, right: &Expr) -> Outcome {
        let truth = match operator {
            "and" => self.holds(left)? && self.holds(right)?,
            "or" => self.holds(left)? || self.holds(right)?,
            "is" | "is not" => self.eval(left)?.equals(&self.eval(right)?) == (operator == "is"),
            _ => {
                let (left, right) = (self.eval(left)?.present()?, self.eval(right)?.present()?);
                match operator {
                    "is less than" => left.order(&right).is_some_and(Ordering::is_lt),
                    "is more than" => left.order(&right).is_some_and(Ordering::is_gt),
                    "is no more than" => left.order(&right).is_some_and(Ordering::is_le),
                    _ => {
                        return Ok(Value::Number(arithmetic(
                            operator,
                            left.number()?,
                            right.number()?,
                        )));
                    }
                }
            }
        };
        Ok(Value::Truth(truth))
    }
}

fn unary(operator: &str, operand: &Value) -> Outcome {
    Ok(match (operator, operand) {
        ("it's not the case that", Value::Truth(truth)) => Value::Truth(!truth),
        ("the code of", Value::Character(character)) => Value::Number(u32::from(*character).into()),
        ("the length of", _) => Value::Number(operand.items()?.len() as f64),
        ("the floor of", _) => Value::Number(operand.number()?.floor()),
        ("the square root of", _) => Value::Number(operand.number()?.sqrt()),
        _ => Value::Number(-operand.number()?),
    })
}

fn arithmetic(operator: &str, a: f64, b: f64) -> f64 {
    match operator {
        "plus" => a + b,
        "minus" => a - b,
        "times" => a * b,
        "divided by" => a / b,
        "modulo" => a % b,
        "And" => (bits(a) & bits(b)).into(),
        "doubled" => (bits(a) << (bits(b) & 31)).into(),
        "halved" => (bits(a) >> (bits(b) & 31)).into(),
        _ => (bits(a) as u32 >> (bits(b) & 31)).into(),
    }
}
