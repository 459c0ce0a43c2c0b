//! Where the lines of bare words break, which is where a `P.S.` ends.

use fimpp_compiler::source::Origin;
use fimpp_compiler::table::Map;

use super::rust_file_of;

/// Whether each token starts a line, if that can be known.
pub fn before_each(tokens: &[Origin]) -> Option<Vec<bool>> {
    let place = |token: &Origin| (token.line, token.column);
    if tokens.iter().all(|token| place(token) == place(&tokens[0])) {
        return None;
    }
    let is_in_order =
        |pair: &[Origin]| pair[0].file == pair[1].file && place(&pair[0]) <= place(&pair[1]);
    let by_line = |pair: &[Origin]| end_of(&pair[0]).0 != pair[1].line;
    let breaks = match tokens.windows(2).all(is_in_order) {
        true => Vec::from_iter(tokens.windows(2).map(by_line)),
        false => {
            let files = read_files(tokens)?;
            tokens.windows(2).map(|pair| across_substitutions(pair, &files)).collect()
        }
    };
    Some([false].into_iter().chain(breaks).collect())
}

fn end_of(token: &Origin) -> (u32, u32) {
    let end = token.token.unwrap().end();
    (end.line() as u32, end.column() as u32)
}

/// A Rust file, and where each of its lines starts.
struct File {
    text: String,
    line_starts: Vec<usize>,
}

impl File {
    /// The text before a line and column, and the text from there on.
    fn split(&self, (line, column): (u32, u32)) -> (&str, &str) {
        let start = self.line_starts.get(line as usize - 1).copied().unwrap_or(self.text.len());
        let within = self.text[start..].char_indices().nth(column as usize - 1);
        self.text.split_at(within.map_or(self.text.len(), |(offset, _)| start + offset))
    }
}

fn read_files(tokens: &[Origin]) -> Option<Map<usize, File>> {
    let mut files = Map::default();
    for token in tokens {
        if files.contains_key(&token.file) {
            continue;
        }
        let text = std::fs::read_to_string(rust_file_of(token.token)?).ok()?;
        let line_starts =
            [0].into_iter().chain(text.match_indices('\n').map(|(end, _)| end + 1)).collect();
        files.insert(token.file, File { text, line_starts });
    }
    Some(files)
}

/// Words that `macro_rules!` has put in carry the lines of its caller. What counts is the line on
/// which the `$name` stands, and only the file tells that.
fn across_substitutions(pair: &[Origin], files: &Map<usize, File>) -> bool {
    let (_, after_first) = files[&pair[0].file].split(end_of(&pair[0]));
    let (before_second, from_second) = files[&pair[1].file].split((pair[1].line, pair[1].column));
    let next = without_leading_comments(after_first);
    if next.starts_with('$') || std::ptr::eq(next, from_second) {
        return after_first[..after_first.len() - next.len()].contains('\n');
    }
    before_second[before_second.trim_end().len()..].contains('\n')
}

fn without_leading_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        let Some(comment) = text.strip_prefix("//") else { return text };
        text = comment.split_once('\n').map_or("", |(_, rest)| rest);
    }
}
