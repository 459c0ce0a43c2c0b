fn chief(leaders: &mut [usize], mut cow: usize) -> usize {
    while leaders[cow] != cow {
        leaders[cow] = leaders[leaders[cow]];
        cow = leaders[cow];
    }
    cow
}

fn workload(rounds: usize) {
    let (size, mut seed, mut joins) = (5000, 1, 0_u64);
    let mut any_cow = || {
        seed = seed * 48271 % 2147483647;
        seed % size
    };
    for _ in 0..rounds {
        let (mut leaders, mut sizes) = (Vec::from_iter(0..size), vec![1_usize; size]);
        for _ in 0..size * 2 {
            let (ours, theirs) = (chief(&mut leaders, any_cow()), chief(&mut leaders, any_cow()));
            if ours != theirs {
                let (less, more) =
                    if sizes[ours] < sizes[theirs] { (ours, theirs) } else { (theirs, ours) };
                leaders[less] = more;
                sizes[more] += sizes[less];
                joins += 1;
            }
        }
    }
    println!("{joins}");
}
