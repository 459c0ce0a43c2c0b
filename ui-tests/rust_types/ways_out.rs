use std::time::Instant;

fimpp::fimpp! {
    pub struct Shelf(pub Vec<Shelf>);
    pub fn the_start() -> Instant { Instant::now() }
    pub fn the_stock() -> std::collections::HashMap<u8, u8> { Default::default() }
    pub fn the_top(shelf: &Shelf) -> Option<&Shelf> { shelf.0.first() }
    pub fn shouting(speech: &mut String) { speech.push('!') }
    pub fn never_called(_: (u8, u8)) {}

    Dear Princess Celestia: Pantry.
    I learned looking using the Shelf shelf.
        I said the start.
        I said the stock.
        I said the top using shelf.
        I would shouting using "hay".
    That is all about looking.
    Your faithful student, Mrs Cake.
}

fn main() {}
