fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        For every i from 3 to 1 by -1:
        That's what I did.
        For every word w from "a" to "b":
        That's what I did.
    That's all about a lesson.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
