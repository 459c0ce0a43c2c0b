//! The first look at a source: its imports, and where each letter starts and ends.

use super::old_grammar;
use super::phrases::Phrase;
use super::prose::{Clause, Prose};
use super::sentences::{self, Sentence};
use super::tree::Name;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{SourceId, Span};
use crate::words::{Mark, TokenKind};

const HOW_TO_START: &str = "a letter starts with `Dear Princess Celestia:` and a title";

const HOW_TO_SIGN: &str = "a letter ends with `Your faithful student, <your name>.`";

#[derive(Default)]
pub struct Outline {
    /// Each path, and the words that name it.
    pub imports: Vec<(String, Span)>,
    pub(super) frames: Vec<Frame>,
    /// The one error for a source in the grammar of 2012.
    pub old_grammar: Option<Diagnostic>,
}

/// A letter or an interface whose members are still unread.
pub(super) struct Frame {
    pub name: Name,
    pub is_interface: bool,
    pub source: SourceId,
    pub addressees: Clause,
    pub first_token: usize,
    pub sentences: Vec<Sentence>,
}

pub fn outline(
    prose: &mut Prose,
    source: SourceId,
    tokens: Clause,
    errors: &mut Diagnostics,
) -> Outline {
    let sentences = sentences::split(prose, tokens, errors);
    prose.sentence_starts.extend(sentences.iter().map(|sentence| sentence.words.start));
    let mut parser =
        OutlineParser { prose, source, rest: &sentences, outline: Outline::default(), errors };
    if let Some(error) = old_grammar::detect(parser.prose, &sentences) {
        parser.outline.old_grammar = Some(error);
    } else if sentences.is_empty() {
        let end = parser.prose.token(tokens.end).span;
        parser.errors.error(end, "there is no letter here").help(HOW_TO_START);
    } else {
        while let [first, rest @ ..] = parser.rest {
            // With no address, a letter's first sentence is already one of its members.
            let is_member = parser.opener(Some(first)).is_some_and(Phrase::opens_member);
            parser.rest = if is_member { parser.rest } else { rest };
            if !parser.import(*first) {
                parser.letter(*first);
            }
        }
    }
    parser.outline
}

struct OutlineParser<'a> {
    prose: &'a mut Prose,
    source: SourceId,
    rest: &'a [Sentence],
    outline: Outline,
    errors: &'a mut Diagnostics,
}

impl OutlineParser<'_> {
    fn opener(&self, sentence: Option<&Sentence>) -> Option<Phrase> {
        self.prose.opener(sentence?.words).map(|(opener, _)| opener)
    }

    /// Whether the sentence is an import.
    fn import(&mut self, sentence: Sentence) -> bool {
        let (path, named) = match self.prose.opener(sentence.words) {
            Some((Phrase::ImportFile, named)) => match self.prose.first(named) {
                TokenKind::Text(path) if named.end == named.start + 1 => (path.to_string(), named),
                _ => (String::new(), named),
            },
            Some((Phrase::ImportLetter, named)) => match self.prose.spell(named) {
                name if name.is_empty() => (name, named),
                name => (name + ".fpp", named),
            },
            _ => return false,
        };
        if path.is_empty() {
            self.errors.error(self.prose.span(sentence.words), "this import does not name one file").help(
                "write `Remember when I wrote in \"other.fpp\".` or `Remember when I wrote about Other Letter?`",
            );
        } else {
            self.outline.imports.push((path, self.prose.span(named)));
        }
        true
    }

    fn letter(&mut self, heading: Sentence) {
        let next = self.opener(self.rest.first());
        let lists_members = next.is_some_and(|next| {
            next.opens_member()
                || matches!(next, Phrase::Signature | Phrase::Static | Phrase::Declare)
        });
        let dear = self.prose.after(heading.words, Phrase::Dear).or_else(|| {
            let wanted = |phrase| phrase == Phrase::Dear && !lists_members;
            self.prose.correct_opener(heading.words, wanted, self.errors).map(|(_, rest)| rest)
        });
        let addressees = dear.unwrap_or(heading.words);
        let to_celestia = self.prose.is_celestia(self.prose.first_addressee(addressees));
        let has_title =
            !lists_members || to_celestia && next != Some(Phrase::Signature) && self.is_title();
        let title = (dear.is_some() && has_title).then(|| self.title()).flatten();
        let (sentences, is_signed) = self.members();
        let has_bodies =
            sentences.iter().any(|sentence| self.opener(Some(sentence)) == Some(Phrase::EndMethod));
        let is_interface = lists_members
            && !to_celestia
            && !has_bodies
            && self.opener(Some(&heading)).is_none_or(|opener| opener == Phrase::Dear);

        let own_name = title.unwrap_or(self.prose.first_addressee(addressees));
        let name = self.prose.declare_title(own_name);
        let span = self.prose.span(heading.words);
        if dear.is_none() && !is_interface {
            let error = self.errors.error(span, "expected the start of a letter here");
            error.help(HOW_TO_START).help(
                "an interface has no method bodies, and remarks after a signature go in a `P.S.`",
            );
        } else if name.is_none() || title.is_none() && !is_interface {
            self.errors
                .error(span, "this letter has no title")
                .help("put one after the colon: `Dear Princess Celestia: My Title.`");
        } else if addressees.is_empty() {
            self.errors.error(span, "this letter is not addressed to anyone").help(HOW_TO_START);
        } else if !is_signed {
            let error = self.errors.error(
                self.prose.span(own_name),
                format!("`{}` is never signed", self.prose.spell(own_name)),
            );
            error.help(HOW_TO_SIGN);
        }
        let Some(name) = name.filter(|_| is_interface || has_bodies || title.is_some()) else {
            return;
        };
        self.outline.frames.push(Frame {
            name,
            is_interface,
            source: self.source,
            addressees: match title {
                Some(_) => addressees,
                None => self.prose.skip(addressees.from(own_name.end), Phrase::And),
            },
            first_token: heading.words.start,
            sentences,
        });
    }

    /// Whether the next sentence, which opens like a member, is a title all the same.
    fn is_title(&self) -> bool {
        let openers = self.rest[1..].iter().filter_map(|sentence| self.opener(Some(sentence)));
        let mut framing = openers.filter(|next| {
            next.opens_member() || matches!(next, Phrase::EndMethod | Phrase::Signature)
        });
        framing.next() != Some(Phrase::EndMethod)
    }

    fn title(&mut self) -> Option<Clause> {
        let (first, mut rest) = self.rest.split_first()?;
        let mut title = *first;
        while let [next, after @ ..] = rest
            && title.mark == Some(Mark::Comma)
            && self
                .opener(Some(next))
                .is_none_or(|opener| !opener.is_unmistakable_opener() && opener != Phrase::Static)
        {
            (title, rest) = (Sentence { words: title.words.until(next.words.end), ..*next }, after);
        }
        self.rest = rest;
        Some(title.words)
    }

    /// The sentences up to the signature, and whether there is one.
    fn members(&mut self) -> (Vec<Sentence>, bool) {
        let mut sentences = Vec::new();
        while let [next, rest @ ..] = self.rest {
            match self.opener(Some(next)) {
                Some(Phrase::Dear) if next.mark == Some(Mark::Colon) => break,
                Some(Phrase::Signature) => {
                    self.rest = rest;
                    return (sentences, true);
                }
                _ if self.import(*next) => {}
                _ => sentences.push(*next),
            }
            self.rest = rest;
        }
        // A misspelt signature is one of the last sentences, with a name after it.
        let last = (sentences.len().saturating_sub(4)..sentences.len()).find(|&index| {
            let wanted = |phrase| phrase == Phrase::Signature;
            self.prose.correct_opener(sentences[index].words, wanted, self.errors).is_some()
        });
        // Or it is some other farewell, after the last method.
        let last = last.or_else(|| {
            let is_known = |sentence| self.opener(Some(sentence)).is_some();
            let farewell =
                sentences.iter().rposition(is_known).filter(|&known| {
                    self.opener(sentences.get(known)) == Some(Phrase::EndMethod)
                })? + 1;
            let span = self.prose.span(sentences.get(farewell)?.words);
            self.errors.error(span, "expected the signature here").help(HOW_TO_SIGN);
            Some(farewell)
        });
        sentences.truncate(last.unwrap_or(sentences.len()));
        (sentences, last.is_some())
    }
}

impl Prose {
    /// The addressees up to their first `and`.
    pub fn first_addressee(&self, addressees: Clause) -> Clause {
        let and = addressees.suffixes().find(|&rest| self.after(rest, Phrase::And).is_some());
        and.map_or(addressees, |and| addressees.until(and.start))
    }

    /// Whether the clause names the root of all classes. Like any name, hers minds its case.
    pub fn is_celestia(&self, clause: Clause) -> bool {
        matches!(&*self.spell(clause), "Princess Celestia" | "Celestia")
    }
}
