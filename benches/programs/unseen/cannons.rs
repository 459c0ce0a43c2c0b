const TICK: f64 = 0.01;
const DRAG: f64 = 0.004;

#[derive(Clone, Copy)]
struct Vector {
    x: f64,
    y: f64,
    z: f64,
}

impl Vector {
    fn new(x: f64, y: f64, z: f64) -> Self {
        Self { x, y, z }
    }

    fn sum(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y, self.z + other.z)
    }

    fn offset(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y, self.z - other.z)
    }

    fn multiple(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor, self.z * factor)
    }

    fn magnitude(self) -> f64 {
        (self.x * self.x + self.y * self.y + self.z * self.z).sqrt()
    }
}

#[derive(Default)]
struct Records {
    peak: f64,
    steps: u64,
}

impl Records {
    fn resting_place(&mut self, launch: Vector, wind: Vector) -> Vector {
        let gravity = Vector::new(0.0, 0.0, -9.81);
        let mut position = Vector::new(0.0, 0.0, 1.0);
        let mut velocity = launch;
        let mut bounces = 0;
        while bounces < 3 {
            let airflow = wind.offset(velocity);
            let resistance = airflow.multiple(DRAG * airflow.magnitude());
            let acceleration = gravity.sum(resistance);
            velocity = velocity.sum(acceleration.multiple(TICK));
            position = position.sum(velocity.multiple(TICK));
            if position.z > self.peak {
                self.peak = position.z;
            }
            if position.z < 0.0 {
                position = Vector::new(position.x, position.y, 0.0);
                velocity = Vector::new(velocity.x * 0.8, velocity.y * 0.8, velocity.z * -0.5);
                bounces += 1;
            }
            self.steps += 1;
        }
        position
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let shots: u32 = line.trim().parse().unwrap();
    let mut records = Records::default();
    let mut total = Vector::new(0.0, 0.0, 0.0);
    let mut farthest = 0.0;
    for shot in 1..=shots {
        let cycle = |period: u32| f64::from(shot % period);
        let aim = Vector::new(10.0 + cycle(17), cycle(11) - 5.0, 8.0 + cycle(13));
        let muzzle = aim.multiple((25.0 + cycle(19)) / aim.magnitude());
        let breeze = Vector::new(cycle(7) - 3.0, cycle(5), 0.0);
        let spot = records.resting_place(muzzle, breeze);
        total = total.sum(spot);
        let range = spot.magnitude();
        if range > farthest {
            farthest = range;
        }
    }
    let mean = total.multiple(1000.0 / f64::from(shots));
    println!("Steps: {}", records.steps);
    println!("Peak: {} mm", (records.peak * 1000.0).floor());
    println!("Farthest: {} mm", (farthest * 1000.0).floor());
    println!("Mean: {} mm east, {} mm north", mean.x.floor(), mean.y.floor());
}
