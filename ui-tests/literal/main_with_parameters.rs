fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    Today I learned counting using the number n.
    That's all about counting.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
