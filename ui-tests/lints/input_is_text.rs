fimpp::fimpp! {
    #![deny(input_is_text)]
    Dear Princess Celestia: A Trap.

    Today I learned a lesson.
        I heard the muffins.
        I said the muffins plus 1.
    That is all about a lesson.

    Your faithful student, Spike.
}

fn main() {}
