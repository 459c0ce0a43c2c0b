/// A Bloom filter of 65536 bits, which remembers invitations.
struct GateGuard {
    flags: Vec<u32>,
}

fn scramble(mut x: u32) -> u32 {
    x ^= x << 13;
    x ^= x >> 17;
    x ^ (x << 5)
}

impl GateGuard {
    fn invite(&mut self, guest: u32) {
        let mut hash = guest;
        for _ in 0..4 {
            hash = scramble(hash);
            self.flags[(hash >> 21) as usize] |= 1 << (hash & 31);
        }
    }

    fn admits(&self, guest: u32) -> bool {
        let mut hash = guest;
        (0..4).all(|_| {
            hash = scramble(hash);
            self.flags[(hash >> 21) as usize] & (1 << (hash & 31)) != 0
        })
    }

    fn raised_flags(&self) -> u32 {
        self.flags.iter().map(|group| group.count_ones()).sum()
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: usize = line.trim().parse().unwrap();
    let mut seed: u64 = 41;
    let mut admitted = 0u64;
    let mut marks = 0;
    for _ in 0..size {
        let mut guard = GateGuard {
            flags: vec![0; 2048],
        };
        for _ in 0..8000 {
            seed = seed * 16807 % 2_147_483_647;
            guard.invite(seed as u32);
        }
        for _ in 0..20000 {
            seed = seed * 16807 % 2_147_483_647;
            if guard.admits(seed as u32) {
                admitted += 1;
            }
        }
        marks += u64::from(guard.raised_flags());
    }
    println!("{admitted} {marks}");
}
