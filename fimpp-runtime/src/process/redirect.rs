//! Running a letter against something other than the process's own console.

use std::cell::RefCell;
use std::io::{BufRead, Cursor, Write};
use std::mem::ManuallyDrop;
use std::panic::{self, AssertUnwindSafe};
use std::rc::Rc;

use super::input::Reader;
use super::output;

pub(crate) struct Input<R: ?Sized> {
    pub(crate) reader: Reader,
    pub(crate) source: R,
}

pub(crate) struct Console {
    pub(crate) input: Rc<RefCell<Input<dyn BufRead>>>,
    pub(crate) output: Rc<RefCell<dyn Write>>,
    pub(crate) errors: Option<Rc<RefCell<dyn Write>>>,
    outer: Option<Rc<Console>>,
}

thread_local! {
    /// Empty when a thread ends, so it needs no destructor, and serves those of other values.
    static CURRENT: ManuallyDrop<RefCell<Option<Rc<Console>>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

/// From the innermost outwards. A reader or a writer that runs a letter is busy meanwhile, so that
/// letter uses the next one.
pub(crate) fn consoles() -> impl Iterator<Item = Rc<Console>> {
    std::iter::successors(CURRENT.with(|current| current.borrow().clone()), |console| {
        console.outer.clone()
    })
}

pub(crate) fn is_redirected() -> bool {
    consoles().next().is_some()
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
    redirect(input, output, consoles().next().and_then(|outer| outer.errors.clone()), letter)
}

fn redirect<T, R: BufRead + 'static, W: Write + 'static>(
    input: R,
    output: W,
    errors: Option<Rc<RefCell<dyn Write>>>,
    letter: impl FnOnce() -> T,
) -> Streamed<T, R, W> {
    let input = Rc::new(RefCell::new(Input { reader: Reader::default(), source: input }));
    let output = Rc::new(RefCell::new(output));
    output::flush();
    let outer = consoles().next();
    let console =
        Console { input: input.clone(), output: output.clone(), errors, outer: outer.clone() };
    CURRENT.with(|current| current.replace(Some(Rc::new(console))));
    let outcome = panic::catch_unwind(AssertUnwindSafe(letter));
    let saved = panic::catch_unwind(output::flush_after_failure);
    CURRENT.with(|current| current.replace(outer));
    let value = outcome
        .and_then(|value| saved.map(|()| value))
        .unwrap_or_else(|payload| panic::resume_unwind(payload));
    Streamed { value, input: take_back(input).source, output: take_back(output) }
}

fn take_back<T>(shared: Rc<RefCell<T>>) -> T {
    Rc::into_inner(shared).expect("the console was dropped").into_inner()
}
