#![deny(warnings, deprecated)]

fimpp::fimpp! {
    Dear Princess Celestia: Bare Words.
    Today I learned a lesson.
        Did you know that the score is 2?
        the score is 5.
        the score is 6. (allow no_effect)
    That is all about a lesson.
    Your faithful student, Spike.
}

#[fimpp::friendship_report("as_warnings.fpp", deny(all), allow(no_effect), deny(hidden_change))]
mod later_options_win {}

#[fimpp::friendship_report("as_warnings.fpp")]
mod in_a_file {}

#[fimpp::friendship_report("as_warnings.fpp", allow(no_efect))]
mod unknown_lint {}

fn main() {}
