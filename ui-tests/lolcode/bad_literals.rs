fimpp::lolcode! {
    pub fn program;
    /// HAI
    /// VISIBLE 99999999999999999999
    /// VISIBLE "never closed
    /// KTHXBYE
}

fn main() {}
