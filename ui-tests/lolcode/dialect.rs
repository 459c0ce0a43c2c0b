fimpp::lolcode! { #![dialect = "fimsharp"] pub fn program; HAI. KTHXBYE }

fn main() {}
