fn common_divisor(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

fn workload(size: usize) {
    let gears = || 1..=size as u64;
    let pairs = gears().flat_map(|a| gears().filter(move |&b| common_divisor(a, b) == 1));
    println!("{}", pairs.count());
}
