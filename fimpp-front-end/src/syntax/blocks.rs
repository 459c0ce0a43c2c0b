//! Nesting a method's lines into blocks, and saying which closer is missing, wrong or spare.

use std::mem::take;

use super::lines::{Closer, Line, LineKind};
use super::lost_closer::{self, LostCloser, opens_block};
use super::phrases::Phrase;
use super::prose::{Clause, Prose};
use super::tree::{Block, Simple, Statement};
use crate::diagnostic::{Diagnostic, Diagnostics, Edit};
use crate::limits;
use crate::program::Branching;
use crate::source::Span;
use crate::words::LineBreak;

/// The body, and how each `Otherwise: If` in it was read.
pub fn nest(prose: &Prose, lines: &[Line], errors: &mut Diagnostics) -> (Block, Vec<Branching>) {
    let mut best = Nester::run(prose, lines, false);
    let pairs = Vec::from_iter(lines.windows(2).filter(|pair| is_else_then_if(pair)));
    // `Otherwise: If` opens a block of its own, unless the closers say that it continues a chain.
    if !best.errors.is_empty() && !pairs.is_empty() {
        let chained = Nester::run(prose, lines, true);
        let is_mixed = best.balance < 0 && chained.balance > 0;
        if !is_mixed
            && (chained.errors.len() < best.errors.len()
                || chained.errors.len() == best.errors.len() && best.is_too_deep)
        {
            best = chained;
        }
        if let Some(error) = best.errors.0.first_mut().filter(|_| is_mixed) {
            let on_one_line = pairs
                .iter()
                .find(|pair| prose.token(pair[1].opener.start).line_break == LineBreak::No);
            error
                .related(prose.span(on_one_line.unwrap_or(&pairs[0])[0].opener), "the `If` after this `Otherwise` is read as a block of its own")
                .help("with punctuation after `Otherwise`, a method's `If`s are all chains or all blocks")
                .help("to continue a chain, write `Otherwise if` with nothing between the two words");
        }
    }
    if best.balance == -1
        && !best.is_too_deep
        && (pairs.is_empty() || best.errors.len() == 1 && best.errors.0[0].related.is_none())
        && let Some(error) = lost_closer_error(prose, lines)
    {
        best.errors = Diagnostics(vec![error]);
    }
    errors.append(best.errors);
    let is_alone = pairs.len() == 1;
    (
        best.block,
        best.branchings.into_iter().map(|branching| Branching { is_alone, ..branching }).collect(),
    )
}

/// The one error for a method that lacks one closer, if its indentation shows which.
fn lost_closer_error(prose: &Prose, lines: &[Line]) -> Option<Diagnostic> {
    let LostCloser { opener, end } = lost_closer::find(prose, lines)?;
    let line = Some(&lines[opener]).filter(|_| lines.iter().all(|line| !line.is_guess))?;
    let mut error = never_closed(prose, line);
    if closer_of(line) != Phrase::RepeatWhile {
        let indent = prose.words.indents.get(&line.opener.start)?.text();
        let closer = indent + &closer_of(line).spelling();
        let (span, text) = prose.sentence_after(lines[end - 1].whole.end - 1, &closer);
        error.helps[0].edits.push(Edit { span, text });
    }
    Some(error)
}

fn never_closed(prose: &Prose, line: &Line) -> Diagnostic {
    let message = format!("this `{}` is never closed", prose.spell(line.opener));
    let mut error = Diagnostic::new(prose.span(line.opener), message);
    error.help(format!("end its block with `{}`", closer_of(line).spelling()));
    error
}

fn closer_of(opener: &Line) -> Phrase {
    match opener.kind {
        LineKind::If(_) => Phrase::EndIf,
        LineKind::Repeat => Phrase::RepeatWhile,
        _ => Phrase::End,
    }
}

fn is_else_then_if(pair: &[Line]) -> bool {
    matches!(pair, [Line { kind: LineKind::Else, .. }, Line { kind: LineKind::If(_), .. }, ..])
}

/// A block that is waiting for its closer.
struct Open<'a> {
    line: &'a Line,
    /// The statements before it, in the block around it.
    outer: Block,
    /// Its finished branches, and the condition or case of the one being read.
    arms: Vec<(Clause, Block)>,
    current: Option<Clause>,
    /// Its `Otherwise` or `If all else fails`, and that branch once it is finished.
    fallback: Option<(&'a Line, Block)>,
    lacking_if: Vec<Span>,
    /// Those that its closer will end.
    branchings: Vec<Branching>,
}

struct Nester<'a> {
    prose: &'a Prose,
    errors: Diagnostics,
    open: Vec<Open<'a>>,
    block: Block,
    /// Closers minus openers in the whole method, less those already blamed.
    spare_closers: isize,
    /// What that was at the start.
    balance: isize,
    is_too_deep: bool,
    branchings: Vec<Branching>,
}

impl<'a> Nester<'a> {
    fn run(prose: &'a Prose, mut lines: &'a [Line], chains: bool) -> Self {
        let chained =
            if chains { lines.windows(2).filter(|pair| is_else_then_if(pair)).count() } else { 0 };
        let balance = lines.iter().map(|line| match line.kind {
            LineKind::Close(_) => 1,
            _ if opens_block(line) => -1,
            _ => 0,
        });
        let spare_closers = balance.sum::<isize>() + chained as isize;
        let mut nester = Self {
            prose,
            errors: Diagnostics::default(),
            open: Vec::new(),
            block: Vec::new(),
            spare_closers,
            balance: spare_closers,
            is_too_deep: false,
            branchings: Vec::new(),
        };
        while let [line, rest @ ..] = lines {
            match rest {
                [next @ Line { kind: LineKind::If(condition), .. }, rest @ ..]
                    if is_else_then_if(lines) =>
                {
                    if chains {
                        nester.branch(line, Phrase::If, Some(*condition));
                    } else {
                        nester.line(line);
                        nester.line(next);
                    }
                    let (otherwise, condition_opener) =
                        (prose.span(line.opener), prose.span(next.opener));
                    let branching = Branching {
                        otherwise,
                        condition_opener,
                        is_chain: chains,
                        closer: condition_opener,
                        is_alone: true,
                    };
                    nester
                        .open
                        .last_mut()
                        .into_iter()
                        .for_each(|open| open.branchings.push(branching));
                    lines = rest;
                }
                _ => {
                    nester.line(line);
                    lines = rest;
                }
            }
            if nester.open.len() > limits::NESTING {
                nester
                    .errors
                    .push(Diagnostic::too_deep(prose.span(line.opener), "blocks are nested"));
                return Self { block: Vec::new(), is_too_deep: true, ..nester };
            }
        }
        nester.abandon_down_to(0);
        nester
    }

    fn line(&mut self, line: &'a Line) {
        match line.kind {
            LineKind::Simple(simple @ Simple::Plain(_))
                if line.is_guess && self.spare_closers > 0 =>
            {
                self.block.push(Statement::Simple(simple));
                self.spare_closers -= 1;
                self.begin(line, None);
            }
            LineKind::Simple(simple) => {
                self.expect_case(line);
                self.block.push(Statement::Simple(simple));
            }
            LineKind::If(condition) => self.begin(line, Some(condition)),
            LineKind::Switch(_) | LineKind::While(_) | LineKind::Repeat | LineKind::For(_) => {
                self.begin(line, None)
            }
            LineKind::ElseIf(condition) => self.branch(line, Phrase::If, Some(condition)),
            LineKind::ElseCondition(condition) => {
                self.branch(line, Phrase::If, Some(condition));
                self.open
                    .last_mut()
                    .into_iter()
                    .for_each(|open| open.lacking_if.push(self.prose.span(line.opener)));
            }
            LineKind::Else => self.branch(line, Phrase::If, None),
            LineKind::Case(value) => self.branch(line, Phrase::Switch, Some(value)),
            LineKind::DefaultCase => self.branch(line, Phrase::Switch, None),
            LineKind::Close(closer) => self.close(line, closer),
        }
    }

    fn error(&mut self, line: &Line, message: String) -> &mut Diagnostic {
        self.errors.error(self.prose.span(line.opener), message)
    }

    fn expect_case(&mut self, line: &Line) {
        if let Some(Open {
            line: Line { kind: LineKind::Switch(_), .. },
            current: None,
            fallback: None,
            ..
        }) = self.open.last()
            && self.block.is_empty()
        {
            self.error(line, "expected a case before this sentence".into())
                .help("start each case with `On the 1st hoof:`, `In the case of <value>:` or `If all else fails:`");
        }
    }

    fn begin(&mut self, line: &'a Line, current: Option<Clause>) {
        self.expect_case(line);
        self.open.push(Open {
            line,
            outer: take(&mut self.block),
            arms: Vec::new(),
            current,
            fallback: None,
            lacking_if: Vec::new(),
            branchings: Vec::new(),
        });
    }

    /// Closes blocks whose closers are missing, until the innermost is one that `fits`.
    fn reach(&mut self, fits: impl Fn(&Open) -> bool) -> bool {
        let Some(depth) = self.open.iter().rposition(fits).map(|index| index + 1) else {
            return false;
        };
        let is_explained =
            depth == self.open.len() || (self.open.len() - depth) as isize <= -self.spare_closers;
        if is_explained {
            self.abandon_down_to(depth);
        }
        is_explained
    }

    fn abandon_down_to(&mut self, depth: usize) {
        while let Some(open) = self.open.get(depth..).and_then(<[_]>::last) {
            if !open.line.is_guess {
                self.errors.push(never_closed(self.prose, open.line));
            }
            self.spare_closers += 1;
            self.finish(None);
        }
    }

    /// Starts the next branch of an `If` or a switch. One with no `test` is the fallback.
    fn branch(&mut self, line: &'a Line, owner: Phrase, test: Option<Clause>) {
        let spelling = self.prose.spell(line.opener);
        let found = self.reach(|open| match open.line.kind {
            LineKind::If(_) => owner == Phrase::If,
            LineKind::Simple(_)
            | LineKind::Else
            | LineKind::ElseIf(_)
            | LineKind::ElseCondition(_) => true,
            LineKind::Switch(_) => owner == Phrase::Switch,
            _ => false,
        });
        if !found {
            let is_in_switch =
                self.open.last().is_some_and(|open| matches!(open.line.kind, LineKind::Switch(_)));
            let error = self.error(
                line,
                format!("this `{spelling}` is not directly inside an `{}`", owner.spelling()),
            );
            if is_in_switch && test.is_none() {
                error.help("a switch's last resort is `If all else fails`");
            }
            // With a closer to spare, it is the opener that is missing.
            if self.spare_closers > 0 && owner == Phrase::If {
                self.spare_closers -= 1;
                self.begin(line, None);
            }
            return;
        }
        self.finish_branch();
        let Some(open) = self.open.last_mut() else { return };
        open.current = test;
        match open.fallback {
            None if test.is_none() => open.fallback = Some((line, Vec::new())),
            Some((earlier, _)) if test.is_none() || owner == Phrase::If => {
                let (span, earlier) =
                    (self.prose.span(earlier.opener), self.prose.spell(earlier.opener));
                let error = self.error(line, format!("this `{spelling}` can never be reached"));
                error.related(span, format!("this `{earlier}` already covers every other case"));
            }
            _ => {}
        }
    }

    fn finish_branch(&mut self) {
        match self.open.last_mut() {
            Some(Open { current: Some(test), arms, .. }) => {
                arms.push((*test, take(&mut self.block)))
            }
            Some(Open { fallback: Some((_, fallback)), .. }) => fallback.append(&mut self.block),
            _ => self.block.clear(),
        }
    }

    fn close(&mut self, line: &'a Line, closer: Closer) {
        let (phrase, condition) = match closer {
            Closer::EndIf => (Phrase::EndIf, None),
            Closer::End => (Phrase::End, None),
            Closer::RepeatWhile(condition) => (Phrase::RepeatWhile, Some(condition)),
        };
        let spelling = self.prose.spell(line.opener);
        let is_guessed = |open: &Open| {
            open.line.is_guess
                || matches!(
                    open.line.kind,
                    LineKind::Else | LineKind::ElseIf(_) | LineKind::ElseCondition(_)
                )
        };
        if self.open.last().is_some_and(is_guessed)
            || self.reach(|open| closer_of(open.line) == phrase)
        {
            let closer = self.prose.span(line.opener);
            let ended = self.open.last().into_iter().flat_map(|open| &open.branchings);
            self.branchings.extend(ended.map(|&branching| Branching { closer, ..branching }));
            return self.finish(condition);
        }
        let Some(open) = self.open.last().filter(|_| self.spare_closers <= 0) else {
            self.spare_closers -= 1;
            if !line.is_guess {
                self.error(line, format!("this `{spelling}` has no block to close"));
            }
            return;
        };
        let (opener, wanted) = (open.line.opener, closer_of(open.line).spelling());
        let (span, opener) = (self.prose.span(opener), self.prose.spell(opener));
        if !line.is_guess {
            let edit = (closer_of(open.line) != Phrase::RepeatWhile && condition.is_none())
                .then(|| (self.prose.span(line.opener), wanted.clone()));
            self.error(line, format!("`{spelling}` cannot close `{opener}`"))
                .related(span, format!("the `{opener}` is here"))
                .fix(format!("write `{wanted}` instead"), edit);
        }
        self.finish(condition);
    }

    /// Turns the innermost block into a statement of the one around it.
    fn finish(&mut self, repeat_while: Option<Clause>) {
        if matches!(
            self.open.last().map(|open| open.line.kind),
            Some(LineKind::If(_) | LineKind::Switch(_))
        ) {
            self.finish_branch();
        }
        let Some(Open { line, outer, arms, fallback, lacking_if, .. }) = self.open.pop() else {
            return;
        };
        let body = std::mem::replace(&mut self.block, outer);
        let fallback = fallback.map(|(_, block)| block).unwrap_or_default();
        self.block.push(match (line.kind, repeat_while) {
            (LineKind::If(_), _) => Statement::If { arms, otherwise: fallback, lacking_if },
            (LineKind::Switch(value), _) => {
                Statement::Switch { value, cases: arms, default: fallback }
            }
            (LineKind::While(condition), _) => Statement::While { condition, body },
            (LineKind::Repeat, Some(condition)) => Statement::Repeat { body, condition },
            (LineKind::For(Some(header)), _) => Statement::For { header, body },
            _ => Statement::Damaged(body),
        });
    }
}
