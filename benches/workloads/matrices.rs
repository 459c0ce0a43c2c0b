fn workload(size: usize) {
    let warp: Vec<f64> = (1..=size * size).map(|i| (i % 7) as f64 / 4.0).collect();
    let weft: Vec<f64> = (1..=size * size).map(|i| (i % 5) as f64 / 8.0).collect();
    let mut cloth = Vec::new();
    for row in 0..size {
        for column in 0..size {
            cloth.push((0..size).map(|k| warp[row * size + k] * weft[k * size + column]).sum::<f64>());
        }
    }
    println!("{}", cloth.iter().sum::<f64>());
}
