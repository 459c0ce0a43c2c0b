//! A letter among Rust code, in bare words.

fimpp::fimpp! {
    Dear Princess Celestia: Sharing Cupcakes!

    I learned how many each friend gets using the number cupcakes and the number friends.
        Then you get the floor of divide cupcakes by friends.
    That is all about how many each friend gets.

    Today I learned how to share.
        Did you know that the tray has 20? (cupcakes)
        I said "Each of us got " how many each friend gets using the tray and 6 " cupcakes,".
        I said "and Spike finished the other " the tray modulo 6 ".".
    That is all about how to share.

    Your faithful student, Twilight Sparkle.
}

fn main() {
    sharing_cupcakes::main();
    println!("Next time, {} each.", sharing_cupcakes::how_many_each_friend_gets(48.0, 6.0));
}
