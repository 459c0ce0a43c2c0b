//! Reading text from standard input.

use std::cell::Cell;
use std::io::{self, BufRead};

use super::{output, redirect};
use crate::failure::Site;
use crate::values::parse::FromText;
use crate::values::word::Word;

/// What is left of the line being read. LOLCODE takes words and letters from it.
#[derive(Default)]
pub(crate) struct Reader {
    line: String,
    taken: usize,
    started: bool,
    /// Another whole line is already buffered, so that reading it will not wait.
    line_waiting: bool,
}

thread_local! {
    static STDIN: Cell<Reader> = Cell::default();
    static HOST_MAY_HAVE_READ: Cell<bool> = const { Cell::new(true) };
}

#[inline]
pub(crate) fn forget_waiting_line() {
    HOST_MAY_HAVE_READ.set(true);
}

impl Reader {
    /// The unread text up to and including the next `\n`. It is empty at the end of input.
    pub(crate) fn rest(&mut self, source: &mut dyn BufRead, site: &Site) -> &str {
        if self.taken == self.line.len() {
            if HOST_MAY_HAVE_READ.replace(false) || !self.line_waiting {
                output::write_pending();
            }
            self.next_line(source, site);
        }
        &self.line[self.taken..]
    }

    pub(crate) fn skip(&mut self, bytes: usize) {
        self.taken += bytes;
    }

    /// The next line, without its line end.
    pub(crate) fn line(&mut self, source: &mut dyn BufRead, site: &Site) -> Option<&str> {
        let length = self.rest(source, site).len();
        self.skip(length);
        let line = &self.line[self.taken - length..];
        (length > 0).then(|| line.strip_suffix('\n').unwrap_or(line))
    }

    fn next_line(&mut self, source: &mut dyn BufRead, site: &Site) {
        let subject = site.subject();
        let mut bytes = std::mem::take(&mut self.line).into_bytes();
        bytes.clear();
        self.taken = 0;
        self.line_waiting = read_line(source, &mut bytes)
            .unwrap_or_else(|cause| site.fail(format_args!("cannot read `{subject}`: {cause}")));
        if bytes.ends_with(b"\r\n") {
            bytes.remove(bytes.len() - 2);
        }
        self.line = String::from_utf8(bytes).unwrap_or_else(|_| {
            site.fail(format_args!("the input for `{subject}` is not UTF-8 text"))
        });
        if !std::mem::replace(&mut self.started, true) && self.line.starts_with('\u{feff}') {
            self.line.remove(0);
        }
    }
}

/// Reads through the next `\n`, and tells whether another whole line is already buffered.
fn read_line(source: &mut dyn BufRead, line: &mut Vec<u8>) -> io::Result<bool> {
    loop {
        let buffered = match source.fill_buf() {
            Err(cause) if cause.kind() == io::ErrorKind::Interrupted => continue,
            other => other?,
        };
        let end = buffered.iter().position(|&byte| byte == b'\n');
        let (taken, rest) = buffered.split_at(end.map_or(buffered.len(), |end| end + 1));
        line.extend_from_slice(taken);
        let (length, line_waiting) = (taken.len(), rest.contains(&b'\n'));
        source.consume(length);
        if end.is_some() || length == 0 {
            return Ok(line_waiting);
        }
    }
}

/// Calls `read` on this thread's input, whether redirected or not.
pub(crate) fn with_input<T>(read: impl FnOnce(&mut Reader, &mut dyn BufRead) -> T) -> T {
    for console in redirect::consoles() {
        if let Ok(mut input) = console.input.try_borrow_mut() {
            let redirect::Input { reader, source } = &mut *input;
            return read(reader, source);
        }
    }
    // As a thread ends this may be gone, and a new reader serves as well.
    let mut reader = STDIN.try_with(Cell::take).unwrap_or_default();
    let value = read(&mut reader, &mut io::stdin().lock());
    let _ = STDIN.try_with(|kept| kept.set(reader));
    value
}

/// Reads one line as a `T`. The end of input is `nothing`.
pub fn hear<T: FromText>(site: &Site) -> Option<T> {
    with_input(|reader, source| {
        let line = reader.line(source, site)?;
        T::from_text(line).or_else(|| {
            let (subject, wanted) = (site.subject(), T::DESCRIPTION);
            site.fail(format_args!("`{subject}` needs {wanted}, but the input was {line:?}"))
        })
    })
}

/// Shows a question, which keeps its line only if it ends in white space.
pub fn prompt(question: &Word) {
    let stays = question.chars().last().is_some_and(char::is_whitespace);
    output::say(&[question, &if stays { "" } else { "\n" }]);
}
