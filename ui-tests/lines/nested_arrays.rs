fimpp::fimpp! {
    /// Dear Princess Celestia: A Mistake.
    /// Today I learned a lesson.
    ///     Did you know that the grid has many wordses?
    /// That's all about a lesson.
    /// Your faithful student, Twilight Sparkle.
}

fn main() {}
