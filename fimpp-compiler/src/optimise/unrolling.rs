//! Writing out each round of a short loop between two literals, such as one over a cell's neighbours.
//!
//! The loop around it is then an innermost one, and gets fast rounds.

use super::renaming::Renamer;
use crate::program::{
    Block, Direction, Literal, Looping, Part, Program, Rewriter, Statement, VariableId, diverges,
};

const MOST_ROUNDS: usize = 9;
/// In parts, for all the rounds of one loop.
const LARGEST_RESULT: usize = 750;
/// How many parts one program may gain, which bounds the build time.
const BUDGET: usize = 2000;

pub fn rewrite(program: &mut Program) {
    let mut finder = Loops(Unroller { budget: BUDGET });
    for method in program.methods.ids() {
        program.rewrite_method(method, &mut finder);
    }
}

/// Hands the body of each loop to the unroller.
struct Loops(Unroller);

impl Rewriter for Loops {
    fn statement(&mut self, program: &mut Program, mut statement: Statement, block: &mut Block) {
        if let Statement::Loop(_, _, body) = &mut statement
            && holds_only_short_loops(body)
        {
            program.rewrite_block(body, &mut self.0);
        }
        block.push(statement);
    }
}

fn holds_only_short_loops(body: &Block) -> bool {
    let (mut has_short, mut has_long) = (false, false);
    Part::Block(body).walk(&mut |part| {
        if let Part::Statement(Statement::Loop(_, looping, _)) = part {
            *if short_count(looping).is_some() { &mut has_short } else { &mut has_long } = true;
        }
    });
    has_short && !has_long
}

/// The counter of a short loop, and its values.
fn short_count(looping: &Looping) -> Option<(VariableId, Vec<f64>)> {
    let Looping::Count { counter, from, direction, to, step: None } = looping else { return None };
    let (from, to) = (from.number()?, to.number()?);
    let is_down = *direction == Direction::Down || *direction == Direction::Either && from > to;
    let step = if is_down { -1.0 } else { 1.0 };
    let values = std::iter::successors(Some(from), |value| Some(value + step))
        .take_while(|&value| if is_down { value >= to } else { value <= to })
        .take(MOST_ROUNDS + 1);
    Some((*counter, Vec::from_iter(values)))
        .filter(|(_, values)| (1..=MOST_ROUNDS).contains(&values.len()))
}

struct Unroller {
    budget: usize,
}

impl Rewriter for Unroller {
    fn statement(&mut self, program: &mut Program, statement: Statement, block: &mut Block) {
        let Statement::Loop(_, looping, body) = &statement else { return block.push(statement) };
        let (mut size, mut is_plain) = (0, !diverges(body));
        Part::Block(body).walk(&mut |part| {
            size += 1;
            is_plain &= !matches!(part, Part::Statement(Statement::Loop(..) | Statement::Once(_)));
        });
        let fits = |rounds: usize| is_plain && size * rounds <= LARGEST_RESULT.min(self.budget);
        let Some((counter, values)) = short_count(looping).filter(|(_, values)| fits(values.len()))
        else {
            return block.push(statement);
        };
        self.budget -= size * values.len();
        for value in values {
            let value = program.literal(Literal::Number(value), program.variables[counter].span);
            let mut round = vec![Statement::Declare(counter, Some(value))];
            round.extend(body.clone());
            program.rewrite_block(&mut round, &mut Renamer::default());
            block.push(Statement::Scope(round));
        }
    }
}
