//! The call whose arguments are being typed.
//!
//! A half-typed call leaves no node, so this counts the separators after each `using`.

use std::ops::Range;

use super::{Description, Index};
use crate::embedding::{Definition, DefinitionKind};
use crate::program::{Callee, ClassId, Direction, Referent, Type};
use crate::source::Span;
use crate::syntax::{Clause, Phrase};
use crate::words::{Mark, TokenKind};

/// A call with the cursor among its arguments.
pub struct OpenCall {
    /// What is called.
    pub about: Description,
    /// How it is called.
    pub signature: Signature,
    /// The parameter that the cursor is at, counted from 0.
    pub parameter: usize,
}

/// A callee's name, result and parameters, in the words of a header.
pub struct Signature {
    /// All of it.
    pub text: String,
    /// The bytes of `text` that each parameter takes.
    pub parameters: Vec<Range<usize>>,
}

#[derive(Clone, Copy)]
enum Called<'a> {
    Checked(Referent, Callee),
    /// The checker picks among overloads, and settles generics, only once it has the arguments.
    Unsettled(&'a Definition),
}

/// Something that takes the next `and` for itself while it has room.
struct List<'a> {
    /// `None` for brackets, and for a prefix form such as `add`.
    callee: Option<Called<'a>>,
    is_group: bool,
    position: usize,
    length: usize,
}

impl<'a> Index<'a> {
    /// The innermost call whose `using` stands before `offset`, in the same sentence.
    pub fn call_at(&self, offset: u32) -> Option<OpenCall> {
        let prose = &self.parsed.prose;
        let mut rest = self.sentence_before(offset);
        let mut lists: Vec<List> = Vec::new();
        while !rest.is_empty() {
            let token = prose.token(rest.start);
            if let Some((callee, after)) = self.name_at(rest) {
                rest = after;
                if let Some((callee, arguments)) = callee.zip(prose.after(rest, Phrase::Using)) {
                    let length = self.signature(callee).parameters.len();
                    lists.push(List { callee: Some(callee), is_group: false, position: 0, length });
                    rest = arguments;
                }
                continue;
            }
            let phrase = prose.longest_phrase(rest);
            let unnamed = List { callee: None, is_group: false, position: 0, length: 2 };
            match (prose.words.spelling(rest.start), phrase.map(|(phrase, _)| phrase)) {
                ("[", _) => lists.push(List { is_group: true, length: usize::MAX, ..unnamed }),
                ("]", _) => {
                    lists.truncate(lists.iter().rposition(|list| list.is_group).unwrap_or(0))
                }
                (_, Some(Phrase::Verb(_) | Phrase::Noun(_))) => lists.push(unnamed),
                (_, Some(Phrase::To(Direction::Either) | Phrase::From | Phrase::By)) => {
                    lists.pop_if(|list| list.callee.is_none() && !list.is_group);
                }
                (_, Some(Phrase::And | Phrase::Using)) if !self.follows_comma(rest) => {
                    separate(&mut lists);
                }
                _ if token.kind == TokenKind::Mark(Mark::Comma) => {
                    let ends_sentence = !separate(&mut lists);
                    lists.retain(|_| !ends_sentence);
                }
                _ => {}
            }
            rest = phrase.map_or(rest.from(rest.start + 1), |(_, after)| after);
        }
        lists.iter().rev().find_map(|list| {
            let callee = list.callee?;
            let about = match callee {
                Called::Checked(referent, _) => self.about(referent),
                Called::Unsettled(definition) => Description::of_rust(definition),
            };
            Some(OpenCall { about, signature: self.signature(callee), parameter: list.position })
        })
    }

    /// If `words` start with a name: what a `using` after it would call, and what follows it.
    fn name_at(&self, words: Clause) -> Option<(Option<Called<'a>>, Clause)> {
        let prose = &self.parsed.prose;
        let first = prose.token(words.start).span;
        if let Some((span, referent)) =
            self.mention_at(first.start).filter(|(span, _)| span.contains(first))
        {
            let is_use = self.definition(referent) != Some(span);
            return Some((
                self.callee(referent).filter(|_| is_use),
                words.from(self.words(span).end),
            ));
        }
        let (definition, after) = prose.name(words, |name| {
            self.rust_definitions().iter().find(|definition| {
                definition.kind == DefinitionKind::Function
                    && definition.name == prose.names.spelling(name)
            })
        })?;
        Some((Some(Called::Unsettled(definition)), after))
    }

    fn follows_comma(&self, words: Clause) -> bool {
        let earlier = words.start.checked_sub(1).map(|at| &self.parsed.prose.token(at).kind);
        earlier == Some(&TokenKind::Mark(Mark::Comma))
    }

    /// The tokens from the start of a sentence to `offset`. A comma may be a part of it.
    fn sentence_before(&self, offset: u32) -> Clause {
        let prose = &self.parsed.prose;
        let before = self.words(Span { end: offset, ..self.whole(self.source_at(offset)) });
        let is_boundary = |words: &Clause| match prose.first(*words) {
            TokenKind::Mark(mark) => *mark != Mark::Comma,
            _ => prose.starts_sentence(words.start) && self.parsed.opener(*words).is_some(),
        };
        let sentence = before.suffixes().rfind(is_boundary).unwrap_or(before);
        match self.parsed.opener(sentence) {
            Some((Phrase::EndMethod, _)) => sentence.from(sentence.end),
            _ => sentence,
        }
    }

    /// What a `using` after this name calls.
    fn callee(&self, referent: Referent) -> Option<Called<'a>> {
        match referent {
            Referent::Method(method) => Some(Called::Checked(referent, Callee::Method(method))),
            Referent::Host(host) => Some(Called::Checked(referent, Callee::Host(host))),
            Referent::Class(class) if self.in_rust(referent).is_some() => {
                let mut definitions = self.rust_definitions().iter();
                definitions
                    .find(|member| member.owner == Some(class) && member.ident == "new")
                    .map(Called::Unsettled)
            }
            Referent::Class(class) => {
                let mut lineage = self.program.classes[class].lineage.iter();
                self.callee(lineage.find_map(|&ancestor| self.constructor(ancestor))?)
            }
            Referent::Variable(_) => None,
        }
    }

    /// The class's own constructor.
    pub(super) fn constructor(&self, class: ClassId) -> Option<Referent> {
        let title = self.definition(Referent::Class(class))?;
        let letter = self.parsed.letters.iter().find(|letter| letter.name.span == title)?;
        let mut methods = letter.methods.iter();
        let method = methods.find(|method| method.name.id == letter.name.id && !method.is_main)?;
        self.mentions.get(&method.name.span).copied()
    }

    fn signature(&self, called: Called) -> Signature {
        let program = self.program;
        let (referent, callee) = match called {
            Called::Checked(referent, callee) => (referent, callee),
            Called::Unsettled(definition) => {
                return Signature::new(definition.name.clone(), definition.parameters.clone());
            }
        };
        let result = match callee {
            Callee::Method(method) | Callee::Outsider(method) => program.result_type(method),
            Callee::Host(host) => program.hosts[host].result,
        };
        let head = match result {
            Type::One(_) | Type::Many(_) => {
                format!("{} with {}", self.name(referent), program.describe(result))
            }
            _ => self.name(referent),
        };
        let parameters =
            program.parameters(callee).iter().map(|&parameter| &program.variables[parameter]);
        let parameters = parameters
            .map(|parameter| format!("{} {}", program.describe(parameter.ty), parameter.name));
        // A Rust method's receiver is no argument.
        let written = self.in_rust(referent).map_or(parameters.len(), |rust| rust.parameters.len());
        let receivers = parameters.len().saturating_sub(written);
        Signature::new(head, parameters.skip(receivers).collect())
    }
}

impl Signature {
    fn new(mut text: String, parameters: Vec<String>) -> Self {
        let mut ranges = Vec::new();
        for parameter in parameters {
            text += if ranges.is_empty() { " using " } else { " and " };
            ranges.push(text.len()..text.len() + parameter.len());
            text += &parameter;
        }
        Self { text, parameters: ranges }
    }
}

/// Moves on in the innermost list that has room, which ends those inside it, if one has.
fn separate(lists: &mut Vec<List>) -> bool {
    let Some(open) = lists.iter().rposition(|list| list.position + 1 < list.length) else {
        return false;
    };
    // In brackets, an `and` that no list wants is an operator of the last argument.
    if !lists[open].is_group {
        lists.truncate(open + 1);
        lists[open].position += 1;
    }
    true
}
