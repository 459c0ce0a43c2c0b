//! Running a letter as the whole program, under the attribute on `fn main`.

use std::cell::Cell;
use std::io::Write;
use std::{panic, thread};

use crate::array::Array;
use crate::error::{self, Error};
use crate::word::Word;
use crate::{output, redirect, stack};

/// Stack sizes to try in turn. Untouched pages cost only address space, which may be rationed.
const STACK_SIZES: [usize; 3] = [1 << 30, 1 << 28, 1 << 25];

thread_local! {
    static STANDALONE: Cell<bool> = const { Cell::new(false) };
}

/// Whether this thread runs a letter that owns the process.
pub(crate) fn is_standalone() -> bool {
    STANDALONE.get()
}

/// Runs `main` on a deep stack, where a run-time error ends the process with status 1.
pub fn run_program<T: Send + 'static>(main: fn() -> T) -> T {
    // Whoever calls `main` under `capture` or `catch` expects it on their own thread.
    if redirect::current().is_some() || error::is_catching() {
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
    STANDALONE.set(true);
    let value = main();
    output::flush();
    value
}

pub(crate) fn exit_with(error: &Error) -> ! {
    // If standard error is closed too, the status is all that is left to tell.
    let _ = writeln!(std::io::stderr(), "error: {error}");
    std::process::exit(1)
}

/// The command line's arguments, without the program's own name.
pub fn command_line() -> Array<Option<Word>> {
    let arguments = std::env::args_os().skip(1);
    Array::from(Vec::from_iter(arguments.map(|text| Some(Word::from(&*text.to_string_lossy())))))
}
