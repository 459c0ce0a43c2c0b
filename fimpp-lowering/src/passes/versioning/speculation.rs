//! Writing the fast copy of a loop's body, statement by statement.
//!
//! The numbers that an iteration starts from are its *inputs*. Each is guarded before the loop, or at
//! the top of the iteration if the loop assigns it, so assuming more of one costs nothing. Any other
//! number is guarded where it is worked out, which is possible until the iteration has had an effect.

use super::invariants::Invariants;
use super::{borrows, items};
use crate::lowered::{
    Block, Expr, Interval, Kind, Label, Module, Op, Statement, Ty, VarId, VariableKind, Width,
    diverges, for_each_expr, push_reachable,
};
use crate::table::{Id, Map};

/// What an input is assumed to lie in.
pub const MODERATE: Interval = Interval::REGULAR;

pub struct FastCopy {
    /// The borrows and the guards before the loop.
    pub entry: Block,
    pub iteration: Block,
    pub counter: Option<VarId>,
}

pub struct Input {
    /// The local that stands for it in the fast copy.
    pub local: VarId,
    pub source: Source,
    /// `None` for a carried local that is not assumed to be an integer.
    pub interval: Option<Interval>,
}

pub enum Source {
    Counter,
    Invariant(Expr),
    /// An outer local that the loop assigns. The iteration works on a copy, and stores that at its end.
    Carried(VarId),
}

#[derive(Clone)]
pub struct State {
    /// What each local that this iteration has set now lies in, if it is an integer.
    pub intervals: Map<VarId, Option<Interval>>,
    /// Nothing has been done yet that running the iteration again would do twice.
    pub can_deoptimise: bool,
}

pub struct Speculator<'a> {
    pub module: &'a mut Module,
    pub invariants: &'a Invariants<'a>,
    pub deoptimise: Label,
    pub inputs: Vec<Input>,
    pub state: State,
    /// The statements so far of the innermost block.
    pub block: Block,
    /// How many operations on guarded numbers have become ones on integers.
    pub gains: usize,
    /// The loop asks whether a number is `nothing`, so its arrays are unlikely to be regular.
    pub expects_gaps: bool,
    /// The arrays that are assumed to be regular, and that the loop does not write to.
    pub trusted: Vec<Expr>,
    /// Those that it does write to.
    pub kept_regular: Vec<Expr>,
    /// The arrays that gain an item in every iteration.
    pub filled: Vec<VarId>,
    /// The locals that rise in the loop, and those that do so without its counter.
    pub rising: Vec<VarId>,
    pub stepped: Vec<VarId>,
    /// The local arrays that an earlier loop has filled, so that a counter is unlikely to pass their end.
    pub full_arrays: &'a [VarId],
    /// How many variables there were before the fast copy. A failed iteration leaves the rest behind.
    outer_count: usize,
    /// All that each local is set to, if that is always an integer.
    stored: Map<VarId, Option<Interval>>,
    /// The locals that are asked whether they are `nothing`, and so are likely to be.
    doubted: Vec<VarId>,
    /// The states in which each open scope of the iteration is left.
    exits: Map<Label, Vec<State>>,
}

impl<'a> Speculator<'a> {
    pub fn new(
        module: &'a mut Module,
        invariants: &'a Invariants<'a>,
        full_arrays: &'a [VarId],
        deoptimise: Label,
    ) -> Self {
        Self {
            outer_count: module.variables.len(),
            module,
            invariants,
            deoptimise,
            inputs: Vec::new(),
            state: State { intervals: Map::default(), can_deoptimise: true },
            block: Vec::new(),
            gains: 0,
            expects_gaps: false,
            trusted: Vec::new(),
            kept_regular: Vec::new(),
            filled: Vec::new(),
            rising: Vec::new(),
            stepped: Vec::new(),
            full_arrays,
            stored: Map::default(),
            doubted: Vec::new(),
            exits: Map::default(),
        }
    }

    /// `None` if it would gain nothing.
    pub fn copy_loop(&mut self, body: &Block, counter: Option<VarId>) -> Option<FastCopy> {
        let mut original = body.clone();
        let mut entry =
            borrows::arrays(self.module, self.invariants, &mut original, self.deoptimise);
        self.outer_count = self.module.variables.len();
        let mut renamed = Map::default();
        let mut carried = self.invariants.carried.clone();
        carried.retain(|&local| self.module.is_copy(self.module.variables[local].ty));
        for &local in carried.iter().chain(&counter) {
            renamed.insert(local, self.module.variables.push(self.module.variables[local].clone()));
        }
        let body = self.module.duplicate(&original, &mut renamed);
        for_each_expr(&body, &mut |expr| {
            if let Op::IsNothing | Op::OrZero = expr.op {
                self.doubted.extend(expr.operands[0].local());
                self.expects_gaps |= expr.operands[0].ty.width().is_some();
            }
        });
        self.rising = items::rising_locals(&body, counter.map(|counter| renamed[&counter]));
        self.stepped = items::rising_locals(&body, None);
        self.filled = self.filled_by(&body);
        for &outer in carried.iter().chain(&counter) {
            self.add_local_input(outer, renamed[&outer], counter == Some(outer));
        }
        let (mut iteration, ()) = self.nested(|this| {
            this.statements(body);
            this.commit();
        });
        if self.gains == 0 && entry.is_empty() {
            return None;
        }
        iteration.splice(0..0, self.declare_inputs(&mut entry));
        for (&local, interval) in &self.stored {
            if let Some(interval) = interval {
                self.module.variables[local].ty = Ty::whole(*interval);
            }
        }
        let is_tested = |block: &Block| {
            block.iter().any(|statement| {
                statement.contains(&|inner| inner.target() == Some(self.deoptimise))
            })
        };
        let counter = counter.map(|counter| renamed[&counter]);
        // With nothing to test, the general copy would be unreachable, and rustc would say so.
        (counter.is_some() || is_tested(&entry) || is_tested(&iteration)).then_some(FastCopy {
            entry,
            iteration,
            counter,
        })
    }

    fn add_local_input(&mut self, outer: VarId, local: VarId, is_counter: bool) {
        let ty = self.module.variables[outer].ty;
        let interval =
            match ty.width().filter(|_| !(ty.is_optional && self.doubted.contains(&local))) {
                Some(Width::Whole(interval)) if !is_counter => Some(interval),
                Some(Width::Whole(interval)) => interval.meet(MODERATE).or(Some(MODERATE)),
                Some(Width::Guarded) => Some(MODERATE),
                Some(Width::Double) | None => None,
            };
        self.gains += usize::from(is_counter && ty.width() == Some(Width::Guarded));
        let source = if is_counter { Source::Counter } else { Source::Carried(outer) };
        self.inputs.push(Input { local, source, interval });
    }

    /// Adds the guards of the invariants to `entry`, and gives what starts an iteration.
    fn declare_inputs(&mut self, entry: &mut Block) -> Block {
        let mut start = Vec::new();
        entry.extend(
            self.trusted.drain(..).map(|array| items::assume_regular(array, self.deoptimise)),
        );
        for Input { local, source, interval } in std::mem::take(&mut self.inputs) {
            self.note_stored(local, interval);
            let (value, block) = match source {
                Source::Counter => continue,
                Source::Invariant(path) => (path, &mut *entry),
                Source::Carried(outer) => (self.module.read(outer), &mut start),
            };
            let Some(bounds) = interval.filter(|&bounds| value.ty.interval() != Some(bounds))
            else {
                block.push(Statement::Let(local, value));
                continue;
            };
            let tested = value.under(Op::Within(bounds), Ty::whole(bounds).optional(true));
            if self.stored[&local].is_some() {
                block.push(Statement::Guard(local, tested, self.deoptimise));
                continue;
            }
            // The iteration goes on to set it to what may be no integer.
            let whole =
                self.module.add_variable("whole", Ty::whole(bounds), VariableKind::Temporary);
            block.extend([
                Statement::Guard(whole, tested, self.deoptimise),
                Statement::Let(local, self.module.read(whole)),
            ]);
        }
        start
    }

    /// Stores the copies of the carried locals in the locals themselves.
    fn commit(&mut self) {
        for index in 0..self.inputs.len() {
            if let Input { local, source: Source::Carried(outer), .. } = self.inputs[index] {
                let value = self.read(local);
                push_reachable(&mut self.block, Statement::Assign(outer, value));
            }
        }
    }

    pub fn interval_in(&self, state: &State, local: VarId) -> Option<Interval> {
        let input = || self.inputs.iter().find(|input| input.local == local)?.interval;
        state.intervals.get(&local).copied().unwrap_or_else(input)
    }

    pub fn read(&self, local: VarId) -> Expr {
        let ty =
            self.interval_in(&self.state, local).map_or(self.module.variables[local].ty, Ty::whole);
        Expr::leaf(Op::Read(local), ty)
    }

    /// What `build` gives, and the statements that it pushes meanwhile.
    pub fn nested<T>(&mut self, build: impl FnOnce(&mut Self) -> T) -> (Block, T) {
        let outer = std::mem::take(&mut self.block);
        let value = build(self);
        (std::mem::replace(&mut self.block, outer), value)
    }

    fn note_stored(&mut self, local: VarId, interval: Option<Interval>) {
        let all = self.stored.entry(local).or_insert(interval);
        *all = all.zip(interval).map(|(all, interval)| all.hull(interval));
    }

    /// Goes on from where the paths that end in these states meet.
    fn merge(&mut self, mut ends: Vec<State>) {
        let Some(mut merged) = ends.pop() else { return };
        for end in ends {
            merged.can_deoptimise &= end.can_deoptimise;
            for local in
                Vec::from_iter(merged.intervals.keys().chain(end.intervals.keys()).copied())
            {
                let both = self.interval_in(&merged, local).zip(self.interval_in(&end, local));
                merged.intervals.insert(local, both.map(|(ours, theirs)| ours.hull(theirs)));
            }
        }
        self.state = merged;
    }

    /// The copy of a block, and the state at its end if that is reached.
    fn branch(&mut self, body: Block) -> (Block, Option<State>) {
        let before = self.state.clone();
        let (body, ()) = self.nested(|this| this.statements(body));
        let end = std::mem::replace(&mut self.state, before);
        let end = (!diverges(&body)).then_some(end);
        (body, end)
    }

    fn statements(&mut self, block: Block) {
        for mut statement in block {
            self.own_expression(&mut statement);
            match &mut statement {
                Statement::If(_, then, otherwise) => {
                    let mut ends = Vec::new();
                    for body in [then, otherwise] {
                        let (copy, end) = self.branch(std::mem::take(body));
                        *body = copy;
                        ends.extend(end);
                    }
                    self.merge(ends);
                }
                Statement::Scope(label, body) => {
                    self.exits.extend(label.map(|label| (label, Vec::new())));
                    let (copy, end) = self.branch(std::mem::take(body));
                    *body = copy;
                    let mut ends =
                        label.and_then(|label| self.exits.remove(&label)).unwrap_or_default();
                    ends.extend(end);
                    self.merge(ends);
                }
                Statement::Break(label) => match self.exits.get_mut(label) {
                    Some(ends) => ends.push(self.state.clone()),
                    None => self.commit(),
                },
                Statement::Once(_) => self.state.can_deoptimise = false,
                _ => {}
            }
            self.block.push(statement);
        }
    }

    fn own_expression(&mut self, statement: &mut Statement) {
        let target = match *statement {
            Statement::Let(local, _) | Statement::Assign(local, _) => Some(local),
            _ => None,
        };
        let Some(expr) = statement.expr_mut() else { return };
        // An outer local that has been moved is no longer there for the general copy.
        let moves_outer =
            expr.contains(&|inner| matches!(inner.op, Op::Move(_)) && self.is_outer(inner));
        let could_deoptimise = self.state.can_deoptimise && !moves_outer;
        // A guard would take a move ahead of the reads before it.
        self.state.can_deoptimise &= !expr.contains(&|inner| matches!(inner.op, Op::Move(_)));
        let has_effects =
            expr.op.has_effects() || target.is_some_and(|local| local.index() < self.outer_count);
        let is_integer = target.is_some_and(|local| {
            matches!(
                self.module.variables[local].ty.kind,
                Kind::Number(Width::Guarded | Width::Whole(_))
            ) && !(expr.ty.is_optional && self.doubted.contains(&local))
        });
        self.expr(expr, false);
        if is_integer && !has_effects {
            self.make_integer(expr);
        }
        if let Some(local) = target.filter(|local| local.index() >= self.outer_count) {
            let interval = expr.ty.interval().filter(|_| is_integer);
            self.state.intervals.insert(local, interval);
            self.note_stored(local, interval);
        }
        self.state.can_deoptimise = could_deoptimise && !has_effects;
    }

    /// Whether an access path starts outside the fast copy.
    pub fn is_outer(&self, path: &Expr) -> bool {
        !path.contains(&|part| part.local().is_some_and(|local| local.index() >= self.outer_count))
    }

    /// An access path that the loop cannot change, as it can be read before the loop.
    pub fn outer_path(&self, expr: &Expr) -> Option<Expr> {
        self.invariants.path(self.module, expr).filter(|path| self.is_outer(path))
    }

    /// A read of a new local that holds what is in `tested`, or else the end of this iteration.
    pub fn guard(&mut self, tested: Expr) -> Expr {
        let local = self.module.add_variable("whole", tested.ty.present(), VariableKind::Temporary);
        self.block.push(Statement::Guard(local, tested, self.deoptimise));
        self.module.read(local)
    }
}
