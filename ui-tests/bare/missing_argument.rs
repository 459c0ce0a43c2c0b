fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    I learned mixing using the number flour and the word flavour.
    That is all about mixing.
    Today I learned baking.
        I would mixing using 1.
    That is all about baking.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
