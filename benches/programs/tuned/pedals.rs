trait Effect {
    fn output(&mut self, sample: f64) -> f64;
}

struct Booster {
    gain: f64,
}

impl Effect for Booster {
    fn output(&mut self, sample: f64) -> f64 {
        sample * self.gain
    }
}

struct Clipper {
    ceiling: f64,
}

impl Effect for Clipper {
    fn output(&mut self, sample: f64) -> f64 {
        sample.clamp(-self.ceiling, self.ceiling)
    }
}

struct Muffler {
    blend: f64,
    memory: f64,
}

impl Effect for Muffler {
    fn output(&mut self, sample: f64) -> f64 {
        self.memory += (sample - self.memory) * self.blend;
        self.memory
    }
}

struct Canyon {
    tape: Vec<f64>,
    head: usize,
}

impl Effect for Canyon {
    fn output(&mut self, sample: f64) -> f64 {
        let mix = sample + self.tape[self.head] * 0.4;
        self.tape[self.head] = mix;
        self.head += 1;
        if self.head == self.tape.len() {
            self.head = 0;
        }
        mix
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: u32 = line.trim().parse().unwrap();
    let mut board: Vec<Box<dyn Effect>> = Vec::new();
    for row in 1..=3 {
        let amount = row as f64 / 4.0;
        board.push(Box::new(Booster { gain: 1.0 + amount }));
        board.push(Box::new(Canyon {
            tape: vec![0.0; row * 331],
            head: 0,
        }));
        board.push(Box::new(Clipper { ceiling: 0.75 }));
        board.push(Box::new(Muffler {
            blend: amount,
            memory: 0.0,
        }));
    }
    let mut energy = 0.0;
    let mut crossings = 0u64;
    let mut previous = 0.0;
    for moment in 1..=size {
        let mut signal = f64::from(moment % 109) / 109.0 - f64::from(moment % 47) / 47.0;
        for pedal in &mut board {
            signal = pedal.output(signal);
        }
        energy += signal * signal;
        if signal * previous < 0.0 {
            crossings += 1;
        }
        previous = signal;
    }
    println!("Energy: {}", (energy * 1000.0).floor());
    println!("Crossings: {crossings}");
}
