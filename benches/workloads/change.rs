fn workload(price: usize) {
    let mut ways = vec![0_u64; price + 1];
    ways[0] = 1;
    for coin in 1..=2000 {
        for amount in coin..=price {
            ways[amount] = (ways[amount] + ways[amount - coin]) % 1_000_000_007;
        }
    }
    println!("{}", ways[price]);
}
