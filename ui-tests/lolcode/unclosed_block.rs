fimpp::lolcode!(pub fn program; r#"
    HAI
    IM IN YR LOOP
        VISIBLE 1
    KTHXBYE
"#);

fn main() {}
