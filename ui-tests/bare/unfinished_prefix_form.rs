fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        I said add 1.
        I said if yes then 1.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
