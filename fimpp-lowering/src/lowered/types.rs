//! Representations: each of these is one Rust type.

use super::{
    ArrayId, FamilyId, Holding, Interval, LayoutId, Module, VarId, Variable, VariableKind,
};
use crate::program::ClassId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ty {
    pub kind: Kind,
    /// In an `Option`, whose `None` is `nothing`.
    pub is_optional: bool,
    /// Behind a `&`, inside any `Option`.
    pub is_reference: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Unit,
    Truth,
    Character,
    Number(Width),
    Word,
    /// A word's text, borrowed for a loop that indexes it.
    Characters,
    Array(ArrayId, Storage),
    Object(Shape),
    /// The values that a counting loop has yet to run through.
    Count(Width),
    /// How far a field's initial value has got.
    Progress,
    Sites,
    /// One level of a recursion.
    Level,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    /// An `i64`, proved to be in the interval.
    Whole(Interval),
    /// The runtime's `Number`, which holds any double and is quick for integers.
    Guarded,
    /// An `f64`.
    Double,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    /// A reference-counted `Array`.
    Shared,
    /// A `List` with one owner.
    Owned,
    /// A `&mut List`.
    Mutable,
    /// A `&[_]`, or for guarded numbers a `&List`, which knows whether it is regular.
    Slice,
    /// A slice that knows its first gap, as it is passed on to Rust.
    View,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Its class is known.
    One(LayoutId),
    Any(FamilyId),
    /// A `&dyn` of this interface, as it may be a Rust value that is only lent.
    Lent(ClassId, FamilyId),
}

impl Width {
    /// The narrowest width that holds the numbers of both.
    pub fn common(self, other: Self) -> Self {
        match (self, other) {
            (Self::Whole(ours), Self::Whole(theirs)) => Self::Whole(ours.hull(theirs)),
            (Self::Double, _) | (_, Self::Double) => Self::Double,
            _ => Self::Guarded,
        }
    }

    pub fn is_like(self, other: Self) -> bool {
        std::mem::discriminant(&self) == std::mem::discriminant(&other)
    }
}

impl Ty {
    pub const UNIT: Self = Self::of(Kind::Unit);
    pub const TRUTH: Self = Self::of(Kind::Truth);
    pub const CHARACTER: Self = Self::of(Kind::Character);
    pub const WORD: Self = Self::of(Kind::Word);
    pub const DOUBLE: Self = Self::number(Width::Double);
    pub const GUARDED: Self = Self::number(Width::Guarded);

    pub const fn of(kind: Kind) -> Self {
        Self { kind, is_optional: false, is_reference: false }
    }

    pub const fn number(width: Width) -> Self {
        Self::of(Kind::Number(width))
    }

    pub const fn whole(interval: Interval) -> Self {
        Self::number(Width::Whole(interval))
    }

    pub fn optional(self, is_optional: bool) -> Self {
        Self { is_optional, ..self }
    }

    pub fn present(self) -> Self {
        self.optional(false)
    }

    pub fn owned(self) -> Self {
        Self { is_reference: false, ..self }
    }

    pub fn with_kind(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    /// An array type with other storage. Any other type stays as it is.
    pub fn stored(self, storage: Storage) -> Self {
        self.array().map_or(self, |array| self.with_kind(Kind::Array(array, storage)))
    }

    pub fn width(self) -> Option<Width> {
        if let Kind::Number(width) = self.kind { Some(width) } else { None }
    }

    /// The interval of a number that is an integer, and is not `nothing`.
    pub fn interval(self) -> Option<Interval> {
        match self.kind {
            Kind::Number(Width::Whole(interval)) if !self.is_optional => Some(interval),
            _ => None,
        }
    }

    pub fn array(self) -> Option<ArrayId> {
        if let Kind::Array(array, _) = self.kind { Some(array) } else { None }
    }

    pub fn storage(self) -> Option<Storage> {
        if let Kind::Array(_, storage) = self.kind { Some(storage) } else { None }
    }

    pub fn shape(self) -> Option<Shape> {
        if let Kind::Object(shape) = self.kind { Some(shape) } else { None }
    }
}

impl Module {
    /// Whether using a value leaves it where it is. A `&mut` counts, as Rust borrows it again.
    pub fn is_copy(&self, ty: Ty) -> bool {
        match ty.kind {
            _ if ty.is_reference => true,
            Kind::Word | Kind::Count(_) | Kind::Progress | Kind::Level => false,
            Kind::Array(_, storage) => !matches!(storage, Storage::Shared | Storage::Owned),
            Kind::Object(Shape::One(layout)) => self.layouts[layout].holding == Holding::Value,
            Kind::Object(Shape::Any(_)) => false,
            Kind::Object(Shape::Lent(..))
            | Kind::Unit
            | Kind::Truth
            | Kind::Character
            | Kind::Number(_)
            | Kind::Characters
            | Kind::Sites => true,
        }
    }

    /// The type in which a value is only looked at.
    pub fn borrowed(&self, ty: Ty) -> Ty {
        Ty { is_reference: ty.is_reference || !self.is_copy(ty), ..ty }
    }

    /// Whether a field that is assigned holds a counted object or `nothing`.
    pub fn is_link(&self, field: VarId) -> bool {
        let Variable { ty, kind, .. } = self.variables[field];
        kind == (VariableKind::Field { is_assigned: true })
            && ty.is_optional
            && ty.shape().is_some()
            && !self.is_copy(ty)
    }

    pub fn family_of(&self, shape: Shape) -> FamilyId {
        match shape {
            Shape::One(layout) => self.layouts[layout].family,
            Shape::Any(family) | Shape::Lent(_, family) => family,
        }
    }

    /// The kind of an array's items, or else the type's own.
    pub fn item_or_self(&self, ty: Ty) -> Kind {
        ty.array().map_or(ty.kind, |array| self.items[array])
    }

    /// Whether letting go of a value of this type may drop a Rust value, and so run any code.
    pub fn may_hold_rust(&self, ty: Ty) -> bool {
        matches!(self.item_or_self(ty), Kind::Object(shape) if self.families[self.family_of(shape)].may_hold_rust)
    }

    /// Whether two kinds are one Rust type.
    pub fn are_alike(&self, ours: Kind, theirs: Kind) -> bool {
        match (ours, theirs) {
            (Kind::Number(ours), Kind::Number(theirs))
            | (Kind::Count(ours), Kind::Count(theirs)) => ours.is_like(theirs),
            (Kind::Array(ours, our_storage), Kind::Array(theirs, their_storage)) => {
                our_storage == their_storage && self.items[ours] == self.items[theirs]
            }
            _ => ours == theirs,
        }
    }
}
