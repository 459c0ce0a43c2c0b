trait Snack {
    fn calories(&self, bites: f64) -> f64;
}

struct Apple(f64);
struct Cupcake(f64);

impl Snack for Apple {
    fn calories(&self, bites: f64) -> f64 {
        self.0 * bites
    }
}

impl Snack for Cupcake {
    fn calories(&self, bites: f64) -> f64 {
        self.0 + bites
    }
}

fn workload(rounds: usize) {
    let snack = |i: usize| -> Box<dyn Snack> { if i % 3 == 0 { Box::new(Apple(1.5)) } else { Box::new(Cupcake(0.25)) } };
    let basket: Vec<_> = (1..=1000).map(snack).collect();
    let mut total = 0.0;
    for bites in 1..=rounds {
        for treat in &basket {
            total += treat.calories(bites as f64);
        }
    }
    println!("{total}");
}
