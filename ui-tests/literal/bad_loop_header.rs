fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        For every number i between 1 and 3:
            I said i.
        That's what I did.
    That's all about a lesson.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
