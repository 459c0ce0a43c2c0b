fn grade(apples: &mut [u64]) {
    let [.., _, pivot] = *apples else { return };
    let (last, mut border) = (apples.len() - 1, 0);
    for i in 0..last {
        if apples[i] < pivot {
            apples.swap(i, border);
            border += 1;
        }
    }
    apples.swap(border, last);
    grade(&mut apples[..border]);
    grade(&mut apples[border + 1..]);
}

fn workload(size: usize) {
    let mut seed = 1_u64;
    let next = |_| {
        seed = seed * 48271 % 2147483647;
        seed
    };
    let mut apples = Vec::from_iter((0..size).map(next));
    grade(&mut apples);
    println!("{}", apples.iter().fold(0, |sum, apple| (sum * 31 + apple) % 1000003));
}
