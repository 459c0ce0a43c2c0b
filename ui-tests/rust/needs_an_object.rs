fimpp::fimpp! {
    Dear Princess Celestia: Pantry.
    I know that the stock is 0.
    I learned filling. the stock got one more. That is all about filling.
    Your faithful student, Spike.
}

fn main() {
    pantry::filling();
}
