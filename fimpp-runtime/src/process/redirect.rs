//! Running a letter against something other than the process's own console.

use std::cell::RefCell;
use std::io::{BufRead, Cursor, Write};
use std::rc::Rc;

use super::input::Reader;
use super::output;

pub(crate) struct Input<R: ?Sized> {
    pub(crate) reader: Reader,
    pub(crate) source: R,
}

#[derive(Clone)]
pub(crate) struct Console {
    pub(crate) input: Rc<RefCell<Input<dyn BufRead>>>,
    pub(crate) output: Rc<RefCell<dyn Write>>,
    pub(crate) errors: Option<Rc<RefCell<dyn Write>>>,
}

thread_local! {
    static CURRENT: RefCell<Option<Console>> = const { RefCell::new(None) };
}

pub(crate) fn current() -> Option<Console> {
    CURRENT.with_borrow(Clone::clone)
}

/// What [`capture`] gives back.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Captured<T> {
    /// What the closure returned.
    pub value: T,
    /// Everything that was said.
    pub stdout: String,
    /// Everything that was shouted.
    pub stderr: String,
}

/// What [`stream`] gives back.
#[derive(Debug)]
#[non_exhaustive]
pub struct Streamed<T, R, W> {
    /// What the closure returned.
    pub value: T,
    /// The reader, just past the last line that was read.
    pub input: R,
    /// The writer, flushed.
    pub output: W,
}

/// Runs `letter` with `input` as its standard input, and collects what it says and shouts.
///
/// Calls nest, and act on the current thread alone. Rust's own `println!` is not captured.
pub fn capture<T>(input: impl AsRef<[u8]>, letter: impl FnOnce() -> T) -> Captured<T> {
    let input = Cursor::new(input.as_ref().to_vec());
    let errors = Rc::new(RefCell::new(Vec::new()));
    let run = redirect(input, Vec::new(), Some(errors.clone()), letter);
    Captured {
        value: run.value,
        stdout: String::from_utf8_lossy(&run.output).into_owned(),
        stderr: String::from_utf8_lossy(&errors.borrow()).into_owned(),
    }
}

/// Runs `letter` so that it reads from `input` and writes to `output` as it goes.
///
/// Output is flushed before the letter waits for input, and a failed write is a run-time error.
/// Standard error goes where it went before. Calls nest, and act on the current thread alone.
/// Safe code cannot lend a borrow to a thread-local, so both ends are moved in and handed back.
pub fn stream<T, R, W>(input: R, output: W, letter: impl FnOnce() -> T) -> Streamed<T, R, W>
where
    R: BufRead + 'static,
    W: Write + 'static,
{
    redirect(input, output, current().and_then(|outer| outer.errors), letter)
}

fn redirect<T, R: BufRead + 'static, W: Write + 'static>(
    input: R,
    output: W,
    errors: Option<Rc<RefCell<dyn Write>>>,
    letter: impl FnOnce() -> T,
) -> Streamed<T, R, W> {
    let input = Rc::new(RefCell::new(Input { reader: Reader::default(), source: input }));
    let output = Rc::new(RefCell::new(output));
    let value = {
        output::flush();
        let console = Console { input: input.clone(), output: output.clone(), errors };
        let _outer = Restore(CURRENT.replace(Some(console)));
        letter()
    };
    Streamed { value, input: take_back(input).source, output: take_back(output) }
}

fn take_back<T>(shared: Rc<RefCell<T>>) -> T {
    Rc::into_inner(shared).expect("the console was dropped").into_inner()
}

/// Puts the outer console back, even when the letter fails.
struct Restore(Option<Console>);

impl Drop for Restore {
    fn drop(&mut self) {
        CURRENT.set(self.0.take());
    }
}
