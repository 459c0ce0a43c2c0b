fimpp::fimpp! {
    /// Dear Princess Celestia: A Mistake.
    /// Today I learned how to sing.
    /// That's all about how to hum.
    /// I learned how to dance.
    /// That's all.
    /// Your faithful student, Twilight Sparkle.
}

fn main() {}
