fimpp::fimpp! {
    fn the_least<T: Ord + Copy>(items: &[T]) -> Option<T> { items.iter().copied().min() }

    Dear Princess Celestia: Bounds.
    Today I learned choosing. I said the least using the numbers 2 and 1. That is all about choosing.
    Your faithful student, Spike.
}

fn main() {}
