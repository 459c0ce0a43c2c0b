//! Texts to throw at the compiler: the test suite's own programs, mutated, and plain noise.

use std::fs;
use std::path::Path;

const NOISE: &[&str] = &[
    "\"", "'", "`", "${", "}", "(", ")", ",", ".", ":", ";", "\n", "\\", "P.S.", "“", "’", "é",
    "🦄", "\u{301}", "0", "-1", "0.5", "1e9", "2nd", "nothing", "=", "!", "?",
];

pub struct Mutants {
    random: fastrand::Rng,
    samples: Vec<Vec<String>>,
}

/// The first string on each case's line in a test file, and the word before it.
fn cases(path: &Path) -> Vec<(String, String)> {
    let text = fs::read_to_string(path).unwrap().replace("\\\"", "“").replace("\\n", "\n");
    let case = |case: &str| {
        let (before, rest) = case.split_once('"')?;
        let form = before.rsplit(": ").next()?.trim();
        Some((form.to_owned(), rest.split_once('"')?.0.to_owned()))
    };
    text.split(";\n").filter_map(case).collect()
}

impl Mutants {
    pub fn of_letters(checkout: &Path, seed: u64) -> Self {
        let mut files = Vec::from_iter(
            fs::read_dir(checkout.join("tests/language")).unwrap().map(|file| file.unwrap().path()),
        );
        files.sort();
        let letter = |members| {
            format!("Dear Princess Celestia: Case.\n{members}\nYour faithful student, Spike.")
        };
        let whole = |(form, text): (String, String)| match &*form {
            "body" => Some(letter(format!("Today I learned it.\n{text}\nThat is all about it."))),
            "members" => Some(letter(text)),
            _ => (form == "source").then_some(text),
        };
        Self::new(files.iter().flat_map(|path| cases(path)).filter_map(whole), seed)
    }

    #[cfg(feature = "lolcode")]
    pub fn of_lolcode(checkout: &Path, seed: u64) -> Self {
        let programs = cases(&checkout.join("tests/lolcode.rs"))
            .into_iter()
            .filter(|(form, _)| form.is_empty());
        Self::new(programs.map(|(_, text)| format!("HAI\n{text}\nKTHXBYE")), seed)
    }

    fn new(samples: impl Iterator<Item = String>, seed: u64) -> Self {
        let words = |text: String| {
            Vec::from_iter(
                text.replace(". ", " . ")
                    .replace("? ", " ? ")
                    .split(' ')
                    .filter(|word| !word.is_empty())
                    .map(String::from),
            )
        };
        let samples = Vec::from_iter(samples.map(words));
        assert!(samples.len() > 10, "the test files are no longer understood");
        Self { random: fastrand::Rng::with_seed(seed), samples }
    }

    /// A few words in a row, from this sample or another.
    fn run_from(&mut self, sample: usize, longest: usize) -> Vec<String> {
        let sample = &self.samples
            [if self.random.bool() { sample } else { self.random.usize(..self.samples.len()) }];
        let start = self.random.usize(..sample.len());
        sample[start..].iter().take(self.random.usize(1..=longest)).cloned().collect()
    }

    /// A whole sentence from the sample, with the punctuation after it.
    fn sentence_from(&mut self, sample: usize) -> Vec<String> {
        let sentences =
            Vec::from_iter(self.samples[sample].split_inclusive(|word| word == "." || word == "?"));
        sentences[self.random.usize(..sentences.len())].to_vec()
    }
}

impl Iterator for Mutants {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        let sample = self.random.usize(..self.samples.len());
        let mut words = self.samples[sample].clone();
        for _ in 0..self.random.choice([1, 1, 1, 1, 2, 3, 30])? {
            let at = self.random.usize(..=words.len());
            let (removed, added) = match self.random.u8(..20) {
                0..3 => (self.random.usize(1..4), Vec::new()),
                3..7 => (1, self.run_from(sample, 1)),
                7..10 => (self.random.usize(..3), self.run_from(sample, 4)),
                10..13 => (self.random.usize(..2), vec![self.random.choice(NOISE)?.to_string()]),
                13 => (
                    usize::MAX,
                    vec![String::from_iter(
                        (0..self.random.usize(..9)).map(|_| self.random.char(..'\u{3000}')),
                    )],
                ),
                _ => {
                    let between = words[at..]
                        .iter()
                        .position(|word| word == ".")
                        .map_or(at, |dot| at + dot + 1);
                    words.splice(between..between, self.sentence_from(sample));
                    continue;
                }
            };
            words.splice(at..at.saturating_add(removed).min(words.len()), added);
        }
        Some(words.join(" "))
    }
}
