fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        If yes:
            Did you know that the secret is 1?
        That is what I would do.
        I said the secret.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
