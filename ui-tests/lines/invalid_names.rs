fimpp::fimpp! {
    /// Dear Princess Celestia: A Mistake.
    /// Today I learned a lesson.
    ///     Did you know that 12 pies is 1?
    ///     Did you know that no wings is 1?
    ///     Did you know that O Dear Me is 1?
    ///     Did you know that what I wrote is 1?
    ///     Did you know that "it" is 1?
    /// That's all about a lesson.
    /// Your faithful student, Twilight Sparkle.
}

fn main() {}
