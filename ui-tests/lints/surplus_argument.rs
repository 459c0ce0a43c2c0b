fimpp::fimpp! {
    #![deny(surplus_argument)]
    Dear Princess Celestia: A Trap.

    I learned the square using n.
        Then you get n times n.
    That is all about the square.

    Today I learned counting.
        I said the square using 1 and 2.
    That is all about counting.

    Your faithful student, Spike.
}

fn main() {}
