fimpp::fimpp! {
    #![deny(no_effect)]
    Dear Princess Celestia: A Trap.

    Today I learned a lesson.
        Did you know that the score is 2?
        the score is 5.
        I said the score.
    That is all about a lesson.

    Your faithful student, Spike.
}

fn main() {}
