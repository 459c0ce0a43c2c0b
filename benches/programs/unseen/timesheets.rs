struct Shift {
    day: u64,
    arrival: u64,
    departure: u64,
}

fn nearest_quarter(minutes: u64) -> u64 {
    (minutes + 7) / 15 * 15
}

impl Shift {
    fn new(day: u64, start: u64, finish: u64) -> Self {
        Self { day, arrival: nearest_quarter(start), departure: nearest_quarter(finish) }
    }

    fn span(&self) -> u64 {
        self.departure - self.arrival
    }

    fn break_time(&self) -> u64 {
        match self.span() {
            0..=360 => 0,
            361..=540 => 30,
            _ => 45,
        }
    }

    fn paid_time(&self) -> u64 {
        self.span() - self.break_time()
    }

    fn overlap(&self, opening: u64, closing: u64) -> u64 {
        let first = self.arrival.max(opening);
        let last = self.departure.min(closing);
        last.saturating_sub(first)
    }

    fn night_time(&self) -> u64 {
        self.overlap(0, 360) + self.overlap(1320, 1800)
    }

    fn is_weekend(&self) -> bool {
        self.day > 5
    }
}

struct Dice(u64);

impl Dice {
    fn below(&mut self, sides: u64) -> u64 {
        self.0 = self.0 * 16807 % 2_147_483_647;
        self.0 % sides
    }
}

fn share(amount: u64, percent: u64) -> u64 {
    (amount * percent + 50) / 100
}

fn wage(minutes: u64, rate: u64) -> u64 {
    minutes * rate / 60
}

fn earnings(shift: &Shift, rate: u64) -> u64 {
    let base = wage(shift.paid_time(), rate);
    let mut bonus = share(wage(shift.night_time(), rate), 25);
    if shift.is_weekend() {
        bonus += share(base, 40);
    }
    base + bonus
}

fn tax(gross: u64) -> u64 {
    match gross {
        0..=25_000 => 0,
        25_001..=90_000 => share(gross - 25_000, 20),
        _ => 13_000 + share(gross - 90_000, 40),
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let weeks: usize = line.trim().parse().unwrap();
    let mut dice = Dice(11);
    let (mut overtime, mut payroll, mut withheld) = (0, 0, 0);
    for _ in 0..weeks {
        let rate = 1200 + dice.below(1500);
        let mut worked = 0;
        let mut gross = 0;
        for weekday in 1..=7 {
            if dice.below(7) < 5 {
                let start = dice.below(1440);
                let shift = Shift::new(weekday, start, start + 240 + dice.below(420));
                worked += shift.paid_time();
                gross += earnings(&shift, rate);
            }
        }
        if worked > 2400 {
            overtime += worked - 2400;
            gross += share(wage(worked - 2400, rate), 50);
        }
        payroll += gross;
        withheld += tax(gross);
    }
    println!("Overtime: {} h {} min", overtime / 60, overtime % 60);
    println!("Gross: {payroll}");
    println!("Tax: {withheld}");
}
