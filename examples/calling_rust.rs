//! A letter calls the Rust functions in its module, with spaces for their underscores.

#[fimpp::friendship_report("letters/royal_voice.fpp")]
mod royal_voice {
    fn the_royal_voice(speech: &str) -> String {
        speech.to_uppercase()
    }

    fn the_loudness(distance: f64) -> f64 {
        (120.0 - 20.0 * distance.log10()).round()
    }
}

fn main() {
    royal_voice::main();
}
