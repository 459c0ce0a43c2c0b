//! Buffered standard output, and standard error.
//!
//! Generated code calls [`flush`] whenever control passes back to Rust, so the buffer is empty
//! while the host runs and its own `println!` stays in order.

use std::cell::RefCell;
use std::io::{self, IsTerminal, Write};
use std::sync::LazyLock;

use super::{input, redirect};
use crate::failure::{Error, before_failing, is_standalone, raise};
use crate::values::show::{Show, show_all};

const BUFFER_SIZE: usize = 32 * 1024;

static ON_TERMINAL: LazyLock<bool> = LazyLock::new(|| io::stdout().is_terminal());

thread_local! {
    static PENDING: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Writes `parts` to standard output.
pub fn say(parts: &[&dyn Show]) {
    before_failing(flush);
    let waiting = PENDING.with_borrow_mut(|pending| {
        show_all(parts, pending);
        pending.len()
    });
    if waiting >= BUFFER_SIZE || *ON_TERMINAL {
        write_pending();
    }
}

/// Writes `parts` to standard error, after everything said so far.
pub fn shout(parts: &[&dyn Show]) {
    write_pending();
    let mut text = Vec::new();
    show_all(parts, &mut text);
    let written = match redirect::current().and_then(|console| console.errors) {
        Some(errors) => errors.borrow_mut().write_all(&text),
        None if is_standalone() => io::stderr().write_all(&text),
        None => {
            eprint!("{}", String::from_utf8_lossy(&text));
            Ok(())
        }
    };
    check(written);
}

/// Hands the console back to Rust.
#[inline]
pub fn flush() {
    input::forget_waiting_line();
    if PENDING.with_borrow(|pending| !pending.is_empty()) {
        write_pending();
    }
}

pub(crate) fn write_pending() {
    // Taken out, as the writer is the user's code and may itself run a letter.
    let mut text = PENDING.take();
    let written = if text.is_empty() { Ok(()) } else { write(&text) };
    text.clear();
    PENDING.set(text);
    check(written);
}

fn write(text: &[u8]) -> io::Result<()> {
    if let Some(console) = redirect::current() {
        let mut output = console.output.try_borrow_mut().map_err(io::Error::other)?;
        output.write_all(text)?;
        return output.flush();
    }
    if is_standalone() {
        io::stdout().write_all(text)?;
    } else {
        // `cargo test` captures this macro, and not `io::stdout`.
        print!("{}", String::from_utf8_lossy(text));
    }
    io::stdout().flush()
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
