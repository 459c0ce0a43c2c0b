//! Whether all the arrays of numbers on this thread are as plain as most programs' always are.
//!
//! While they are, one test before a loop stands in for a test of each item that it reads.

use std::cell::Cell;

thread_local! {
    static IS_REGULAR: Cell<bool> = const { Cell::new(true) };
}

/// Whether no array of numbers has ever had a gap, and no packed one anything but small integers.
#[inline(always)]
pub fn slots_are_regular() -> bool {
    IS_REGULAR.get()
}

/// Whatever makes such a slot calls this. Arrays never leave their thread.
#[inline]
pub(crate) fn note_irregular_slot() {
    IS_REGULAR.set(false);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::values::items::{overwrite, overwrite_or_push};
    use crate::values::packed::{Packed, SMALL, packed};
    use crate::values::slot::Slot;

    fn leaves_slots_regular(work: fn()) -> bool {
        let on_a_new_thread = move || {
            work();
            slots_are_regular()
        };
        std::thread::spawn(on_a_new_thread).join().unwrap()
    }

    #[test]
    fn every_odd_slot_among_numbers_is_noted() {
        assert!(!leaves_slots_regular(|| drop(packed(vec![0.5]))));
        assert!(!leaves_slots_regular(|| drop(packed(vec![-0.0]))));
        assert!(!leaves_slots_regular(|| drop(packed(vec![SMALL as f64]))));
        assert!(!leaves_slots_regular(|| _ = Packed::store(None)));
        assert!(!leaves_slots_regular(|| _ = Packed::skipped()));
        assert!(!leaves_slots_regular(|| _ = f64::store(None)));
        assert!(!leaves_slots_regular(|| _ = f64::skipped()));
    }

    #[test]
    fn other_slots_are_not() {
        assert!(leaves_slots_regular(|| drop(packed(vec![-SMALL as f64, 0.0, 7.0]))));
        assert!(leaves_slots_regular(|| _ = f64::store(Some(0.5))));
        assert!(leaves_slots_regular(|| _ = Option::<bool>::skipped()));
    }

    #[test]
    fn a_fast_write_never_leaves_a_gap() {
        let mut slots = vec![1.0];
        assert!(!overwrite(&mut slots, 2, 2.0) && overwrite_or_push(&mut slots, 2, 2.0));
        assert!(!overwrite_or_push(&mut slots, 4, 4.0) && !overwrite_or_push(&mut slots, 0, 0.0));
        assert_eq!(slots, [1.0, 2.0]);
    }
}
