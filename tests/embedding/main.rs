//! What a Rust programmer writes and gets.

#![deny(warnings)]

mod console;
mod files;
mod forms;
mod generics;
mod hosts;
mod items;
mod lending;
mod objects;
mod outsiders;
mod reentry;
mod rust_functions;
mod rust_types;
mod signatures;
mod surroundings;

/// What `letter` says, given no input.
fn said<T>(letter: impl FnOnce() -> T) -> String {
    fimpp::capture("", letter).stdout
}

/// The message of the run-time error that `letter` raises.
#[track_caller]
fn failure<T>(letter: impl FnOnce() -> T) -> String {
    fimpp::catch(letter).err().expect("the letter should fail").message().to_owned()
}
