const REGIONS: usize = 22;

struct Dice(u64);

impl Dice {
    fn below(&mut self, sides: usize) -> usize {
        self.0 = self.0 * 16807 % 2_147_483_647;
        self.0 as usize % sides
    }
}

struct Map {
    borders: Vec<bool>,
    paint: Vec<u32>,
    attempts: u64,
}

fn cell(row: usize, column: usize) -> usize {
    row * REGIONS + column
}

impl Map {
    fn draw(&mut self, dice: &mut Dice) {
        self.borders.fill(false);
        for i in 0..REGIONS {
            self.paint[i] = 0;
            for j in 0..i {
                if dice.below(100) < 40 {
                    self.borders[cell(i, j)] = true;
                    self.borders[cell(j, i)] = true;
                }
            }
        }
    }

    fn fits(&self, region: usize, colour: u32) -> bool {
        !(0..region).any(|other| self.borders[cell(region, other)] && self.paint[other] == colour)
    }

    fn paint_from(&mut self, region: usize, used: u32, limit: u32) -> bool {
        if region == REGIONS {
            return true;
        }
        for colour in 1..=limit.min(used + 1) {
            self.attempts += 1;
            if self.fits(region, colour) {
                self.paint[region] = colour;
                if self.paint_from(region + 1, used.max(colour), limit) {
                    return true;
                }
                self.paint[region] = 0;
            }
        }
        false
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let maps: usize = line.trim().parse().unwrap();
    let mut dice = Dice(5);
    let mut map =
        Map { borders: vec![false; REGIONS * REGIONS], paint: vec![0; REGIONS], attempts: 0 };
    let mut total = 0;
    let mut most = 0;
    let mut checksum = 0;
    for _ in 0..maps {
        map.draw(&mut dice);
        let mut palette = 1;
        while !map.paint_from(0, 0, palette) {
            palette += 1;
        }
        total += palette;
        most = most.max(palette);
        for colour in &map.paint {
            checksum = (checksum * 7 + colour) % 1_000_003;
        }
    }
    println!("Colours: {total}, at most {most}");
    println!("Attempts: {}", map.attempts);
    println!("Checksum: {checksum}");
}
