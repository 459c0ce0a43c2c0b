//! Lending a letter's numbers to a Rust function, in constant time.

use std::cell::{Cell, RefCell, RefMut};
use std::mem::ManuallyDrop;
use std::ops::{Deref, DerefMut};
use std::rc::Rc;

use super::array::{Array, Checked};
use super::boundary::gap_reaches_rust;
use super::slot::{Slot, erasures};
use crate::failure::Site;

/// The first gap. Only what is new since the last look is scanned.
fn first_gap(array: &Array<f64>) -> Option<usize> {
    let (slots, checked, erasures) = (array.read(), array.checked().get(), erasures());
    let start = if checked.erasures == erasures && erasures != u32::MAX {
        checked.length as usize
    } else {
        0
    };
    let gap = (start..slots.len()).find(|&offset| slots[offset].load().is_none());
    let length = u32::try_from(gap.unwrap_or(slots.len())).unwrap_or(u32::MAX);
    array.checked().set(Checked { length, erasures });
    gap
}

/// The array, which must have no gap.
pub fn whole_array(array: &Array<f64>, site: &Site) -> Array<f64> {
    first_gap(array).map_or_else(|| array.clone(), |gap| gap_reaches_rust(gap, site))
}

/// The array, or if it has gaps a copy with zeros in them.
pub fn zero_filled_copy(array: &Array<f64>) -> Array<f64> {
    first_gap(array).map_or_else(|| array.clone(), |_| super::boundary::fill_gaps(array))
}

/// The array itself, with zeros in any gaps.
pub fn zero_filled_array(array: &Array<f64>) -> Array<f64> {
    if let Some(gap) = first_gap(array) {
        array.write()[gap..].iter_mut().for_each(|slot| *slot = slot.load().unwrap_or_default());
    }
    array.clone()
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
    items: Vec<f64>,
    home: Array<f64>,
    /// The letter was called back, and so has been given a copy to work on.
    is_replaced: Cell<bool>,
}

thread_local! {
    static AWAY: ManuallyDrop<RefCell<Vec<Rc<Away>>>> = const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

/// An array's numbers as they are now, for a `&[f64]`.
pub struct View(Option<Rc<Away>>);

impl View {
    pub fn of(array: Array<f64>) -> Self {
        AWAY.with(|away| {
            let mut away = away.borrow_mut();
            let is_same = |other: &&Rc<Away>| {
                !other.is_replaced.get() && other.home.address() == array.address()
            };
            let view = away.iter().find(is_same).cloned().unwrap_or_else(|| {
                let items = std::mem::take(&mut *array.write());
                Rc::new(Away { items, home: array, is_replaced: Cell::new(false) })
            });
            away.push(view.clone());
            Self(Some(view))
        })
    }
}

impl Deref for View {
    type Target = Vec<f64>;

    fn deref(&self) -> &Vec<f64> {
        &self.0.as_ref().expect("it is taken only as it is dropped").items
    }
}

impl Drop for View {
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
pub fn restore_viewed_arrays() {
    AWAY.with(|away| {
        for away in away.borrow().iter().filter(|away| !away.is_replaced.replace(true)) {
            away.home.write().clone_from(&away.items);
        }
    });
}

/// An array's own numbers, for a `&mut`.
pub struct Hold<'a> {
    items: RefMut<'a, Vec<f64>>,
    checked: &'a Cell<Checked>,
}

impl<'a> Hold<'a> {
    pub fn of(array: &'a Array<f64>) -> Self {
        Self { items: array.write(), checked: array.checked() }
    }
}

impl Deref for Hold<'_> {
    type Target = Vec<f64>;

    fn deref(&self) -> &Vec<f64> {
        &self.items
    }
}

impl DerefMut for Hold<'_> {
    fn deref_mut(&mut self) -> &mut Vec<f64> {
        &mut self.items
    }
}

impl Drop for Hold<'_> {
    fn drop(&mut self) {
        // Rust leaves no gaps, but it may have changed the length.
        let length = u32::try_from(self.items.len()).unwrap_or(u32::MAX);
        self.checked.set(Checked { length, ..self.checked.get() });
    }
}
