//! What letters in the grammar of 2012 call.

pub mod builtins;
mod value;

pub use std::prelude::rust_2021 as prelude;

pub use value::Value;

use crate::failure::raise;
pub use crate::failure::{Error, File, Site};
pub use crate::process::catch::catch;
use crate::process::output;
pub use crate::process::output::flush;
pub use crate::process::stack::descend;

pub fn say(value: &Value, end: &str, site: &Site) {
    match value {
        Value::Number(number) => output::say(&[number, &end]),
        Value::Literal(text) => output::say(&[text, &end]),
        _ => output::say(&[&value::joined(&[value], site), &end]),
    }
}

/// A text with expressions in it.
pub fn join(parts: &[&Value], site: &Site) -> Value {
    Value::Text(value::joined(parts, site))
}

/// A function's parameters: missing arguments leave theirs unset, and surplus ones are dropped.
pub fn parameters<const N: usize>(arguments: Vec<Value>) -> [Value; N] {
    let mut arguments = arguments.into_iter();
    std::array::from_fn(|_| arguments.next().unwrap_or(Value::Unset))
}

/// Lets an error go on, once the last part of a loop has run.
pub fn resume(outcome: Result<(), Error>) {
    outcome.unwrap_or_else(|error| raise(error));
}
