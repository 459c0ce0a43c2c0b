fimpp::fimpp! {
    #![deny(reformatted_text)]
    Dear Princess Celestia: Bare Words.
    Today I learned singing.
        I said "up
down".
        I said "one \
            line".
    That is all about singing.
    Your faithful student, Spike.
}

fimpp::fimpp! {
    #![deny(reformatted_text)]
    /// Dear Princess Celestia: Doc Lines.
    /// Today I learned singing. 
    ///     I said "up 
    /// down".
    /// That's all about singing.
    /// Your faithful student, Spike.
}

fn main() {}
