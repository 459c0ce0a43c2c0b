//! Number literals.

use super::TokenKind;

/// What a run of characters that starts like a number is.
pub fn classify(text: &str) -> TokenKind {
    if let Some(value) = value(text) {
        return TokenKind::Number(value);
    }
    let lower = text.to_ascii_lowercase();
    let digits = ["st", "nd", "rd", "th"].iter().find_map(|suffix| lower.strip_suffix(suffix));
    digits.and_then(value).map_or(TokenKind::BadNumber, TokenKind::Ordinal)
}

fn value(text: &str) -> Option<f64> {
    let (sign, text) = text.strip_prefix('-').map_or((1.0, text), |digits| (-1.0, digits));
    let size = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => in_radix(&text[2..], 16)?,
        [b'0', b'b' | b'B', ..] => in_radix(&text[2..], 2)?,
        [b'0', rest @ ..] if rest.iter().all(|digit| matches!(digit, b'0'..=b'7')) => {
            in_radix(text, 8)?
        }
        digits if digits.iter().all(|digit| matches!(digit, b'0'..=b'9' | b'.')) => {
            text.parse().ok()?
        }
        _ => return None,
    };
    Some(sign * size)
}

/// Rounds once, however many digits there are. The radix is a power of two.
fn in_radix(digits: &str, radix: u32) -> Option<f64> {
    let (mut leading, mut scale) = (0_u128, 1.0);
    for digit in digits.chars() {
        let digit = u128::from(digit.to_digit(radix)?);
        if leading >> 120 == 0 {
            leading = leading * u128::from(radix) + digit;
        } else {
            leading |= u128::from(digit != 0);
            scale *= f64::from(radix);
        }
    }
    (!digits.is_empty()).then_some(leading as f64 * scale)
}
