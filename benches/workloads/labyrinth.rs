fn workload(rounds: usize) {
    let (side, mut seed, mut total) = (200, 1_u64, 0);
    let mut hedges = Vec::new();
    for y in 1..=side {
        for x in 1..=side {
            seed = seed * 48271 % 2147483647;
            hedges.push(seed % 5 == 0 || x == 1 || x == side || y == 1 || y == side);
        }
    }
    for round in 1..=rounds {
        let start = side * 100 + round % 150 + 19;
        let (mut steps, mut queue, mut head) = (vec![-1_i64; side * side], vec![start], 0);
        steps[start] = 0;
        while let Some(&here) = queue.get(head) {
            head += 1;
            for there in [here + 1, here - 1, here + side, here - side] {
                if !hedges[there] && steps[there] < 0 {
                    steps[there] = steps[here] + 1;
                    queue.push(there);
                }
            }
            total += steps[here];
        }
    }
    println!("{total}");
}
