fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        Did you know that the ripe apples is 3?
        I said "é: " the rpie apples.
        I said "fine".
        I said bananas plus 1.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
