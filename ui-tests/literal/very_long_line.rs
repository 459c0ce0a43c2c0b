fimpp::fimpp!(r#"
    Dear Princess Celestia: A Mistake.
    Today I learned a lesson.
        I said "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" "hay" aples "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" "oats" .
    That's all about a lesson.
    Your faithful student, Twilight Sparkle.
"#);

fn main() {}
