//! Guessing what a misspelling meant.

/// How far `written` is from `candidate`, if near enough to be a slip. Letter case is free.
pub fn typo_distance(written: &str, candidate: &str) -> Option<usize> {
    const LONGEST_COMPARED: usize = 200;
    let length = candidate.chars().count();
    let allowed = (length / 3).min(4);
    if written.chars().count().abs_diff(length) > allowed || length > LONGEST_COMPARED {
        return None;
    }
    let distance = strsim::osa_distance(&written.to_lowercase(), &candidate.to_lowercase());
    (distance <= allowed).then_some(distance)
}

/// The candidate that `written` most likely meant.
pub fn nearest<S: AsRef<str>>(written: &str, candidates: impl IntoIterator<Item = S>) -> Option<S> {
    let scored = |candidate: S| Some((typo_distance(written, candidate.as_ref())?, candidate));
    candidates
        .into_iter()
        .filter_map(scored)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, best)| best)
}
