//! This crate's own files. The compiler reads some, and the command `fimpp` builds them all again.

macro_rules! files {
    ($($path:literal)*) => { &[$(($path, include_str!($path))),*] };
}

/// The files whose public items a letter can use, in the order of the manual.
pub const INTERFACE: &[(&str, &str)] = files! { "text.rs" "arrays.rs" "numbers.rs" "maps.rs" };

/// All the others.
pub const SUPPORT: &[(&str, &str)] =
    files! { "error.rs" "key.rs" "lib.rs" "ordered_map.rs" "positions.rs" "sources.rs" };
