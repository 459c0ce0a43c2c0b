//! Sets of whole numbers, as their two ends.

/// Below this size, every integer is exactly a double, and so is each of its neighbours.
const EXACT: i128 = 1 << 53;

/// Wide enough for the product of two exact numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Interval {
    pub least: i128,
    pub most: i128,
}

impl Interval {
    /// What a guard lets through.
    pub const EXACT: Self = Self::new(-EXACT, EXACT - 1);
    /// What any whole number lies in.
    pub const WHOLE: Self = Self::new(-EXACT, EXACT);
    /// What a packed slot stores as an integer.
    pub const SMALL: Self = Self::new(-(1 << 48), (1 << 48) - 1);
    /// What an index lies in once it has been used, as no array fills a 64-bit address space.
    pub const POSITIONS: Self = Self::new(1, 1 << 47);
    pub const MACHINE: Self = Self::new(i64::MIN as i128, i64::MAX as i128);

    pub const fn new(least: i128, most: i128) -> Self {
        Self { least, most }
    }

    /// The one number, unless it has a fraction, is too large, or is negative zero.
    pub fn of(number: f64) -> Option<Self> {
        let whole = number as i128;
        Some(Self::new(whole, whole))
            .filter(|only| Self::EXACT.holds(*only) && (whole as f64).to_bits() == number.to_bits())
    }

    /// How far from zero it goes.
    pub fn size(self) -> i128 {
        self.most.max(-self.least)
    }

    pub fn holds(self, other: Self) -> bool {
        self.least <= other.least && other.most <= self.most
    }

    pub fn union(self, other: Self) -> Self {
        Self::new(self.least.min(other.least), self.most.max(other.most))
    }

    /// What is left of it within `bounds`. If nothing is, the nearest end serves.
    pub fn clamped(self, bounds: Self) -> Self {
        Self::new(
            self.least.clamp(bounds.least, bounds.most),
            self.most.clamp(bounds.least, bounds.most),
        )
    }

    pub fn plus(self, other: Self) -> Self {
        Self::new(self.least + other.least, self.most + other.most)
    }

    pub fn minus(self, other: Self) -> Self {
        Self::new(self.least - other.most, self.most - other.least)
    }

    pub fn times(self, other: Self) -> Self {
        let [a, b, c, d] = [
            self.least * other.least,
            self.least * other.most,
            self.most * other.least,
            self.most * other.most,
        ];
        Self::new(a.min(b).min(c).min(d), a.max(b).max(c).max(d))
    }

    /// Whether zero times a negative number can occur, which no integer stands for.
    pub fn may_give_negative_zero(self, other: Self) -> bool {
        let zero = Self::new(0, 0);
        self.holds(zero) && other.least < 0 || other.holds(zero) && self.least < 0
    }

    /// By how many bits its larger end is beyond `bounds`.
    pub fn excess_bits(self, bounds: Self) -> u32 {
        let bits = |interval: Self| interval.most.max(-interval.least - 1).max(1).ilog2();
        bits(self).saturating_sub(bits(bounds))
    }

    /// The test that puts one of its numbers in `bounds`, open at an end that needs none.
    pub fn test_for(self, bounds: Self) -> Self {
        Self::new(
            if self.least >= bounds.least { Self::MACHINE.least } else { bounds.least },
            if self.most <= bounds.most { Self::MACHINE.most } else { bounds.most },
        )
    }
}
