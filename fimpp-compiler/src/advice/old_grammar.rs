//! Whether a letter with errors is better read in the grammar of 2012.

use crate::diagnostic::Diagnostic;
use crate::grammar_2012::count_errors;
use crate::source::{SourceId, Sources};
use crate::syntax::old_grammar;

/// That grammar finds no unknown names and no wrong types, so it must have far fewer errors. A
/// letter whose only mistake is a missing closer is told only of that.
pub fn weigh(diagnostics: &mut Vec<Diagnostic>, sources: &Sources, named: &[SourceId]) {
    let errors = diagnostics.iter().filter(|found| found.is_error() && !found.is_lint()).count();
    let &[letter] = named else { return };
    let text = &sources.get(letter).text;
    // No letter of 2012 has such a line, and reading a long one in that grammar is slow.
    let is_closing_line =
        |line: &str| line.trim_start().starts_with("That") && line.contains(" all about ");
    if errors < 2 || text.lines().any(is_closing_line) {
        return;
    }
    let Some(old_errors) = count_errors(sources, letter) else { return };
    let has_closing_line = text.contains(" all about ");
    if old_errors == 0 && errors > 2 {
        *diagnostics = vec![old_grammar::error(diagnostics[0].span)];
    } else if 2 * old_errors < errors && !has_closing_line {
        diagnostics[0].help(format!(
            "this letter has fewer errors in the older grammar of 2012; {}",
            old_grammar::ADVICE
        ));
    }
}
