//! Lowering assignments.

use super::Lowering;
use crate::lowered::{Demand, Expr, Op, SiteId, Statement, Subject, Ty, VarId, VariableKind};
use crate::program::{
    self, Binary, ExprKind, Literal, Operator, PastTheEnd, Place, PlaceKind, Unary,
};
use crate::source::Span;

/// Whether `index` is one past the end of `array`, as `add … to` writes it.
fn is_the_end(array: &program::Expr, index: &program::Expr) -> bool {
    let ExprKind::Binary(Binary::Arithmetic(Operator::Add), length, step) = &index.kind else {
        return false;
    };
    matches!(&length.kind, ExprKind::Unary(Unary::Length, measured) if measured.is_like(array))
        && step.number() == Some(1.0)
}

impl Lowering<'_> {
    pub(super) fn assign(&mut self, place: &Place, value: &program::Expr) {
        let mut operands = Vec::new();
        place.for_each_operand(&mut |operand| operands.push(operand));
        operands.push(value);
        match &place.kind {
            PlaceKind::Item { array, index }
                if is_the_end(array, index)
                    && !operands.iter().any(|operand| operand.effects.any()) =>
            {
                let site = self.index_site(place.span, array.span, index);
                let operands = self.operands(&[array, value]);
                self.push(Statement::Do(Expr::new(Op::Push(site), operands, Ty::UNIT)));
            }
            PlaceKind::Character { word, index } => {
                let site = self.index_site(place.span, word.span, index);
                let (steps, ()) = self.nested(|this| this.set_character(word, &operands, site));
                self.push(Statement::Scope(None, steps));
            }
            _ => {
                let operands = self.operands(&operands);
                self.store(place, operands);
            }
        }
    }

    /// The site of an index at `span`, whose error is about the array or the word at `base`.
    pub(super) fn index_site(&mut self, span: Span, base: Span, index: &program::Expr) -> SiteId {
        let site = self.module.add_site(span, Subject::Words(base));
        let reading = self.program.index_as_read(self.sources, base, index);
        self.module.sites[site].note =
            reading.map(|reading| format!("this was read as `{reading}`"));
        site
    }

    /// The operands are those of the place, and then the value.
    fn store(&mut self, place: &Place, mut operands: Vec<Expr>) {
        let op = match &place.kind {
            PlaceKind::Variable(variable) => match self.locals.get(variable) {
                Some(&local) => return self.push(Statement::Assign(local, operands.remove(0))),
                None => Op::SetStatic(self.classes.field(*variable, self.world)),
            },
            PlaceKind::Field(_, field) => Op::SetField(self.classes.field(*field, self.world)),
            PlaceKind::Item { array, index } => {
                Op::SetItem(self.index_site(place.span, array.span, index))
            }
            PlaceKind::Character { .. } => unreachable!("a character is stored by way of its word"),
        };
        self.push(Statement::Do(Expr::new(op, operands, Ty::UNIT)));
    }

    /// The value in the place that has these operands.
    fn load(&mut self, place: &Place, operands: Vec<Expr>) -> Expr {
        let ty = Ty::WORD.optional(true);
        match &place.kind {
            PlaceKind::Variable(variable) => self.read(*variable),
            PlaceKind::Field(_, field) => {
                Expr::new(Op::Field(self.classes.field(*field, self.world)), operands, ty)
            }
            PlaceKind::Item { array, index } => {
                let site = self.index_site(place.span, array.span, index);
                if !self.program.gaps_are_zero {
                    return Expr::new(Op::Item(PastTheEnd::Fails, site), operands, ty);
                }
                Expr::new(Op::Item(PastTheEnd::IsNothing, site), operands, ty)
                    .under(Op::OrZero, Ty::WORD)
            }
            PlaceKind::Character { .. } => unreachable!("a character holds no word"),
        }
    }

    /// A word is changed in a local. Any other place is emptied meanwhile, so that it needs no copy.
    fn set_character(&mut self, holder: &Place, operands: &[&program::Expr], site: SiteId) {
        let mut held = Vec::new();
        for operand in operands {
            let value = self.expr(operand);
            held.push(self.reusable(value));
        }
        let change = held.split_off(held.len() - 2);
        let word = self.load(holder, held.clone());
        let word_site = self.site(holder.span);
        let word = Self::need(word, Demand::Value, word_site);
        let set = |local: VarId| {
            Statement::Do(Expr::new(Op::SetCharacter(local, site), change.clone(), Ty::UNIT))
        };
        if let Some(local) = word.unchecked().local() {
            self.push(Statement::Do(word));
            return self.push(set(local));
        }
        let local = self.module.add_variable("word", Ty::WORD, VariableKind::Temporary);
        self.push(Statement::Let(local, word));
        let checked = vec![self.module.read(local), change[0].clone()];
        self.push(Statement::Do(Expr::new(Op::CheckPosition(site), checked, Ty::UNIT)));
        let empty = Expr::leaf(Op::Literal(Literal::Text("".into())), Ty::WORD);
        self.store(holder, [held.clone(), vec![empty]].concat());
        self.push(set(local));
        held.push(self.module.last_use(local));
        self.store(holder, held);
    }

    /// Evaluates `value` now, and gives what reads it any number of times.
    fn reusable(&mut self, value: Expr) -> Expr {
        if let Some(local) = self.invariant_local(&value) {
            return local;
        }
        let mut read = self.module.spill("operand", value, &mut self.block);
        if let Op::Move(temporary) = read.op {
            read.op = Op::Read(temporary);
        }
        read
    }
}
