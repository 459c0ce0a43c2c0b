fimpp::lolcode! {
    fn count;
    /// HAI
    /// I HAS A N ITS 1
    /// IM IN YR LOOP
    ///     UP N!!1
    ///     IZ N BIGGER THAN 9? GTFO. KTHX
    /// IM OUTTA YR LOOP
    /// KTHXBYE
}

fn main() {}
