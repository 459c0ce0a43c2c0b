fimpp::fimpp! {
    /// Dear Princess Celestia: A Mistake.
    /// Today I learned a lesson.
    ///     Did you know that the label is the word 5?
    ///     I said length of a string using "hay".
    /// That's all about a lesson.
    /// Your faithful student, Twilight Sparkle.
}

fn main() {}
