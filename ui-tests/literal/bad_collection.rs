fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        For every n in 5:
        That's what I did.
        For every number n in "hay":
        That's what I did.
    That's all about a lesson.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
