fimpp::fimpp! {
    #![deny(short_operand)]
    Dear Princess Celestia: A Trap.

    Today I learned a lesson.
        I said the floor of 7 divided by 2.
    That is all about a lesson.

    Your faithful student, Spike.
}

fn main() {}
