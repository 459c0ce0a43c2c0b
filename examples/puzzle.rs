//! A letter calls Rust, which splits the input, and supplies seeded random numbers.

fimpp::fimpp! {
    fn the_fields(line: &str) -> Vec<&str> {
        line.split(',').map(str::trim).collect()
    }

    fn the_count(text: &str) -> Result<u32, std::num::ParseIntError> {
        text.parse()
    }

    fn the_lucky_place(seed: u64, places: usize) -> usize;

    Dear Princess Celestia: The Apple Raffle.

    Today I learned how to pick a basket.
        Did you know that the baskets has many numbers?
        Did you know that the harvest is 0?
        I heard the line.
        For every field in the fields using the line,
            Did you know that the apples is the count using field?
            add the apples to the baskets.
            add the apples to the harvest.
        That is what I did.
        Did you know that the winner is the lucky place using 7 and the length of the baskets?
        I said "Of " the harvest " apples, the " the baskets the winner " in basket " the winner " win.".
    That is all about how to pick a basket.

    Your faithful student, Applejack.
}

/// A place from 1 to `places`, from one step of a linear congruential generator.
fn the_lucky_place(seed: u64, places: usize) -> usize {
    let random =
        seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
    (random >> 33) as usize % places + 1
}

fn main() {
    the_apple_raffle::main();
}
