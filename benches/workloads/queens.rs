fn seatings(row: usize, size: usize, files: &mut [bool], rises: &mut [bool], falls: &mut [bool]) -> u64 {
    if row == size {
        return 1;
    }
    let mut found = 0;
    for file in 0..size {
        let (rise, fall) = (row + file, row + size - file);
        if files[file] && rises[rise] && falls[fall] {
            (files[file], rises[rise], falls[fall]) = (false, false, false);
            found += seatings(row + 1, size, files, rises, falls);
            (files[file], rises[rise], falls[fall]) = (true, true, true);
        }
    }
    found
}

fn workload(size: usize) {
    let free = || vec![true; size * 2];
    println!("{}", seatings(0, size, &mut free(), &mut free(), &mut free()));
}
