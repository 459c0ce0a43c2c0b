/// A big whole number, in piles of four digits with the lowest first.
struct Hoard {
    piles: Vec<u64>,
}

impl Hoard {
    fn grow(&mut self, factor: u64) {
        let mut carry = 0;
        for pile in &mut self.piles {
            let heap = *pile * factor + carry;
            *pile = heap % 10000;
            carry = heap / 10000;
        }
        while carry > 0 {
            self.piles.push(carry % 10000);
            carry /= 10000;
        }
    }

    fn gather(&mut self, extras: &[u64]) {
        let mut carry = 0;
        let mut i = 0;
        while i < extras.len() || carry > 0 {
            if i == self.piles.len() {
                self.piles.push(0);
            }
            let heap = self.piles[i] + carry + extras.get(i).unwrap_or(&0);
            self.piles[i] = heap % 10000;
            carry = heap / 10000;
            i += 1;
        }
    }
}

fn digit_sum(groups: &[u64]) -> u64 {
    let mut total = 0;
    for &group in groups {
        let mut rest = group;
        while rest > 0 {
            total += rest % 10;
            rest /= 10;
        }
    }
    total
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: u64 = line.trim().parse().unwrap();
    let mut gift = Hoard { piles: vec![1] };
    let mut cave = Hoard { piles: vec![0] };
    for birthday in 1..=size {
        gift.grow(birthday);
        cave.gather(&gift.piles);
    }
    println!("Gift: {}", digit_sum(&gift.piles));
    println!("Cave: {}", digit_sum(&cave.piles));
}
