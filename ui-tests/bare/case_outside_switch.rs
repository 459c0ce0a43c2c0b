fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        In the case of 1:
            I said 1.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
