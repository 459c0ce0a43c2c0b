fimpp::lolcode! { HAI. KTHXBYE }

fn main() {}
