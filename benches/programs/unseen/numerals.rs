const SYMBOLS: [(u32, &str); 13] = [
    (1000, "M"),
    (900, "CM"),
    (500, "D"),
    (400, "CD"),
    (100, "C"),
    (90, "XC"),
    (50, "L"),
    (40, "XL"),
    (10, "X"),
    (9, "IX"),
    (5, "V"),
    (4, "IV"),
    (1, "I"),
];

fn numeral(mut amount: u32) -> String {
    let mut text = String::new();
    for (value, symbol) in SYMBOLS {
        while amount >= value {
            text.push_str(symbol);
            amount -= value;
        }
    }
    text
}

fn worth(symbol: u8) -> i32 {
    match symbol {
        b'I' => 1,
        b'V' => 5,
        b'X' => 10,
        b'L' => 50,
        b'C' => 100,
        b'D' => 500,
        _ => 1000,
    }
}

fn reading(text: &str) -> u32 {
    let text = text.as_bytes();
    let mut total = 0;
    for (i, &symbol) in text.iter().enumerate() {
        let digit = worth(symbol);
        if text.get(i + 1).is_some_and(|&next| digit < worth(next)) {
            total -= digit;
        } else {
            total += digit;
        }
    }
    total as u32
}

fn longest_run(text: &str) -> usize {
    let mut best = 0;
    let mut run = 0;
    let mut previous = ' ';
    for symbol in text.chars() {
        run = if symbol == previous { run + 1 } else { 1 };
        best = best.max(run);
        previous = symbol;
    }
    best
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let count: u32 = line.trim().parse().unwrap();
    let mut checksum = 0;
    let mut strokes = 0;
    let mut triples = 0;
    let mut grandest = String::new();
    for i in 1..=count {
        let left = numeral(i * 37 % 1999 + 1);
        let other = numeral(i * 101 % 1997 + 1);
        let sum = reading(&left) + reading(&other);
        let inscription = format!("{left} + {other} = {}", numeral(sum));
        checksum += u64::from(sum);
        strokes += inscription.len();
        if longest_run(&inscription) == 3 {
            triples += 1;
        }
        if inscription.len() > grandest.len() {
            grandest = inscription;
        }
    }
    println!("Sum: {checksum}");
    println!("Characters: {strokes}");
    println!("With a triple: {triples}");
    println!("Grandest: {grandest}");
}
