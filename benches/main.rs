//! `cargo bench` measures letters against hand-written Rust. `cargo bench -- run`, `-- check` and
//! `-- build` each take one kind of measurement.

mod compile_time;
#[path = "../tests/support/project.rs"]
pub mod project;
mod run_time;

use std::time::Instant;

/// How often each pair is timed.
const ROUNDS: usize = 7;

fn main() {
    let wanted =
        Vec::from_iter(std::env::args().skip(1).filter(|argument| !argument.starts_with('-')));
    let measurements: [(&str, fn()); 4] = [
        ("run", run_time::report),
        ("debug", run_time::report_debug),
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
