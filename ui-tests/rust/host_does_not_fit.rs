#[fimpp::friendship_report("host.fpp")]
pub mod host {
    pub fn the_tally(count: u32) -> f64 {
        count.into()
    }

    pub async fn the_wait() {}
}

fn main() {}
