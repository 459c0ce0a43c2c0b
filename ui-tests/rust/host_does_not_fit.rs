#[fimpp::friendship_report("host.fpp")]
pub mod host {
    pub fn the_tally(count: (u8, u8)) -> f64 {
        count.0.into()
    }

    pub async fn the_wait() {}
}

fn main() {}
