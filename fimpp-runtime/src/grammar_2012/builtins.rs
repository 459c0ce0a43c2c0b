//! The built-in functions, on any values. The compiler does their arithmetic inline where it can.

use super::Value;
use crate::failure::Site;

fn number(value: &Value, site: &Site) -> i64 {
    match value {
        Value::Number(number) => *number,
        _ => site.fail(format_args!("`{}` takes only numbers", site.subject())),
    }
}

fn two_numbers(arguments: &[Value], site: &Site) -> (i64, i64) {
    let [first, second] = arguments else {
        site.fail(format_args!(
            "`{}` takes two numbers, but got {}",
            site.subject(),
            arguments.len()
        ))
    };
    (number(first, site), number(second, site))
}

#[cold]
fn takes(what: &str, site: &Site) -> ! {
    site.fail(format_args!("`{}` takes {what}", site.subject()))
}

/// The items of the one tuple or book among the arguments, or else the arguments themselves.
fn with_items<T>(arguments: &[Value], read: impl Fn(&[Value]) -> T, site: &Site) -> T {
    match arguments {
        [] => takes("a tuple or a book", site),
        [only] => only.with_items(read).unwrap_or_else(|| takes("a tuple or a book", site)),
        several => read(several),
    }
}

#[inline(always)]
pub fn divisor(number: i64, site: &Site) -> i64 {
    if number == 0 {
        site.fail(format_args!("division by zero in `{}`", site.subject()));
    }
    number
}

pub fn sum(arguments: &[Value], site: &Site) -> Value {
    Value::Number(arguments.iter().map(|value| number(value, site)).fold(0, i64::wrapping_add))
}

pub fn product(arguments: &[Value], site: &Site) -> Value {
    Value::Number(arguments.iter().map(|value| number(value, site)).fold(1, i64::wrapping_mul))
}

pub fn difference(arguments: &[Value], site: &Site) -> Value {
    let (first, second) = two_numbers(arguments, site);
    Value::Number(first.wrapping_sub(second))
}

pub fn quotient(arguments: &[Value], site: &Site) -> Value {
    let (first, second) = two_numbers(arguments, site);
    Value::Number(first.wrapping_div(divisor(second, site)))
}

pub fn remainder(arguments: &[Value], site: &Site) -> Value {
    let (first, second) = two_numbers(arguments, site);
    Value::Number(first.wrapping_rem(divisor(second, site)))
}

pub fn dictionary(arguments: &[Value], site: &Site) -> Value {
    Value::book(with_items(arguments, <[Value]>::to_vec, site))
}

pub fn first(arguments: &[Value], site: &Site) -> Value {
    with_items(arguments, |items| items.first().map_or(Value::Nothing, Value::copy), site)
}

fn text_of(character: char) -> Value {
    Value::Text(character.to_string().as_str().into())
}

pub fn letters(arguments: &[Value], site: &Site) -> Value {
    let [text] = arguments else { takes("one text", site) };
    Value::book(
        text.as_text()
            .unwrap_or_else(|| takes("one text", site))
            .read()
            .characters()
            .iter()
            .map(text_of)
            .collect(),
    )
}

pub fn character_by_code(arguments: &[Value], site: &Site) -> Value {
    let [Value::Number(code)] = arguments else { takes("one number", site) };
    let character = u32::try_from(*code).ok().and_then(char::from_u32);
    text_of(
        character.unwrap_or_else(|| site.fail(format_args!("no character has the code {code}"))),
    )
}
