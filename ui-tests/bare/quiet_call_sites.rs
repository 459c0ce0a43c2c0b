fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    I learned doubling using the number n.
        Then you get mm times 2.
    That is all about doubling.
    I learned guessing.
        Then you get the answer.
    That is all about guessing.
    Your faithful student, Twilight Sparkle.
}

fn main() {
    let _: f64 = a_mistake::doubling(2.0) + a_mistake::guessing().abs();
}
