//! `built_on_nothing`: text is added to a word that holds `nothing`, and so starts with that word.

use super::Linter;
use crate::diagnostic::Rule;
use crate::program::{
    Block, Expr, ExprKind, Part, Statement, Type, Unary, VariableId, VariableKind,
};
use crate::source::Span;
use crate::table::{Map, Set};

/// The words that hold `nothing`, and where each got it.
type Unset = Map<VariableId, Span>;

impl Linter<'_> {
    /// A word that is ever compared with `nothing` has a writer who has thought of it.
    pub(super) fn built_on_nothing(&mut self) {
        let (mut tested, mut replaced) = (Set::default(), Set::default());
        for (_, method) in self.program.methods.iter() {
            Part::Block(&method.body).walk(&mut |part| match part {
                Part::Statement(Statement::Assign(place, value)) => {
                    // The setter that Rust gets for a field is no sentence of the letter's.
                    let is_written =
                        |&word: &VariableId| self.program.variables[word].span != place.span;
                    replaced.extend(
                        place
                            .variable()
                            .filter(is_written)
                            .filter(|&word| is_fresh_start(word, value)),
                    );
                }
                Part::Expr(Expr { kind: ExprKind::Unary(Unary::IsNothing, value), .. }) => {
                    tested.extend(value.variable())
                }
                _ => {}
            });
        }
        let mut fields = Unset::default();
        for (field, variable) in self.program.variables.iter() {
            let is_unset =
                matches!(variable.kind, VariableKind::Field { starts_as_nothing: true, .. });
            if is_unset && variable.ty == Type::WORD && !replaced.contains(&field) {
                fields.insert(field, variable.span);
            }
        }
        let mut search = Search { linter: self, tested, fields, unset: Unset::default() };
        for (_, method) in search.linter.program.methods.iter() {
            search.unset.clear();
            search.block(&method.body);
        }
    }
}

/// Follows the first round of each loop, and takes any branch that sets a word to be the one that
/// runs first, as in `If i is 1, the line becomes w. Otherwise, add w to the line.`
struct Search<'l, 'a> {
    linter: &'l mut Linter<'a>,
    tested: Set<VariableId>,
    /// Those that nothing ever gives a fresh start.
    fields: Unset,
    unset: Unset,
}

impl Search<'_, '_> {
    fn block(&mut self, block: &[Statement]) {
        for statement in block {
            match statement {
                Statement::Declare(word, None) => {
                    self.empty(*word, self.linter.program.variables[*word].span)
                }
                Statement::Declare(_, Some(value)) | Statement::Return(Some(value)) => {
                    self.look_at(value)
                }
                Statement::Assign(place, value) => {
                    self.look_at(value);
                    match place.variable() {
                        Some(word) if matches!(value.kind, ExprKind::Nothing) => {
                            self.empty(word, place.span)
                        }
                        Some(word) => _ = self.unset.remove(&word),
                        None => {}
                    }
                }
                Statement::If(arms, otherwise) => self.branches(arms, otherwise),
                Statement::Loop(_, _, body) => self.looping(body),
                Statement::Scope(block) => self.block(block),
                _ => {}
            }
        }
    }

    fn empty(&mut self, word: VariableId, place: Span) {
        let program = self.linter.program;
        if program.variables[word].ty == Type::WORD && !program.is_field(word) {
            self.unset.insert(word, place);
        }
    }

    fn branches(&mut self, arms: &[(Expr, Block)], otherwise: &Block) {
        let bodies = || arms.iter().map(|(_, body)| body).chain([otherwise]);
        for body in bodies() {
            for_each_store(body, &mut |word, _, value| {
                if is_fresh_start(word, value) {
                    self.unset.remove(&word);
                }
            });
        }
        // What one branch empties, the next does not see.
        let mut emptied = Unset::default();
        for body in bodies() {
            self.block(body);
            for_each_store(body, &mut |word, _, _| emptied.extend(self.unset.remove_entry(&word)));
        }
        self.unset.extend(emptied);
    }

    /// A word that the body empties is still empty when the next round starts.
    fn looping(&mut self, body: &[Statement]) {
        let mut last_stores = Map::default();
        for_each_store(body, &mut |word, place, value| {
            last_stores.insert(word, matches!(value.kind, ExprKind::Nothing).then_some(place));
        });
        for (word, place) in last_stores {
            if let Some(place) = place {
                self.empty(word, place);
            }
        }
        self.block(body);
    }

    fn look_at(&mut self, value: &Expr) {
        let ExprKind::Join(parts) = &value.kind else { return };
        for part in parts {
            let Some(word) = part.variable().filter(|word| !self.tested.contains(word)) else {
                continue;
            };
            let Some(origin) = self.unset.remove(&word).or_else(|| self.fields.remove(&word))
            else {
                continue;
            };
            let name = &self.linter.program.variables[word].name;
            let message = format!(
                "`{name}` holds `nothing` here, so the word \"nothing\" becomes a part of the text"
            );
            self.linter
                .warnings
                .warn_by(Rule::BuiltOnNothing, part.span, message)
                .related(origin, "a word with no value holds `nothing`, which `empty` also means")
                .help("for a word with no characters, give it the value `\"\"`");
        }
    }
}

/// Visits each whole variable that the block assigns, with its place and its new value.
fn for_each_store(block: &[Statement], visit: &mut dyn FnMut(VariableId, Span, &Expr)) {
    Part::Block(block).walk(&mut |part| {
        if let Part::Statement(Statement::Assign(place, value)) = part
            && let Some(variable) = place.variable()
        {
            visit(variable, place.span, value);
        }
    });
}

/// Whether `value` is text that owes nothing to what `word` held.
fn is_fresh_start(word: VariableId, value: &Expr) -> bool {
    match &value.kind {
        ExprKind::Join(parts) => parts.iter().all(|part| part.variable() != Some(word)),
        kind => !matches!(kind, ExprKind::Nothing),
    }
}
