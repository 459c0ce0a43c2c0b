use std::collections::VecDeque;

#[derive(Clone, Default)]
struct Pony {
    friends: Vec<usize>,
    latest_rumour: usize,
    distance: u64,
}

fn spread(town: &mut [Pony], source: usize, rumour: usize) -> u64 {
    let mut total = 0;
    town[source].latest_rumour = rumour;
    town[source].distance = 0;
    let mut queue = VecDeque::from([source]);
    while let Some(teller) = queue.pop_front() {
        let distance = town[teller].distance;
        total += distance;
        for i in 0..town[teller].friends.len() {
            let friend = town[teller].friends[i];
            let listener = &mut town[friend];
            if listener.latest_rumour != rumour {
                listener.latest_rumour = rumour;
                listener.distance = distance + 1;
                queue.push_back(friend);
            }
        }
    }
    total
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: usize = line.trim().parse().unwrap();
    let mut town = vec![Pony::default(); 3000];
    let mut seed: u64 = 23;
    for resident in 0..town.len() {
        for _ in 0..3 {
            seed = seed * 16807 % 2_147_483_647;
            let other = (seed % 3000) as usize;
            town[resident].friends.push(other);
            town[other].friends.push(resident);
        }
    }
    let retellings: u64 = (1..=size)
        .map(|edition| spread(&mut town, edition % 3000, edition))
        .sum();
    println!("{retellings}");
}
