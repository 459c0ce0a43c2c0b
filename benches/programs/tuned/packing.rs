/// Branch and bound: shares parcels among four ponies so that the heaviest load is as light as can be.
struct Search {
    best: u64,
    attempts: u64,
}

impl Search {
    fn pack(&mut self, parcels: &[u64], loads: &mut [u64; 4], heaviest: u64) {
        self.attempts += 1;
        let Some((&weight, rest)) = parcels.split_first() else {
            self.best = heaviest;
            return;
        };
        for pony in 0..loads.len() {
            let before = loads[pony];
            let after = before + weight;
            let peak = after.max(heaviest);
            if peak < self.best {
                loads[pony] = after;
                self.pack(rest, loads, peak);
                loads[pony] = before;
            }
            // Ponies who carry nothing yet are all alike.
            if before == 0 {
                return;
            }
        }
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: usize = line.trim().parse().unwrap();
    let mut search = Search {
        best: 0,
        attempts: 0,
    };
    let mut seed: u64 = 31;
    let mut total = 0;
    for _ in 0..size {
        let luggage: Vec<u64> = (0..12)
            .map(|_| {
                seed = seed * 16807 % 2_147_483_647;
                seed % 90 + 10
            })
            .collect();
        search.best = 100_000;
        search.pack(&luggage, &mut [0; 4], 0);
        total += search.best;
    }
    println!("Heaviest loads: {total}");
    println!("Attempts: {}", search.attempts);
}
