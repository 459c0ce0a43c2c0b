fimpp::fimpp! {
    /// Dear Princess Celestia: A Mistake.
    /// Today I learned a lesson.
    ///     I said 1 I said 2.
    ///     If yes:
    ///     Otherwise 3 is 3,
    ///     That's what I would do.
    ///     When yes then 4 is 4. That's what I would do.
    /// That's all about a lesson.
    /// Your faithful student, Twilight Sparkle.
}

fn main() {}
