use std::io::{BufWriter, Write};

fn workload(size: usize) {
    let mut out = BufWriter::new(std::io::stdout().lock());
    for sacks in 1..=size {
        writeln!(out, "{sacks} sacks cost {} bits", (sacks * 3) as f64 / 8.0).unwrap();
    }
}
