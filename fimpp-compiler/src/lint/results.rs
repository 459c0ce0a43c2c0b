//! `nothing_reaches_rust`: a public function may give `nothing`, and its Rust type has no room for it.

use super::Linter;
use crate::diagnostic::Lint;
use crate::program::{Expr, Looping, Observation, Statement, VariableId, diverges};
use crate::source::Span;
use crate::table::{Map, Set};

impl Linter<'_> {
    pub(super) fn nothing_reaches_rust(&mut self) {
        let (mut suspects, mut sentences) = (Set::default(), Map::default());
        for observation in &self.program.wording.observations {
            match *observation {
                Observation::DeclaredAsNothing(variable) => _ = suspects.insert(variable),
                Observation::Return { sentence, value } => _ = sentences.insert(value, sentence),
                _ => {}
            }
        }
        let exported = Set::from_iter(self.program.exports().map(|export| export.method));
        for method in exported.into_iter().map(|method| &self.program.methods[method]) {
            let mut returns = Vec::new();

            if !method.offers_nothing && !suspects.is_empty() {
                follow(&method.body, &suspects, &mut Set::default(), &mut returns);
            }
            for (value, sentence) in
                returns.into_iter().filter_map(|value| Some((value, *sentences.get(&value)?)))
            {
                let name = self.words(value);
                let message = format!(
                    "`{name}` may still be nothing, which fails at run time when Rust calls `{}`",
                    method.name
                );
                let guard = format!(
                    "If {name} is nothing, then you get nothing. That is what I would do. "
                );
                self.warnings.warn(Lint::NothingReachesRust, value, message).fix(
                    format!("to give Rust an `Option`, first write `If {name} is nothing: Then you get nothing.`, and close it"),
                    [(sentence.start(), guard)],
                );
            }
        }
    }
}

/// Keeps track of which `suspects` may be `unset`, and gathers the places where one is returned.
fn follow(
    block: &[Statement],
    suspects: &Set<VariableId>,
    unset: &mut Set<VariableId>,
    returns: &mut Vec<Span>,
) {
    for statement in block {
        match statement {
            Statement::Declare(variable, None) if suspects.contains(variable) => {
                _ = unset.insert(*variable)
            }
            Statement::Assign(place, _) => {
                unset.retain(|&variable| place.variable() != Some(variable))
            }
            Statement::Return(Some(value)) => returns.extend(
                value.variable().filter(|variable| unset.contains(variable)).map(|_| value.span),
            ),
            Statement::Loop(_, looping, body) => {
                let mut inside = unset.clone();
                follow(body, suspects, &mut inside, returns);
                match &**looping {
                    Looping::While(condition) => learn(condition, false, unset),
                    Looping::Repeat(condition) => {
                        *unset = inside;
                        learn(condition, false, unset);
                    }
                    Looping::Count { .. } => {}
                }
            }
            Statement::If(arms, otherwise) => {
                let mut afterwards = Set::default();
                for (condition, body) in arms
                    .iter()
                    .map(|(condition, body)| (Some(condition), body))
                    .chain([(None, otherwise)])
                {
                    let mut inside = unset.clone();
                    if let Some(condition) = condition {
                        learn(condition, true, &mut inside);
                        learn(condition, false, unset);
                    }
                    follow(body, suspects, &mut inside, returns);
                    afterwards.extend(inside.into_iter().filter(|_| !diverges(body)));
                }
                *unset = afterwards;
            }
            _ => {}
        }
    }
}

fn learn(condition: &Expr, truth: bool, unset: &mut Set<VariableId>) {
    condition.for_each_present(truth, &mut |variable| _ = unset.remove(&variable));
}
