fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        Did you know that gems is a nubmer?
        I said gems plus 1.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
