fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    I learned how to sing.
        I said 1.
    I learned how to dance.
    That's all about how to dance.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
