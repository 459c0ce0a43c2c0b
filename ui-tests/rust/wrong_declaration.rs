fn the_luck(seed: u32) -> u32 {
    seed
}

fimpp::fimpp! {
    fn the_luck(seed: f64) -> u32;
    fn the_missing() -> f64;

    Dear Princess Celestia: Luck.
    Today I learned hoping.
        I said [the luck using 1] plus the missing.
    That is all about hoping.
    Your faithful student, Spike.
}

fn main() {}
