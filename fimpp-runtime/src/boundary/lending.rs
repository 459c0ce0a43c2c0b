//! Lending a letter's array to a Rust function, in constant time.

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::mem::{self, ManuallyDrop};
use std::ops::Deref;
use std::rc::Rc;

use super::arrays::gap_reaches_rust;
use crate::failure::Site;
use crate::values::array::Array;
use crate::values::items::Items;
use crate::values::list::{List, View};
use crate::values::slot::Slot;

/// The slots, for a `&[T]`. A gap is an error, unless gaps are zeros, which takes a copy.
#[inline]
pub fn without_gaps<'a, S: Slot<Item: Default>>(
    view: View<'a, S>,
    gaps_are_zero: bool,
    site: &Site,
) -> Cow<'a, [S]> {
    match view.first_gap {
        None => Cow::Borrowed(view.slots),
        Some(_) if gaps_are_zero => Cow::Owned(view.zero_filled().into_slots()),
        Some(offset) => gap_reaches_rust(offset, site),
    }
}

/// Like [`without_gaps`], for a `&Vec<T>`.
#[inline]
pub fn vec_without_gaps<'a, S: Slot<Item: Default>>(
    list: &'a List<S>,
    gaps_are_zero: bool,
    site: &Site,
) -> Cow<'a, Vec<S>> {
    match without_gaps(list.view(), gaps_are_zero, site) {
        Cow::Borrowed(_) => Cow::Borrowed(list.slots()),
        Cow::Owned(filled) => Cow::Owned(filled),
    }
}

/// Fails if Rust would get one array twice, and could write to it.
pub fn refuse_twins(first: usize, second: usize, site: &Site) {
    if first == second {
        site.fail(format_args!(
            "`{}` is lent to Rust twice in this call, which may write to it",
            site.subject()
        ));
    }
}

/// Numbers that have left their array while Rust reads them.
struct Away {
    items: List<f64>,
    home: Array<f64>,
    /// The letter was called back, and so has been given a copy to work on.
    is_replaced: Cell<bool>,
}

thread_local! {
    static AWAY: ManuallyDrop<RefCell<Vec<Rc<Away>>>> = const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

/// The numbers of a shared array as they are now, even if Rust calls the letter back to change it.
pub struct Snapshot(Option<Rc<Away>>);

impl Snapshot {
    pub fn of(array: &Array<f64>) -> Self {
        AWAY.with(|away| {
            let mut away = away.borrow_mut();
            let is_same = |other: &&Rc<Away>| {
                !other.is_replaced.get() && other.home.address() == array.address()
            };
            let snapshot = away.iter().find(is_same).cloned().unwrap_or_else(|| {
                let items = mem::take(&mut *array.write());
                Rc::new(Away { items, home: array.clone(), is_replaced: Cell::new(false) })
            });
            away.push(snapshot.clone());
            Self(Some(snapshot))
        })
    }
}

impl Deref for Snapshot {
    type Target = List<f64>;

    fn deref(&self) -> &List<f64> {
        &self.0.as_ref().expect("it is taken only as it is dropped").items
    }
}

impl Drop for Snapshot {
    fn drop(&mut self) {
        AWAY.with(|away| {
            let mut away = away.borrow_mut();
            away.pop();
            if away.is_empty() {
                // The list has no destructor to free it.
                *away = Vec::new();
            }
        });
        if let Some(away) = self.0.take().and_then(Rc::into_inner)
            && !away.is_replaced.get()
        {
            *away.home.write() = away.items;
        }
    }
}

/// Opens each way into a letter: any array that Rust is reading gets its numbers back, as a copy.
#[inline]
pub fn restore_snapshots() {
    AWAY.with(|away| {
        for away in away.borrow().iter().filter(|away| !away.is_replaced.replace(true)) {
            away.home.write().clone_from(&away.items);
        }
    });
}
