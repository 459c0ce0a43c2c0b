fimpp::fimpp! {
    Dear Princess Celestia: Forgetful.
    I learned counting using the Ledger tally.
        For every piece in [the pieces using "a b" and ""],
            tally would storing using [the upper case using piece] and 1.
            I said the upper case using peice.
        That is what I did.
    That is all about counting.
    Your faithful student, Spike.
}

fn main() {}
