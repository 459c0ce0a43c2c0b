fimpp::lolcode!(pub fn program; r#"
    HAI
    GTFO
    KTHX
    KTHXBYE
    VISIBLE 1
"#);

fn main() {}
