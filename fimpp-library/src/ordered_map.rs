//! A hash map that knows the order in which its keys were first stored.

use std::fmt;

use foldhash::HashMap;

use crate::key::Key;

/// Each key has a serial number, so that forgetting one takes constant time and moves no other.
#[derive(Clone, Default)]
pub struct OrderedMap<V> {
    entries: HashMap<Key, (u64, V)>,
    next_serial: u64,
}

impl<V> OrderedMap<V> {
    #[inline]
    pub fn get(&self, key: &str) -> Option<&V> {
        self.entries.get(key.as_bytes()).map(|(_, value)| value)
    }

    /// The key is copied only if it is new.
    #[inline]
    pub fn insert(&mut self, key: &str, value: V) {
        if let Some((_, old)) = self.entries.get_mut(key.as_bytes()) {
            *old = value;
            return;
        }
        self.entries.insert(Key::new(key), (self.next_serial, value));
        self.next_serial += 1;
    }

    pub fn remove(&mut self, key: &str) {
        self.entries.remove(key.as_bytes());
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn keys(&self) -> Vec<&str> {
        let mut keys = Vec::from_iter(self.entries.iter().map(|(key, (serial, _))| (*serial, key)));
        keys.sort_unstable_by_key(|(serial, _)| *serial);
        keys.into_iter().map(|(_, key)| key.text()).collect()
    }
}

impl<V: fmt::Debug> fmt::Debug for OrderedMap<V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entries = self.keys().into_iter().map(|key| (key, &self.entries[key.as_bytes()].1));
        formatter.debug_map().entries(entries).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_of_every_length_are_told_apart_and_kept_in_order() {
        let keys = Vec::from_iter(
            (0..40).rev().map(|length| "é".repeat(length / 2) + &"\0".repeat(length % 2)),
        );
        let mut map = OrderedMap::default();
        keys.iter().for_each(|key| map.insert(key, key.len()));
        assert_eq!(map.keys(), keys);
        assert!(keys.iter().all(|key| map.get(key) == Some(&key.len())));
    }
}
