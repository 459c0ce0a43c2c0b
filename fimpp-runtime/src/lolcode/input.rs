//! `GIMMEH`, from standard input or from files.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::fs::File;
use std::io::{BufRead, BufReader};

use super::Value;
use crate::failure::Site;
use crate::process::input::{Reader, with_input};

/// How much one `GIMMEH` reads.
#[derive(Clone, Copy)]
pub enum Unit {
    Line,
    Word,
    Letter,
}

/// The files that one run of a program has opened.
#[derive(Default)]
pub struct Inputs(BTreeMap<&'static str, (Reader, BufReader<File>)>);

impl Inputs {
    pub fn stdin(&self, unit: Unit, site: &Site) -> Value {
        with_input(|reader, source| read(unit, reader, source, site))
    }

    pub fn file(&mut self, path: &'static str, unit: Unit, site: &Site) -> Value {
        let (reader, source) = match self.0.entry(path) {
            Entry::Occupied(open) => open.into_mut(),
            Entry::Vacant(unopened) => match File::open(path) {
                Ok(file) => unopened.insert((Reader::default(), BufReader::new(file))),
                Err(cause) => site.fail(format_args!("cannot open {path:?}: {cause}")),
            },
        };
        read(unit, reader, source, site)
    }
}

fn read(unit: Unit, reader: &mut Reader, source: &mut dyn BufRead, site: &Site) -> Value {
    if let Unit::Line = unit {
        return Value::text(reader.line(source, site).unwrap_or_default());
    }
    loop {
        let rest = reader.rest(source, site);
        let (text, after) = match unit {
            Unit::Word => {
                let rest = rest.trim_start();
                rest.split_once(char::is_whitespace).unwrap_or((rest, ""))
            }
            _ => rest.split_at(rest.chars().next().map_or(0, char::len_utf8)),
        };
        let found = (!text.is_empty() || rest.is_empty()).then(|| Value::text(text));
        let taken = rest.len() - after.len();
        reader.skip(taken);
        if let Some(value) = found {
            return value;
        }
    }
}
