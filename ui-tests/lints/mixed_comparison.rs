fimpp::fimpp! {
    #![deny(mixed_comparison)]
    Dear Princess Celestia: A Trap.

    Today I learned a lesson.
        Did you know that the basket has the numbers 1, 2 and 3?
        I said the basket has less than 2.
    That is all about a lesson.

    Your faithful student, Spike.
}

fn main() {}
