//! The programs under `tests/language`. A folder that is named after a dialect is written in it.

use std::fs;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Language {
    Sparkle,
    FimSharp,
    Grammar2012,
    Lolcode,
}

pub struct Sample {
    pub path: PathBuf,
    pub language: Language,
}

pub fn all(checkout: &Path) -> Vec<Sample> {
    let mut samples = Vec::new();
    for area in entries(&checkout.join("tests/language")).into_iter().filter(|area| area.is_dir()) {
        let (language, extension) = match area.file_name().and_then(|name| name.to_str()) {
            Some("fimsharp") => (Language::FimSharp, "fpp"),
            Some("2012") => (Language::Grammar2012, "fpp"),
            Some("lolcode") => (Language::Lolcode, "lol"),
            _ => (Language::Sparkle, "fpp"),
        };
        let sources =
            entries(&area).into_iter().filter(|path| path.extension().unwrap() == extension);
        samples.extend(sources.map(|path| Sample { path, language }));
    }
    assert!(samples.len() > 100, "the samples have moved");
    samples
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths =
        Vec::from_iter(fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()));
    paths.sort();
    paths
}
