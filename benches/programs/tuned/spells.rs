trait Spell {
    fn strength(&self, mana: u64) -> u64;
}

struct Charm(u64);
struct Blend(Box<dyn Spell>, Box<dyn Spell>);
struct Duel(Box<dyn Spell>, Box<dyn Spell>);
struct Echo(Box<dyn Spell>);

impl Spell for Charm {
    fn strength(&self, mana: u64) -> u64 {
        (self.0 + mana) % 1009
    }
}

impl Spell for Blend {
    fn strength(&self, mana: u64) -> u64 {
        (self.0.strength(mana) * 3 + self.1.strength(mana)) % 10007
    }
}

impl Spell for Duel {
    fn strength(&self, mana: u64) -> u64 {
        self.0.strength(mana).max(self.1.strength(mana))
    }
}

impl Spell for Echo {
    fn strength(&self, mana: u64) -> u64 {
        1 + self.0.strength(mana + 7)
    }
}

fn invent(seed: &mut u64, depth: u32) -> Box<dyn Spell> {
    *seed = *seed * 48271 % 2_147_483_647;
    if depth == 0 {
        return Box::new(Charm(*seed % 1000));
    }
    let kind = *seed % 5;
    let part = invent(seed, depth - 1);
    match kind {
        0 => Box::new(Echo(part)),
        1 => Box::new(Duel(part, invent(seed, depth - 1))),
        _ => Box::new(Blend(part, invent(seed, depth - 1))),
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: usize = line.trim().parse().unwrap();
    let mut seed = 7;
    let mut checksum = 0;
    for _ in 0..size {
        let homework = invent(&mut seed, 8);
        for effort in 1..=100 {
            checksum = (checksum * 31 + homework.strength(effort)) % 1_000_000_007;
        }
    }
    println!("{checksum}");
}
