//! `fmt`. It edits a file's bytes, so that its encoding and its line ends stay as they are.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use fimpp_compiler::editor::Reindent;

use crate::check::for_each_letter;
use crate::flags::{DialectFlag, Flags};
use crate::project::{Change, Project, paths};
use crate::{Failure, report};

/// What the compiler reads as a plain space, or as a tab.
const BLANKS: [char; 5] = [' ', '\t', '\u{a0}', '\u{2007}', '\u{202f}'];
const WINDOWS_1252_NO_BREAK_SPACE: u8 = 0xa0;

pub fn format(paths: &[PathBuf], dialect: DialectFlag, only_checks: bool) -> Result<(), Failure> {
    let mut project = Project::for_command(Flags { dialect, ..Flags::default() });
    for_each_letter(paths, |letter| {
        let changes = changes(letter, &mut project)?;
        let Some(first) = changes.first() else { return Ok(()) };
        let name = letter.display();
        if only_checks {
            let others = match changes.len() - 1 {
                0 => "this line is".into(),
                more => format!("this line and {more} more are"),
            };
            // If the output is closed, the status still tells.
            let _ = writeln!(
                io::stdout(),
                "{name}:{}: {others} not indented by the blocks",
                first.line + 1
            );
            return Err(Failure::Reported);
        }
        fs::read(letter)
            .and_then(|bytes| fs::write(letter, reindent(&bytes, &changes)))
            .map_err(|cause| format!("cannot write `{name}`: {cause}"))?;
        project.notice(&Change::Written(paths::real(letter)));
        Ok(())
    })
}

fn changes(letter: &Path, project: &mut Project) -> Result<Vec<Reindent>, Failure> {
    let program = project.program_of(letter)?;
    let name = letter.display();
    let source = program.source(&paths::real(letter)).ok_or(format!("cannot read `{name}`"))?;
    program.reindents(source).map_err(|mistakes| {
        report::print(&mistakes, &program.sources);
        format!("`{name}` is left as it is, because of its errors").into()
    })
}

#[derive(Clone, Copy, PartialEq)]
enum Encoding {
    /// UTF-8, Windows-1252 or a mix of them.
    Bytes,
    Utf16Little,
    Utf16Big,
}

impl Encoding {
    /// The encoding of `bytes`, and the length of their byte-order mark.
    fn of(bytes: &[u8]) -> (Self, usize) {
        match bytes {
            [0xff, 0xfe, ..] => (Self::Utf16Little, 2),
            [0xfe, 0xff, ..] => (Self::Utf16Big, 2),
            [0xef, 0xbb, 0xbf, ..] => (Self::Bytes, 3),
            _ => (Self::Bytes, 0),
        }
    }

    fn encode(self, text: &str) -> Vec<u8> {
        match self {
            Self::Bytes => text.into(),
            Self::Utf16Little => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Self::Utf16Big => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        }
    }
}

fn reindent(bytes: &[u8], changes: &[Reindent]) -> Vec<u8> {
    let (encoding, mark) = Encoding::of(bytes);
    let space = encoding.encode(" ");
    let line_ends = ["\r\n", "\r", "\n"].map(|end| encoding.encode(end));
    let mut blanks = Vec::from(BLANKS.map(|blank| encoding.encode(&blank.to_string())));
    blanks.extend((encoding == Encoding::Bytes).then(|| vec![WINDOWS_1252_NO_BREAK_SPACE]));

    let mut formatted = bytes[..mark].to_vec();
    let mut rest = &bytes[mark..];
    let mut changes = changes.iter().peekable();
    for line in 0.. {
        if let Some(change) = changes.next_if(|change| change.line == line) {
            for _ in 0..change.removed {
                rest = after_any(rest, &blanks).unwrap_or(rest);
            }
            formatted.extend(space.repeat(change.spaces));
        }
        let mut units = (0..rest.len()).step_by(space.len());
        let Some(next) = units.find_map(|unit| after_any(&rest[unit..], &line_ends)) else { break };
        formatted.extend(&rest[..rest.len() - next.len()]);
        rest = next;
    }
    formatted.extend(rest);
    formatted
}

fn after_any<'a>(bytes: &'a [u8], starts: &[Vec<u8>]) -> Option<&'a [u8]> {
    starts.iter().find_map(|start| bytes.strip_prefix(start.as_slice()))
}
