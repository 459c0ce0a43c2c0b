//! The items of a dynamically typed value, which LOLCODE and the grammar of 2012 nest without limit.

/// A value that may hold others of its type.
pub trait Nesting: Sized {
    /// Its items, unless it has none or shares them.
    fn into_items(self) -> Option<Elements<Self>>;
}

#[derive(Clone)]
pub struct Elements<V: Nesting>(pub Vec<V>);

/// Takes them apart without recursion.
impl<V: Nesting> Drop for Elements<V> {
    fn drop(&mut self) {
        while let Some(value) = self.0.pop() {
            if let Some(mut inner) = value.into_items() {
                self.0.append(&mut inner.0);
            }
        }
    }
}
