//! Putting things in order, in little generated code.
//!
//! Every user of the macro builds this crate. The standard sorts and B-trees are compiled anew for
//! each type and each closure, and would be a sixth of all that rustc generates for it.

/// A stable sort.
pub fn sort_by_number<T>(items: &mut Vec<T>, key: &dyn Fn(&T) -> usize) {
    let (mut keys, mut slots) = (Vec::new(), Vec::new());
    for item in std::mem::take(items) {
        keys.push((key(&item), slots.len()));
        slots.push(Some(item));
    }
    keys.sort_unstable();
    for (_, position) in keys {
        if let Some(item) = slots[position].take() {
            items.push(item);
        }
    }
}

/// A set that is small, or is filled mostly in order.
#[derive(Clone)]
pub struct SortedSet<T>(Vec<T>);

impl<T> Default for SortedSet<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T: Ord> SortedSet<T> {
    /// Tells whether it is new.
    pub fn insert(&mut self, item: T) -> bool {
        let Err(position) = self.0.binary_search(&item) else { return false };
        self.0.insert(position, item);
        true
    }

    /// Whether it holds the item.
    pub fn contains(&self, item: &T) -> bool {
        self.0.binary_search(item).is_ok()
    }

    /// The items that are not less than `least`.
    pub fn starting_at(&self, least: &T) -> &[T] {
        let (Ok(position) | Err(position)) = self.0.binary_search(least);
        &self.0[position..]
    }

    /// Takes out the least item.
    pub fn pop_first(&mut self) -> Option<T> {
        (!self.0.is_empty()).then(|| self.0.remove(0))
    }

    /// The items, from the least on.
    pub fn iter(&self) -> std::slice::Iter<'_, T> {
        self.0.iter()
    }
}
