fimpp::fimpp! {
    /// Dear Princess Celestia: A Mistake.
    /// I learned the fee using the Pony guest. I said guest. That's all about the fee.
    /// I learned resting to get nothing. Then you get 5. That's all about resting.
    /// Today I learned a lesson.
    ///     Did you know that n is 0? Did you know that w is "y"?
    ///     set n to 1.
    ///     I increase n by 5.
    ///     Until n is 1, n got one more. That's what I did.
    ///     I said "Total: ", n.
    ///     I said w is not "yes" or "y".
    ///     add w to n.
    ///     Then I said [1, 2].
    ///     If n is 1, 2 or 3, I said n. Else I said w. That's what I would do.
    ///     Here's what I did: I said n. I did this until n is 2.
    ///     In regards to n: On the second hoof: I said "two". That's what I did.
    /// That's all about a lesson.
    /// Your faithful student, Spike.
}

fn main() {}
