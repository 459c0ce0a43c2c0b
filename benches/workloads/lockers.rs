fn workload(size: usize) {
    let mut doors = vec![false; size];
    for stride in 1..=40 {
        for door in (stride - 1..size).step_by(stride) {
            doors[door] = !doors[door];
        }
    }
    println!("{}", doors.iter().filter(|&&ajar| ajar).count());
}
