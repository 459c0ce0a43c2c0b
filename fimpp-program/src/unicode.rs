//! Text that compares equal however its accents were typed.

use unicode_normalization::UnicodeNormalization;

/// Normal form C. It has one home, as each use of `nfc` costs a user's build two sorts.
pub fn composed(text: &str) -> String {
    text.nfc().collect()
}
