//! Rust that calls a letter back from where the letter cannot see it coming.

use std::cell::RefCell;
use std::io::{self, BufReader, Read, Write};
use std::rc::Rc;
use std::sync::mpsc::{Sender, channel};
use std::thread;

use crate::failure;

fimpp::fimpp! {
    Ticket:
    I learned the seat with a number using the number row.
    Your faithful student, Spike.

    Dear Princess Celestia: Theatre.

    Finally, I know that the tickets has many Tickets.
    Finally, I know that the takings has the numbers 1, 2.

    I learned admitting using a Ticket ticket.
        the tickets 1 is ticket.
        the takings 3 is 3.
    That is all about admitting.

    I learned clearing.
        For every i from 1 to 1, the tickets i is nothing. That is what I did.
    That is all about clearing.

    I learned the sizes with a word.
        Then you get the length of the tickets " " the length of the takings.
    That is all about the sizes.

    I learned selling.
        For every i from 1 to 2,
            the takings i got one more.
            I said i.
            I heard the reply.
        That is what I did.
    That is all about selling.

    I learned overselling.
        I said "doors".
        For every i from 1 to 3, the takings i got one more. That is what I did.
    That is all about overselling.

    I learned seating with a number using a Ticket ticket and the number row.
        Then you get 1 plus ticket would the seat using row.
    That is all about seating.

    Your faithful student, Spike.
}

/// Reports the letter's sizes whenever it is dropped, read or written to.
struct Spy(Sender<String>);

impl Spy {
    fn report(&self) {
        self.0.send(theatre::the_sizes()).unwrap();
    }
}

impl theatre::Ticket for Spy {
    fn the_seat(&self, row: f64) -> f64 {
        theatre::seating(self, row)
    }
}

impl Drop for Spy {
    fn drop(&mut self) {
        self.report();
    }
}

impl Read for Spy {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        self.report();
        Ok(0)
    }
}

impl Write for Spy {
    fn write(&mut self, text: &[u8]) -> io::Result<usize> {
        self.report();
        Ok(text.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// What a spy reports in the life of a new thread.
fn reports(work: fn(Spy)) -> Vec<String> {
    let (sender, receiver) = channel();
    thread::spawn(move || work(Spy(sender))).join().unwrap();
    receiver.iter().collect()
}

#[test]
fn a_drop_in_a_loop_sees_the_arrays() {
    let work = |spy| {
        theatre::admitting(&Rc::new(spy));
        theatre::clearing();
    };
    assert_eq!(reports(work), ["1 3"]);
}

#[test]
fn a_drop_at_the_threads_end_sees_the_arrays() {
    assert_eq!(reports(|spy| theatre::admitting(&Rc::new(spy))), ["1 3"]);
}

#[test]
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn so_does_the_drop_of_an_older_thread_local() {
    thread_local!(static KEPT: RefCell<Option<Spy>> = const { RefCell::new(None) });
    let work = |spy| {
        KEPT.set(Some(spy));
        theatre::admitting(&Rc::new(Spy(channel_that_is_ignored())));
    };
    assert_eq!(reports(work), ["1 3"]);
}

fn channel_that_is_ignored() -> Sender<String> {
    let (sender, receiver) = channel();
    std::mem::forget(receiver);
    sender
}

#[test]
fn a_reader_and_a_writer_see_the_arrays() {
    assert_eq!(
        reports(|spy| drop(fimpp::stream(BufReader::new(spy), io::sink(), theatre::selling))),
        ["0 2"; 3]
    );
    assert_eq!(reports(|spy| drop(fimpp::stream(io::empty(), spy, theatre::selling))), ["0 2"; 3]);
}

#[test]
fn a_writer_sees_the_arrays_after_a_failure_in_a_loop() {
    let work = |spy| drop(fimpp::stream(io::empty(), spy, || failure(theatre::overselling)));
    assert_eq!(reports(work), ["0 2"; 2]);
}

#[test]
#[cfg(any(target_os = "linux", target_os = "macos", windows))]
fn recursion_through_rust_is_an_error_on_a_stack_of_any_size() {
    for size in [32 << 10, 1 << 20] {
        let recurse = || failure(|| theatre::seating(&Spy(channel_that_is_ignored()), 1.0));
        let message =
            thread::Builder::new().stack_size(size).spawn(recurse).unwrap().join().unwrap();
        assert!(message.contains("recursed until the stack was full"), "{message}");
    }
}

#[test]
fn an_initial_value_that_failed_fails_again_and_is_not_worked_out_again() {
    fimpp::fimpp! {
        Dear Princess Celestia: Ledger.
        Finally, I know that the rate is the asking.
        Finally, I learned the asking with a number.
            I heard the reply the next number.
            Then you get the reply.
        That is all about the asking.
        Your faithful student, Spike.
    }
    let run = fimpp::capture("many\n2\n", || [(); 2].map(|()| failure(ledger::Ledger::the_rate)));
    assert_eq!(run.value, ["`the reply` needs a number, but the input was \"many\""; 2]);
}

#[test]
fn a_letter_on_a_function_sees_what_its_second_run_did_to_an_object() {
    #[fimpp::friendship_report("tests/letters/encore.fpp", allow(unread_value))]
    fn perform() {}

    /// Runs the letter again whenever it is asked for a line.
    struct Heckler;

    impl Read for Heckler {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            perform();
            Ok(0)
        }
    }

    let run = fimpp::stream(BufReader::new(Heckler), Vec::new(), perform);
    assert_eq!(String::from_utf8_lossy(&run.output), "2.5\n");
}
