//! `cargo bench` measures letters against hand-written Rust. A name after `--` picks one measurement.

mod compile_time;
#[path = "../tests/support/project.rs"]
pub mod project;
mod run_time;
mod sets;

use std::time::Instant;

/// How often each pair is timed.
const ROUNDS: usize = 7;

fn main() {
    let wanted =
        Vec::from_iter(std::env::args().skip(1).filter(|argument| !argument.starts_with('-')));
    let measurements: [(&str, fn()); 8] = [
        ("unseen", || run_time::report(&sets::UNSEEN, "release")),
        ("tuned", || run_time::report(&sets::TUNED, "release")),
        ("loops", || run_time::report(&sets::LOOPS, "release")),
        ("library", || run_time::report(&sets::LIBRARY, "release")),
        ("2012", || run_time::report(&sets::GRAMMAR_2012, "release")),
        ("debug", || run_time::report(&sets::SMALL_LOOPS, "dev")),
        ("check", compile_time::report_check),
        ("build", compile_time::report_build),
    ];
    for (name, report) in measurements {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            report();
        }
    }
}

/// The median seconds of our side and of theirs, and the median of the paired ratios.
fn compare(mut ours: impl FnMut(), mut theirs: impl FnMut()) -> [f64; 3] {
    let time = |run: &mut dyn FnMut()| {
        let start = Instant::now();
        run();
        start.elapsed().as_secs_f64()
    };
    let pairs = [(); ROUNDS]
        .map(|()| (time(&mut ours), time(&mut theirs)))
        .map(|(ours, theirs)| [ours, theirs, ours / theirs]);
    [0, 1, 2].map(|column| {
        let mut figures = pairs.map(|pair| pair[column]);
        figures.sort_by(f64::total_cmp);
        figures[ROUNDS / 2]
    })
}
