//! Taking back a fast round's write, so that the general copy can run the round from its start.

use super::position::Position;
use super::slot::Slot;

/// What one sentence changed in an array during this round, if it ran.
#[derive(Clone, Copy)]
pub struct Undo<S> {
    offset: usize,
    old: S,
    length: usize,
}

impl<S: Slot + Copy> Undo<S> {
    pub const NOTHING: Self = Self { offset: usize::MAX, old: S::GAP, length: usize::MAX };

    /// Before a write to an item that exists.
    #[inline(always)]
    pub fn note_item(&mut self, slots: &[S], position: impl Position) {
        let offset = position.offset();
        if offset < slots.len() {
            (self.offset, self.old) = (offset, slots[offset]);
        }
    }

    /// Before a write that may make the array longer.
    #[inline(always)]
    pub fn note_item_and_length(&mut self, slots: &[S], position: impl Position) {
        self.note_item(slots, position);
        self.length = slots.len();
    }

    #[inline(always)]
    pub fn forget(&mut self) {
        *self = Self::NOTHING;
    }

    #[inline(always)]
    pub fn apply(self, slots: &mut Vec<S>) {
        slots.truncate(self.length);
        if let Some(slot) = slots.get_mut(self.offset) {
            *slot = self.old;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::values::items::overwrite;

    #[test]
    fn undoing_restores_an_item_or_a_length() {
        let mut slots = vec![1.0, 2.0];
        let [mut first, mut second, unused] = [Undo::NOTHING; 3];
        first.note_item(&slots, 2);
        assert!(overwrite(&mut slots, 2, 7.0) && !overwrite(&mut slots, 3, 8.0));
        second.note_item_and_length(&slots, 3);
        slots.push(9.0);

        unused.apply(&mut slots);
        assert_eq!(slots, [1.0, 7.0, 9.0]);
        second.apply(&mut slots);
        first.apply(&mut slots);
        assert_eq!(slots, [1.0, 2.0]);
    }
}
