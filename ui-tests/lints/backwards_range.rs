fimpp::fimpp! {
    #![deny(backwards_range)]
    Dear Princess Celestia: A Trap.

    Today I learned a lesson.
        Did you know that the basket has many numbers?
        For every i from 1 to the length of the basket,
            I said i.
        That is what I did.
        I said "done".
    That is all about a lesson.

    Your faithful student, Spike.
}

fn main() {}
