fimpp::lolcode!(pub fn program; r#"
    VISIBLE 1
    KTHXBYE
"#);

fn main() {}
