fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    I said "hello".
    I said "again".
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
