const VOCABULARY: [&str; 14] = [
    "apple",
    "friendship",
    "strong",
    "pony",
    "under",
    "the",
    "rainbow",
    "element",
    "brings",
    "magic",
    "of",
    "chocolate",
    "rhythm",
    "sky",
];

struct Dice(u64);

impl Dice {
    fn below(&mut self, sides: usize) -> usize {
        self.0 = self.0 * 16807 % 2_147_483_647;
        self.0 as usize % sides
    }
}

fn chatter(dice: &mut Dice) -> String {
    let mut text = String::new();
    let count = 5 + dice.below(8);
    for i in 1..=count {
        text.push_str(VOCABULARY[dice.below(VOCABULARY.len())]);
        if i == count {
            text.push('.');
        } else if dice.below(5) == 0 {
            text.push_str(", ");
        } else {
            text.push(' ');
        }
    }
    text
}

fn is_vowel(c: char) -> bool {
    matches!(c, 'a' | 'e' | 'i' | 'o' | 'u')
}

fn disguise(plain: &str) -> String {
    let mut onset = String::new();
    let mut rest = String::new();
    for c in plain.chars() {
        if rest.is_empty() && !is_vowel(c) {
            onset.push(c);
        } else {
            rest.push(c);
        }
    }
    if onset.is_empty() {
        rest + "way"
    } else {
        rest + &onset + "ay"
    }
}

fn translation(text: &str) -> String {
    let mut result = String::new();
    let mut pending = String::new();
    for c in text.chars() {
        if c.is_ascii_lowercase() {
            pending.push(c);
        } else {
            if !pending.is_empty() {
                result.push_str(&disguise(&pending));
                pending.clear();
            }
            result.push(c);
        }
    }
    result
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let lines: usize = line.trim().parse().unwrap();
    let mut dice = Dice(99);
    let mut size = 0;
    let mut vowels = 0;
    let mut longest = String::new();
    for _ in 0..lines {
        let secret = translation(&chatter(&mut dice));
        size += secret.len();
        vowels += secret.chars().filter(|&c| is_vowel(c)).count();
        if secret.len() > longest.len() {
            longest = secret;
        }
    }
    println!("Characters: {size}");
    println!("Vowels: {vowels}");
    println!("Longest: {longest}");
}
