fimpp::lolcode! {
    pub fn program;
    /// HAI
    /// I HAS A N
    /// LOL N 5
    /// UPZ N
    /// VISIBLE N UP
    /// VISIBLE 1 2
    /// GIMMEH N OUTTA
    /// KTHXBYE
}

fn main() {}
