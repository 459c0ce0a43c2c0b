fn workload(nights: usize) {
    let mut xs = vec![0.0, 1.5, -2.5, 0.5, 4.5_f64];
    let mut ys = vec![0.0, 0.5, 1.5, -3.5, 2.5_f64];
    let mut us = vec![0.0, -0.5, -0.75, 1.25, -0.5];
    let mut vs = vec![0.0, 2.25, -1.5, 0.25, 1.25];
    let masses = vec![9.0, 0.01, 0.02, 0.03, 0.04];
    for _ in 0..nights {
        for i in 0..masses.len() {
            for j in i + 1..masses.len() {
                let (dx, dy) = (xs[i] - xs[j], ys[i] - ys[j]);
                let square = dx * dx + dy * dy + 0.01;
                let pull = 0.001 / (square * square.sqrt());
                us[i] -= dx * masses[j] * pull;
                vs[i] -= dy * masses[j] * pull;
                us[j] += dx * masses[i] * pull;
                vs[j] += dy * masses[i] * pull;
            }
        }
        for i in 0..masses.len() {
            xs[i] += us[i] * 0.001;
            ys[i] += vs[i] * 0.001;
        }
    }
    println!("{}", xs[1]);
}
