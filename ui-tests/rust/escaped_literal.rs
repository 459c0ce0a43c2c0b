fimpp::fimpp!("Dear Princess Celestia: Escapes.\nToday I learned a lesson. I said \"\u{e9}\" aples. \
    That's all about a lesson. Your faithful student, Spike.");

fn main() {}
