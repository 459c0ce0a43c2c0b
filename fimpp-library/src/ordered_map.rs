//! A hash map that knows the order in which its keys were first stored.

use std::fmt;

use foldhash::HashMap;

/// Each key has a serial number, so that forgetting one takes constant time and moves no other.
#[derive(Clone, Default)]
pub struct OrderedMap<V> {
    entries: HashMap<Box<str>, (u64, V)>,
    next_serial: u64,
}

impl<V> OrderedMap<V> {
    #[inline]
    pub fn get(&self, key: &str) -> Option<&V> {
        self.entries.get(key).map(|(_, value)| value)
    }

    /// The key is copied only if it is new.
    #[inline]
    pub fn insert(&mut self, key: &str, value: V) {
        if let Some((_, old)) = self.entries.get_mut(key) {
            *old = value;
            return;
        }
        self.entries.insert(key.into(), (self.next_serial, value));
        self.next_serial += 1;
    }

    pub fn remove(&mut self, key: &str) {
        self.entries.remove(key);
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn keys(&self) -> Vec<&str> {
        in_order(self.entries.iter().map(|(key, (serial, _))| (*serial, &**key)).collect())
    }
}

/// This is not generic, so that the sort is compiled once.
fn in_order(mut keys: Vec<(u64, &str)>) -> Vec<&str> {
    keys.sort_unstable_by_key(|(serial, _)| *serial);
    keys.into_iter().map(|(_, key)| key).collect()
}

impl<V: fmt::Debug> fmt::Debug for OrderedMap<V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entries = self.keys().into_iter().map(|key| (key, &self.entries[key].1));
        formatter.debug_map().entries(entries).finish()
    }
}
