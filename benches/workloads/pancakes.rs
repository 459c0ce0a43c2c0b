fn flips(order: &[usize]) -> u64 {
    let (mut stack, mut count) = (order.to_vec(), 0);
    while stack[0] != 1 {
        let height = stack[0];
        stack[..height].reverse();
        count += 1;
    }
    count
}

fn effort(order: &mut [usize], first: usize) -> u64 {
    if first + 1 == order.len() {
        return flips(order);
    }
    let mut total = 0;
    for other in first..order.len() {
        order.swap(first, other);
        total += effort(order, first + 1);
        order.swap(first, other);
    }
    total
}

fn workload(size: usize) {
    println!("{}", effort(&mut Vec::from_iter(1..=size), 0));
}
