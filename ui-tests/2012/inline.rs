fimpp::fimpp! {
    #![dialect = "2012"]
    Dear Princess Celestia: An old letter.
    Today I learned:
        When Rarity is more than 1:
            I said Rarity.
        That is what I did.
    Your faithful student, Spike.
}

fn main() {
    an_old_letter::main();
}
