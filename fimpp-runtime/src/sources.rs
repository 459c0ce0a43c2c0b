//! This crate's own files, from which the command `fimpp` builds it again with the user's toolchain.

pub use fimpp_platform::SOURCES as PLATFORM;

macro_rules! files {
    ($($path:literal)*) => { &[$(($path, include_str!($path))),*] };
}

pub const RUNTIME: &[(&str, &str)] = files! {
    "failure/error.rs" "failure/mod.rs" "failure/raise.rs" "failure/site.rs"
    "grammar_2012/builtins.rs" "grammar_2012/mod.rs" "grammar_2012/value.rs" "lib.rs"
    "lolcode/input.rs" "lolcode/mod.rs" "lolcode/value.rs" "nesting.rs" "process/catch.rs"
    "process/input.rs" "process/mod.rs" "process/output.rs" "process/program.rs"
    "process/redirect.rs" "process/stack.rs" "values/array.rs" "values/bits.rs"
    "values/boundary.rs" "values/conversions.rs" "values/count.rs" "values/dropping.rs"
    "values/fast.rs" "values/items.rs" "values/lending.rs" "values/mod.rs" "values/number.rs"
    "values/object.rs" "values/packed.rs" "values/parse.rs" "values/position.rs"
    "values/regularity.rs" "values/runs.rs" "values/show.rs" "values/slot.rs" "values/spares.rs"
    "values/statics.rs" "values/thread_exit.rs" "values/undo.rs" "values/word.rs"
};
