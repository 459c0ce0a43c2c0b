fimpp::fimpp! {
    #[derive(PartialEq)]
    pub enum Coat { White, Spotted(u8) }
    impl Coat { fn brushing(&mut self) -> &mut Self { self } }
    impl Fabric for Coat { fn the_width(&self) -> f64 { 1.0 } }

    pub type Stock = std::collections::BTreeSet<u8>;
    impl Stock { fn iter(&self) -> impl Iterator<Item = &u8>; }

    Fabric: I learned the width with a number. Your faithful student, Rarity.

    Dear Princess Celestia: Boutique.
    I learned cutting using the Fabric cloth. I said cloth would the width. That is all about cutting.
    I learned fitting using the Coat coat and the Stock stock.
        I said coat is Coat remembered White.
        I said Coat remembered Spotted.
        I would cutting using coat.
        coat would brushing.
        I said stock would iter.
    That is all about fitting.
    Your faithful student, Rarity.
}

fn main() {}
