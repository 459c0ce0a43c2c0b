struct Noise(u32);

impl Noise {
    fn draw(&mut self) -> u32 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 17;
        self.0 ^= self.0 << 5;
        self.0 >> 8
    }
}

fn parity(mut bits: u32) -> u32 {
    bits ^= bits >> 8;
    bits ^= bits >> 4;
    bits ^= bits >> 2;
    bits ^= bits >> 1;
    bits & 1
}

fn syndrome(block: u32) -> u32 {
    let mut result = 0;
    for place in 1..16 {
        if (block >> place) & 1 == 1 {
            result ^= place;
        }
    }
    result
}

fn encoding(data: u32) -> u32 {
    let mut block = ((data & 1) << 3) | ((data & 0xE) << 4) | ((data & 0x7F0) << 5);
    let checks = syndrome(block);
    for i in 0..4 {
        if (checks >> i) & 1 == 1 {
            block |= 1 << (1 << i);
        }
    }
    block | parity(block)
}

fn payload(block: u32) -> u32 {
    ((block >> 3) & 1) | ((block >> 4) & 0xE) | ((block >> 5) & 0x7F0)
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let messages: usize = line.trim().parse().unwrap();
    let mut noise = Noise(0x2545_F491);
    let (mut repaired, mut lost, mut intact) = (0, 0, 0);
    let (mut low, mut high) = (1, 0);
    for _ in 0..messages {
        let data = noise.draw() & 0x7FF;
        let mut block = encoding(data);
        let flips = noise.draw() % 3;
        for _ in 0..flips {
            block ^= 1 << (noise.draw() & 15);
        }
        let fault = syndrome(block);
        if parity(block) == 1 {
            block ^= 1 << fault;
            repaired += 1;
        } else if fault != 0 {
            lost += 1;
        }
        let received = payload(block);
        if received == data {
            intact += 1;
        }
        low = (low + received) % 65521;
        high = (high + low) % 65521;
    }
    println!("Repaired: {repaired}");
    println!("Lost: {lost}");
    println!("Intact: {intact}");
    println!("Checksum: {}", high * 65536 + low);
}
