fimpp::lolcode! {
    pub fn program;
    HAI
    VISBLE 1
    MEOW
    KTHXBYE
}

fn main() {}
