fn gusts(mut stone: i64) -> i64 {
    let mut gusts = 0;
    while stone > 1 {
        stone = if stone % 2 == 0 { stone / 2 } else { stone * 3 + 1 };
        gusts += 1;
    }
    gusts
}

fn workload(stones: i64) {
    println!("{}", (1..=stones).map(gusts).max().unwrap_or(0));
}
