//! Letters as classes, and an interface that a Rust type implements.

#[fimpp::friendship_report("letters/talent_show.fpp")]
mod show {}

use show::{Magician, Performer, TalentShow};

struct Gramophone {
    record: &'static str,
}

impl Performer for Gramophone {
    fn the_act(&self) -> String {
        format!("a gramophone playing {}", self.record)
    }
}

fn main() {
    let show = TalentShow::new("the schoolhouse");
    show.introducing(&Magician::new("Trixie"));
    show.introducing(&Gramophone { record: "a waltz" });
    println!("{} acts in all.", show.the_acts_so_far());
}
