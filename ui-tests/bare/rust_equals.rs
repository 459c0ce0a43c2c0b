fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        Did you know that apples = 3?
        apples = 4.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
