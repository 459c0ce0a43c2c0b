fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        Did you know that gems is 3?
        I said gems 4.
        I said gems -1.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
