//! The expansion among hostile lints and shadowed names.

#![no_implicit_prelude]
#![forbid(unsafe_code, non_snake_case, non_camel_case_types, unreachable_code, unused_mut)]
#![forbid(unused_variables, unused_parens, unused_qualifications, trivial_casts, unused_results)]
#![deny(missing_debug_implementations, unreachable_pub, clippy::pedantic, clippy::nursery)]

macro_rules! shadow {
    ($($name:ident)*) => {$(
        #[expect(unused_macros)]
        macro_rules! $name { () => {}; }
    )*};
}
shadow!(println format vec matches thread_local include_bytes unreachable);

#[expect(dead_code)]
struct Some;

::fimpp::fimpp! {
    #![allow(dead_code)]
    /// Option: I learned Some with a word. Your faithful student, A.
    /// Dear Princess Celestia: Vec. Your faithful student, A.
    /// Dear Vec and Option: Word. I learned Some with a word. Then you get "word". That's all about Some. Your faithful student, A.
    /// Dear Vec and Option: String.
    /// Finally, I know that 名前 is "n" 1. Finally, I know that file is 2. I know that class is 3.
    /// I learned Some with a word. Then you get "string". That's all about Some.
    /// I learned rt with many Options using the word self and the number result and the logic 名.
    ///   Did you know that unused is 1? Did you know that None has many Options a brand new Word and this report?
    ///   Here's what I did: Then you get None. I did this while yes. I said "unreachable".
    /// That's all about rt.
    /// Today I learned prepare. Did you know that this is 4? Did you know that 🦄 is 5? Did you know that ℂ is 6?
    ///   For every o in rt using "" and 0 and no: I said o would Some. That's what I did. I said `${名前}${file}${class}${this}${🦄}${ℂ}`.
    /// That's all about prepare.
    /// Your faithful student, A.
}

#[test]
fn the_expansion_minds_its_own_business() {
    ::std::assert_eq!(crate::said(string::main), "word\nstring\nn123456\n");
}

const fn the_width() -> u8 {
    2
}

struct Site;

impl Site {
    const fn r#type(&self) -> u8 {
        _ = self;
        3
    }
}

::fimpp::fimpp! {
    type Site;
    impl Site { fn r#type(&self) -> u8; }
    fn the_width() -> u8;
    struct List { pub r#match: u8 }

    pub(super) fn measured() -> ::std::string::String { the_plan(&mut List { r#match: 0 }, &Site) }

    Remember when I wrote about the Library.
    Dear Princess Celestia: Survey.
    I learned the plan using the List list and the Site site.
        list remembered match got one more.
        Then you get the left padding using ["" list remembered match] and [site would type] plus the width.
    That is all about the plan.
    Your faithful student, A.
}

#[test]
fn so_do_declarations_and_rusts_types() {
    ::std::assert_eq!(survey::measured(), "    1");
}
