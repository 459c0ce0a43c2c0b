fimpp::fimpp! {
    /// Dear Princess Celestia: A Mistake.
    /// Today I learned a lesson.
    ///     I said `one ${1.
    /// That's all about a lesson.
    /// Your faithful student, Twilight Sparkle.
}

fn main() {}
