fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    I learned halving usign the number n.
        I said n.
    That is all about halving.
    I learned guessing with a nubmer.
        Then you get 1.
    That is all about guessing.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
