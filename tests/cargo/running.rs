//! What only a whole process shows: its streams, its status, its stack and its memory.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use crate::project::{Project, dependency, run, streams};
use crate::{RUNS_THE_LETTER, lesson, letter, program};

#[test]
fn output_stays_in_order_with_println() {
    let project = program("ordered", &lesson("I quickly said 2. I would interject. I said 4."));
    let main = "#[fimpp::friendship_report(\"my letter.fpp\")] mod lesson { fn interject() { print!(\"3\") } }
                fn main() { print!(\"1\"); lesson::main(); println!(\"5\"); }";
    assert_eq!(project.write("src/main.rs", main).succeeds("run --quiet"), "1234\n5\n");
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let project = program("piped", &lesson("As long as yes: I said \"hay\". That is what I did."));
    let mut child =
        project.binary("dev").stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let first_line = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((&*first_line, output.status.code(), &*output.stderr), ("hay", Some(0), &b""[..]));
}

#[track_caller]
fn assert_fails(program: &mut Command, input: &[u8], said: &str, message: &str) {
    let output = run(program, input);
    let (stdout, stderr) = streams(&output);
    assert_eq!((output.status.code(), &*stdout), (Some(1), said));
    assert!(stderr.starts_with(message) && !stderr.contains("panicked"), "{stderr}");
}

#[test]
fn a_failure_is_one_message_and_status_1_even_where_panics_abort() {
    let project = program("aborting", &lesson("I said \"before\". I heard n. I said n times 2."));
    project.manifest("2024", &format!("{}\n[profile.dev]\npanic = 'abort'", dependency("fimpp")));
    assert_fails(
        &mut project.binary("dev"),
        b"x\r\n",
        "before\n",
        "error: my letter.fpp:3:26: `n` needs a number",
    );
}

#[test]
fn deep_recursion_works_and_runaway_recursion_is_an_error() {
    let climbing = "I learned climbing with a number using n. If n is 0: Then you get 0. That is what I would do. Then you get 1 plus climbing using n minus 1. That is all about climbing.";
    let project = program(
        "recursive",
        &letter(&format!(
            "{climbing}\nToday I learned it. I said climbing using 100000. I said climbing using -1. That is all about it."
        )),
    );
    for profile in ["dev", "release"] {
        assert_fails(
            &mut project.binary(profile),
            b"",
            "100000\n",
            "error: my letter.fpp:2:11: `climbing` recursed",
        );
    }
}

#[test]
fn a_main_method_gets_the_command_line() {
    let project = program(
        "arguments",
        &letter("Today I learned it using many words orders. I said orders. That is all about it."),
    );
    assert_eq!(
        streams(&project.binary("dev").args(["two pies", "é"]).output().unwrap()).0,
        "two pies, é\n"
    );
}

/// The project's binary, run by a shell after `setup`.
#[cfg(target_os = "linux")]
fn in_shell(project: &Project, setup: &str, redirection: &str) -> Command {
    let mut shell = Command::new("sh");
    shell
        .arg("-c")
        .arg(format!("{setup}; exec \"$0\" {redirection}"))
        .arg(project.binary("dev").get_program());
    shell
}

/// A `main` that reports a caught error as the attribute on `fn main` does.
const CATCHES: &str = r#"
#[fimpp::friendship_report("my letter.fpp")]
mod lesson {}

fn main() {
    let error = fimpp::catch(lesson::main).unwrap_err();
    eprintln!("caught: {error}");
    std::process::exit(1);
}"#;

#[test]
#[cfg(target_os = "linux")]
fn runaway_recursion_is_an_error_with_huge_frames_and_with_no_limit_on_the_stack() {
    let padding = "total is now total times n plus n modulo 7.\n".repeat(600);
    let members = format!(
        "I learned falling using n. Did you know that total is n?\n{padding} Then you get total plus falling using n. That is all about falling.
        Today I learned it. I said \"before\". I said falling using 1. That is all about it."
    );
    let project = program("huge-frames", &letter(&members));
    project.write("src/main.rs", CATCHES);
    for limit in ["ulimit -s 2048", "ulimit -s $(ulimit -H -s)"] {
        assert_fails(
            &mut in_shell(&project, limit, ""),
            b"",
            "before\n",
            "caught: my letter.fpp:2:11: `falling` recursed",
        );
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_failed_write_is_caught() {
    let project = program("full-disk", &lesson("I said 1."));
    project.write("src/main.rs", CATCHES);
    assert_fails(
        &mut in_shell(&project, ":", ">/dev/full"),
        b"",
        "",
        "caught: cannot write the output: No space left",
    );
}

#[test]
#[cfg(target_os = "linux")]
fn running_out_of_memory_loses_nothing_that_was_said() {
    let growths = [
        "song is now song song.",
        "add \"é\" song to song.",
        "jars at the length of jars plus 9000000 is 1.",
    ];
    for growth in growths {
        let body = format!(
            "Did you know that song is \"la\"? Did you know that jars has many numbers? I said \"before\".\nAs long as yes,\n{growth} That is what I did."
        );
        let project = program("out-of-memory", &lesson(&body));
        let output = run(&mut in_shell(&project, "ulimit -v 120000", ""), b"");
        let (stdout, stderr) = streams(&output);
        assert_eq!((output.status.code(), &*stdout), (Some(1), "before\n"), "{stderr}");
        assert!(
            stderr.starts_with("error: my letter.fpp:5:") && stderr.contains("not enough memory"),
            "{stderr}"
        );
    }
}

#[test]
fn a_test_that_calls_main_fails_alone() {
    let project = program("tested-main", &lesson("I said the value of \"x\"."));
    let tests = "#[test] #[should_panic = \"not a number\"] fn calls_main() { main() } #[test] fn other() {}";
    project.write("src/main.rs", format!("{RUNS_THE_LETTER}\n{tests}"));
    assert!(project.succeeds("test --quiet -- --test-threads 1").contains("2 passed"));
}

#[test]
fn a_power_has_the_same_bits_in_every_build() {
    let body = "For every i from 1 to 300,
        Did you know that x is i divided by 7?
        I said `${8 to the power of x} ${10 to the power of x} ${x to the power of 2} ${x to the power of -1}`.
    That is what I did.";
    let project = program("powers", &lesson(body));
    assert_eq!(project.succeeds("run --quiet"), project.succeeds("run --quiet --release"));
}

#[test]
fn a_long_word_grows_and_changes_in_any_place_without_being_copied() {
    let sample = include_str!("../language/appending/every_place_can_grow_and_change.fpp");
    let project = program("appending", &sample.replace("1 to 300", "1 to 20000"));
    let main = "#[fimpp::friendship_report(\"my letter.fpp\")] mod case {}
        use std::alloc::{GlobalAlloc, Layout, System};
        use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
        static BYTES: AtomicUsize = AtomicUsize::new(0);
        #[global_allocator] static COUNTING: Counting = Counting;
        struct Counting;
        unsafe impl GlobalAlloc for Counting {
            unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
                BYTES.fetch_add(layout.size(), Relaxed);
                unsafe { System.alloc(layout) }
            }
            unsafe fn dealloc(&self, block: *mut u8, layout: Layout) { unsafe { System.dealloc(block, layout) } }
        }
        fn main() { fimpp::capture(\"\", case::main); print!(\"{}\", BYTES.load(Relaxed)); }";
    let allocated: usize =
        project.write("src/main.rs", main).succeeds("run --quiet").parse().unwrap();
    // One copy a round, in any one of the places, would be 400 MB.
    assert!(allocated < 4_000_000, "{allocated}");
}

#[test]
fn a_panic_and_its_backtrace_name_an_inline_letters_sentences() {
    let main = "fn main() { shelf::fetching(&[]) }
fimpp::fimpp! {
    Dear Princess Celestia: Shelf.
    I learned fetching using the numbers books.
        I said the length of books.
        I said books 1.
    That is all about fetching.
    Your faithful student, Spike.
}";
    let project = Project::new("backtrace");
    let mut cargo = project.write("src/main.rs", main).cargo("run --quiet");
    cargo.env("RUST_BACKTRACE", "1").args(["--config", "profile.dev.package.backtrace.debug=true"]);
    let (_, stderr) = streams(&cargo.output().unwrap());
    assert!(stderr.contains("panicked at src/main.rs:"), "{stderr}");
    let mut frames = stderr.lines().skip_while(|line| !line.ends_with("do_fetching"));
    assert!(frames.nth(1).is_some_and(|place| place.contains("main.rs:6")), "{stderr}");
}

#[test]
fn a_rust_value_outlives_a_long_method_and_its_drop_prints_in_order() {
    let padding = "the total got one more.\n".repeat(800);
    let letter = format!(
        "Lamp: I learned the glow with a number. Your faithful student, Spike.\n{}",
        lesson(&format!(
            "Did you know that the lamp is lighting? Did you know that the total is 0?
            Did you know that the unread is no?\n{padding}the unread becomes yes. I said the total."
        ))
    );
    let main = r#"
        #[fimpp::friendship_report("my letter.fpp", allow(all))]
        mod lesson { fn lighting() -> std::rc::Rc<dyn Lamp> { std::rc::Rc::new(crate::Candle) } }
        struct Candle;
        impl lesson::Lamp for Candle { fn the_glow(&self) -> f64 { 1.0 } }
        impl Drop for Candle { fn drop(&mut self) { println!("out") } }
        fn main() { lesson::main() }"#;
    let project = program("long-drop", &letter);
    assert_eq!(project.write("src/main.rs", main).succeeds("run --quiet"), "800\nout\n");
}
