fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        Did you know that apples is 3?
        I said apples pluss 1.
        apples got one mroe.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
