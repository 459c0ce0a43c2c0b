#[derive(Clone, Copy)]
struct Point {
    x: f64,
    y: f64,
}

impl Point {
    fn arrow(self, target: Point) -> Point {
        Point { x: target.x - self.x, y: target.y - self.y }
    }

    fn cross(self, other: Point) -> f64 {
        self.x * other.y - self.y * other.x
    }

    fn distance(self, other: Point) -> f64 {
        let gap = self.arrow(other);
        (gap.x * gap.x + gap.y * gap.y).sqrt()
    }
}

struct Random(u64);

impl Random {
    fn coordinate(&mut self) -> f64 {
        self.0 = self.0 * 16807 % 2_147_483_647;
        self.0 as f64 / 2_147_483_647.0 * 100.0
    }
}

fn fence(trees: &[Point]) -> Vec<Point> {
    let mut start = 0;
    for (i, tree) in trees.iter().enumerate().skip(1) {
        if tree.x < trees[start].x {
            start = i;
        }
    }
    let mut posts = Vec::new();
    let mut current = start;
    loop {
        let corner = trees[current];
        posts.push(corner);
        let mut best = (current + 1) % trees.len();
        for (i, &tree) in trees.iter().enumerate() {
            let edge = corner.arrow(trees[best]);
            let rival = corner.arrow(tree);
            if edge.cross(rival) < 0.0 {
                best = i;
            }
        }
        current = best;
        if current == start {
            return posts;
        }
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let fields: usize = line.trim().parse().unwrap();
    let mut random = Random(2024);
    let mut corners = 0;
    let mut rails = 0.0;
    let mut area = 0.0;
    for field in 1..=fields {
        let grove: Vec<Point> = (0..100 + field % 50)
            .map(|_| Point { x: random.coordinate(), y: random.coordinate() })
            .collect();
        let ring = fence(&grove);
        corners += ring.len();
        let mut previous = ring[ring.len() - 1];
        for &post in &ring {
            rails += previous.distance(post);
            area += previous.cross(post) / 2.0;
            previous = post;
        }
    }
    println!("Posts: {corners}");
    println!("Rails: {}", rails.floor());
    println!("Area: {}", area.floor());
}
