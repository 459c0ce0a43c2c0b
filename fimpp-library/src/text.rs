//! Text

use fimpp_runtime::generated::FromText;

use crate::error::{Error, spoken};
use crate::positions::{count, range};

/// Cuts a word at each separator. The separator `""` means runs of white space, and gives no empty
/// piece.
///
/// ```fpp
/// I said the pieces using "hay,,oats" and ",". P.S. hay, , oats
/// I said the pieces using "  two  apples " and "". P.S. two, apples
/// ```
#[inline]
pub fn the_pieces<'a>(word: &'a str, separator: &str) -> Vec<&'a str> {
    let mut characters = separator.chars();
    match (characters.next(), characters.next()) {
        (None, _) => word.split_whitespace().collect(),
        (Some(only), None) => word.split(only).collect(),
        _ => word.split(separator).collect(),
    }
}

/// Joins an array of words, numbers, characters or arguments into one word, with the separator
/// between them. Each is written as a letter says it.
///
/// ```fpp
/// I said the joining using [the words "hay" and "oats"] and " & ". P.S. hay & oats
/// I said the joining using [the numbers 1, 0.5 and -2] and "/". P.S. 1/0.5/-2
/// ```
#[doc(alias = "the joining")]
#[inline]
pub fn the_joining_of_words(items: &[&str], separator: &str) -> Result<String, Error> {
    joined(items.iter(), separator)
}

/// Joins numbers.
#[doc(alias = "the joining")]
#[inline]
pub fn the_joining_of_numbers(items: &[f64], separator: &str) -> Result<String, Error> {
    joined(items.iter().copied().map(spoken), separator)
}

/// Joins characters.
#[doc(alias = "the joining")]
#[inline]
pub fn the_joining_of_characters(items: &[char], separator: &str) -> Result<String, Error> {
    joined(items.iter().map(char::to_string), separator)
}

/// Joins arguments.
#[doc(alias = "the joining")]
#[inline]
pub fn the_joining_of_arguments(items: &[bool], separator: &str) -> Result<String, Error> {
    joined(items.iter().map(|&truth| if truth { "true" } else { "false" }), separator)
}

fn joined(pieces: impl Iterator<Item: AsRef<str>>, separator: &str) -> Result<String, Error> {
    let mut text = String::new();
    let mut before = "";
    for piece in pieces {
        text.try_reserve(before.len() + piece.as_ref().len())?;
        text.extend([before, piece.as_ref()]);
        before = separator;
    }
    Ok(text)
}

/// The word in capitals, in any script.
///
/// ```fpp
/// I said the upper case using "Grüße". P.S. GRÜSSE
/// ```
pub fn the_upper_case(word: &str) -> String {
    word.to_uppercase()
}

/// The word in small letters, in any script.
///
/// ```fpp
/// I said the lower case using "CRÈME". P.S. crème
/// ```
pub fn the_lower_case(word: &str) -> String {
    word.to_lowercase()
}

/// The word without the white space at its ends.
///
/// ```fpp
/// I said "<" [the trimming using "  a b "] ">". P.S. <a b>
/// ```
#[inline]
pub fn the_trimming(word: &str) -> &str {
    word.trim()
}

/// The word with `new` for every occurrence of `old`, from the left. An empty `old` occurs before
/// each character and at the end.
///
/// ```fpp
/// I said the replacement using "banana", "an" and "om". P.S. bomoma
/// ```
#[inline]
pub fn the_replacement(word: &str, old: &str, new: &str) -> Result<String, Error> {
    joined(word.split(old), new)
}

/// The word with spaces before it, so that it is at least `width` characters long.
///
/// ```fpp
/// I said "<" [the left padding using "né" and 4] ">". P.S. <  né>
/// ```
pub fn the_left_padding(word: &str, width: f64) -> Result<String, Error> {
    let mut padded = spaces_for(word, width)?;
    padded.push_str(word);
    Ok(padded)
}

/// The word with spaces after it, so that it is at least `width` characters long.
///
/// ```fpp
/// I said "<" [the right padding using "né" and 4] ">". P.S. <né  >
/// ```
pub fn the_right_padding(word: &str, width: f64) -> Result<String, Error> {
    let mut padded = spaces_for(word, width)?;
    padded.insert_str(0, word);
    Ok(padded)
}

/// The spaces that the word lacks, with room for the word too.
fn spaces_for(word: &str, width: f64) -> Result<String, Error> {
    let missing = count(width, "width")?.saturating_sub(word.chars().count());
    let mut spaces = String::new();
    spaces.try_reserve_exact(missing.saturating_add(word.len()))?;
    spaces.extend(std::iter::repeat_n(' ', missing));
    Ok(spaces)
}

/// A number as a word with this many decimal places. It is rounded as Rust's `{:.N}` rounds, so an
/// exact half goes to the even digit.
///
/// ```fpp
/// I said the decimals using 2.675 and 1. P.S. 2.7
/// I said the decimals using 5 and 2. P.S. 5.00
/// ```
#[inline]
pub fn the_decimals(number: f64, places: f64) -> Result<String, Error> {
    /// Past this many places, every digit of every double is zero.
    const MOST_PLACES: usize = 1074;
    let places = count(places, "number of places")?;
    if !number.is_finite() {
        return Ok(spoken(number));
    }
    let zeros = places.saturating_sub(MOST_PLACES);
    let mut text = format!("{number:.*}", places - zeros);
    text.try_reserve_exact(zeros)?;
    text.extend(std::iter::repeat_n('0', zeros));
    Ok(text)
}

/// The number that `the value of` gives, or `nothing` where that would fail.
///
/// ```fpp
/// I said the spelled number using " -1.5 ". P.S. -1.5
/// I said the spelled number using "a dozen". P.S. nothing
/// ```
pub fn the_spelled_number(word: &str) -> Option<f64> {
    f64::from_text(word)
}

/// A new word of the characters from `first` to `last`. It is empty where `last` is `first` minus 1.
///
/// ```fpp
/// I said the part using "piñata", 3 and 5. P.S. ñat
/// ```
#[doc(alias = "the part")]
pub fn the_part_of_a_word(
    word: impl ExactSizeIterator<Item = char>,
    first: f64,
    last: f64,
) -> Result<String, Error> {
    let part = range(first, last, word.len())?;
    Ok(word.skip(part.start).take(part.len()).collect())
}

/// Where `sought` first starts in the word, or `nothing`.
///
/// ```fpp
/// I said the position using "piñata" and "at". P.S. 4
/// I said the position using "piñata" and "z". P.S. nothing
/// ```
#[doc(alias = "the position")]
pub fn the_position_in_a_word(word: impl Iterator<Item = char>, sought: &str) -> Option<usize> {
    // Knuth, Morris and Pratt's search reads each character once, and none past the first match.
    let sought = Vec::from_iter(sought.chars());
    if sought.is_empty() {
        return Some(1);
    }
    let mut borders = vec![0];
    for &character in &sought[1..] {
        borders.push(matched_after(character, borders[borders.len() - 1], &sought, &borders));
    }
    let mut matched = 0;
    for (offset, character) in word.enumerate() {
        matched = matched_after(character, matched, &sought, &borders);
        if matched == sought.len() {
            return Some(offset + 2 - matched);
        }
    }
    None
}

/// How much of `sought` is matched after one more character. `borders` tells, for each start of
/// `sought`, the longest shorter start that it also ends with.
#[inline]
fn matched_after(character: char, mut matched: usize, sought: &[char], borders: &[usize]) -> usize {
    while matched > 0 && sought[matched] != character {
        matched = borders[matched - 1];
    }
    matched + usize::from(sought[matched] == character)
}

/// The word backwards, character by character.
///
/// ```fpp
/// I said the reversal using "déjà". P.S. àjéd
/// ```
#[doc(alias = "the reversal")]
pub fn the_reversal_of_a_word(word: impl DoubleEndedIterator<Item = char>) -> String {
    word.rev().collect()
}

/// The same word. A word is a value, so any assignment copies it too.
///
/// ```fpp
/// I said the copy using "hay". P.S. hay
/// ```
#[doc(alias = "the copy")]
pub fn the_copy_of_a_word(word: &str) -> &str {
    word
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_search_agrees_with_the_standard_one() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut word = |longest| {
            let length = random.usize(..=longest);
            String::from_iter((0..length).map(|_| if random.bool() { 'a' } else { 'é' }))
        };
        for _ in 0..2000 {
            let text = word(12);
            let sought = word(5);
            let expected = text.find(&sought).map(|start| text[..start].chars().count() + 1);
            assert_eq!(
                the_position_in_a_word(text.chars(), &sought),
                expected,
                "{sought} in {text}"
            );
        }
    }

    #[test]
    fn any_number_of_places_is_exact() {
        let smallest = the_decimals(f64::from_bits(1), 70_000.0).unwrap();
        assert_eq!(smallest.len(), 70_002);
        assert_eq!(smallest.trim_end_matches('0').len(), 1076);
    }
}
