fn workload(size: usize) {
    let mut seed = 1_u64;
    let next = |_| {
        seed = seed * 48271 % 2147483647;
        seed % 100000
    };
    let (mut suds, mut swaps) = (Vec::from_iter((0..size).map(next)), 0_u64);
    for top in (1..size).rev() {
        for i in 0..top {
            if suds[i] > suds[i + 1] {
                suds.swap(i, i + 1);
                swaps += 1;
            }
        }
    }
    println!("{swaps} {}", suds[size - 1]);
}
