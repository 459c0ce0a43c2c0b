//! LOLCODE's dynamically typed values.

use std::cmp::Ordering;
use std::rc::Rc;

use crate::failure::Site;
use crate::nesting::{Elements, Nesting};
use crate::values::position::WIDEST_GAP;
use crate::values::show::{Show, Shown, Sink};

/// Everything is an array: an integer or a string stands for the array that holds just it.
#[derive(Clone)]
pub enum Value {
    Integer(i64),
    Text(Rc<str>),
    Array(Rc<Elements<Self>>),
}

impl Nesting for Value {
    fn into_items(self) -> Option<Elements<Self>> {
        let Self::Array(shared) = self else { return None };
        Rc::into_inner(shared)
    }
}

impl Value {
    pub fn text(text: &str) -> Self {
        Self::Text(text.into())
    }

    #[inline]
    fn elements(&self) -> &[Self] {
        match self {
            Self::Array(elements) => &elements.0,
            scalar => std::slice::from_ref(scalar),
        }
    }

    /// The one integer or string that this holds, if it holds only one.
    #[inline]
    fn scalar(&self) -> Option<&Self> {
        let mut value = self;
        while let Self::Array(elements) = value {
            let [only] = &elements.0[..] else { return None };
            value = only;
        }
        Some(value)
    }

    #[inline]
    fn as_integer(&self) -> Option<i64> {
        match self.scalar()? {
            Self::Integer(integer) => Some(*integer),
            Self::Text(text) => text.trim().parse().ok(),
            Self::Array(_) => None,
        }
    }

    #[inline]
    pub fn integer(&self, site: &Site) -> i64 {
        self.as_integer().unwrap_or_else(|| {
            let (subject, found) = (site.subject(), self.describe());
            site.fail(format_args!("`{subject}` is {found}, but an integer is needed here"))
        })
    }

    fn describe(&self) -> String {
        match self.scalar() {
            Some(Self::Integer(integer)) => integer.to_string(),
            Some(Self::Text(text)) => format!("{text:?}"),
            _ => "an array".into(),
        }
    }

    /// `index IN MAH`, to read.
    #[inline]
    pub fn at(&self, index: i64, site: &Site) -> &Self {
        let elements = self.elements();
        usize::try_from(index).ok().and_then(|index| elements.get(index)).unwrap_or_else(|| {
            let (subject, last) = (site.subject(), elements.len() - 1);
            site.fail(format_args!("`{subject}` has no element {index}: it has 0 to {last}"))
        })
    }

    /// `index IN MAH`, to write. The array grows with zeros.
    pub fn at_mut(&mut self, index: i64, site: &Site) -> &mut Self {
        let furthest = self.elements().len() + WIDEST_GAP;
        let Some(offset) = usize::try_from(index).ok().filter(|&offset| offset <= furthest) else {
            let subject = site.subject();
            site.fail(format_args!(
                "`{subject}` cannot grow to element {index}, only to 0 to {furthest}"
            ))
        };
        if !matches!(self, Self::Array(_)) {
            *self = Self::Array(Rc::new(Elements(vec![self.clone()])));
        }
        let Self::Array(shared) = self else { unreachable!("it has just been made an array") };
        let Elements(elements) = Rc::make_mut(shared);
        if offset >= elements.len() {
            if elements.try_reserve(offset + 1 - elements.len()).is_err() {
                site.out_of_memory();
            }
            elements.resize(offset + 1, Self::Integer(0));
        }
        &mut elements[offset]
    }

    /// Assignment with no index: one value sets every element, and an array replaces them all.
    #[inline]
    pub fn fill(&mut self, value: Self) {
        let (Self::Array(_), Some(scalar)) = (&*self, value.scalar()) else { return *self = value };
        let mut waiting = vec![self];
        while let Some(place) = waiting.pop() {
            match place {
                Self::Array(shared) => waiting.extend(&mut Rc::make_mut(shared).0),
                _ => *place = scalar.clone(),
            }
        }
    }

    pub(super) fn for_each_scalar(&self, visit: impl FnMut(&Self)) {
        self.scalars().for_each(visit);
    }

    fn scalars(&self) -> impl Iterator<Item = &Self> {
        let (mut next, mut waiting) = (Some(self), Vec::new());
        std::iter::from_fn(move || {
            loop {
                match next.take().or_else(|| waiting.pop())? {
                    Self::Array(elements) => waiting.extend(elements.0.iter().rev()),
                    scalar => return Some(scalar),
                }
            }
        })
    }

    #[inline]
    fn try_order(&self, other: &Self) -> Option<Ordering> {
        match (self.scalar()?, other.scalar()?) {
            (Self::Text(ours), Self::Text(theirs)) => Some(ours.cmp(theirs)),
            (ours, theirs) => Some(ours.as_integer()?.cmp(&theirs.as_integer()?)),
        }
    }

    /// `LIEK`.
    #[inline]
    pub fn is_like(&self, other: &Self) -> bool {
        if self.scalar().is_some() || other.scalar().is_some() {
            return self.try_order(other) == Some(Ordering::Equal);
        }
        self.scalars().count() == other.scalars().count()
            && self.scalars().zip(other.scalars()).all(|(ours, theirs)| ours.is_like(theirs))
    }

    /// `BIGR THAN` and `SMALR THAN`.
    #[inline]
    pub fn order(&self, other: &Self, site: &Site) -> Ordering {
        self.try_order(other).unwrap_or_else(|| {
            let (subject, ours, theirs) = (site.subject(), self.describe(), other.describe());
            site.fail(format_args!("cannot order {ours} and {theirs}, in `{subject}`"))
        })
    }
}

impl Show for Value {
    fn show(&self, out: &mut Sink<'_>) -> Shown {
        self.scalars().try_for_each(|scalar| match scalar {
            Self::Integer(integer) => integer.show(out),
            Self::Text(text) => text.show(out),
            Self::Array(_) => Ok(()),
        })
    }
}

/// Applies one of `i64`'s checked operations.
#[inline]
pub fn arithmetic(a: i64, operation: fn(i64, i64) -> Option<i64>, b: i64, site: &Site) -> i64 {
    operation(a, b).unwrap_or_else(|| match b {
        0 => site.fail(format_args!("division by zero in `{}`", site.subject())),
        _ => site.fail(format_args!("overflow in `{}`: integers have 64 bits", site.subject())),
    })
}
