/// A Fenwick tree: running totals that are quick to change and to read.
struct Tally {
    sums: Vec<usize>,
}

impl Tally {
    fn new(size: usize) -> Self {
        Self {
            sums: vec![0; size + 1],
        }
    }

    fn record(&mut self, mut i: usize, amount: usize) {
        while i < self.sums.len() {
            self.sums[i] += amount;
            i += i & i.wrapping_neg();
        }
    }

    fn running_total(&self, mut i: usize) -> usize {
        let mut answer = 0;
        while i > 0 {
            answer += self.sums[i];
            i -= i & i.wrapping_neg();
        }
        answer
    }
}

fn shuffle(row: &mut [usize], seed: &mut u64) {
    for i in (1..row.len()).rev() {
        *seed = *seed * 16807 % 2_147_483_647;
        row.swap(i, *seed as usize % (i + 1));
    }
}

/// Counts the pairs in which a taller tree stands before a shorter one.
fn disorder(row: &[usize]) -> usize {
    let mut seen = Tally::new(row.len());
    let mut pairs = 0;
    for (i, &height) in row.iter().enumerate() {
        pairs += i - seen.running_total(height);
        seen.record(height, 1);
    }
    pairs
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: usize = line.trim().parse().unwrap();
    let mut heights: Vec<usize> = (1..=10000).collect();
    let mut seed = 37;
    let mut checksum = 0;
    for _ in 0..size {
        shuffle(&mut heights, &mut seed);
        checksum = (checksum * 31 + disorder(&heights)) % 1_000_000_007;
    }
    println!("{checksum}");
}
