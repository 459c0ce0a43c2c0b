/// Works out a sum such as "[12+3]*40=", modulo 10007.
struct Abacus<'a> {
    text: &'a [u8],
    place: usize,
}

impl Abacus<'_> {
    fn factor(&mut self) -> u64 {
        if self.text[self.place] == b'[' {
            self.place += 1;
            let result = self.total();
            self.place += 1;
            return result;
        }
        let mut result = 0;
        while self.text[self.place].is_ascii_digit() {
            result = result * 10 + u64::from(self.text[self.place] - b'0');
            self.place += 1;
        }
        result
    }

    fn term(&mut self) -> u64 {
        let mut result = self.factor();
        while self.text[self.place] == b'*' {
            self.place += 1;
            result = result * self.factor() % 10007;
        }
        result
    }

    fn total(&mut self) -> u64 {
        let mut result = self.term();
        while self.text[self.place] == b'+' {
            self.place += 1;
            result = (result + self.term()) % 10007;
        }
        result
    }
}

fn question(seed: &mut u64, depth: u32) -> String {
    *seed = *seed * 48271 % 2_147_483_647;
    if depth == 0 {
        return (*seed % 1000).to_string();
    }
    let kind = *seed % 3;
    let start = question(seed, depth - 1);
    let ending = question(seed, depth - 1);
    match kind {
        0 => start + "+" + &ending,
        1 => start + "*" + &ending,
        _ => format!("[{start}+{ending}]"),
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: usize = line.trim().parse().unwrap();
    let mut seed = 11;
    let mut checksum = 0;
    let mut ink = 0;
    for _ in 0..size {
        let problem = question(&mut seed, 5) + "=";
        ink += problem.len();
        let mut helper = Abacus {
            text: problem.as_bytes(),
            place: 0,
        };
        checksum = (checksum * 31 + helper.total()) % 1_000_000_007;
    }
    println!("{ink} {checksum}");
}
