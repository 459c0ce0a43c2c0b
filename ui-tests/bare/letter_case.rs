fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        Did you know that Big Mac is 1?
        I said big mac.
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
