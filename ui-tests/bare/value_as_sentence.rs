fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        Did you know that gems is 3?
        gems plus 1.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
