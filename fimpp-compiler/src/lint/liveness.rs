//! Backward liveness of a method's locals, to find the assignments that nothing reads.

use crate::program::{
    Effect, Expr, Looping, Part, Place, PlaceKind, Program, Statement, VariableId,
};
use crate::table::Map;

/// An assignment to a local or a parameter, or to one of its characters.
pub struct Store<'a> {
    pub variable: VariableId,
    pub place: &'a Place,
    pub value: &'a Expr,
}

/// The stores whose values are read by nothing but further such stores to the same variable.
pub fn dead_stores<'a>(program: &'a Program, body: &'a [Statement]) -> Vec<Store<'a>> {
    let mut bits = Map::default();
    Part::Block(body).walk_effects(program, &mut |effect| {
        if let Effect::Assigns(variable) = effect
            && !program.is_field(variable)
        {
            let next = bits.len();
            bits.entry(variable).or_insert(next);
        }
    });
    let mut analysis = Analysis { program, bits, dead: Vec::new(), is_summing_up: false };
    analysis.block(body, &mut analysis.none());
    analysis.dead
}

/// A bit for each variable that the method assigns.
#[derive(Clone)]
struct Live(Vec<u64>);

impl Live {
    fn has(&self, bit: usize) -> bool {
        self.0[bit / 64] & 1 << (bit % 64) != 0
    }

    fn insert(&mut self, bit: usize) {
        self.0[bit / 64] |= 1 << (bit % 64);
    }

    fn remove(&mut self, bit: usize) {
        self.0[bit / 64] &= !(1 << (bit % 64));
    }

    fn unite(&mut self, other: &Self) {
        for (ours, theirs) in self.0.iter_mut().zip(&other.0) {
            *ours |= theirs;
        }
    }
}

struct Analysis<'a> {
    program: &'a Program,
    bits: Map<VariableId, usize>,
    dead: Vec<Store<'a>>,
    /// It only wants to know what a loop's body reads, and so judges no store.
    is_summing_up: bool,
}

impl<'a> Analysis<'a> {
    fn none(&self) -> Live {
        Live(vec![0; self.bits.len().div_ceil(64)])
    }

    /// Turns what is `live` after the block into what is live before it.
    fn block(&mut self, block: &'a [Statement], live: &mut Live) {
        for statement in block.iter().rev() {
            self.statement(statement, live);
        }
    }

    fn statement(&mut self, statement: &'a Statement, live: &mut Live) {
        match statement {
            Statement::Assign(place, value) => return self.store(statement, place, value, live),
            Statement::Scope(block) => return self.block(block, live),
            Statement::Loop(_, looping, body) => return self.looping(looping, body, live),
            Statement::If(arms, otherwise) => {
                let after = live.clone();
                self.block(otherwise, live);
                for (condition, body) in arms.iter().rev() {
                    let mut in_arm = after.clone();
                    self.block(body, &mut in_arm);
                    live.unite(&in_arm);
                    self.read(Part::Expr(condition), live);
                }
                return;
            }
            Statement::Return(_) | Statement::MissingReturn(_) => *live = self.none(),
            Statement::Declare(variable, _) => {
                if let Some(&bit) = self.bits.get(variable) {
                    live.remove(bit);
                }
            }
            _ => {}
        }
        self.read(Part::Statement(statement), live);
    }

    fn store(&mut self, whole: &'a Statement, place: &'a Place, value: &'a Expr, live: &mut Live) {
        let local = match place.holder().kind {
            PlaceKind::Variable(variable) => self.bits.get(&variable).map(|&bit| (variable, bit)),
            _ => None,
        };
        let Some((variable, bit)) = local else { return self.read(Part::Statement(whole), live) };
        let is_dead = !live.has(bit);
        if is_dead && !self.is_summing_up {
            self.dead.push(Store { variable, place, value });
        }
        if place.variable().is_some() {
            live.remove(bit);
        }
        self.read(Part::Statement(whole), live);
        if is_dead && !value.effects.any() {
            live.remove(bit);
        }
    }

    /// What a body reads does not depend on what follows it, so no loop needs a fixed point.
    fn looping(&mut self, looping: &'a Looping, body: &'a [Statement], live: &mut Live) {
        let mut read_by_body = self.none();
        let was_summing_up = std::mem::replace(&mut self.is_summing_up, true);
        self.block(body, &mut read_by_body);
        self.is_summing_up = was_summing_up;
        live.unite(&read_by_body);
        if let Looping::While(condition) | Looping::Repeat(condition) = looping {
            self.read(Part::Expr(condition), live);
        }
        if !self.is_summing_up {
            self.block(body, &mut live.clone());
        }
        if let Looping::Count { from, to, step, .. } = looping {
            for bound in [from, to].into_iter().chain(step) {
                self.read(Part::Expr(bound), live);
            }
        }
    }

    fn read(&self, part: Part<'a>, live: &mut Live) {
        part.walk_effects(self.program, &mut |effect| {
            if let Effect::Reads(variable) = effect
                && let Some(&bit) = self.bits.get(&variable)
            {
                live.insert(bit);
            }
        });
    }
}
