fimpp::fimpp! {
    /// Dear Princess Celestia: Pony.
    /// I know that the motto is "hay".
    /// I learned greeting using guest. I said guest. That's all about greeting.
    /// I learned shouting using the string cry. I said cry. That's all about shouting.
    /// I learned asking with a boolean. Then you get yes. That's all about asking.
    /// Today I learned a lesson.
    ///     Did you know that the friend is a brand new Pony?
    ///     I said the friend's motto.
    ///     I would greeting using "Spike".
    /// That's all about a lesson.
    /// Your faithful student, Spike.
}

fn main() {}
