fimpp::fimpp! {
    Dear Princess Celestia: A Mistake.
    I learned greeting using the name friend.
    That is all about greeting.
    Today I learned manners.
        I would greeting using "Spike" and "Rarity".
        I would manners using 1.
    That is all about manners.
    Your faithful student, Twilight Sparkle.
}

fn main() {}
