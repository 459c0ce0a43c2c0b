/// An amount in bits and pips. A bit is a hundred pips.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Money {
    bits: u64,
    pips: u64,
}

impl Money {
    fn new(whole: u64, change: u64) -> Self {
        Self {
            bits: whole + change / 100,
            pips: change % 100,
        }
    }

    fn sum(self, other: Self) -> Self {
        Self::new(self.bits + other.bits, self.pips + other.pips)
    }

    fn multiple(self, count: u64) -> Self {
        Self::new(self.bits * count, self.pips * count)
    }

    fn share(self, percent: u64) -> Self {
        let exact = (self.bits * 100 + self.pips) * percent;
        Self::new(0, (exact + 50) / 100)
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: u64 = line.trim().parse().unwrap();
    let prices: Vec<Money> = (1..=40)
        .map(|item| Money::new(item * 7 % 50, item * 37 % 100))
        .collect();
    let threshold = Money::new(250, 0);
    let mut takings = Money::new(0, 0);
    let mut discounts = 0u64;
    let mut seed: u64 = 17;
    for customer in 1..=size {
        let mut bill = Money::new(0, 0);
        for _ in 0..=customer % 8 {
            seed = seed * 16807 % 2_147_483_647;
            let price = prices[(seed % 40) as usize];
            bill = bill.sum(price.multiple(seed % 3 + 1));
        }
        if bill > threshold {
            bill = bill.share(90);
            discounts += 1;
        }
        let tax = bill.share(7);
        takings = takings.sum(bill.sum(tax));
    }
    println!("{} bits and {} pips", takings.bits, takings.pips);
    println!("Discounts: {discounts}");
}
