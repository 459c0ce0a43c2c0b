//! `capture`, `stream` and `catch`.

use std::cell::RefCell;
use std::io::{self, BufReader, Cursor, Read, Write};
use std::rc::Rc;

fimpp::fimpp! {
    Dear Princess Celestia: Echo.
    Today I learned echoing.
        I said "ready". I asked n "n? ". I said n times 2.
    That is all about echoing.
    Your faithful student, Echo.
}

#[test]
fn what_was_said_survives_a_failure() {
    let run = fimpp::capture("four\n", || fimpp::catch(echo::main));
    let error: Box<dyn std::error::Error> = run.value.unwrap_err().into();
    assert_eq!(run.stdout, "ready\nn? ");
    assert_eq!(
        error.to_string(),
        format!("{}:10:33: `n` needs a number, but the input was \"four\"", file!())
    );
}

#[test]
#[should_panic = "`n` is nothing"]
fn an_uncaught_error_is_an_ordinary_panic() {
    fimpp::capture("", echo::main);
}

#[test]
#[should_panic = "not the letter's"]
fn other_panics_pass_through_catch() {
    let _ = fimpp::catch(|| panic!("not the letter's"));
}

#[test]
fn captures_and_catches_nest() {
    let outer = fimpp::capture("1\n2\n", || {
        echo::main();
        let inner = fimpp::catch(|| fimpp::catch(|| fimpp::capture("x", echo::main)).is_err());
        echo::main();
        inner
    });
    assert_eq!((outer.value, &*outer.stdout), (Ok(true), "ready\nn? 2\nready\nn? 4\n"));
}

#[test]
fn a_capture_belongs_to_its_thread() {
    let elsewhere =
        || std::thread::spawn(|| fimpp::capture("5", echo::main).stdout).join().unwrap();
    let run = fimpp::capture("", elsewhere);
    assert_eq!((&*run.value, &*run.stdout), ("ready\nn? 10\n", ""));
}

/// Notes each read and each write in one list.
#[derive(Clone, Default)]
struct Wire(Rc<RefCell<Vec<String>>>);

impl Read for Wire {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.borrow_mut().push("(read)".into());
        b"4\n".as_slice().read(buffer)
    }
}

impl Write for Wire {
    fn write(&mut self, text: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().push(String::from_utf8_lossy(text).into());
        Ok(text.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn a_stream_shows_the_prompt_before_it_waits() {
    let wire = Wire::default();
    fimpp::stream(BufReader::new(wire.clone()), wire.clone(), echo::main);
    assert_eq!(*wire.0.borrow(), ["ready\nn? ", "(read)", "8\n"]);
}

#[test]
fn a_stream_hands_back_both_ends() {
    let run = fimpp::stream(Cursor::new("1\nunread"), Vec::new(), echo::main);
    assert_eq!(
        (io::read_to_string(run.input).unwrap(), run.output),
        ("unread".into(), b"ready\nn? 2\n".into())
    );
}

#[test]
fn a_failed_write_is_a_run_time_error() {
    let run = fimpp::stream(Cursor::new("1"), Cursor::new([0; 3]), || fimpp::catch(echo::main));
    assert!(run.value.unwrap_err().message().starts_with("cannot write the output"));
}
