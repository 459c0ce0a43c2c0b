//! Rust values behind a letter's interfaces: their identity, their fields, and when they are dropped.

use std::cell::RefCell;
use std::rc::Rc;

use crate::said;

fimpp::fimpp! {
    fn the_hire() -> std::rc::Rc<dyn Wagon> {
        std::rc::Rc::new(super::Handcart::default())
    }

    Load:
    I know that the crates has many numbers.
    I know that the label is a word.
    Your faithful student, Spike.

    Wagon and Load:
    I learned the axles with a number.
    Your faithful student, Spike.

    Dear Princess Celestia: Depot.

    Finally, I know that the yard has many Wagons.

    I learned parking using a Wagon wagon. add wagon to the yard. That is all about parking.

    I learned the first in the yard with an argument using a Wagon wagon.
        Then you get the yard 1 is wagon.
    That is all about the first in the yard.

    I learned loading.
        add 4 to [the yard 1] remembered the crates.
        [the yard 1] remembered the crates 1 is 9.
        [the yard 1] remembered the label becomes [[the yard 1] remembered the label] plus "!".
        Did you know that the copy is [the yard 1] remembered the crates?
        add 5 to the copy.
    That is all about loading.

    I learned the label or none with a word using the number place.
        Did you know that the wagon is a Wagon?
        If place is more than 0, the wagon becomes the yard place. That is what I would do.
        If the wagon is nothing, then you get "none". That is what I would do.
        Then you get the wagon remembered the label.
    That is all about the label or none.

    I learned hauling.
        Did you know that the first is the hire?
        Did you know that the second is the hire?
        I said "hired".
        the first becomes nothing.
        I said "one left".
    That is all about hauling.

    I learned returning. I said "returned". That is all about returning.

    Your faithful student, Spike.
}

#[derive(Default)]
struct Handcart {
    crates: RefCell<Vec<f64>>,
    label: RefCell<String>,
}

impl depot::Load for Handcart {
    fn the_crates(&self) -> Vec<f64> {
        self.crates.borrow().clone()
    }

    fn set_the_crates(&self, crates: &[f64]) {
        self.crates.replace(crates.to_vec());
    }

    fn the_label(&self) -> String {
        self.label.borrow().clone()
    }

    fn set_the_label(&self, label: &str) {
        self.label.replace(label.into());
    }
}

impl depot::Wagon for Handcart {
    fn the_axles(&self) -> f64 {
        1.0
    }
}

impl Drop for Handcart {
    fn drop(&mut self) {
        if self.crates.get_mut().is_empty() {
            depot::returning();
        }
    }
}

fn loaded_cart() -> Rc<Handcart> {
    Rc::new(Handcart { crates: vec![1.0].into(), label: String::from("hay").into() })
}

#[test]
fn a_kept_rc_equals_the_same_rc_passed_again() {
    let cart = loaded_cart();
    depot::parking(&cart);
    assert!(depot::the_first_in_the_yard(&cart));
    assert!(!depot::the_first_in_the_yard(&loaded_cart()));
}

#[test]
fn a_write_to_a_field_reaches_the_setter_and_one_to_a_copy_does_not() {
    let cart = loaded_cart();
    depot::parking(&cart);
    depot::loading();
    assert_eq!(*cart.crates.borrow(), [9.0, 4.0]);
    assert_eq!(*cart.label.borrow(), "hay!");
}

#[test]
fn a_child_interface_that_may_be_nothing_has_its_parents_members() {
    depot::parking(&loaded_cart());
    assert_eq!([0.0, 1.0].map(depot::the_label_or_none), ["none", "hay"]);
}

#[test]
fn a_value_is_dropped_when_it_is_replaced_or_its_method_ends() {
    assert_eq!(said(depot::hauling), "hired\nreturned\none left\nreturned\n");
}
