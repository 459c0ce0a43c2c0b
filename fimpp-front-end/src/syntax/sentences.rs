//! Cutting a source into sentences, at punctuation and where it is unmistakably missing.

use super::names::Names;
use super::phrases::Phrase;
use super::prose::{Clause, Prose};
use crate::diagnostic::Diagnostics;
use crate::words::{LineBreak, Mark, TokenKind};

#[derive(Clone, Copy)]
pub struct Sentence {
    pub words: Clause,
    /// The punctuation between this sentence and the next, if it is a single mark.
    pub mark: Option<Mark>,
}

pub fn split(prose: &Prose, source: Clause, errors: &mut Diagnostics) -> Vec<Sentence> {
    let splitter = Splitter { prose, source, unbreakable: unbreakable_names(prose, source) };
    let (mut sentences, mut rest) = (Vec::<Sentence>::new(), source);
    loop {
        let first_mark = rest.start;
        while let TokenKind::Mark(mark) = *prose.first(rest) {
            if mark == Mark::Semicolon {
                errors
                    .error(prose.token(rest.start).span, "a sentence cannot end with `;`")
                    .help("end it with `.`, `!`, `?`, `:` or `,`");
            }
            if let Some(last) = sentences.last_mut() {
                last.mark = (rest.start == first_mark).then_some(mark);
            }
            rest.start += 1;
        }
        if rest.is_empty() {
            return sentences;
        }
        let is_title =
            sentences.last().is_some_and(|last| prose.after(last.words, Phrase::Dear).is_some());
        let end = match prose.after(rest, Phrase::Signature) {
            Some(name) => splitter.end_of_signature(name),
            None => splitter.end_of_sentence(rest, is_title),
        };
        sentences.push(Sentence { words: rest.until(end), mark: None });
        rest.start = end;
    }
}

struct Splitter<'a> {
    prose: &'a Prose,
    source: Clause,
    unbreakable: Names,
}

impl Splitter<'_> {
    fn end_of_sentence(&self, sentence: Clause, is_title: bool) -> usize {
        let prose = self.prose;
        let (mut rest, mut templates) = (sentence, 0_usize);
        let (mut previous, mut in_conditional) = (None, false);
        while !rest.is_empty() {
            match prose.token(rest.start).kind {
                TokenKind::Mark(_) if templates == 0 => break,
                TokenKind::TemplateStart => templates += 1,
                TokenKind::TemplateEnd => templates = templates.saturating_sub(1),
                _ => {}
            }
            let phrase = prose.longest_phrase(rest);
            let name = self.unbreakable.longest(&prose.words.tokens[rest.start..rest.end], Some);
            let after_name = rest.start + name.map_or(0, |(_, length)| length);
            let Some((phrase, after)) = phrase.filter(|(_, after)| after.start > after_name) else {
                (previous, rest.start) = (None, after_name.max(rest.start + 1));
                continue;
            };
            if rest != sentence && templates == 0 {
                let can_end = !in_conditional && !previous.is_some_and(Phrase::wants_more);
                let line_break = match previous {
                    Some(Phrase::Then) if !in_conditional => LineBreak::Yes,
                    _ => prose.token(rest.start).line_break,
                };
                if self.starts_anew(rest, line_break, can_end, is_title) {
                    break;
                }
                let continues_a_chain = matches!(previous, Some(Phrase::Else | Phrase::OrElse));
                in_conditional |= phrase == Phrase::If && !continues_a_chain;
                in_conditional &= phrase != Phrase::OrElse;
            }
            (previous, rest) = (Some(phrase), after);
        }
        rest.start
    }

    /// Whether a new sentence starts at `rest`, although no punctuation came before.
    fn starts_anew(
        &self,
        rest: Clause,
        line_break: LineBreak,
        can_end: bool,
        in_title: bool,
    ) -> bool {
        if line_break == LineBreak::No {
            return false;
        }
        let Some((opener, after)) = self.prose.opener(rest) else { return false };
        let is_capital = self.prose.words.spelling(rest.start).starts_with(char::is_uppercase);
        let is_closer = matches!(opener, Phrase::EndIf | Phrase::End);
        match line_break {
            LineBreak::Possible if in_title => opener == Phrase::Main,
            LineBreak::Possible if opener == Phrase::Dear => {
                is_capital && self.after_colon(rest).is_some()
            }
            LineBreak::Possible
                if matches!(opener, Phrase::Do | Phrase::OnThe | Phrase::Static) =>
            {
                false
            }
            // A name may end in an opener, as `what I heard` does.
            LineBreak::Possible if opener.is_unmistakable_opener() => {
                let stands_alone =
                    matches!(opener, Phrase::Signature | Phrase::Repeat | Phrase::DefaultCase);
                is_closer || stands_alone || !matches!(self.prose.first(after), TokenKind::Mark(_))
            }
            _ => opener.is_unmistakable_opener() || can_end && is_capital,
        }
    }

    /// The signature runs to the end of its line, or to the next letter.
    fn end_of_signature(&self, name: Clause) -> usize {
        let prose = self.prose;
        let mut has_name = false;
        for rest in name.suffixes() {
            let token = prose.token(rest.start);
            let after_mark = matches!(prose.token(rest.start - 1).kind, TokenKind::Mark(_));
            let ends_here = match token.line_break {
                // The name may stand on the next line, as in a real letter.
                LineBreak::Yes => {
                    has_name || prose.opener(rest).is_some() || self.after_colon(rest).is_some()
                }
                _ if prose.after(rest, Phrase::Dear).is_some() => self.after_colon(rest).is_some(),
                _ => has_name && after_mark && self.starts_interface_or_import(rest),
            };
            if ends_here {
                return rest.start;
            }
            has_name |= !matches!(token.kind, TokenKind::Mark(_));
        }
        self.source.end
    }

    fn starts_interface_or_import(&self, rest: Clause) -> bool {
        let opener = |clause| self.prose.opener(clause).map(|(opener, _)| opener);
        let imports = matches!(opener(rest), Some(Phrase::ImportFile | Phrase::ImportLetter));
        let is_bare = self.prose.token(rest.start).line_break == LineBreak::Possible;
        imports && is_bare
            || self.after_colon(rest).and_then(opener).is_some_and(Phrase::opens_member)
    }

    /// What follows the next punctuation, if that is a colon and near enough to end a heading.
    fn after_colon(&self, rest: Clause) -> Option<Clause> {
        const LONGEST_HEADING: usize = 256;
        let mut ahead = rest.suffixes().take(LONGEST_HEADING);
        let mark = ahead.find(|&rest| matches!(self.prose.first(rest), TokenKind::Mark(_)))?;
        (*self.prose.first(mark) == TokenKind::Mark(Mark::Colon)).then(|| mark.from(mark.start + 1))
    }
}

/// Among bare words any opener may start a new sentence, save inside a declared name: a
/// variable's, or a method's that both its header and its closing line spell.
fn unbreakable_names(prose: &Prose, source: Clause) -> Names {
    let (mut names, mut closings) = (Names::default(), Names::default());
    if prose.token(source.start).line_break != LineBreak::Possible {
        return names;
    }
    let run = |words: Clause, ends: &dyn Fn(Clause) -> bool| {
        const LONGEST_NAME: usize = 32;
        let end = words
            .suffixes()
            .take(LONGEST_NAME)
            .find(|&rest| prose.token(rest.start).symbol.is_none() || ends(rest));
        end.map_or_else(Vec::new, |end| prose.symbols(words.until(end.start)))
    };
    let openers = Vec::from_iter(source.suffixes().filter_map(|rest| prose.opener(rest)));
    for &(opener, name) in &openers {
        let is_link =
            |rest| prose.after(rest, Phrase::Link).or(prose.after(rest, Phrase::Always)).is_some();
        match opener {
            Phrase::Declare | Phrase::Field(_) => names.intern(&run(name, &is_link), &prose.words),
            Phrase::EndMethod => closings.intern(&run(name, &|_| false), &prose.words),
            _ => None,
        };
    }
    for (_, name) in openers.into_iter().filter(|(opener, _)| matches!(opener, Phrase::Method(_))) {
        let name = prose.skip(name, Phrase::About);
        if let Some((_, length)) = closings.longest(&prose.words.tokens[name.start..name.end], Some)
        {
            names.intern(&prose.symbols(name.until(name.start + length)), &prose.words);
        }
    }
    names
}
