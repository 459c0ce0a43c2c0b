//! Types, and how they relate.

use super::{ClassId, Literal, Program, VariableId};

/// What an array can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    /// A double.
    Number,
    /// A Unicode scalar value.
    Character,
    /// A text.
    Word,
    /// `yes` or `no`.
    Argument,
    /// An object of a letter or an interface, or a value of a Rust type.
    Object(ClassId),
}

/// In a program without errors, every value is `One` or `Many`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    /// A single value.
    One(Item),
    /// An array.
    Many(Item),
    /// What a method without a result gives.
    Void,
    /// The literal, before its surroundings give it a type.
    Nothing,
    /// Whatever this variable's type is inferred to be.
    Open(VariableId),
    /// The type of a mistake, which fits anywhere so that it causes no second error.
    Unknown,
}

impl Type {
    /// `a number`.
    pub const NUMBER: Self = Self::One(Item::Number);
    /// `a character`.
    pub const CHARACTER: Self = Self::One(Item::Character);
    /// `a word`.
    pub const WORD: Self = Self::One(Item::Word);
    /// `an argument`.
    pub const ARGUMENT: Self = Self::One(Item::Argument);
    /// `many numbers`.
    pub const NUMBERS: Self = Self::Many(Item::Number);

    /// One object of this class.
    pub fn object(class: ClassId) -> Self {
        Self::One(Item::Object(class))
    }

    /// Its class, if it is one object.
    pub fn class(self) -> Option<ClassId> {
        if let Self::One(Item::Object(class)) = self { Some(class) } else { None }
    }

    /// What it is one of, or many of.
    pub fn item(self) -> Option<Item> {
        if let Self::One(item) | Self::Many(item) = self { Some(item) } else { None }
    }

    /// Whether it is [`Self::Many`].
    pub fn is_array(self) -> bool {
        matches!(self, Self::Many(_))
    }

    /// A number, a character or an argument, which is simply copied.
    pub fn is_scalar(self) -> bool {
        matches!(self, Self::NUMBER | Self::CHARACTER | Self::ARGUMENT)
    }

    /// Whether it is a word or a character.
    pub fn is_text(self) -> bool {
        matches!(self, Self::One(Item::Word | Item::Character))
    }

    /// Whether it is neither open nor a mistake's.
    pub fn is_settled(self) -> bool {
        !matches!(self, Self::Open(_) | Self::Unknown)
    }

    /// What indexing it gives.
    pub fn element(self) -> Option<Self> {
        match self {
            Self::Many(item) => Some(Self::One(item)),
            Self::WORD => Some(Self::CHARACTER),
            _ => None,
        }
    }
}

impl Literal {
    /// The literal's type.
    pub fn ty(&self) -> Type {
        match self {
            Self::Number(_) => Type::NUMBER,
            Self::Character(_) => Type::CHARACTER,
            Self::Text(_) => Type::WORD,
            Self::Truth(_) => Type::ARGUMENT,
        }
    }
}

impl Program {
    /// Whether `ancestor` is the class itself, a superclass, or an interface that it has.
    pub fn descends(&self, class: ClassId, ancestor: ClassId) -> bool {
        self.classes[class].lineage.contains(&ancestor)
    }

    /// The narrowest type that values of both convert to.
    pub fn common_type(&self, a: Type, b: Type) -> Option<Type> {
        if a == b {
            return Some(a);
        }
        if a.is_text() && b.is_text() {
            return Some(Type::WORD);
        }
        let (a, b) = (a.class()?, b.class()?);
        let shared =
            || self.classes[a].lineage.iter().copied().find(|&ancestor| self.descends(b, ancestor));
        if self.descends(a, b) { Some(b) } else { shared() }.map(Type::object)
    }

    /// The type as a letter would say it: `a number`, `many words`.
    pub fn describe(&self, ty: Type) -> String {
        let noun = |item| match item {
            Item::Number => "number",
            Item::Character => "character",
            Item::Word => "word",
            Item::Argument => "argument",
            Item::Object(class) => &self.classes[class].name,
        };
        match ty {
            Type::One(item) if noun(item).starts_with(['a', 'A', 'E', 'I', 'O']) => {
                format!("an {}", noun(item))
            }
            Type::One(item) => format!("a {}", noun(item)),
            Type::Many(item) => format!("many {}s", noun(item)),
            Type::Void => "no value".into(),
            Type::Nothing | Type::Open(_) | Type::Unknown => "nothing".into(),
        }
    }
}
