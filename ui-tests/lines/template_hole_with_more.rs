fimpp::fimpp! {
    /// Dear Princess Celestia: A Mistake.
    /// Today I learned a lesson.
    ///     I said `${1 then 2}`.
    /// That's all about a lesson.
    /// Your faithful student, Twilight Sparkle.
}

fn main() {}
