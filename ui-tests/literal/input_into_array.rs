fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        Did you know that the jars have many numbers?
        I heard the jars.
    That's all about a lesson.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
