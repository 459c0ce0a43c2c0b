//! The workloads, each with the size that it reads from its input.

pub struct Set {
    /// Under `benches`. It has a letter and a Rust twin for each workload.
    pub folder: &'static str,
    pub form: Form,
    pub workloads: &'static [(&'static str, usize)],
}

#[derive(Clone, Copy)]
pub enum Form {
    /// The attribute is on a function, with these options, and the twin is `fn workload(size)`.
    Function(&'static str),
    /// The attribute is on a module, as when Rust calls a letter, and the twin is `fn main`.
    Module,
}

/// Nobody may look at these to tune the optimiser. One that has been looked at moves to `TUNED`.
pub const UNSEEN: Set = Set {
    folder: "programs/unseen",
    form: Form::Module,
    workloads: &[
        ("cannons", 20_000),
        ("hulls", 55_000),
        ("dilemma", 12_000),
        ("piglatin", 200_000),
        ("numerals", 450_000),
        ("polynomials", 2800),
        ("colouring", 650),
        ("hamming", 11_000_000),
        ("timesheets", 2_000_000),
        ("elevators", 1_500_000),
    ],
};

pub const TUNED: Set = Set {
    folder: "programs/tuned",
    form: Form::Module,
    workloads: &[
        ("fractions", 440_000),
        ("heap", 3300),
        ("spells", 2500),
        ("calculator", 55_000),
        ("walks", 450),
        ("factorial", 10_000),
        ("guests", 100),
        ("traffic", 65_000),
        ("money", 5_000_000),
        ("gossip", 2400),
        ("pedals", 6_000_000),
        ("catalogue", 24_000),
        ("packing", 5000),
        ("orchard", 850),
        ("bloom", 720),
        ("parasprites", 19_000),
    ],
};

pub const LIBRARY: Set = Set {
    folder: "library",
    form: Form::Function(""),
    workloads: &[("word_count", 1_000_000), ("sort", 1_000_000)],
};

pub const GRAMMAR_2012: Set = Set {
    folder: "workloads/2012",
    form: Form::Function(r#"dialect = "2012""#),
    workloads: &[("hailstones", 1_000_000)],
};

pub const LOOPS: Set = Set {
    folder: "workloads",
    form: Form::Function(""),
    workloads: &[
        ("divisors", 3000),
        ("matrices", 600),
        ("heap", 1_500_000),
        ("queens", 12),
        ("spelling", 12_000),
        ("dispatch", 150_000),
        ("tables", 3_000_000),
        ("lockers", 40_000_000),
        ("garden", 300),
        ("frost", 5000),
        ("change", 50_000),
        ("pedigree", 2000),
        ("contraption", 120_000),
        ("needles", 100_000),
        ("census", 4000),
        ("orbits", 5_000_000),
        ("pancakes", 10),
        ("herds", 1500),
        ("bubbles", 15_000),
        ("saddlebags", 100_000),
        ("labyrinth", 600),
        ("pivots", 3_000_000),
        ("pigeonholes", 15_000_000),
    ],
};

/// The same loops, at sizes for a debug build.
pub const SMALL_LOOPS: Set = Set {
    workloads: &[
        ("divisors", 800),
        ("matrices", 150),
        ("heap", 100_000),
        ("queens", 10),
        ("spelling", 1000),
        ("dispatch", 10_000),
        ("tables", 200_000),
        ("lockers", 2_000_000),
        ("garden", 20),
        ("frost", 200),
        ("change", 4000),
        ("pedigree", 300),
        ("contraption", 5000),
        ("needles", 5000),
        ("census", 100),
        ("orbits", 100_000),
        ("pancakes", 8),
        ("herds", 50),
        ("bubbles", 2500),
        ("saddlebags", 3000),
        ("labyrinth", 20),
        ("pivots", 200_000),
        ("pigeonholes", 1_000_000),
    ],
    ..LOOPS
};
