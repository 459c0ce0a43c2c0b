fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        Did you knwo that apples is 3?
        As lnog as apples is 3:
            apples got one less.
        That is what I did.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
