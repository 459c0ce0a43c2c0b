fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: If yes: 
    That's all about a lesson.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
