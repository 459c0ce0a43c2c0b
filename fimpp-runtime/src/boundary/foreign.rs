//! A value of a Rust type, while a letter has it.
//!
//! The letter's variables share one keeper, which owns the value, borrows it from Rust, or finds it
//! inside another. What Rust's compiler would refuse is checked here as the letter runs.

use std::cell::{Ref, RefCell, RefMut};
use std::rc::Rc;
use std::{fmt, mem, ptr};

use super::duplicates::Duplicator;
use super::outsiders::flush_before_drop;
use crate::failure::Site;
use crate::values::show::{Show, Shown, Sink};

/// A shared handle. One that Rust has only lent cannot outlive `'a`.
pub struct Foreign<'a, T>(Rc<Named<dyn Keeper<T> + 'a>>);

struct Named<K: ?Sized> {
    /// The type's name, which is how the value prints.
    name: &'static str,
    keeper: K,
}

#[derive(Clone, Copy)]
pub(super) enum Misuse {
    Moved,
    /// It was moved out as a result, for want of a way to clone it.
    Given,
    Lent,
    /// It belongs to Rust or to another value, and so cannot be moved.
    NotOwned,
    /// It was a part of another value, which no longer has it.
    Vanished,
}

trait Keeper<T> {
    fn read(&self) -> Result<Ref<'_, T>, Misuse>;
    fn write(&self) -> Result<RefMut<'_, T>, Misuse>;

    /// Where the value is owned.
    fn home(&self) -> Option<&Home<T>> {
        None
    }
}

/// An owned value, or why it is not there.
struct Home<T>(RefCell<Result<T, Misuse>>);

impl<T> Drop for Home<T> {
    fn drop(&mut self) {
        if mem::needs_drop::<T>() && self.0.get_mut().is_ok() {
            flush_before_drop();
        }
    }
}

impl<T> Keeper<T> for Home<T> {
    #[inline]
    fn read(&self) -> Result<Ref<'_, T>, Misuse> {
        let home = self.0.try_borrow().map_err(|_| Misuse::Lent)?;
        Ref::filter_map(home, |home| home.as_ref().ok()).map_err(|home| absence(&home))
    }

    #[inline]
    fn write(&self) -> Result<RefMut<'_, T>, Misuse> {
        let home = self.0.try_borrow_mut().map_err(|_| Misuse::Lent)?;
        RefMut::filter_map(home, |home| home.as_mut().ok()).map_err(|home| absence(&home))
    }

    fn home(&self) -> Option<&Home<T>> {
        Some(self)
    }
}

fn absence<T>(home: &Result<T, Misuse>) -> Misuse {
    *home.as_ref().err().unwrap_or(&Misuse::Moved)
}

impl<T> Keeper<T> for RefCell<&T> {
    fn read(&self) -> Result<Ref<'_, T>, Misuse> {
        Ok(Ref::map(self.borrow(), |value| *value))
    }

    /// A method that may come here takes `&mut T`.
    fn write(&self) -> Result<RefMut<'_, T>, Misuse> {
        Err(Misuse::Lent)
    }
}

impl<T> Keeper<T> for RefCell<&mut T> {
    fn read(&self) -> Result<Ref<'_, T>, Misuse> {
        Ok(Ref::map(self.try_borrow().map_err(|_| Misuse::Lent)?, |value| &**value))
    }

    fn write(&self) -> Result<RefMut<'_, T>, Misuse> {
        Ok(RefMut::map(self.try_borrow_mut().map_err(|_| Misuse::Lent)?, |value| &mut **value))
    }
}

/// A field of another value, or the item at `offset` of a field.
struct Part<'a, Owner, T> {
    owner: Foreign<'a, Owner>,
    offset: usize,
    find: fn(&Owner, usize) -> Option<&T>,
    find_mut: fn(&mut Owner, usize) -> Option<&mut T>,
}

impl<Owner, T> Keeper<T> for Part<'_, Owner, T> {
    fn read(&self) -> Result<Ref<'_, T>, Misuse> {
        let owner = self.owner.0.keeper.read()?;
        Ref::filter_map(owner, |owner| (self.find)(owner, self.offset))
            .map_err(|_| Misuse::Vanished)
    }

    fn write(&self) -> Result<RefMut<'_, T>, Misuse> {
        let owner = self.owner.0.keeper.write()?;
        RefMut::filter_map(owner, |owner| (self.find_mut)(owner, self.offset))
            .map_err(|_| Misuse::Vanished)
    }
}

impl<'a, T: 'static> Foreign<'a, T> {
    pub fn owned(name: &'static str, value: T) -> Self {
        Self(Rc::new(Named { name, keeper: Home(RefCell::new(Ok(value))) }))
    }

    pub fn lent(name: &'static str, value: &'a T) -> Self {
        Self(Rc::new(Named { name, keeper: RefCell::new(value) }))
    }

    pub fn lent_mut(name: &'static str, value: &'a mut T) -> Self {
        Self(Rc::new(Named { name, keeper: RefCell::new(value) }))
    }

    /// A handle for the place that `find` and `find_mut` lead to, given the `offset`.
    pub fn part<P: 'static>(
        &self,
        name: &'static str,
        offset: usize,
        find: fn(&T, usize) -> Option<&P>,
        find_mut: fn(&mut T, usize) -> Option<&mut P>,
    ) -> Foreign<'a, P> {
        Foreign(Rc::new(Named {
            name,
            keeper: Part { owner: self.clone(), offset, find, find_mut },
        }))
    }
}

impl<T> Foreign<'_, T> {
    #[inline]
    pub fn read(&self, site: &Site) -> Ref<'_, T> {
        self.0.keeper.read().unwrap_or_else(|misuse| misuse.fail(site))
    }

    #[inline]
    pub fn write(&self, site: &Site) -> RefMut<'_, T> {
        self.0.keeper.write().unwrap_or_else(|misuse| misuse.fail(site))
    }

    /// The value as an argument: a copy if its type is `Copy`, and else the value itself, for good.
    #[inline]
    pub fn take(&self, copier: Duplicator<T>, site: &Site) -> T {
        let moved = || self.leave(Misuse::Moved).unwrap_or_else(|misuse| misuse.fail(site));
        self.copy(copier, site).unwrap_or_else(moved)
    }

    #[inline]
    pub fn copy(&self, copier: Duplicator<T>, site: &Site) -> Option<T> {
        copier.map(|copy| copy(&self.read(site)))
    }

    /// The value as a result. It is cloned only where a move would take it from something else.
    pub fn give(&self, cloner: Duplicator<T>, site: &Site) -> T {
        let is_sole_owner = Rc::strong_count(&self.0) == 1 && self.0.keeper.home().is_some();
        match cloner {
            Some(clone) if !is_sole_owner => clone(&self.read(site)),
            _ => self.leave(Misuse::Given).unwrap_or_else(|misuse| misuse.fail(site)),
        }
    }

    /// Moves the value out, where it is too late to fail.
    pub(super) fn try_take(&self) -> Option<T> {
        self.leave(Misuse::Moved).ok()
    }

    /// Moves the value out until it is [put back](Self::put_back).
    pub(super) fn take_for_a_while(&self) -> Result<T, Misuse> {
        self.leave(Misuse::Lent)
    }

    /// With `None`, the value has moved for good after all.
    pub(super) fn put_back(&self, value: Option<T>) {
        if let Some(home) = self.0.keeper.home() {
            *home.0.borrow_mut() = value.ok_or(Misuse::Moved);
        }
    }

    /// Moves the value out, and leaves what a later use will be told.
    fn leave(&self, why: Misuse) -> Result<T, Misuse> {
        let home = self.0.keeper.home().ok_or(Misuse::NotOwned)?;
        let mut home = home.0.try_borrow_mut().map_err(|_| Misuse::Lent)?;
        home.as_ref().map_err(|earlier| *earlier)?;
        mem::replace(&mut *home, Err(why))
    }
}

impl Misuse {
    #[cold]
    #[inline(never)]
    fn fail(self, site: &Site) -> ! {
        site.fail(format_args!("`{}` {self}", site.subject()))
    }
}

impl fmt::Display for Misuse {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Moved => "has been handed to Rust, so the letter no longer has it",
            Self::Given => {
                "has been handed to Rust as a result; the letter could keep it if its type were `Clone`"
            }
            Self::Lent => "is already lent to Rust, and cannot be used in this way meanwhile",
            Self::NotOwned => "is a part of another value, so it cannot be handed to Rust",
            Self::Vanished => "was a part of another value, which no longer has it",
        })
    }
}

impl<T> Clone for Foreign<'_, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

/// Rust may lend one value twice, and each read of a field has a keeper of its own. So two keepers
/// are also compared by where their values are, if those take up any room.
impl<'b, T> PartialEq<Foreign<'b, T>> for Foreign<'_, T> {
    fn eq(&self, other: &Foreign<'b, T>) -> bool {
        let are_in_one_place = || match (self.0.keeper.read(), other.0.keeper.read()) {
            (Ok(ours), Ok(theirs)) => ptr::eq(&*ours, &*theirs),
            _ => false,
        };
        ptr::addr_eq(Rc::as_ptr(&self.0), Rc::as_ptr(&other.0))
            || size_of::<T>() > 0 && are_in_one_place()
    }
}

impl<T> Show for Foreign<'_, T> {
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        self.0.name.show(sink)
    }
}
