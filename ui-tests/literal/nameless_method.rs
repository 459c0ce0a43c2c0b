fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    I learned.
    That's all about it.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
