fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    I learned the answer with a number.
        Then you get "lots".
    That's all about the answer.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
