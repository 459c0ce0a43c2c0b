//! Rust's structs, enums and aliases as a letter's types.

use std::collections::{BTreeMap, VecDeque};

use crate::{failure, said};

fimpp::fimpp! {
    /// Has no trait at all.
    pub struct ShoppingList {
        pub owner: Pony,
        pub helper: Option<Pony>,
        pub title: String,
        pub budget: u32,
        pub prices: Vec<f32>,
        pub goods: Vec<String>,
        pub guests: Vec<Pony>,
        pub note: Option<String>,
        pub unusable: (u8, u8),
        pub shop: &'static str,
    }

    pub struct Pony {
        pub name: String,
        pub age: f64,
    }

    impl Pony {
        pub fn new(name: &str) -> Self { Self { name: name.into(), age: 1.0 } }
        fn the_eldest() -> Option<Self> { Some(Self { name: "Granny".into(), age: 300.0 }) }
        fn growing(&mut self, years: f64) { self.age += years }
        fn the_name(&self) -> &str { &self.name }
        fn the_farewell(self) -> String { format!("Bye, {}", self.name) }
        fn copying(&mut self, other: &Self) { self.age = other.age }
        fn the_gap(&self, other: &Pony) -> f64 { self.age - other.age }
    }

    impl ShoppingList {
        pub fn new() -> ShoppingList {
            Self {
                owner: Pony::new("Rarity"),
                helper: None,
                title: "gems".into(),
                budget: 10,
                prices: vec![1.5],
                goods: Vec::new(),
                guests: vec![Pony::new("Spike")],
                note: None,
                unusable: (0, 0),
                shop: "the mine",
            }
        }
    }

    fn the_names(ponies: &[Pony]) -> String { Vec::from_iter(ponies.iter().map(Pony::the_name)).join("+") }
    fn the_twins() -> Vec<Pony> { vec![Pony::new("Pound"), Pony::new("Pumpkin")] }
    fn thinning(ponies: &mut Vec<Pony>) { ponies.remove(0); }
    fn the_greeting(pony: Option<&Pony>) -> &str { pony.map_or("nobody", |pony| &pony.name) }

    Dear Princess Celestia: Market.

    I learned the age using the Pony pony.
        Did you know that the same one is pony?
        Then you get the same one remembered age.
    That is all about the age.

    I learned celebrating using the Pony first and the Pony second.
        Did you know that the chosen is first?
        If the age using second is more than 5, the chosen becomes second. That is what I would do.
        I would aging using the chosen.
    That is all about celebrating.
    I secretly learned aging using the Pony pony. pony would growing using 1. That is all about aging.

    I learned the parting using the Pony pony. Then you get pony would the farewell. That is all about the parting.
    I learned the echo with a Pony using the Pony pony. Then you get pony. That is all about the echo.
    I learned the likeness using the Pony first and the Pony second. Then you get first is second. That is all about the likeness.

    I learned the elder with a Pony using the argument wanted.
        If wanted, Then you get Pony remembered the eldest. That is what I would do.
        Then you get nothing.
    That is all about the elder.

    I learned planning using the Shopping List list.
        list remembered budget got one more.
        add "!" to list remembered title.
        1 of list remembered title becomes 'G'.
        add 2 to list remembered prices.
        1 of list remembered prices becomes 0.5.
        Did you know that the wares is list remembered goods?
        add "thread" to the wares.
        Did you know that the first is 1 of the wares?
        1 of 1 of list remembered goods becomes 'T'.
        list remembered note becomes the first " from " list remembered shop.
        list remembered owner remembered age becomes 20.
        add [a brand new Pony using "Opal"] to list remembered guests.
    That is all about planning.

    I learned reading using the Shopping List list.
        For every guest in list remembered guests, I said guest remembered name. That is what I did.
        I said list remembered prices " " [the length of list remembered goods] " " list remembered helper.
    That is all about reading.

    I learned overspending using the Shopping List list. list remembered budget becomes -1. That is all about overspending.
    I learned skipping using the Shopping List list. 3 of list remembered prices becomes 1. That is all about skipping.
    I learned kidnapping using the Shopping List list. Did you know that the hostage is list remembered owner. I said the hostage would the farewell. That is all about kidnapping.

    I learned sharing.
        Did you know that the pony is a brand new Pony using "Lyra"?
        Did you know that the herd has many Ponies?
        add the pony to the herd.
        add [a brand new Pony using "Lyra"] to the herd.
        the pony would growing using 2.
        I said [the herd 1] remembered age " " the pony " " the herd.
        I said [the pony is the herd 1] " " [the pony is the herd 2].
        I said [the names using the herd] " " [the pony would the gap using the pony].
        I said [the greeting using the pony] " " [the greeting using nothing].
        Did you know that the foals is the twins?
        I would thinning using the foals.
        I said the names using the foals.
    That is all about sharing.

    I learned lingering.
        Did you know that the pony is a brand new Pony using "Lyra"?
        Did you know that the ghost is the pony?
        I said the pony would the farewell.
        I said the ghost remembered name.
    That is all about lingering.

    I learned mirroring.
        Did you know that the pony is a brand new Pony using "Lyra"?
        the pony would copying using the pony.
    That is all about mirroring.

    I learned rotating using the Ponies herd.
        Did you know that the leader is herd 1?
        herd 1 becomes herd 2.
        herd 2 becomes the leader.
    That is all about rotating.

    Your faithful student, Rarity.
}

use market::{Pony, ShoppingList};

#[test]
fn a_signature_tells_what_a_method_does_with_a_value() {
    let _: fn(&Pony) -> f64 = market::the_age;
    let _: fn(&mut Pony, &mut Pony) = market::celebrating;
    let _: fn(Pony) -> String = market::the_parting;
    let _: fn(Pony) -> Pony = market::the_echo;
    let _: fn(bool) -> Option<Pony> = market::the_elder;
    let _: fn(&ShoppingList) = market::reading;
    let _: fn(&mut Vec<Pony>) = market::rotating;

    let mut young = Pony::new("Pip");
    let mut old = market::the_elder(true).unwrap();
    market::celebrating(&mut young, &mut old);
    assert_eq!([&young, &old].map(market::the_age), [1.0, 301.0]);
    assert_eq!(market::the_parting(market::the_echo(young)), "Bye, Pip");
    assert!(market::the_elder(false).is_none());
}

#[test]
fn a_lent_value_equals_only_itself() {
    let ponies = [Pony::new("Flim"), Pony::new("Flim")];
    assert!(market::the_likeness(&ponies[0], &ponies[0]));
    assert!(!market::the_likeness(&ponies[0], &ponies[1]));
}

#[test]
fn every_kind_of_sentence_changes_a_field_where_it_is() {
    let mut list = ShoppingList::new();
    market::planning(&mut list);
    assert_eq!((list.budget, &*list.title, list.owner.age), (11, "Gems!", 20.0));
    assert_eq!((&*list.prices, &*list.goods), (&[0.5, 2.0][..], &["Thread".to_owned()][..]));
    assert_eq!((list.note.as_deref(), list.unusable), (Some("thread from the mine"), (0, 0)));
    assert_eq!(said(|| market::reading(&list)), "Spike\nOpal\n0.5, 2 1 nothing\n");
}

#[test]
fn a_field_takes_only_what_its_type_can_hold() {
    let mut list = ShoppingList::new();
    assert!(failure(|| market::overspending(&mut list)).ends_with("does not fit its `u32`"));
    assert!(failure(|| market::skipping(&mut list)).contains("has no item 3"));
    assert_eq!((list.budget, list.prices.len(), &*list.owner.name), (10, 1, "Rarity"));
    assert!(failure(|| market::kidnapping(list)).contains("is a part of another value"));
}

#[test]
fn a_value_is_an_object() {
    let expected = "3 Pony Pony, Pony\ntrue false\nLyra+Lyra 0\nLyra nobody\nPumpkin\n";
    assert_eq!(said(market::sharing), expected);
}

#[test]
fn a_misuse_is_an_error_at_its_sentence() {
    let run = fimpp::capture("", || fimpp::catch(market::lingering));
    assert_eq!(run.stdout, "Bye, Lyra\n");
    assert_eq!(
        run.value.unwrap_err().message(),
        "`the ghost` has been handed to Rust, so the letter no longer has it"
    );
    assert!(failure(market::mirroring).starts_with("`the pony` is already lent to Rust"));
}

#[test]
fn the_items_of_a_lent_vector_come_back() {
    let mut herd = vec![Pony::new("A"), Pony::new("B")];
    market::rotating(&mut herd);
    assert_eq!([&herd[0].name, &herd[1].name], ["B", "A"]);
    herd.pop();
    assert!(failure(|| market::rotating(&mut herd)).contains("has no item 2"));
    assert_eq!(herd[0].name, "B");
}

pub struct Ticket(u8);

impl Ticket {
    fn new(seat: u8) -> Result<Self, &'static str> {
        if seat == 13 { Err("unlucky") } else { Ok(Self(seat)) }
    }
}

fimpp::fimpp! {
    use std::fmt::Write;

    type Ticket;
    impl Ticket {
        fn new(seat: u8) -> Result<Self, &'static str>;
        fn the_seat(&self) -> u8 { self.0 }
    }

    pub type Queue = VecDeque<Ticket>;
    impl Queue {
        fn new() -> Self;
        fn push_back(&mut self, ticket: Ticket);
        fn pop_front(&mut self) -> Option<Ticket>;
    }

    pub type Prices = BTreeMap<String, u32>;
    impl Prices {
        fn get(&self, key: &str) -> Option<&u32>;
        #[cfg(any())]
        fn len(&self) -> String;
        #[cfg(not(any()))]
        fn len(&self) -> usize;
    }

    type Scroll = String;
    impl Scroll {
        fn new() -> Self;
        fn write_char(&mut self, letter: char) -> std::fmt::Result;
        fn to_uppercase(&self) -> String;
    }

    type Seats = Vec<u8>;

    pub enum Mood { Calm, Cross }
    impl Mood {
        fn souring(&mut self) { *self = Self::Cross }
    }

    Dear Princess Celestia: Box Office.
    I know that the line is a brand new Queue?

    I learned joining using the Ticket ticket. the line would push back using ticket. That is all about joining.
    I learned booking using the seat. I would joining using a brand new Ticket using the seat. That is all about booking.
    I learned serving with the Seats.
        Did you know that the served has many numbers?
        Did you know that the next one is the line would pop front?
        As long as the next one is not nothing,
            add the next one would the seat to the served.
            the next one becomes the line would pop front.
        That is what I did.
        Then you get the served.
    That is all about serving.

    I learned the quote using the Prices prices and the word show and the Mood mood.
        Did you know that the sign is a brand new Scroll?
        the sign would write char using 'x'.
        If [prices would get using show] is nothing, mood would souring. That is what I would do.
        Then you get [the sign would to uppercase] [prices would len] ":" [prices would get using show].
    That is all about the quote.
    Your faithful student, Trixie.
}

#[test]
fn a_field_keeps_values_of_a_declared_type() {
    let office = box_office::BoxOffice::new();
    office.joining(Ticket(7));
    office.booking(2.0);
    assert!(failure(|| office.booking(13.0)).ends_with("failed: unlucky"));
    assert_eq!(office.serving(), [7.0, 2.0]);
}

#[test]
fn declared_methods_may_come_from_another_crate_a_trait_or_a_deref() {
    let prices = BTreeMap::from([("magic".to_owned(), 5)]);
    let mut mood = box_office::Mood::Calm;
    assert_eq!(box_office::the_quote(&prices, "magic", &mut mood), "X1:5");
    assert!(matches!(mood, box_office::Mood::Calm));
    assert_eq!(box_office::the_quote(&prices, "mime", &mut mood), "X1:nothing");
    assert!(matches!(mood, box_office::Mood::Cross));
}

#[test]
fn a_letter_that_is_sound_without_the_types_keeps_its_reading() {
    fimpp::fimpp! {
        pub struct Order;
        pub struct Character;
        Dear Princess Celestia: Forms.
        I learned the stamp using the Order form and the Character mark. Then you get "" the Order form mark. That is all about the stamp.
        Your faithful student, Mayor Mare.
    }
    let _ = (forms::Order, forms::Character);
    assert_eq!(forms::the_stamp(4.0, '!'), "4!");
}

#[test]
fn a_value_is_dropped_in_order_with_the_letters_output() {
    fimpp::fimpp! {
        struct Candle;
        impl Candle { fn new() -> Self { Self } }
        impl Drop for Candle {
            fn drop(&mut self) { rising() }
        }
        Dear Princess Celestia: Smoke.
        I learned rising. I said "out". That is all about rising.
        I learned the wick using the Candle candle. Then you get 1. That is all about the wick.
        Today I learned burning.
            Did you know that the light is a brand new Candle?
            I said "lit".
            the light becomes nothing.
            I said "dark".
        That is all about burning.
        Your faithful student, Luna.
    }
    assert_eq!(said(smoke::main), "lit\nout\ndark\n");
}

#[test]
fn rust_that_holds_a_value_mutably_keeps_the_letter_from_it() {
    fimpp::fimpp! {
        struct Bell { pub rings: u8 }
        impl Bell {
            fn new() -> Self { Self { rings: 0 } }
            fn ringing(&mut self) { self.rings += the_count() as u8 }
        }
        Dear Princess Celestia: Tower.
        Finally, I secretly know that the bell is a brand new Bell.
        I learned the count. Then you get the bell remembered rings. That is all about the count.
        I learned tolling. the bell would ringing. That is all about tolling.
        Your faithful student, Luna.
    }
    assert!(failure(tower::tolling).starts_with("`the bell` is already lent to Rust"));
    assert_eq!(tower::the_count(), 0.0);
}

#[test]
fn an_interface_passes_rust_values_both_ways() {
    fimpp::fimpp! {
        pub struct Dough { pub folds: u8 }
        Baker: I learned kneading using the Dough dough. Your faithful student, Mrs Cake.
        Dear Princess Celestia and Baker: Pinkie.
        I learned kneading using the Dough dough. dough remembered folds got one more. That is all about kneading.
        Your faithful student, Pinkie Pie.
        Dear Princess Celestia: Kitchen.
        I learned baking using the Baker baker and the Dough dough. baker would kneading using dough. That is all about baking.
        Your faithful student, Mrs Cake.
    }
    struct Machine;
    impl kitchen::Baker for Machine {
        fn kneading(&self, dough: &mut kitchen::Dough) {
            dough.folds += 10;
        }
    }
    let mut dough = kitchen::Dough { folds: 0 };
    kitchen::baking(&Machine, &mut dough);
    kitchen::baking(&kitchen::Pinkie::new(), &mut dough);
    assert_eq!(dough.folds, 11);
}

#[test]
fn a_field_or_an_object_is_no_argument_to_the_lints() {
    fimpp::fimpp! {
        #![deny(strict)]
        pub struct Scale { pub grams: f64 }
        impl Scale { fn the_tare(&self) -> f64 { self.grams / 10.0 } }
        fn the_half(whole: f64) -> f64 { whole / 2.0 }
        Dear Princess Celestia: Weighing.
        I learned weighing using the Scale scale.
            scale remembered grams becomes 15 and 5.
            I said the half using 4 plus scale remembered grams.
            I said the half using 4 plus scale would the tare.
        That is all about weighing.
        Your faithful student, Zecora.
    }
    assert_eq!(said(|| weighing::weighing(&mut weighing::Scale { grams: 0.0 })), "12\n3\n");
}

#[test]
fn a_copy_value_is_copied_for_rust() {
    fimpp::fimpp! {
        pub type Wait = std::time::Duration;
        impl Wait {
            fn from_secs(seconds: u64) -> Self;
            fn saturating_add(self, other: Self) -> Self;
            fn as_secs(&self) -> u64;
        }
        #[derive(Clone, Copy)]
        pub struct Bit(pub u8);
        impl Bit { fn the_worth(self) -> u8 { self.0 } }
        pub struct Purse { pub lucky: Bit, pub spare: Option<Bit>, pub others: Vec<Bit> }
        fn the_sum(bits: Vec<Bit>) -> u8 { bits.iter().map(|bit| bit.0).sum() }

        Dear Princess Celestia: Copies.
        I learned waiting.
            Did you know that the nap is Wait remembered from secs using 4?
            Did you know that the sleep is the nap would saturating add using the nap?
            I said [the nap would as secs] " " [the sleep would as secs].
        That is all about waiting.
        I learned counting using the Purse purse.
            I said purse remembered lucky remembered the worth.
            I said [1 of purse remembered others] would the worth.
        That is all about counting.
        I learned swapping using the Purse purse.
            purse remembered spare becomes purse remembered lucky.
            purse remembered lucky becomes 1 of purse remembered others.
        That is all about swapping.
        I learned doubling using the Bit bit.
            Did you know that the pile has many Bits?
            add bit to the pile. add bit to the pile.
            I said [the sum using the pile] " " [bit would the worth].
        That is all about doubling.
        Your faithful student, Applejack.
    }
    use copies::{Bit, Purse};
    let mut purse = Purse { lucky: Bit(7), spare: None, others: vec![Bit(2)] };
    assert_eq!(said(copies::waiting), "4 8\n");
    assert_eq!(said(|| copies::counting(&purse)), "7\n2\n");
    copies::swapping(&mut purse);
    assert_eq!((purse.lucky.0, purse.spare.map(|bit| bit.0)), (2, Some(7)));
    assert_eq!(said(|| copies::doubling(Bit(3))), "6 3\n");
}

#[test]
fn a_result_is_cloned_only_if_the_letter_still_has_it() {
    fimpp::fimpp! {
        /// Counts the clones that led to it.
        pub struct Print(pub u8);
        impl Clone for Print { fn clone(&self) -> Self { Self(self.0 + 1) } }
        pub struct Statue;

        Dear Princess Celestia: Museum.
        I know that the poster is a Print.
        I know that the prints has many Prints.
        I know that the centrepiece is a Statue.
        I learned the refusal with a Print using the Print offer. Then you get offer. That is all about the refusal.
        Your faithful student, Maud.
    }
    use museum::{Museum, Print, Statue};
    let museum = Museum::new();
    museum.set_the_poster(Print(0));
    museum.set_the_prints(vec![Print(10)]);
    for _ in 0..2 {
        assert_eq!((museum.the_poster().0, museum.the_prints()[0].0), (1, 11));
    }
    assert_eq!(museum.the_refusal(Print(0)).0, 0);

    museum.set_the_centrepiece(Statue);
    museum.the_centrepiece();
    assert!(failure(|| _ = museum.the_centrepiece()).ends_with("if its type were `Clone`"));
}

#[test]
fn variants_are_named_and_compared_by_a_declared_eq() {
    fimpp::fimpp! {
        #[derive(PartialEq)]
        pub enum Coat {
            /// The usual one.
            DarkRed,
            Spotted(u8),
            White,
        }
        impl Coat { fn eq(&self, other: &Self) -> bool; }
        Dear Princess Celestia: Grooming.
        I learned the redness using the Coat coat. Then you get coat would eq using Coat remembered Dark Red. That is all about the redness.
        I learned bleaching with a Coat. Then you get Coat remembered White. That is all about bleaching.
        Your faithful student, Rarity.
    }
    use grooming::Coat;
    assert_eq!([&Coat::DarkRed, &Coat::Spotted(2)].map(grooming::the_redness), [true, false]);
    assert!(grooming::bleaching() == Coat::White);
}

#[test]
fn a_function_turns_a_rust_value_into_an_interfaces_object() {
    fimpp::fimpp! {
        struct Kazoo;
        impl Kazoo { fn new() -> Self { Self } }
        impl Instrument for Kazoo { fn the_pitch(&self) -> f64 { 440.0 } }
        fn wrapping(value: Kazoo) -> std::rc::Rc<dyn Instrument> { std::rc::Rc::new(value) }
        Instrument: I learned the pitch with a number. Your faithful student, Octavia.
        Dear Princess Celestia: Band.
        I learned tuning using the Instrument piece. I said piece would the pitch. That is all about tuning.
        Today I learned playing. I would tuning using wrapping using a brand new Kazoo. That is all about playing.
        Your faithful student, Octavia.
    }
    assert_eq!(said(band::main), "440\n");
}
