fimpp::fimpp! {
    #![deny(nothing_reaches_rust)]
    Dear Princess Celestia: A Trap.

    I learned the seat with a number using the row.
        Did you know that the answer is nothing?
        If the row is 1, the answer becomes 2. That is what I would do.
        Then you get the answer.
    That is all about the seat.

    Today I learned seating.
        I said the seat using 1.
    That is all about seating.

    Your faithful student, Spike.
}

fn main() {}
