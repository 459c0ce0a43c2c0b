fimpp::lolcode! {
    pub fn program;
    HAI
    I HAS A COUNTER
    VISIBLE CONTER
    KTHXBYE
}

fn main() {}
