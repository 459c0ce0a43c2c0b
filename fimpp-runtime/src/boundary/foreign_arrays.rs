//! Arrays of Rust values. Rust needs them side by side, so they move for the length of a call.

use std::mem;

use super::arrays::{Loan, gap_reaches_rust};
use super::foreign::Foreign;
use crate::failure::Site;
use crate::values::array::Array;
use crate::values::list::List;

type Slot<T> = Option<Foreign<'static, T>>;

/// Rust's values as a letter's objects, of the type called `name`.
pub fn adopt_all<T: 'static>(name: &'static str, values: Vec<T>) -> List<Slot<T>> {
    List::without_gaps(values.into_iter().map(|value| Some(Foreign::owned(name, value))).collect())
}

/// The values of an array, while Rust has them as a slice or a `Vec`.
pub struct Gathered<T: 'static> {
    pub values: Vec<T>,
    handles: Vec<Foreign<'static, T>>,
    /// If Rust may rearrange the values: the array to hold them afterwards, and their type's name.
    rearranged: Option<(Array<Slot<T>>, &'static str)>,
}

impl<T: 'static> Gathered<T> {
    /// Each value goes back to its own handle afterwards.
    pub fn of(slots: Vec<Slot<T>>, site: &Site) -> Self {
        let mut gathered = Self { values: Vec::new(), handles: Vec::new(), rearranged: None };
        for (offset, slot) in slots.into_iter().enumerate() {
            let Some(handle) = slot else { gap_reaches_rust(offset, site) };
            match handle.take_for_a_while() {
                Ok(value) => gathered.values.push(value),
                Err(misuse) => {
                    let position = offset + 1;
                    site.fail(format_args!("item {position} of `{}` {misuse}", site.subject()))
                }
            }
            gathered.handles.push(handle);
        }
        gathered
    }

    /// Nothing will tell which value was which, so afterwards the array gets new objects.
    pub fn to_change(array: &Array<Slot<T>>, name: &'static str, site: &Site) -> Self {
        let slots = array.read().to_vec();
        let mut gathered = Self::of(slots, site);
        gathered.rearranged = Some((array.clone(), name));
        gathered
    }
}

impl<T> Drop for Gathered<T> {
    fn drop(&mut self) {
        if let Some((array, name)) = &self.rearranged {
            array.replace_items(adopt_all(name, mem::take(&mut self.values)));
        }
        let mut values = self.values.drain(..);
        self.handles.iter().for_each(|handle| handle.put_back(values.next()));
    }
}

/// Lends a letter Rust's `Vec`. It gets back each value that the array still has, even after a failure.
pub fn lend_values<'a, T: 'static, H>(
    home: &'a mut Vec<T>,
    name: &'static str,
) -> Loan<'a, T, H, impl Fn(H, &mut Vec<T>) + use<T, H>>
where
    H: Default + From<List<Slot<T>>> + Into<List<Slot<T>>>,
{
    let write_back = |array: H, home: &mut Vec<T>| {
        home.extend(array.into().iter().flatten().filter_map(Foreign::try_take));
    };
    Loan { array: adopt_all(name, mem::take(home)).into(), home, write_back }
}

/// Fails unless each slot has a value of its own to give back.
pub fn refuse_losses<T: 'static>(slots: &[Slot<T>], site: &Site) {
    drop(Gathered::of(slots.to_vec(), site));
}
