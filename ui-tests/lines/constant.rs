fimpp::fimpp! {
    /// Dear Princess Celestia: A Mistake.
    /// Today I learned a lesson.
    ///     Did you know that Luna is always "awake"?
    ///     Luna is now "asleep".
    /// That's all about a lesson.
    /// Your faithful student, Twilight Sparkle.
}

fn main() {}
