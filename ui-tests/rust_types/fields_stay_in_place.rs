fimpp::fimpp! {
    pub struct Pie;
    pub struct Oven { pub heats: Vec<f64>, pub spare: Option<Vec<f64>>, pub pies: Vec<Pie>, pub best: Pie }
    pub fn eating(_: Pie) {}

    Dear Princess Celestia: Kitchen.
    I learned cooling using the numbers heats. heats 1 becomes 0. That is all about cooling.
    I learned baking using the Oven oven.
        I would cooling using oven remembered heats.
        add 1 to oven remembered spare.
        I said oven remembered pies.
        I would eating using oven remembered best.
    That is all about baking.
    Your faithful student, Mrs Cake.
}

fn main() {}
