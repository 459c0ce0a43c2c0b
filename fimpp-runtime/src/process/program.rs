//! Running a letter as the whole program, under the attribute on `fn main`.

use std::{panic, thread};

use super::{output, redirect, stack};
use crate::failure;
use crate::values::array::Array;
use crate::values::word::Word;

/// Stack sizes to try in turn. Untouched pages cost only address space, which may be rationed.
const STACK_SIZES: [usize; 3] = [1 << 30, 1 << 28, 1 << 25];

/// Runs `main` on a deep stack, where a run-time error ends the process with status 1.
pub fn run_program<T: Send + 'static>(main: fn() -> T) -> T {
    // Whoever calls `main` under `capture` or `catch` expects it on their own thread.
    if redirect::current().is_some() || failure::is_catching() {
        return main();
    }
    for size in STACK_SIZES {
        let spawned = thread::Builder::new().stack_size(size).spawn(move || {
            stack::allow(size - size / 8);
            run_standalone(main)
        });
        if let Ok(thread) = spawned {
            return thread.join().unwrap_or_else(|payload| panic::resume_unwind(payload));
        }
    }
    run_standalone(main)
}

fn run_standalone<T>(main: fn() -> T) -> T {
    failure::exit_on_failure();
    let value = main();
    output::flush();
    value
}

/// The command line's arguments, without the program's own name.
pub fn command_line() -> Array<Option<Word>> {
    let arguments = std::env::args_os().skip(1);
    Array::from(Vec::from_iter(arguments.map(|text| Some(Word::from(&*text.to_string_lossy())))))
}
