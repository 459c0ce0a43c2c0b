fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    I learned the answer with a number.
        I said 42.
    That's all about the answer.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
