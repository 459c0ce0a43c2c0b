fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        I yodelled "hello".
    That is all about a lesson.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
