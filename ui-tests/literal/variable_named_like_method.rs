fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        Did you know that a lesson is 1?
    That's all about a lesson.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
