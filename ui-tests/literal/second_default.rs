fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        In regards to 1:
            If all else fails: I said 1.
            If all else fails: I said 2.
        That's what I did.
    That's all about a lesson.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
