fimpp::fimpp! {
    #![deny(empty_is_nothing)]
    Dear Princess Celestia: A Trap.

    Today I learned a lesson.
        Did you know that the line is ""?
        I said the line is empty.
    That is all about a lesson.

    Your faithful student, Spike.
}

fn main() {}
