fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        I know that gems is 3.
        I said gems.
    That's all about a lesson.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
