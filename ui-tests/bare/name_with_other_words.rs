fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        Did you know that the apples is 1?
        Did you know that pears is 2?
        I said apples plus the pears.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
