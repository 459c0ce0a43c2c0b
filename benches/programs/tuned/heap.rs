type Link = Option<Box<Chore>>;

struct Chore {
    urgency: u64,
    left: Link,
    right: Link,
}

fn merge(first: Link, second: Link) -> Link {
    match (first, second) {
        (None, only) | (only, None) => only,
        (Some(mut first), Some(mut second)) => {
            if second.urgency < first.urgency {
                std::mem::swap(&mut first, &mut second);
            }
            let joined = merge(first.right.take(), Some(second));
            first.right = std::mem::replace(&mut first.left, joined);
            Some(first)
        }
    }
}

/// A skew heap, with the lowest urgency number on top.
#[derive(Default)]
struct Checklist {
    root: Link,
    count: usize,
}

impl Checklist {
    fn note(&mut self, urgency: u64) {
        let chore = Box::new(Chore {
            urgency,
            left: None,
            right: None,
        });
        self.root = merge(self.root.take(), Some(chore));
        self.count += 1;
    }

    fn finish(&mut self) -> u64 {
        let top = self.root.take().unwrap();
        self.root = merge(top.left, top.right);
        self.count -= 1;
        top.urgency
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: usize = line.trim().parse().unwrap();
    let mut list = Checklist::default();
    let mut seed: u64 = 42;
    let mut checksum = 0;
    for _ in 0..size {
        for _ in 0..500 {
            seed = seed * 48271 % 2_147_483_647;
            list.note(seed % 100_000);
        }
        while list.count > 2000 {
            checksum = (checksum * 31 + list.finish()) % 1_000_000_007;
        }
    }
    while list.count > 0 {
        checksum = (checksum * 31 + list.finish()) % 1_000_000_007;
    }
    println!("{checksum}");
}
