const STOREYS: usize = 20;

#[derive(Clone, Copy)]
struct Rider {
    goal: usize,
    call_time: u64,
}

#[derive(Default)]
struct Landing {
    queue: Vec<Rider>,
}

struct Car {
    level: usize,
    heading: isize,
    pause: u32,
    cabin: Vec<Rider>,
    delivered: u64,
    journey_time: u64,
}

impl Car {
    fn new(level: usize) -> Self {
        Self { level, heading: 1, pause: 0, cabin: Vec::new(), delivered: 0, journey_time: 0 }
    }

    fn unload(&mut self, clock: u64) {
        let mut staying = Vec::new();
        for &rider in &self.cabin {
            if rider.goal == self.level {
                self.delivered += 1;
                self.journey_time += clock - rider.call_time;
                self.pause = 2;
            } else {
                staying.push(rider);
            }
        }
        self.cabin = staying;
    }

    fn load(&mut self, landing: &mut Landing) {
        let mut waiting = Vec::new();
        for &rider in &landing.queue {
            let trip = rider.goal as isize - self.level as isize;
            if self.cabin.len() < 8 && trip * self.heading > 0 {
                self.cabin.push(rider);
                self.pause = 2;
            } else {
                waiting.push(rider);
            }
        }
        landing.queue = waiting;
    }

    fn run(&mut self, tower: &mut [Landing], clock: u64) {
        if self.pause > 0 {
            self.pause -= 1;
        } else {
            self.level = self.level.wrapping_add_signed(self.heading);
            if self.level == 0 || self.level == tower.len() - 1 {
                self.heading = -self.heading;
            }
            self.unload(clock);
            self.load(&mut tower[self.level]);
        }
    }
}

struct Dice(u64);

impl Dice {
    fn below(&mut self, sides: usize) -> usize {
        self.0 = self.0 * 16807 % 2_147_483_647;
        self.0 as usize % sides
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let ticks: u64 = line.trim().parse().unwrap();
    let mut dice = Dice(3);
    let mut tower: Vec<Landing> = (0..STOREYS).map(|_| Landing::default()).collect();
    let mut fleet: Vec<Car> = (1..=4).map(|i| Car::new(i * 4 - 1)).collect();
    for clock in 1..=ticks {
        if dice.below(100) < 60 {
            let origin = if dice.below(4) == 0 { 0 } else { dice.below(STOREYS) };
            let goal = dice.below(STOREYS);
            if goal != origin {
                tower[origin].queue.push(Rider { goal, call_time: clock });
            }
        }
        for car in &mut fleet {
            car.run(&mut tower, clock);
        }
    }
    for car in &fleet {
        println!("Delivered {} in {} ticks", car.delivered, car.journey_time);
    }
    let stranded: usize = tower.iter().map(|landing| landing.queue.len()).sum();
    println!("Still waiting: {stranded}");
}
