fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    I learned mixing using.
    That is all about mixing.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
