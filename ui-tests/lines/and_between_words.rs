fimpp::fimpp! {
    /// Dear Princess Celestia: A Mistake.
    /// Today I learned a lesson.
    ///     Did you know that the guests is "Spike" and "Rarity"?
    /// That's all about a lesson.
    /// Your faithful student, Twilight Sparkle.
}

fn main() {}
