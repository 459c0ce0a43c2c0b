pub struct Die;

fimpp::fimpp! {
    type Die;
    impl Die { fn roll(&mut self) -> u8; }

    Dear Princess Celestia: Game.
    I learned a turn using the Die die. Then you get die would roll. That is all about a turn.
    Your faithful student, Pinkie Pie.
}

fn main() {}
