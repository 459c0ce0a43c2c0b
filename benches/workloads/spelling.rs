fn workload(size: usize) {
    let note = |offset: usize| char::from_u32(945 + offset as u32).unwrap();
    let ours: Vec<char> = (1..=size).map(|i| note(i * i % 23)).collect();
    let theirs: Vec<char> = (1..=size).map(|i| note(i * 7 % 19)).collect();
    let mut row = vec![0_u32; size + 1];
    for note in ours {
        let mut corner = 0;
        for j in 0..size {
            let above = row[j + 1];
            row[j + 1] = if note == theirs[j] { corner + 1 } else { above.max(row[j]) };
            corner = above;
        }
    }
    println!("{}", row[size]);
}
