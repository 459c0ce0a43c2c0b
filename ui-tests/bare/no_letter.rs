fimpp::fimpp! {
    (only a comment)
}

fn main() {}
