//! Maps

use crate::ordered_map::OrderedMap;

/// A map from words to numbers.
///
/// ```fpp
/// Did you know that the stock is a brand new Ledger?
/// the stock would storing using "pies" and 3.
/// the stock would storing using "buns" and 12.
/// the stock would storing using "pies" and 2.
/// I said the stock remembered the entry using "pies". P.S. 2
/// I said the stock remembered the keys. P.S. pies, buns
/// the stock would forgetting using "pies".
/// I said the stock remembered the entry using "pies". P.S. nothing
/// I said the stock remembered the size. P.S. 1
/// ```
#[derive(Clone, Debug, Default)]
pub struct Ledger(OrderedMap<f64>);

impl Ledger {
    /// An empty one.
    #[inline]
    pub fn new() -> Self {
        Self::default()
    }

    /// Gives the key this value, in place of any that it had.
    #[inline]
    pub fn storing(&mut self, key: &str, value: f64) {
        self.0.insert(key, value);
    }

    /// The key's value, or `nothing`.
    #[inline]
    pub fn the_entry(&self, key: &str) -> Option<f64> {
        self.0.get(key).copied()
    }

    /// Takes the key out, if it is there.
    #[inline]
    pub fn forgetting(&mut self, key: &str) {
        self.0.remove(key);
    }

    /// The keys, in the order first stored. One that was forgotten counts from when it came back.
    #[inline]
    pub fn the_keys(&self) -> Vec<&str> {
        self.0.keys()
    }

    /// How many keys there are.
    #[inline]
    pub fn the_size(&self) -> usize {
        self.0.len()
    }
}

/// A map from words to words.
///
/// ```fpp
/// Did you know that the pets is a brand new Glossary?
/// the pets would storing using "Rarity" and "Opal".
/// the pets would storing using "Applejack" and "Winona".
/// I said the pets remembered the entry using "Rarity". P.S. Opal
/// the pets would forgetting using "Rarity".
/// the pets would storing using "Rarity" and "Opalescence".
/// I said the pets remembered the keys. P.S. Applejack, Rarity
/// I said the pets remembered the size. P.S. 2
/// ```
#[derive(Clone, Debug, Default)]
pub struct Glossary(OrderedMap<String>);

impl Glossary {
    /// An empty one.
    #[inline]
    pub fn new() -> Self {
        Self::default()
    }

    /// Gives the key this value, in place of any that it had.
    #[inline]
    pub fn storing(&mut self, key: &str, value: String) {
        self.0.insert(key, value);
    }

    /// The key's value, or `nothing`.
    #[inline]
    pub fn the_entry(&self, key: &str) -> Option<&str> {
        self.0.get(key).map(String::as_str)
    }

    /// Takes the key out, if it is there.
    #[inline]
    pub fn forgetting(&mut self, key: &str) {
        self.0.remove(key);
    }

    /// The keys, in the order first stored. One that was forgotten counts from when it came back.
    #[inline]
    pub fn the_keys(&self) -> Vec<&str> {
        self.0.keys()
    }

    /// How many keys there are.
    #[inline]
    pub fn the_size(&self) -> usize {
        self.0.len()
    }
}
