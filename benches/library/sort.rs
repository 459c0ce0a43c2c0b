fn workload(size: usize) {
    let mut marks = Vec::new();
    let mut seed = 1_u64;
    for _ in 0..size {
        seed = seed * 48271 % 2147483647;
        marks.push(seed as f64 / 4.0);
    }
    marks.sort_unstable_by(f64::total_cmp);
    println!("{} {} {}", marks[0], marks[size / 2 - 1], marks[size - 1]);
}
