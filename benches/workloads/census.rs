fn workload(rounds: usize) {
    let (size, mut seed, mut checksum) = (20000, 1, 0);
    let next = |_| {
        seed = seed * 48271 % 2147483647;
        seed % 500
    };
    let mut ages: Vec<usize> = (0..size).map(next).collect();
    for round in 1..=rounds {
        let (mut counts, mut parade) = (vec![0; 500], vec![0; size]);
        for &age in &ages {
            counts[age] += 1;
        }
        for age in 1..500 {
            counts[age] += counts[age - 1];
        }
        for (i, &age) in ages.iter().enumerate().rev() {
            counts[age] -= 1;
            parade[counts[age]] = i + 1;
        }
        checksum += parade[round - 1];
        ages[round - 1] = round % 500;
    }
    println!("{checksum}");
}
