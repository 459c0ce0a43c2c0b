//! Reading text from standard input.

use std::cell::Cell;
use std::io::{self, BufRead, IsTerminal, Read};

use super::{output, redirect};
use crate::failure::Site;
use crate::values::parse::FromText;
use crate::values::word::Word;

/// What is left of the line being read. LOLCODE takes words and letters from it.
#[derive(Default)]
pub(crate) struct Reader {
    line: String,
    taken: usize,
    /// It is known once the first line has been read.
    encoding: Option<Encoding>,
    /// Another whole line is already buffered, so that reading it will not wait.
    line_waiting: bool,
    reads_stdin: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Encoding {
    Utf8,
    /// Told by its byte-order mark.
    Utf16 {
        is_big_endian: bool,
    },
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
        let unreadable =
            |cause: io::Error| -> ! { site.fail(format_args!("cannot read `{subject}`: {cause}")) };
        self.line_waiting = read_line(source, &mut bytes).unwrap_or_else(|cause| unreadable(cause));
        let is_first = self.encoding.is_none();
        let encoding = *self.encoding.get_or_insert(match bytes[..] {
            [0xff, 0xfe, ..] => Encoding::Utf16 { is_big_endian: false },
            [0xfe, 0xff, ..] => Encoding::Utf16 { is_big_endian: true },
            _ => Encoding::Utf8,
        });
        let (line, name) = match encoding {
            Encoding::Utf8 => (String::from_utf8(bytes).ok(), "UTF-8"),
            Encoding::Utf16 { is_big_endian } => {
                self.line_waiting = false;
                let line = finish_utf_16_line(source, bytes, is_big_endian);
                (line.unwrap_or_else(|cause| unreadable(cause)), "UTF-16")
            }
        };
        self.line = line.unwrap_or_else(|| {
            site.fail(format_args!("the input for `{subject}` is not {name} text"))
        });
        if self.line.ends_with("\r\n") {
            self.line.remove(self.line.len() - 2);
        }
        if is_first && self.line.starts_with('\u{feff}') {
            self.line.remove(0);
        }
    }

    /// Fails for a `line` that is not what was `wanted`, unless it starts a blank end of the input.
    #[cold]
    fn expect_blank_end(&self, line: &str, wanted: &str, source: &mut dyn BufRead, site: &Site) {
        // Whoever types a blank line wants an answer now, and would not see why more is awaited.
        if !line.trim().is_empty()
            || self.reads_stdin && io::stdin().is_terminal()
            || !self.skip_blank_end(source)
        {
            let subject = site.subject();
            site.fail(format_args!("`{subject}` needs {wanted}, but the input was {line:?}"));
        }
    }

    /// Skips to the end of the input, if only white space is left before it.
    fn skip_blank_end(&self, source: &mut dyn BufRead) -> bool {
        let is_blank = |byte: &u8| {
            byte.is_ascii_whitespace() || *byte == 0 && self.encoding != Some(Encoding::Utf8)
        };
        output::write_pending();
        while let Ok(buffered) = source.fill_buf()
            && buffered.iter().all(is_blank)
        {
            match buffered.len() {
                0 => return true,
                length => source.consume(length),
            }
        }
        false
    }
}

/// Reads on from a byte `\n`, which may be half of any unit, to the line's real end, and decodes it.
fn finish_utf_16_line(
    source: &mut dyn BufRead,
    mut bytes: Vec<u8>,
    is_big_endian: bool,
) -> io::Result<Option<String>> {
    let unit = if is_big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
    loop {
        let length = bytes.len();
        match bytes[..] {
            _ if length % 2 == 1 => _ = source.take(1).read_to_end(&mut bytes)?,
            [.., first, second] if unit([first, second]) != 0x0a => {
                _ = read_line(source, &mut bytes)?
            }
            _ => {}
        }
        if bytes.len() == length {
            let units = Vec::from_iter(bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])));
            return Ok(String::from_utf16(&units).ok().filter(|_| length.is_multiple_of(2)));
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
    reader.reads_stdin = true;
    let value = read(&mut reader, &mut io::stdin().lock());
    let _ = STDIN.try_with(|kept| kept.set(reader));
    value
}

/// Reads one line as a `T`. The end of input is `nothing`, as are blank lines before it that are no `T`.
pub fn hear<T: FromText>(site: &Site) -> Option<T> {
    with_input(|reader, source| {
        let line = reader.line(source, site)?;
        let value = T::from_text(line);
        if value.is_none() {
            let line = line.to_owned();
            reader.expect_blank_end(&line, T::DESCRIPTION, source, site);
        }
        value
    })
}

/// Shows a question, which keeps its line only if it ends in white space.
pub fn prompt(question: &Word) {
    let stays = question.read().characters().iter().next_back().is_some_and(char::is_whitespace);
    output::say(&[question, &if stays { "" } else { "\n" }]);
}
