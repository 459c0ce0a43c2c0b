fimpp::fimpp! {
    /// Dear Princess Celestia: A Mistake.
    /// Today I learned how to sing.
    /// That's all about How To Sing.
    /// I learned how to dance.
    /// That's all.
    /// Your faithful student, Twilight Sparkle.
}

fn main() {}
