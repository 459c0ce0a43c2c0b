fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        Supposing yes:
            I said 1.
        Otherwise:
            I said 2.
        That is what I would do.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
