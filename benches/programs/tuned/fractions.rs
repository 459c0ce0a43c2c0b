#[derive(Clone, Copy)]
struct Fraction {
    top: i64,
    bottom: i64,
}

impl Fraction {
    fn new(above: i64, below: i64) -> Self {
        let (mut divisor, mut rest) = (above.abs(), below);
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        Self {
            top: above / divisor,
            bottom: below / divisor,
        }
    }

    fn sum(self, other: Self) -> Self {
        Self::new(
            self.top * other.bottom + other.top * self.bottom,
            self.bottom * other.bottom,
        )
    }

    fn portion(self, other: Self) -> Self {
        Self::new(self.top * other.top, self.bottom * other.bottom)
    }

    fn beats(self, other: Self) -> bool {
        self.top * other.bottom > other.top * self.bottom
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: i64 = line.trim().parse().unwrap();
    let mut checksum = 0;
    let mut biggest = Fraction::new(0, 1);
    for party in 1..=size {
        let mut eaten = Fraction::new(0, 1);
        let appetite = Fraction::new(party % 7 + 1, party % 11 + 2);
        for guest in 1..=6 {
            let slice = Fraction::new((party + guest) % 13 + 1, party * guest % 17 + 2);
            eaten = eaten.sum(slice.portion(appetite));
        }
        if eaten.beats(biggest) {
            biggest = eaten;
        }
        checksum = (checksum * 31 + eaten.top + eaten.bottom) % 1_000_000_007;
    }
    println!("Most eaten: {}/{}", biggest.top, biggest.bottom);
    println!("{checksum}");
}
