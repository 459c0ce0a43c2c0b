fn main() {
    fn the_luck() -> f64 {
        7.0
    }

    fimpp::fimpp! {
        fn the_luck() -> f64;

        Dear Princess Celestia: Luck.
        Today I learned hoping. I said the luck. That is all about hoping.
        Your faithful student, Spike.
    }
}
