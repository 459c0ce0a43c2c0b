//! `dead_code`: sentences that cannot run, cases that are empty, and loops that cannot repeat.

use super::Linter;
use crate::diagnostic::Rule;
use crate::program::layout::{Compound, CompoundKind, Sentence, SentenceKind};
use crate::program::{Block, Direction, Expr, Looping};
use crate::table::Map;

impl Linter<'_> {
    /// Tells whether every way through the block leaves the method.
    pub(super) fn dead_code(&mut self, block: &[Sentence]) -> bool {
        for (index, sentence) in block.iter().enumerate() {
            let leaves = match &sentence.kind {
                SentenceKind::Simple => false,
                SentenceKind::Return => true,
                SentenceKind::Compound(compound) => self.dead_branches(compound),
            };
            if leaves {
                self.unreachable(sentence, &block[index + 1..]);
                return true;
            }
        }
        false
    }

    fn unreachable(&mut self, exit: &Sentence, rest: &[Sentence]) {
        let Some(next) = rest.first() else { return };
        let note = match exit.kind {
            SentenceKind::Return => "the method ends here",
            // A last `Then you get` after branches that all have one is only caution.
            _ if matches!(rest, [Sentence { kind: SentenceKind::Return, .. }]) => return,
            _ => "every way through this block ends the method",
        };
        self.warnings
            .warn_by(
                Rule::DeadCode,
                next.span,
                "this sentence can never run, as it comes after `Then you get`",
            )
            .related(exit.span, note);
    }

    fn dead_branches(&mut self, compound: &Compound) -> bool {
        let branches = &compound.branches[usize::from(compound.kind == CompoundKind::Switch)..];
        let mut all_leave = true;
        for branch in branches {
            all_leave &= self.dead_code(&branch.body);
        }
        match compound.kind {
            CompoundKind::If => {}
            CompoundKind::Switch => {
                let before_the_last = branches.split_last().map_or(&[][..], |(_, others)| others);
                for case in
                    before_the_last.iter().filter(|case| case.body.is_empty() && !case.is_fallback)
                {
                    self.warnings
                        .warn_by(
                            Rule::DeadCode,
                            case.header,
                            "this case is empty, and does not fall through to the next",
                        )
                        .help("repeat the next case's sentences here, or use an `If` with `or`");
                }
            }
            CompoundKind::Loop | CompoundKind::Repeat if all_leave => {
                let message = "this loop never starts a second round, as every way through it ends with `Then you get`";
                self.warnings
                    .warn_by(Rule::DeadCode, compound.branches[0].opener, message)
                    .help("if a `Then you get` is for when the loop has finished, move it after the loop's closer");
            }
            CompoundKind::Loop | CompoundKind::Repeat => {}
        }
        let runs_a_branch = compound.kind == CompoundKind::Repeat
            || branches.iter().any(|branch| branch.is_fallback);
        all_leave && runs_a_branch
    }

    pub(super) fn repeated_conditions(&mut self, arms: &[(Expr, Block)]) {
        let mut seen = Map::default();
        for (condition, _) in arms.iter().take_while(|(condition, _)| !condition.effects.any()) {
            let first = *seen.entry(self.sources.text(condition.span)).or_insert(condition.span);
            if first != condition.span {
                self.warnings
                    .warn_by(
                        Rule::DeadCode,
                        condition.span,
                        "this branch can never run, as an earlier one has the same condition",
                    )
                    .related(first, "the earlier one is here");
            }
        }
    }

    pub(super) fn empty_range(&mut self, looping: &Looping) {
        let Looping::Count { from, direction, to, .. } = looping else { return };
        let Some((first, last)) = from.number().zip(to.number()) else { return };
        let (written, other) = match direction {
            Direction::Up if first > last => ("up", "down"),
            Direction::Down if first < last => ("down", "up"),
            _ => return,
        };
        let span = from.span.to(to.span);
        let message =
            format!("this loop never runs, as it cannot count {written} from {first} to {last}");
        self.warnings.warn_by(Rule::DeadCode, span, message);
        self.offer(
            &format!("to count {other}"),
            span,
            [(from.span.between(to.span), format!(" {other} to "))],
        );
    }
}
