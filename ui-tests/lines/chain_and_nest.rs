fimpp::fimpp! {
    /// Dear Princess Celestia: A Trap.
    /// Today I learned a lesson.
    ///     If yes, I said 1.
    ///     Otherwise, if no, I said 2.
    ///     That's what I would do.
    ///     If yes:
    ///     Otherwise:
    ///         If no, I said 3. That's what I would do.
    ///     That's what I would do.
    /// That's all about a lesson.
    /// Your faithful student, Spike.
}

fn main() {}
