fimpp::lolcode! {
    fn cat;
    BTW a remark with no dot
    HAI
    VISIBLE 1 BTW one. two
    KTHXBYE
}

fimpp::fimpp! {
    P.S. Before the start. Quite so
    Dear Princess Celestia: Remarks.

    P.S. no dot here
    I learned swallowed with a number. Then you get 1. That is all about swallowed.

    I learned cut short with a number.
        P.S. One sentence. And then another.
        Then you get 2.
    That is all about cut short.

    Your faithful student, Spike.
}

fimpp::fimpp! {
    Dear Princess Celestia: Quotes.

    I learned touching using n.
        Then you get "n is "n.
    That is all about touching.

    I learned needed with a word using the word w.
        Did you know that all is "<"w plus '>'w?
        If "a"is w, I said "b"w. That is what I would do.
        Then you get all.
    That is all about needed.

    Your faithful student, Spike.
}

fn main() {
    cat();
    let total: f64 = remarks::swallowed() + remarks::cut_short();
    let text: String = quotes::touching(total) + &quotes::needed("a");
    println!("{text}");
}
