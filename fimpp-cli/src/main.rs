//! The command `fimpp`: the macro's compiler, for letters that are not in a cargo package.

mod check;
mod commands;
mod flags;
mod format;
mod lsp;
mod project;
mod report;
mod toolchain;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;
use std::thread;

use clap::Parser;
use flags::{DialectFlag, Flags};

/// Like rustc's own, it holds the deepest nesting that the compiler accepts.
const STACK_BYTES: usize = 64 << 20;

/// Runs, checks, formats and builds FiM++ letters, and LOLCODE programs in `.lol` files.
#[derive(Parser)]
#[command(name = "fimpp", version)]
enum Command {
    /// Compile a letter with your Rust toolchain, and run it
    Run {
        #[command(flatten)]
        flags: Flags,
        /// The letter, and then its own arguments
        #[arg(required = true, trailing_var_arg = true, value_names = ["FILE", "ARGS"], num_args = 1..)]
        command_line: Vec<OsString>,
    },
    /// Print the errors and warnings of each letter
    Check {
        #[command(flatten)]
        flags: Flags,
        /// Letters, and folders to search for them
        #[arg(required = true, value_name = "PATH")]
        paths: Vec<PathBuf>,
    },
    /// Indent each letter by its blocks, in place
    Fmt {
        /// Change nothing, and fail if a letter is not formatted
        #[arg(long)]
        check: bool,
        #[command(flatten)]
        dialect: DialectFlag,
        /// Letters, and folders to search for them
        #[arg(required = true, value_name = "PATH")]
        paths: Vec<PathBuf>,
    },
    /// Compile a letter into a program
    Build {
        #[command(flatten)]
        flags: Flags,
        file: PathBuf,
        /// Where to write the program [default: the letter's name without its extension, here]
        #[arg(short, long, value_name = "PATH")]
        output: Option<PathBuf>,
        /// Do not optimise, and add debug information that points at the letter
        #[arg(long)]
        debug: bool,
    },
    /// Print the Rust that a letter becomes
    Expand {
        #[command(flatten)]
        flags: Flags,
        file: PathBuf,
    },
    /// Serve an editor, over standard input and output
    Lsp {
        /// Some editors always pass this
        #[arg(long, hide = true)]
        stdio: bool,
    },
}

/// Why a command stops, with status 1.
enum Failure {
    /// The letter's errors have been printed.
    Reported,
    Message(String),
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::Message(message)
    }
}

fn execute(command: Command) -> Result<ExitCode, Failure> {
    match command {
        Command::Run { flags, command_line } => {
            return commands::run(command_line[0].as_ref(), &command_line[1..], &flags);
        }
        Command::Check { flags, paths } => check::check(&paths, flags)?,
        Command::Fmt { check, dialect, paths } => format::format(&paths, dialect, check)?,
        Command::Build { flags, file, output, debug } => {
            let output = output.unwrap_or_else(|| commands::default_output(&file));
            commands::build(&file, &output, &flags, debug)?
        }
        Command::Expand { flags, file } => commands::expand(&file, &flags)?,
        Command::Lsp { .. } => return Ok(lsp::serve()),
    }
    Ok(ExitCode::SUCCESS)
}

fn main() -> ExitCode {
    let command = Command::parse();
    let outcome = match thread::Builder::new().stack_size(STACK_BYTES).spawn(|| execute(command)) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(cause) => Err(format!("cannot start a thread: {cause}").into()),
    };
    outcome.unwrap_or_else(|failure| {
        if let Failure::Message(message) = failure {
            report::print_error(&message);
        }
        ExitCode::FAILURE
    })
}
