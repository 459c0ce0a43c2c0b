fimpp::fimpp! {
    pub fn the_default<T: Default>() -> T { T::default() }
    pub fn the_last<T: Clone>(items: &[T]) -> Option<T> { items.last().cloned() }
    pub fn the_pair<T>(first: T, second: T) -> Vec<T> { vec![first, second] }

    Dear Princess Celestia: Guesses.
    Today I learned guessing.
        I said the default.
        I said the last using 3.
        I said the last using nothing.
        I said the last.
        I said the pair using 1 and "two".
    That is all about guessing.
    Your faithful student, Spike.
}

fn main() {}
