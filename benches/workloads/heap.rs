struct Heap(Vec<u64>);

impl Heap {
    fn add(&mut self, task: u64) {
        self.0.push(task);
        let mut child = self.0.len() - 1;
        while child > 0 && self.0[(child - 1) / 2] > self.0[child] {
            self.0.swap((child - 1) / 2, child);
            child = (child - 1) / 2;
        }
    }

    fn most_urgent(&mut self) -> u64 {
        let (urgent, mut parent) = (self.0.swap_remove(0), 0);
        while parent * 2 + 1 < self.0.len() {
            let mut child = parent * 2 + 1;
            if child + 1 < self.0.len() && self.0[child + 1] < self.0[child] {
                child += 1;
            }
            if self.0[parent] <= self.0[child] {
                break;
            }
            self.0.swap(parent, child);
            parent = child;
        }
        urgent
    }
}

fn workload(size: usize) {
    let (mut heap, mut seed) = (Heap(Vec::new()), 1);
    for _ in 0..size {
        seed = seed * 48271 % 2147483647;
        heap.add(seed);
    }
    println!("{}", (0..size).fold(0, |sum, _| (sum * 31 + heap.most_urgent()) % 1000003));
}
