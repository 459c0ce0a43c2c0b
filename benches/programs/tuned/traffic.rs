const ROAD: usize = 3000;

struct Cart {
    position: usize,
    speed: usize,
    limit: usize,
}

impl Cart {
    fn steer(&mut self, gap: usize, distracted: bool) {
        self.speed = (self.speed + 1).min(self.limit).min(gap);
        if distracted && self.speed > 0 {
            self.speed -= 1;
        }
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: usize = line.trim().parse().unwrap();
    let mut carts: Vec<Cart> = (0..500)
        .map(|i| Cart {
            position: i * 6,
            speed: 0,
            limit: 4 + i % 3,
        })
        .collect();
    let mut seed: u64 = 9;
    let mut distance = 0;
    let mut stops = 0u64;
    for _ in 0..size {
        for i in 0..carts.len() {
            let leader = &carts[(i + 1) % carts.len()];
            let gap = (leader.position + ROAD - 1 - carts[i].position) % ROAD;
            seed = seed * 48271 % 2_147_483_647;
            carts[i].steer(gap, seed % 100 < 20);
        }
        for cart in &mut carts {
            cart.position = (cart.position + cart.speed) % ROAD;
            distance += cart.speed;
            if cart.speed == 0 {
                stops += 1;
            }
        }
    }
    println!("Distance: {distance}");
    println!("Stops: {stops}");
}
