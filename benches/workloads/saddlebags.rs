fn workload(room: usize) {
    let (mut best, mut seed) = (vec![0; room + 1], 1);
    for _ in 0..2000 {
        seed = seed * 48271 % 2147483647;
        let (weight, worth) = (seed % 400 + 1, seed % 997);
        for load in (weight..=room).rev() {
            best[load] = best[load].max(best[load - weight] + worth);
        }
    }
    println!("{}", best[room]);
}
