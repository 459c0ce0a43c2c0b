fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    I know that n is 1.
    I know that n is 2.
    I learned f using x and x.
    That's all about f.
    I learned f.
    That's all about f.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
