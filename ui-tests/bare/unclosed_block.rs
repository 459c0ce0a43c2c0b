fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        As long as yes:
            If no:
                I said 1.
        That is what I did.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
