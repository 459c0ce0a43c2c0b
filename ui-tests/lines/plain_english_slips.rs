fimpp::fimpp! {
    /// Dear Princess Celestia: A Trap.
    /// Today I learned a lesson.
    ///     Did you know that the title is a string?
    ///     Did you know that the marks are 1, 2 and 3?
    ///     Did you know that n is 1?
    ///     I said 10 times (n plus 2) plus 1.
    ///     As long as n no more than 0: That's what I did.
    ///     I said n now.
    ///     I said the last of "hay".
    ///     I said [n plus 1.
    ///     I asked "Who? " the guest.
    ///     I said the guest.
    /// That's all about a lesson.
    /// Your faithful student, Spike.
}

fn main() {}
