//! Buffered standard output, and standard error.
//!
//! Generated code calls [`flush`] whenever control passes back to Rust, so the buffer is empty
//! while the host runs and its own `println!` stays in order.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::io::{self, IsTerminal, Write};
use std::mem::ManuallyDrop;
use std::sync::LazyLock;

use super::{input, redirect};
use crate::failure::{Error, before_failing, is_standalone, raise};
use crate::values::show::{OutOfMemory, Show, show_all};
use crate::values::thread_exit::{Cleanup, at_thread_exit};

const BUFFER_SIZE: usize = 32 * 1024;

static ON_TERMINAL: LazyLock<bool> = LazyLock::new(|| io::stdout().is_terminal());

thread_local! {
    /// Has no destructor, so that those of other values can still speak.
    static PENDING: ManuallyDrop<RefCell<Vec<u8>>> = const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

/// Writes `parts` to standard output.
pub fn say(parts: &[&dyn Show]) {
    let waiting = PENDING.with(|pending| {
        let mut pending = pending.borrow_mut();
        if pending.capacity() == 0 {
            start_buffering();
        }
        show_all(parts, &mut pending).map(|()| pending.len())
    });
    match waiting {
        Ok(waiting) if waiting >= BUFFER_SIZE || *ON_TERMINAL => write_pending(),
        Ok(_) => {}
        Err(OutOfMemory) => check(Err(io::ErrorKind::OutOfMemory.into())),
    }
}

#[cold]
fn start_buffering() {
    thread_local!(static HAS_STARTED: Cell<bool> = const { Cell::new(false) });
    if !HAS_STARTED.replace(true) {
        before_failing(save_before_failing);
        at_thread_exit(Cleanup {
            release: || (),
            free: || drop(PENDING.with(|pending| pending.take())),
        });
    }
}

/// A user's writer must wait until the letter has unwound, and has given back what it borrowed.
fn save_before_failing() {
    if !redirect::is_redirected() || !cfg!(panic = "unwind") {
        flush_after_failure();
    }
}

/// Writes `parts` to standard error, after everything said so far.
pub fn shout(parts: &[&dyn Show]) {
    let mut text = Vec::new();
    check(show_all(parts, &mut text).map_err(|OutOfMemory| io::ErrorKind::OutOfMemory.into()));
    write_pending();
    check(match redirect::consoles().next().and_then(|console| console.errors.clone()) {
        Some(errors) => errors.borrow_mut().write_all(&text),
        None if is_standalone() => io::stderr().write_all(&text),
        None => print_with(|text| eprint!("{text}"), &text),
    });
}

/// Hands the console back to Rust.
#[inline]
pub fn flush() {
    input::forget_waiting_line();
    if PENDING.with(|pending| !pending.borrow().is_empty()) {
        write_pending();
    }
}

/// Saves what can be saved. The failure that is being reported matters more than this one would.
pub(crate) fn flush_after_failure() {
    input::forget_waiting_line();
    let _ = try_write_pending();
}

pub(crate) fn write_pending() {
    check(try_write_pending());
}

fn try_write_pending() -> io::Result<()> {
    // Taken out, as the writer is the user's code and may itself run a letter.
    let mut text = PENDING.with(|pending| pending.take());
    let written = if text.is_empty() { Ok(()) } else { write(&text) };
    text.clear();
    PENDING.with(|pending| pending.replace(text));
    written
}

fn write(text: &[u8]) -> io::Result<()> {
    for console in redirect::consoles() {
        if let Ok(mut output) = console.output.try_borrow_mut() {
            output.write_all(text)?;
            return output.flush();
        }
    }
    if is_standalone() {
        io::stdout().write_all(text)?;
    } else {
        print_with(|text| print!("{text}"), text)?;
    }
    io::stdout().flush()
}

/// `cargo test` captures only the printing macros, and they panic on any failure that they are told of.
fn print_with(print: fn(&dyn fmt::Display), text: &[u8]) -> io::Result<()> {
    struct Quiet<'a>(&'a str, Cell<Option<io::Error>>);

    impl fmt::Display for Quiet<'_> {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.1.set(formatter.write_str(self.0).err().map(|_| io::Error::last_os_error()));
            Ok(())
        }
    }
    let text = String::from_utf8_lossy(text);
    let quiet = Quiet(&text, Cell::new(None));
    print(&quiet);
    quiet.1.take().map_or(Ok(()), Err)
}

fn check(written: io::Result<()>) {
    match written {
        Ok(()) => {}
        Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe && is_standalone() => {
            std::process::exit(0)
        }
        Err(cause) => raise(Error::new(format!("cannot write the output: {cause}"), None)),
    }
}
