fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        I said 1;
        I said 2.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
