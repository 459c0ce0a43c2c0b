//! A letter works with a struct of ours, and with another crate's type.

use fastrand::Rng;

fimpp::fimpp! {
    type Rng;

    impl Rng {
        fn bool(&mut self) -> bool;
    }

    pub struct Racer {
        pub name: &'static str,
        pub steps: u32,
    }

    Dear Princess Celestia: The Running of the Leaves.

    I learned the winner with a word using the Racers racers and the Rng luck.
        As long as yes,
            For every racer in racers,
                If luck would bool,
                    racer remembered steps got one more.
                That is what I would do.
                If racer remembered steps is 10,
                    Then you get racer remembered name.
                That is what I would do.
            That is what I did.
        That is what I did.
    That is all about the winner.

    Your faithful student, Twilight Sparkle.
}

use the_running_of_the_leaves::{Racer, the_winner};

fn main() {
    let mut racers = Vec::from(["Applejack", "Rainbow Dash"].map(|name| Racer { name, steps: 0 }));
    println!("{} wins!", the_winner(&mut racers, &mut Rng::new()));
    for Racer { name, steps } in racers {
        println!("{name}: {steps}");
    }
}
