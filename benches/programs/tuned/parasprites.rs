const SIDE: usize = 64;

struct Parasprite {
    column: usize,
    row: usize,
    energy: u32,
}

impl Parasprite {
    fn flutter(&mut self, direction: usize) {
        match direction {
            0 => self.column = (self.column + 1) % SIDE,
            1 => self.column = (self.column + SIDE - 1) % SIDE,
            2 => self.row = (self.row + 1) % SIDE,
            _ => self.row = (self.row + SIDE - 1) % SIDE,
        }
        self.energy -= 1;
    }
}

struct Infestation {
    crops: Vec<u32>,
    swarm: Vec<Parasprite>,
    births: u64,
    seed: u64,
}

impl Infestation {
    fn roll(&mut self, sides: usize) -> usize {
        self.seed = self.seed * 16807 % 2_147_483_647;
        self.seed as usize % sides
    }

    fn live_a_day(&mut self) {
        for _ in 0..150 {
            let plot = self.roll(SIDE * SIDE);
            if self.crops[plot] < 12 {
                self.crops[plot] += 4;
            }
        }
        for mut pest in std::mem::take(&mut self.swarm) {
            pest.flutter(self.roll(4));
            pest.energy += std::mem::take(&mut self.crops[pest.row * SIDE + pest.column]);
            if pest.energy > 20 {
                pest.energy -= 10;
                self.swarm.push(Parasprite { energy: 10, ..pest });
                self.births += 1;
            }
            if pest.energy > 0 {
                self.swarm.push(pest);
            }
        }
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: usize = line.trim().parse().unwrap();
    let mut town = Infestation {
        crops: vec![4; SIDE * SIDE],
        swarm: (0..SIDE)
            .map(|i| Parasprite {
                column: i,
                row: i,
                energy: 10,
            })
            .collect(),
        births: 0,
        seed: 43,
    };
    for _ in 0..size {
        town.live_a_day();
    }
    println!("Swarm: {}", town.swarm.len());
    println!("Births: {}", town.births);
}
