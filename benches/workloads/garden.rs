fn workload(side: usize) {
    let plot = |x: usize, y: usize| y % side * side + x % side;
    let mut seed = 1_u64;
    let sow = |_| {
        seed = seed * 48271 % 2147483647;
        (seed % 2) as u32
    };
    let mut plots = Vec::from_iter((0..side * side).map(sow));
    for _ in 0..100 {
        let mut seedlings = Vec::new();
        for y in side..2 * side {
            for x in side..2 * side {
                let mut crowd = 0;
                for dy in 0..3 {
                    for dx in 0..3 {
                        crowd += plots[plot(x + dx - 1, y + dy - 1)];
                    }
                }
                seedlings.push(u32::from(crowd == 3 || crowd == 4 && plots[plot(x, y)] == 1));
            }
        }
        plots = seedlings;
    }
    println!("{}", plots.iter().sum::<u32>());
}
