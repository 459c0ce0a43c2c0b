//! This crate's own files, from which the command `fimpp` builds it again with the user's toolchain.

pub use fimpp_platform::SOURCES as PLATFORM;

macro_rules! files {
    ($($path:literal)*) => { &[$(($path, include_str!($path))),*] };
}

pub const RUNTIME: &[(&str, &str)] = files! {
    "boundary/arrays.rs" "boundary/conversions.rs" "boundary/duplicates.rs"
    "boundary/foreign.rs" "boundary/foreign_arrays.rs"
    "boundary/text.rs" "boundary/vectors.rs" "boundary/lending.rs" "boundary/mod.rs"
    "boundary/outsiders.rs" "failure/error.rs" "failure/mod.rs" "failure/raise.rs" "failure/site.rs"
    "grammar_2012/builtins.rs" "grammar_2012/mod.rs" "grammar_2012/value.rs" "lib.rs"
    "lolcode/input.rs" "lolcode/mod.rs" "lolcode/value.rs" "nesting.rs" "process/catch.rs"
    "process/input.rs" "process/mod.rs" "process/output.rs" "process/program.rs"
    "process/redirect.rs" "process/stack.rs" "values/arithmetic.rs" "values/array.rs"
    "values/bits.rs" "values/characters.rs" "values/count.rs" "values/fields.rs" "values/items.rs"
    "values/list.rs" "values/mod.rs" "values/number.rs" "values/numeric.rs" "values/object.rs"
    "values/parse.rs" "values/position.rs" "values/show.rs" "values/slot.rs" "values/statics.rs"
    "values/thread_exit.rs" "values/word.rs"
};
