//! Texts to throw at the compiler: the test suite's own programs, mutated, and plain noise.

use std::fs;
use std::path::Path;

use super::samples::{self, Language};

const NOISE: &[&str] = &[
    "\"", "'", "`", "${", "}", "(", ")", ",", ".", ":", ";", "\n", "\\", "P.S.", "“", "’", "é",
    "🦄", "\u{301}", "0", "-1", "0.5", "1e9", "2nd", "nothing", "=", "!", "?",
];

pub struct Mutants {
    random: fastrand::Rng,
    samples: Vec<Vec<String>>,
}

impl Mutants {
    pub fn new(checkout: &Path, language: Language, seed: u64) -> Self {
        let samples =
            samples::all(checkout).into_iter().filter(|sample| sample.language == language);
        let samples = samples.map(|sample| fs::read_to_string(sample.path).unwrap());
        let words = |text: String| {
            Vec::from_iter(
                text.replace('\n', " \n ")
                    .replace(". ", " . ")
                    .replace("? ", " ? ")
                    .split(' ')
                    .filter(|word| !word.is_empty())
                    .map(String::from),
            )
        };
        let samples = Vec::from_iter(samples.map(words));

        Self { random: fastrand::Rng::with_seed(seed), samples }
    }

    /// A few words in a row, from this sample or another.
    fn run_from(&mut self, sample: usize, longest: usize) -> Vec<String> {
        let sample = &self.samples
            [if self.random.bool() { sample } else { self.random.usize(..self.samples.len()) }];
        let start = self.random.usize(..sample.len());
        sample[start..].iter().take(self.random.usize(1..=longest)).cloned().collect()
    }

    /// A whole line from the sample.
    fn sentence_from(&mut self, sample: usize) -> Vec<String> {
        let sentences = Vec::from_iter(self.samples[sample].split_inclusive(|word| word == "\n"));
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
                        .position(|word| word == "\n")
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
