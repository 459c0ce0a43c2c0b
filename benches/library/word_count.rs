use std::collections::HashMap;
use std::fmt::Write;

fn workload(size: usize) {
    let mut tally = HashMap::<String, u32>::new();
    let mut seed = 1_u64;
    for _ in 0..size / 10 {
        let mut line = String::new();
        for _ in 0..10 {
            seed = seed * 48271 % 2147483647;
            write!(line, "word{} ", seed % 20000).unwrap();
        }
        for token in line.split_whitespace() {
            match tally.get_mut(token) {
                Some(seen) => *seen += 1,
                None => drop(tally.insert(token.into(), 1)),
            }
        }
    }
    println!("{} {}", tally.len(), tally.values().max().unwrap());
}
