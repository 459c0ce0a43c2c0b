//! Running a letter as the whole program, under the attribute on `fn main`.

use std::{panic, thread};

use super::{output, redirect};
use crate::failure;
use crate::values::list::List;
use crate::values::word::Word;

/// Stack sizes to try in turn. Untouched pages cost only address space, which may be rationed.
const STACK_SIZES: [usize; 3] = [1 << 30, 1 << 28, 1 << 25];

/// Runs `main` on a deep stack. As the process's own `main`, an error ends that with status 1.
pub fn run_program<T: Send + 'static>(main: fn() -> T, is_test: bool) -> T {
    // Whoever calls `main` under `capture` or `catch` expects it on their own thread.
    if redirect::is_redirected() || failure::is_catching() {
        return main();
    }
    let owns_process = !is_test && thread::current().name() == Some("main");
    let run = move || {
        if owns_process {
            failure::exit_on_failure();
        }
        let value = main();
        output::flush();
        value
    };
    for size in STACK_SIZES {
        if let Ok(thread) = thread::Builder::new().stack_size(size).spawn(run) {
            return thread.join().unwrap_or_else(|payload| panic::resume_unwind(payload));
        }
    }
    run()
}

/// The command line's arguments, without the program's own name.
pub fn command_line() -> List<Option<Word>> {
    let arguments = std::env::args_os().skip(1);
    List::without_gaps(Vec::from_iter(
        arguments.map(|text| Some(Word::from(&*text.to_string_lossy()))),
    ))
}
