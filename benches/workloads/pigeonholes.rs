fn workload(size: usize) {
    let holes = 65537;
    let (mut keys, mut counts) = (vec![0; holes], vec![0_u64; holes]);
    let (mut seed, mut probes) = (1, 0_u64);
    for _ in 0..size {
        seed = seed * 48271 % 2147483647;
        let key = seed % 45000 + 1;
        let mut hole = key * key % holes;
        while keys[hole] != 0 && keys[hole] != key {
            hole = (hole + 1) % holes;
            probes += 1;
        }
        keys[hole] = key;
        counts[hole] += 1;
    }
    println!("{probes} {}", counts[1]);
}
