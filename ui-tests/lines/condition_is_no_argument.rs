fimpp::fimpp! {
    /// Dear Princess Celestia: A Mistake.
    /// Today I learned a lesson.
    ///     Did you know that gems is 3?
    ///     If gems:
    ///     That's what I would do.
    /// That's all about a lesson.
    /// Your faithful student, Twilight Sparkle.
}

fn main() {}
