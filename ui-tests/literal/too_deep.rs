fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        I said not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not not yes.
    That's all about a lesson.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
