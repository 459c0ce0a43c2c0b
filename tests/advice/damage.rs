//! The slips that people make, each as one edit of a valid letter.

use fimpp_compiler::diagnostic::Edit;
use fimpp_compiler::program::{Observation, Program, Referent, TokenClass};
use fimpp_compiler::source::Span;

pub type Damage = fn(&str, &Program) -> Vec<Edit>;

/// Of the typos that a letter has room for, only one in so many is tried.
const SPARSENESS: usize = 5;

fn text(letter: &str, span: Span) -> &str {
    &letter[span.start as usize..span.end as usize]
}

/// Each place where a variable is named, other than its declaration.
fn uses(letter: &str, program: &Program) -> Vec<Span> {
    let mut uses = Vec::new();
    for observation in &program.wording.observations {
        if let &Observation::Mention(span, Referent::Variable(variable)) = observation {
            let variable = &program.variables[variable];
            if span != variable.span && text(letter, span).eq_ignore_ascii_case(&variable.name) {
                uses.push(span);
            }
        }
    }
    uses.sort();
    uses.dedup();
    uses
}

pub fn dropped_articles(letter: &str, program: &Program) -> Vec<Edit> {
    let mut uses = uses(letter, program);
    uses.retain(|&name| text(letter, name).to_lowercase().starts_with("the "));
    let article = |name: Span| Span { end: name.start + "the ".len() as u32, ..name };
    uses.into_iter().map(|name| Edit { span: article(name), text: String::new() }).collect()
}

pub fn typos_in_names(letter: &str, program: &Program) -> Vec<Edit> {
    let uses = uses(letter, program);
    typos(letter, program, |word| uses.iter().any(|name| name.contains(word)))
}

pub fn typos_in_phrases(letter: &str, program: &Program) -> Vec<Edit> {
    let names = Vec::from_iter(program.wording.observations.iter().filter_map(|observation| {
        match observation {
            Observation::Mention(name, _) => Some(*name),
            Observation::Declaration(declaration) => Some(declaration.name),
            _ => None,
        }
    }));
    typos(letter, program, |word| !names.iter().any(|name| name.contains(word)))
}

/// Two letters swapped, one left out or one doubled, in words of four letters or more.
fn typos(letter: &str, program: &Program, is_wanted: impl Fn(Span) -> bool) -> Vec<Edit> {
    let mut random = fastrand::Rng::with_seed(letter.len() as u64);
    let mut edits = Vec::new();
    for &(span, class) in &program.wording.tokens {
        let mut word = Vec::from_iter(text(letter, span).chars());
        if class != TokenClass::Word
            || word.len() < 4
            || !is_wanted(span)
            || random.usize(..SPARSENESS) > 0
        {
            continue;
        }
        let at = random.usize(1..word.len() - 1);
        match random.u8(..3) {
            0 => word.swap(at, at + 1),
            1 => _ = word.remove(at),
            _ => word.insert(at, word[at]),
        }
        edits.push(Edit { span, text: String::from_iter(word) });
    }
    edits
}

/// Each closer that has a line to itself, with that line.
pub fn lost_closers(letter: &str, _: &Program) -> Vec<Edit> {
    let mut start = 0;
    let mut edits = Vec::new();
    for line in letter.split_inclusive('\n') {
        let span = Span { start, end: start + line.len() as u32 };
        if line.trim_start().starts_with("That's") && line.matches('.').count() == 1 {
            edits.push(Edit { span, text: String::new() });
        }
        start = span.end;
    }
    edits
}
