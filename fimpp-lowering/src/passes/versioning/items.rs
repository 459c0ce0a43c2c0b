//! What the fast copy of a loop assumes of arrays: that their items are regular, that a write does
//! not grow them, or that it fills them.

use super::invariants::are_one_path;
use super::speculation::Speculator;
use crate::lowered::{
    Block, Expr, Interval, Kind, Label, Op, Statement, Storage, Ty, VarId, Width,
    for_each_statement,
};
use crate::program::PastTheEnd;

/// The locals that go up by one in the loop, and those that are worked out from them. An array is
/// likely to grow at such an index.
pub fn rising_locals(body: &Block, counter: Option<VarId>) -> Vec<VarId> {
    let mut rising = Vec::from_iter(counter);
    for_each_statement(body, &mut |statement| {
        if let Statement::Assign(local, value) = statement
            && value.mentions(*local)
            && matches!(value.op, Op::Step { is_up: true })
        {
            rising.push(*local);
        }
    });
    for_each_statement(body, &mut |statement| {
        if let Statement::Let(local, value) | Statement::Assign(local, value) = statement
            && may_rise(value, &rising)
        {
            rising.push(*local);
        }
    });
    rising
}

/// Keeps up the list of local arrays that a statement has written to since they were made.
pub fn note_full_arrays(statement: &Statement, full_arrays: &mut Vec<VarId>) {
    for_each_statement(std::slice::from_ref(statement), &mut |inner| match inner {
        Statement::Do(write) if matches!(write.op, Op::SetItem(_) | Op::Push(_)) => full_arrays
            .extend(write.operands[0].local().filter(|array| !full_arrays.contains(array))),
        Statement::Assign(array, Expr { op: Op::List, .. }) => {
            full_arrays.retain(|full| full != array)
        }
        _ => {}
    });
}

/// An item is taken to jump about. Anything may have become of a field or a call.
fn may_rise(number: &Expr, rising: &[VarId]) -> bool {
    match number.op {
        Op::Item(..) | Op::RegularItem(_) => false,
        Op::Read(local) => rising.contains(&local),
        Op::Length | Op::Written | Op::Field(_) | Op::Static(_) | Op::Call(_) => true,
        _ => number.operands.iter().any(|operand| may_rise(operand, rising)),
    }
}

pub fn assume_regular(array: Expr, deoptimise: Label) -> Statement {
    Statement::Assume(array.under(Op::IsRegular, Ty::TRUTH), deoptimise)
}

/// The local that holds an array, if the loop has the array to itself.
fn unshared(array: &Expr) -> Option<VarId> {
    let is_unshared =
        matches!(array.ty.storage(), Some(Storage::Owned | Storage::Mutable | Storage::Slice));
    array.local().filter(|_| is_unshared)
}

impl Speculator<'_> {
    /// Reads an item with no test, on the assumption that its array is regular.
    pub fn trust(&mut self, item: &mut Expr) {
        let array = &item.operands[0];
        let (Op::Item(PastTheEnd::Fails, site), Some(path)) = (&item.op, self.outer_path(array))
        else {
            return;
        };
        let is_written = self
            .invariants
            .aliases
            .class_of(array.ty)
            .is_some_and(|class| self.invariants.effects.writes.contains(class));
        if !self.can_trust(array) || is_written && !self.state.can_deoptimise {
            return;
        }
        item.ty = item.ty.present();
        if self.module.item_or_self(array.ty) == Ty::GUARDED.kind {
            let known = item.ty.interval().and_then(|known| known.meet(Interval::REGULAR));
            item.ty = Ty::whole(known.unwrap_or(Interval::REGULAR));
        }
        item.op = Op::RegularItem(*site);
        self.gains += 1;
        if is_written {
            self.block.push(assume_regular(path.clone(), self.deoptimise));
            self.kept_regular.push(path);
        } else if !self.trusted.iter().any(|trusted| are_one_path(trusted, &path)) {
            self.trusted.push(path);
        }
    }

    /// Whether it is an array of numbers that is likely to be regular, and can tell.
    fn can_trust(&self, array: &Expr) -> bool {
        let can_tell = match (self.module.item_or_self(array.ty), array.ty.storage()) {
            (Kind::Number(Width::Guarded), storage) => storage != Some(Storage::Shared),
            // Rust's doubles are not scanned, and one of them may be the NaN that marks a gap.
            (Kind::Number(_), Some(Storage::Owned | Storage::Mutable)) => {
                !self.invariants.aliases.crosses_to_rust(array.ty)
            }
            _ => false,
        };
        can_tell && !self.expects_gaps
    }

    /// Assumes that a write is to an item that exists, unless its index rises. With no way to grow,
    /// the array's length stays in a register, and LLVM can often drop the test.
    pub fn assume_item_exists(&mut self, write: &mut Expr, may_grow: bool) {
        let [array, position, value] = &mut write.operands[..] else { return };
        if may_grow
            || !self.state.can_deoptimise
            || unshared(array).is_none()
            || position.can_fail()
        {
            return;
        }
        let has = Expr::new(Op::Has, vec![array.clone(), position.clone()], Ty::TRUTH);
        self.block.push(Statement::Assume(has, self.deoptimise));
        // The count of irregular items then stays out of the loop, which LLVM may vectorise.
        if self.module.item_or_self(array.ty) == Ty::DOUBLE.kind && self.can_trust(array) {
            self.block.push(assume_regular(array.clone(), self.deoptimise));
        } else if value.ty.interval().is_some()
            && self.kept_regular.iter().any(|path| are_one_path(path, array))
        {
            self.bound(value, Interval::REGULAR);
        }
    }

    pub fn may_grow(&self, write: &Expr) -> bool {
        let [array, position, ..] = &write.operands[..] else { return false };
        let is_full = array.local().is_some_and(|array| self.full_arrays.contains(&array));
        may_rise(position, if is_full { &self.stepped } else { &self.rising })
    }

    /// The arrays that every iteration adds an item to, if they start out empty.
    pub fn filled_by(&self, block: &[Statement]) -> Vec<VarId> {
        let mut filled = Vec::new();
        for statement in block {
            match statement {
                Statement::Do(write)
                    if matches!(write.op, Op::Push(_))
                        || matches!(write.op, Op::SetItem(_)) && self.may_grow(write) =>
                {
                    let array = &write.operands[0];
                    filled.extend(unshared(array).filter(|_| self.outer_path(array).is_some()));
                }
                Statement::If(_, then, otherwise) => {
                    let others = self.filled_by(otherwise);
                    filled.extend(
                        self.filled_by(then).into_iter().filter(|array| others.contains(array)),
                    );
                }
                _ => {}
            }
        }
        filled
    }
}
