fimpp::fimpp! {
    Dear Princess Celestia: Cider Season.
    Today I learned counting barrels.
        Did you know that barrels is 1,000?
        If barrels is more than or equal to 5,
            barrels got two more.
        Else,
            print barrels.
        That is what I would do.
        For each barrel from 1 to barrels, I said barrel. That is what I did.
        Repeatedly, I said barrels. That is what I did.
    That is all about counting barrels.
    I learned the price with a number. Return 2. That is all about the price.
    Your faithful student, Applejack.
}

fn main() {}
