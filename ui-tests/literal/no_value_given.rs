fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    I learned waving.
    That's all about waving.
    Today I learned a lesson.
        I said waving.
    That's all about a lesson.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
