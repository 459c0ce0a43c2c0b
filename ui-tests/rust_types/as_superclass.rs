fimpp::fimpp! {
    pub struct Cart;

    Dear Cart: Wagon.
    Your faithful student, Applejack.
}

fn main() {}
