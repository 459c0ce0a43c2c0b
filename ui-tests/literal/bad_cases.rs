fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        Did you know that n is 1?
        In regards to n:
            I said "early".
            In the case of n:
            In the case of "one":
            On the 2nd:
        That's what I did.
    That's all about a lesson.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
