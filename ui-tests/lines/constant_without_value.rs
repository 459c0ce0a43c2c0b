fimpp::fimpp! {
    /// Dear Princess Celestia: A Mistake.
    /// Today I learned a lesson.
    ///     Did you know that pi always is a number?
    /// That's all about a lesson.
    /// Your faithful student, Twilight Sparkle.
}

fn main() {}
