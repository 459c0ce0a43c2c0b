const WIDTH: usize = 12;

struct Forest {
    blocked: Vec<bool>,
    dead_ends: u64,
    seed: u64,
}

impl Forest {
    fn plant(&mut self) {
        for row in 0..WIDTH {
            for column in 0..WIDTH {
                self.seed = self.seed * 48271 % 2_147_483_647;
                let edge = row == 0 || row == WIDTH - 1 || column == 0 || column == WIDTH - 1;
                self.blocked[row * WIDTH + column] = edge || self.seed.is_multiple_of(8);
            }
        }
    }

    fn walks(&mut self, spot: usize, steps: u32) -> u64 {
        if self.blocked[spot] {
            return 0;
        }
        if steps == 0 {
            return 1;
        }
        self.blocked[spot] = true;
        let found = self.walks(spot + 1, steps - 1)
            + self.walks(spot - 1, steps - 1)
            + self.walks(spot + WIDTH, steps - 1)
            + self.walks(spot - WIDTH, steps - 1);
        self.blocked[spot] = false;
        if found == 0 {
            self.dead_ends += 1;
        }
        found
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: usize = line.trim().parse().unwrap();
    let mut forest = Forest {
        blocked: vec![false; WIDTH * WIDTH],
        dead_ends: 0,
        seed: 5,
    };
    let mut total = 0;
    for _ in 0..size {
        forest.plant();
        let hut = 5 * WIDTH + 5;
        forest.blocked[hut] = false;
        total += forest.walks(hut, 12);
    }
    println!("Walks: {total}");
    println!("Dead ends: {}", forest.dead_ends);
}
