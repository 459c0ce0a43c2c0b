//! Block comments and postscripts.

use super::lexer::Lexer;
use super::{Mark, is_word_character, mark};
use crate::source::Form;

impl<'a> Lexer<'a> {
    pub(super) fn block_comment(&mut self) {
        let start = self.at;
        if !self.unclosed.contains(&start) {
            let mut open = Vec::new();
            for (offset, parenthesis) in self.rest().match_indices(['(', ')']) {
                if parenthesis == "(" {
                    open.push(start + offset);
                } else if open.pop() == Some(start) {
                    self.at = start + offset + 1;
                    self.comments.push(self.source.span(start + 1, self.at - 1));
                    self.note_comment(start);
                    self.line_break |= self.text[start..self.at].contains('\n');
                    return;
                }
            }
            // Remembering all of them keeps a text full of `(` linear.
            self.unclosed.extend(open);
        }
        if self.free_text {
            self.at += 1;
        } else {
            self.report_unclosed(start);
        }
    }

    /// Skips a `P.S.` and its text, if one starts here.
    pub(super) fn postscript(&mut self) -> bool {
        let Some(text) = self.after_postscript_mark() else { return false };
        let mark = std::mem::replace(&mut self.at, self.text.len() - text.len());
        let start = self.at;
        self.at = match self.source.form {
            Form::BareWords { lines_known: false } => start + length_before_frame(text),
            _ => self.end_of_line(),
        };
        self.comments.push(self.source.span(start, self.at));
        self.note_comment(mark);
        true
    }

    fn note_comment(&mut self, start: usize) {
        self.words.all_comments.push((self.source.span(start, self.at), self.words.tokens.len()));
    }

    fn after_postscript_mark(&self) -> Option<&'a str> {
        let mut rest = self.rest();
        // Bare words come with a space after each dot.
        let space = if self.is_bare() { " " } else { "" };
        while let Some(after) = rest.strip_prefix(['P', 'p']) {
            rest = after.strip_prefix('.')?.strip_prefix(space)?;
        }
        let text = rest.strip_prefix(['S', 's'])?;
        // Among them, `I said p. s is now 1` is two sentences.
        let needs_its_dot =
            self.is_bare() && !(self.rest().starts_with('P') && rest.starts_with('S'));
        text.strip_prefix('.')
            .or((!needs_its_dot && !text.starts_with(is_word_character)).then_some(text))
    }
}

/// Up to the punctuation that ends the sentence, outside quotes and parentheses.
fn sentence_length(text: &str) -> usize {
    let (mut quoted, mut escaped, mut depth) = (false, false, 0_usize);
    for (offset, character) in text.char_indices() {
        let after = offset + character.len_utf8();
        match character {
            _ if escaped => escaped = false,
            '\\' => escaped = true,
            '"' => quoted = !quoted,
            _ if quoted => {}
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ if depth == 0
                && mark(character) == Some(Mark::Stop)
                && text[after..].starts_with(' ') =>
            {
                return after;
            }
            _ => {}
        }
    }
    text.len()
}

/// Up to the sentence's end, or to a phrase that frames a method or a letter, so that none is lost.
fn length_before_frame(text: &str) -> usize {
    const FRAMES: [&str; 9] = [
        "Today I learned",
        "I learned",
        "We learned",
        "I secretly learned",
        "I know that",
        "That is all",
        "Thats all",
        "That's all",
        "Your faithful student",
    ];
    let text = &text[..sentence_length(text)];
    FRAMES.iter().chain(&["Dear "]).filter_map(|frame| text.find(frame)).min().unwrap_or(text.len())
}
