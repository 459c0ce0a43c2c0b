//! Rust that stands line for line with the letter, so that its debug information fits the letter.
//!
//! The emitter puts `@ offset` before each method and each statement. A letter's methods go into
//! one file, with each statement on its line, and rustc is told to call that by the letter's name.

use std::collections::BTreeSet;
use std::path::PathBuf;

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};

use super::Index;
use super::layout::Sentence;
use crate::embedding::{Compilation, Outcome};
use crate::source::tokens::is_ident;
use crate::source::{SourceId, Sources, Span};

/// A letter's items, for a debug build.
pub struct LineForLine {
    /// What stands for no sentence. It `include!`s the parts.
    pub items: String,
    /// They must be written beside the file that holds the `items`. A letter has more than one
    /// only where its Rust is not in the order of its sentences, and then the main one is first.
    pub parts: Vec<RustPart>,
}

/// A Rust file whose lines are those of a letter.
pub struct RustPart {
    /// The name that it is included by.
    pub name: String,
    /// The letter's file.
    pub letter: PathBuf,
    /// Its Rust.
    pub text: String,
}

impl LineForLine {
    /// The unoptimised Rust of a program in files, unless it has errors or is dynamically typed.
    pub fn of(compilation: Compilation, sources: &Sources) -> Option<Self> {
        let index = Index::of(&compilation, sources)?;
        let all = (0..sources.iter().count()).flat_map(|source| index.sentences(SourceId(source)));
        let sentences = all.collect();
        let members = index.declarations().filter(|declared| declared.owner.is_some());
        let members = members.map(|member| member.name.start()).collect();
        let marked = match compilation.outcome {
            Outcome::Typed(analysis) => analysis.into_marked_rust(sources, &compilation.target)?,
            #[cfg(any(feature = "lolcode", feature = "dialect-2012"))]
            _ => return None,
        };
        let mut writer = Writer { sources, sentences, members, parts: Vec::new() };
        let mut items = String::new();
        writer.write_items(marked, &mut items);
        writer.parts.reverse();
        Some(Self { items, parts: writer.parts })
    }
}

struct Writer<'a> {
    sources: &'a Sources,
    /// Of all the sources, in order.
    sentences: Vec<Sentence>,
    /// Where the name of each method and field starts. Other functions stand for no sentence.
    members: BTreeSet<Span>,
    /// Each comes after those that it includes.
    parts: Vec<RustPart>,
}

/// A part that is being written.
struct Page {
    source: SourceId,
    line: u32,
    text: String,
}

/// The place in the marker that `tokens` start with.
fn marker(tokens: &[TokenTree]) -> Option<Span> {
    let [TokenTree::Punct(sign), TokenTree::Literal(offset), ..] = tokens else { return None };
    let offset = offset.to_string().parse().ok().filter(|_| sign.as_char() == '@')?;
    Some(Span { start: offset, end: offset })
}

/// Those among the `tokens` and inside them, in order.
fn markers(tokens: &[TokenTree]) -> Vec<Span> {
    let each = (0..tokens.len()).flat_map(|at| match &tokens[at] {
        TokenTree::Group(group) => markers(&Vec::from_iter(group.stream())),
        _ => Vec::from_iter(marker(&tokens[at..])),
    });
    each.collect()
}

fn first_marker(tokens: &[TokenTree]) -> Option<Span> {
    (0..tokens.len())
        .find_map(|at| markers(&tokens[at..=at]).first().copied().or(marker(&tokens[at..])))
}

fn is_function(tokens: &[TokenTree]) -> bool {
    tokens.iter().take_while(|token| !is_block(token)).any(|token| is_ident(token, "fn"))
}

fn is_block(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
}

fn delimiters(group: &Group) -> [&'static str; 2] {
    match group.delimiter() {
        Delimiter::Parenthesis | Delimiter::None => ["(", ")"],
        Delimiter::Brace => ["{", "}"],
        Delimiter::Bracket => ["[", "]"],
    }
}

fn write_token(token: &TokenTree, text: &mut String) {
    *text += &token.to_string();
    if !matches!(token, TokenTree::Punct(sign) if sign.spacing() == Spacing::Joint) {
        text.push(' ');
    }
}

impl Writer<'_> {
    /// Writes what is no member, and moves the members into parts.
    fn write_items(&mut self, stream: TokenStream, text: &mut String) {
        let tokens = Vec::from_iter(stream);
        let mut functions = Vec::new();
        let mut rest = &tokens[..];
        while let [first, after @ ..] = rest {
            rest = match (marker(rest), first) {
                (Some(start), _) if self.members.contains(&start) && is_function(&rest[2..]) => {
                    let length = rest.iter().position(is_block).map_or(rest.len(), |body| body + 1);
                    functions.push((start, &rest[..length]));
                    &rest[length..]
                }
                (Some(_), _) => &rest[2..],
                (None, TokenTree::Group(group)) => {
                    let [open, close] = delimiters(group);
                    *text += open;
                    self.write_items(group.stream(), text);
                    *text += close;
                    after
                }
                (None, _) => {
                    write_token(first, text);
                    after
                }
            };
        }
        for page in self.write_functions(functions).into_iter().rev() {
            *text += &format!("{};", self.add_part(page));
        }
    }

    fn write_functions(&mut self, mut functions: Vec<(Span, &[TokenTree])>) -> Vec<Page> {
        // A dispatcher has only the line of its method's header, so it must come before that.
        functions.sort_by_cached_key(|(start, tokens)| (*start, markers(tokens).into_iter().max()));
        let mut pages: Vec<Page> = Vec::new();
        for (start, tokens) in functions {
            let free = pages.iter().position(|page| !self.is_behind(start, page));
            let free = free.unwrap_or_else(|| {
                pages.push(self.page_for(start));
                pages.len() - 1
            });
            self.write(tokens, None, &mut pages[free]);
        }
        pages
    }

    fn page_for(&self, place: Span) -> Page {
        Page { source: self.sources.holding(place), line: 1, text: String::new() }
    }

    /// Gives what includes it.
    fn add_part(&mut self, page: Page) -> String {
        let name = format!("part_{}.rs", self.parts.len());
        let include = format!("::core::include!({name:?})");
        let letter = self.sources.get(page.source).path.clone().unwrap_or_default();
        self.parts.push(RustPart { name, letter, text: page.text });
        include
    }

    /// `next` is the first marker after the `tokens`.
    fn write(&mut self, mut tokens: &[TokenTree], next: Option<Span>, page: &mut Page) {
        while let [first, rest @ ..] = tokens {
            if let Some(place) = marker(tokens) {
                self.advance(page, self.sentence_at(place).map_or(place, |sentence| sentence.span));
                tokens = &tokens[2..];
                continue;
            }
            match first {
                TokenTree::Group(group) => self.write_group(group, rest, next, page),
                _ => write_token(first, &mut page.text),
            }
            tokens = rest;
        }
    }

    fn write_group(
        &mut self,
        group: &Group,
        rest: &[TokenTree],
        next: Option<Span>,
        page: &mut Page,
    ) {
        let inside = Vec::from_iter(group.stream());
        let start = marker(&inside).filter(|_| group.delimiter() == Delimiter::Brace);
        // Lines only go forward, but a switch's default is written after the cases that follow it.
        if let Some(start) = start.filter(|&start| self.is_behind(start, page)) {
            let mut own = self.page_for(start);
            self.advance(&mut own, self.sentence_at(start).map_or(start, |sentence| sentence.span));
            self.write_group(group, &[], Some(start), &mut own);
            page.text += &format!("{{ {} }}", self.add_part(own));
            return;
        }
        let next = first_marker(&inside).and_then(|_| first_marker(rest)).or(next);
        let [open, close] = delimiters(group);
        page.text += open;
        self.write(&inside, next, page);
        // What ends a block would otherwise look like its last sentence running again.
        let last = start.and((0..inside.len()).rev().find_map(|at| marker(&inside[at..])));
        if let Some(closer) = last.and_then(|last| self.closer_after(last))
            && next.is_none_or(|next| closer < next)
        {
            self.advance(page, closer);
        }
        page.text += close;
    }

    fn is_behind(&self, place: Span, page: &Page) -> bool {
        self.sources.holding(place) != page.source || self.sources.location(place).line < page.line
    }

    fn advance(&self, page: &mut Page, place: Span) {
        if !self.is_behind(place, page) {
            let line = self.sources.location(place).line;
            page.text += &"\n".repeat((line - page.line) as usize);
            page.line = line;
        }
    }

    fn sentence_at(&self, place: Span) -> Option<&Sentence> {
        let begun = self.sentences.partition_point(|sentence| sentence.span.start <= place.start);
        self.sentences[..begun].last().filter(|sentence| place.start <= sentence.span.end)
    }

    /// The closer of the block that `place` is in, unless another branch ends it.
    fn closer_after(&self, place: Span) -> Option<Span> {
        let depth = self.sentence_at(place)?.depth;
        let later = self.sentences.partition_point(|sentence| sentence.span.start <= place.start);
        let end = self.sentences[later..].iter().find(|sentence| sentence.depth < depth)?;
        (end.depth_after == end.depth).then_some(end.span)
    }
}
