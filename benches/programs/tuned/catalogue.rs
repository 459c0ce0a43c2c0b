const SYLLABLES: [&str; 11] = [
    "ap", "ple", "ra", "in", "bow", "twi", "light", "flut", "ter", "shy", "pie",
];

fn roll(seed: &mut u64, sides: usize) -> usize {
    *seed = *seed * 16807 % 2_147_483_647;
    *seed as usize % sides
}

fn scroll(seed: &mut u64) -> String {
    let mut text = String::new();
    for _ in 0..40 {
        for _ in 0..=roll(seed, 3) {
            text.push_str(SYLLABLES[roll(seed, 11)]);
        }
        text.push(' ');
    }
    text
}

fn headings(text: &str) -> Vec<String> {
    let mut found = Vec::new();
    let mut current = String::new();
    for symbol in text.chars() {
        if symbol == ' ' {
            found.push(std::mem::take(&mut current));
        } else if current.is_empty() {
            current.push(symbol.to_ascii_uppercase());
        } else {
            current.push(symbol);
        }
    }
    found
}

fn shelve(titles: &mut [String]) {
    for i in 1..titles.len() {
        let mut j = i;
        while j > 0 && titles[j - 1] > titles[j] {
            titles.swap(j - 1, j);
            j -= 1;
        }
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: usize = line.trim().parse().unwrap();
    let mut seed = 29;
    let mut checksum = 0;
    let mut repeats = 0u64;
    for _ in 0..size {
        let mut cards = headings(&scroll(&mut seed));
        shelve(&mut cards);
        let mut index = String::new();
        let mut previous = "";
        for card in &cards {
            if card == previous {
                repeats += 1;
            } else {
                index.push_str(card);
                index.push(';');
            }
            previous = card;
        }
        for symbol in index.chars() {
            checksum = (checksum * 31 + u64::from(symbol)) % 1_000_000_007;
        }
    }
    println!("{repeats} {checksum}");
}
