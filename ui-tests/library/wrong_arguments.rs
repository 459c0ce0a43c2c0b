fimpp::fimpp! {
    Remember when I wrote about the Library.
    Dear Princess Celestia: Muddle.
    I learned muddling using the Muddles others and the Ledger tally and the numbers marks.
        I would sorting using others.
        I would sorting using "word".
        I said the joining using others and ",".
        I said the part using 3, 1 and 2.
        I said the position using marks and "ten".
        I said the repetition using marks and 2.
        I said the part using marks and 1.
        I said tally remembered the total.
        I said the uper case using "hay".
    That is all about muddling.
    Your faithful student, Spike.
}

fn main() {}
