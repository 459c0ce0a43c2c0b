//! Letters as structs, and interfaces as traits.

use std::cell::Cell;
use std::rc::Rc;

use crate::{failure, said};

fimpp::fimpp! {
    /// Named: I know that title is a word. Your faithful student, A.
    /// Dear Flyer and Named:
    ///   I learned the speed with a number using the numbers winds.
    ///   I learned racing with a Flyer using a Flyer rival.
    /// Your faithful student, A.
    ///
    /// Dear Princess Celestia: Pony.
    ///   I know that title is a word. I know that best friend is a Pony. I secretly know that the bits is 0.
    ///   I learned Pony using the name who. title is now who. That's all about Pony.
    ///   I learned the call. Then you get "neigh". That's all about the call.
    ///   I learned earning. the bits got one more. Then you get the bits. That's all about earning.
    ///   I learned new. Then you get 1. That's all about new.
    /// Your faithful student, A.
    ///
    /// Dear Pony and Flyer: Pegasus.
    ///   I learned the call. Then you get "whoosh". That's all about the call.
    ///   I learned the speed with a number using the numbers winds. Then you get 10 plus winds 1. That's all about the speed.
    ///   I learned racing with a Flyer using a Flyer rival. Then you get rival. That's all about racing.
    /// Your faithful student, A.
    ///
    /// Dear Princess Celestia: Derby.
    ///   I know that the field has many Flyers.
    ///   I learned timing using a Flyer f and a Named other.
    ///     f remembered title is now f remembered title "!".
    ///     I said `${f} ${f remembered title} ${f would the speed using the numbers 1} ${f is other}`.
    ///   That's all about timing.
    ///   I learned entering using a Flyer f. the field at the length of the field plus 1 is f. That's all about entering.
    ///   I learned the winner. Then you get the field 1 remembered racing using the field 2. That's all about the winner.
    ///   I learned greeting using many Ponies herd. For every p in herd: I said p would the call. That's what I did. That's all about greeting.
    /// Your faithful student, A.
}

use derby::{Derby, Flyer, Named, Pegasus, Pony};

#[derive(Clone, Default)]
struct Balloon<'a> {
    title: Rc<Cell<&'a str>>,
}

impl Named for Balloon<'_> {
    fn title(&self) -> String {
        self.title.get().into()
    }

    fn set_title(&self, title: &str) {
        self.title.set(String::from(title).leak());
    }
}

impl Flyer for Balloon<'_> {
    fn the_speed(&self, winds: &[f64]) -> f64 {
        winds[0]
    }

    fn racing(&self, rival: Rc<dyn Flyer>) -> Rc<dyn Flyer> {
        rival
    }
}

#[test]
fn a_struct_is_a_cheap_handle() {
    let pony = Pony::new("Applejack");
    let same = pony.clone();
    same.set_title("AJ");
    assert_eq!(
        (pony.title(), pony.earning(), same.earning(), pony.new_2()),
        ("AJ".into(), 1.0, 2.0, 1.0)
    );
    assert!(pony == same && pony != Pony::new("AJ"));
    assert!(failure(|| pony.best_friend()).contains("gave nothing"));
}

#[test]
fn a_subclass_stands_in_for_its_superclass() {
    let (pony, dash) = (Pony::new("Applejack"), Pegasus::new("Dash"));
    pony.set_best_friend(&dash);
    assert_eq!((pony.best_friend().the_call(), dash.earning()), ("whoosh".into(), 1.0));
    assert_eq!(format!("{:?}", pony.best_friend()), "Pegasus");
    assert_eq!(said(|| derby::greeting(&[pony, dash.into()])), "neigh\nwhoosh\n");
}

#[test]
fn a_letter_borrows_any_implementor() {
    let name = String::from("Pinkie");
    let (balloon, dash) = (Balloon { title: Rc::new(Cell::new(&name)) }, Pegasus::new("Dash"));
    assert_eq!(said(|| derby::timing(&balloon, &balloon)), "Flyer Pinkie! 1 true\n");
    assert_eq!(said(|| derby::timing(&dash, &balloon)), "Pegasus Dash! 11 false\n");
    assert_eq!(said(|| derby::timing(&dash, &dash.clone())), "Pegasus Dash!! 11 true\n");
}

#[test]
fn a_letter_keeps_a_clone_of_an_implementor() {
    let (derby, dash) = (Derby::new(), Pegasus::new("Dash"));
    derby.entering(&Balloon::default());
    derby.entering(&dash);
    let winner = derby.the_winner();
    assert_eq!(
        derby.the_field().iter().map(|flyer| flyer.the_speed(&[2.0])).collect::<Vec<_>>(),
        [2.0, 12.0]
    );
    assert_eq!(said(|| derby::timing(&winner, &dash)), "Pegasus Dash! 11 true\n");
}
