fn straw(size: usize, mut seed: u64) -> Vec<char> {
    let next = |_| {
        seed = seed * 48271 % 2147483647;
        char::from((seed % 3) as u8 + 97)
    };
    (0..size).map(next).collect()
}

fn sightings(hay: &[char], needle: &[char]) -> usize {
    let mut found = 0;
    for start in 0..=hay.len() - needle.len() {
        let mut k = 0;
        while k < needle.len() && hay[start + k] == needle[k] {
            k += 1;
        }
        found += usize::from(k == needle.len());
    }
    found
}

fn workload(size: usize) {
    let stack = straw(size, 1);
    let count = |seed: u64| sightings(&stack, &straw(seed as usize % 5 + 4, seed));
    println!("{}", (2..=301).map(count).sum::<usize>());
}
