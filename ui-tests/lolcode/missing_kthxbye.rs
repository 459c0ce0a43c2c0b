fimpp::lolcode!(pub fn program; r#"
    HAI
    VISIBLE 1
"#);

fn main() {}
