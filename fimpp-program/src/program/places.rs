//! What can be assigned to.

use super::{
    Block, Callee, ClassId, Expr, ExprKind, MethodId, Program, Statement, Type, Unary, VariableId,
};
use crate::source::Span;

/// Where a value can be stored.
#[derive(Clone)]
pub struct Place {
    /// Which place it is.
    pub kind: PlaceKind,
    /// What it holds.
    pub ty: Type,
    /// The words that name it.
    pub span: Span,
}

/// The kinds of [`Place`].
#[derive(Clone)]
pub enum PlaceKind {
    /// A local, a parameter or a static field.
    Variable(VariableId),
    /// A field of the object that the expression gives.
    Field(Box<Expr>, VariableId),
    /// An array is a reference, so any expression can give it.
    Item {
        /// What gives the array.
        array: Box<Expr>,
        /// The position, from 1.
        index: Box<Expr>,
    },
    /// A word is a value, so writing one of its characters changes the place that holds it.
    Character {
        /// The place that holds the word.
        word: Box<Place>,
        /// The position, from 1.
        index: Box<Expr>,
    },
}

/// A field that an interface asks for. Rust may implement it, so it is reached through methods.
#[derive(Clone)]
pub struct InterfaceField {
    /// The method that reads it.
    pub getter: MethodId,
    /// The method that writes it.
    pub setter: MethodId,
    /// Each field of a letter that serves for it, and the classes in which it does.
    pub holders: Vec<(VariableId, Vec<ClassId>)>,
}

impl Place {
    /// The place that `read` reads, or else `read` back.
    pub fn read_by(read: Expr) -> Result<Self, Box<Expr>> {
        let Some(_) = read.stored() else { return Err(Box::new(read)) };
        let Expr { kind, ty, span, .. } = read;
        let kind = match kind {
            ExprKind::Variable(variable) => PlaceKind::Variable(variable),
            ExprKind::Field(object, field) => PlaceKind::Field(object, field),
            ExprKind::Element { base, index, .. } if base.ty.is_array() => {
                PlaceKind::Item { array: base, index }
            }
            ExprKind::Element { base, index, .. } => {
                PlaceKind::Character { word: Box::new(Self::read_by(*base)?), index }
            }
            ExprKind::Unary(_, inner) | ExprKind::Upcast(inner) => return Self::read_by(*inner),
            _ => unreachable!("`stored` accepts nothing else"),
        };
        Ok(Self { kind, ty, span })
    }

    /// The variable or field that is given a whole new value.
    pub fn variable(&self) -> Option<VariableId> {
        match self.kind {
            PlaceKind::Variable(variable) | PlaceKind::Field(_, variable) => Some(variable),
            PlaceKind::Item { .. } | PlaceKind::Character { .. } => None,
        }
    }

    /// The place itself, or for a character the one that holds its word.
    pub fn holder(&self) -> &Self {
        if let PlaceKind::Character { word, .. } = &self.kind { word } else { self }
    }

    /// Visits the object, the array and the indexes, in the order that they are evaluated.
    pub fn for_each_operand<'a>(&'a self, visit: &mut dyn FnMut(&'a Expr)) {
        match &self.kind {
            PlaceKind::Variable(_) => {}
            PlaceKind::Field(object, _) => visit(object),
            PlaceKind::Item { array, index } => {
                visit(array);
                visit(index);
            }
            PlaceKind::Character { word, index } => {
                word.for_each_operand(visit);
                visit(index);
            }
        }
    }

    /// Like [`Self::for_each_operand`], in order to change them.
    pub fn change_operands(&mut self, change: &mut dyn FnMut(&mut Expr)) {
        match &mut self.kind {
            PlaceKind::Variable(_) => {}
            PlaceKind::Field(object, _) => change(object),
            PlaceKind::Item { array, index } => {
                change(array);
                change(index);
            }
            PlaceKind::Character { word, index } => {
                word.change_operands(change);
                change(index);
            }
        }
    }
}

impl Expr {
    /// The read of a [`Place`] that this is, under any check, zero or upcast.
    pub fn stored(&self) -> Option<&Self> {
        let read = self.unwrapped();
        let is_place = match &read.kind {
            ExprKind::Element { base, .. } => base.ty.is_array() || base.stored().is_some(),
            kind => matches!(kind, ExprKind::Variable(_) | ExprKind::Field(..)),
        };
        is_place.then_some(read)
    }

    /// This expression without what only guards or relabels its value.
    pub fn unwrapped(&self) -> &Self {
        match &self.bare().kind {
            ExprKind::Unary(Unary::OrZero, inner) => inner.unwrapped(),
            _ => self.bare(),
        }
    }
}

impl Program {
    /// The interface's field that `read` reads, if it reads one.
    pub fn interface_field(&self, read: &Expr) -> Option<&InterfaceField> {
        let ExprKind::Call { callee: Callee::Method(called), .. } = read.bare().kind else {
            return None;
        };
        self.interface_fields.iter().find(|field| field.getter == called)
    }

    /// Evaluates the place's operands now, so that each copy of it names the same place.
    pub fn pin(&mut self, mut place: Place, steps: &mut Block) -> Place {
        place.change_operands(&mut |operand| self.hold_in_place("operand", operand, steps));
        place
    }

    /// An `If` that does what `act` gives for whichever letter's field `object` has, or else `otherwise`.
    pub fn for_each_holder(
        &mut self,
        field: &InterfaceField,
        object: &Expr,
        otherwise: Block,
        mut act: impl FnMut(&mut Self, Place) -> Statement,
    ) -> Statement {
        let span = object.span;
        let mut arms = Vec::new();
        if self.has_api {
            let object = self.copy(object);
            arms.push((self.unary(Unary::IsOutsider, object, Type::ARGUMENT), otherwise));
        }
        for (holder, classes) in &field.holders {
            let [tested, owner] = [(); 2].map(|()| Box::new(self.copy(object)));
            let test = self.expr(ExprKind::IsOneOf(tested, classes.clone()), Type::ARGUMENT, span);
            let place = Place {
                kind: PlaceKind::Field(owner, *holder),
                ty: self.variables[*holder].ty,
                span,
            };
            arms.push((test, vec![act(self, place)]));
        }
        if arms.is_empty() { Statement::Scope(Vec::new()) } else { Statement::If(arms, Vec::new()) }
    }
}
