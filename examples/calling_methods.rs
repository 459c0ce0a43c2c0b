//! A letter's methods are plain Rust functions, with plain Rust types.

fimpp::fimpp! {
    /// Dear Princess Celestia: The Running of the Leaves.
    ///
    /// (Every runner's time is in minutes.)
    /// I learned the winner with a name using many names runners and many numbers results.
    ///     If the length of runners is 0, then you get nothing. That’s what I would do.
    ///     Did you know that the leader is 1?
    ///     For every lane from 1 to the length of runners…
    ///         When lane of results is less than the leader of results,
    ///             the leader is now lane.
    ///         That’s what I would do.
    ///     That’s what I did.
    ///     Then you get the leader of runners!
    /// That’s all about the winner.
    ///
    /// I learned how to punish cheating using many numbers results and the number lane.
    ///     I would add 15 to lane of results.
    /// That’s all about how to punish cheating.
    ///
    /// Your faithful student, Twilight Sparkle.
}

use the_running_of_the_leaves::{how_to_punish_cheating, the_winner};

fn main() {
    let runners = ["Rainbow Dash", "Applejack", "Twilight"].map(String::from);
    let mut results = vec![41.0, 42.5, 50.0];
    println!("First past the post: {:?}", the_winner(&runners, &results));

    how_to_punish_cheating(&mut results, 1.0);
    how_to_punish_cheating(&mut results, 2.0);
    println!("After the judges met: {:?}", the_winner(&runners, &results));

    if let Err(error) = fimpp::catch(|| how_to_punish_cheating(&mut results, 9.0)) {
        println!("No such lane: {}", error.message().lines().next().unwrap_or_default());
    }
}
