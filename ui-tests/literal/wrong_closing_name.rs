fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    Today I learned how to sing.
    That's all about how to dance.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
