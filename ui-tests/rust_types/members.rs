fimpp::fimpp! {
    pub struct Order { pub pies: u32, secret: u8, pub corner: (u8, u8), pub shop: &'static str }
    impl Order { fn doubling(&mut self) { self.secret *= 2 } }

    Dear Princess Celestia: Shop.
    I learned meddling using the Order order.
        I said order remembered secret.
        order would dubling.
        I said order remembered corner.
        I said Order remembered pies.
        Order would doubling.
        I said a brand new Order.
        order remembered pies becomes "many".
        order remembered shop becomes "here".
        order would doubling using 2.
    That is all about meddling.
    Your faithful student, Mrs Cake.
}

fn main() {}
