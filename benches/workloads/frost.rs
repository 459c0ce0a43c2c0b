fn workload(size: usize) {
    let mut dusk = Vec::from_iter((1..=size).map(|i| (i % 7) as f64));
    let mut dawn = vec![0.0; size];
    for _ in 0..20000 {
        for i in 1..size - 1 {
            dawn[i] = dusk[i - 1] * 0.25 + dusk[i] * 0.5 + dusk[i + 1] * 0.25;
        }
        std::mem::swap(&mut dusk, &mut dawn);
    }
    println!("{}", dusk[99]);
}
