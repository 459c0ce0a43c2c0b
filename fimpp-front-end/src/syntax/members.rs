//! Reading the fields and methods of each letter.

use super::layout::layout;
use super::outline::{Frame, Outline};
use super::phrases::{Access, Phrase};
use super::prose::{Clause, Prose};
use super::sentences::Sentence;
use super::tree::{Field, Heading, Letter, Method, Name, Returns};
use super::{blocks, lines};
use crate::diagnostic::{Diagnostics, typo_distance};
use crate::program::Direction;
use crate::source::Span;
use crate::table::Set;
use crate::words::{Mark, TokenKind};

/// Reads every outlined letter: all their members' headers first, and then the bodies.
pub fn parse(prose: &mut Prose, outlines: &[Outline], errors: &mut Diagnostics) -> Vec<Letter> {
    let frames = outlines.iter().flat_map(|outline| &outline.frames);
    let letters = Vec::from_iter(frames.map(|frame| Members::read(prose, frame, errors)));
    let mut members = Set::default();
    for (letter, _) in &letters {
        members.extend(letter.fields.iter().map(|field| field.declaration.name.id));
        // A constructor or a main method that is named after its letter hides no more than the title does.
        members.extend(
            letter
                .methods
                .iter()
                .map(|method| method.name.id)
                .filter(|&name| name != letter.name.id),
        );
    }
    let read_bodies = |(mut letter, bodies): (Letter, Vec<&[Sentence]>)| {
        for (method, body) in letter.methods.iter_mut().zip(bodies) {
            let errors_before = errors.len();
            let (lines, returns) = lines::read(prose, body, &members, &method.parameters, errors);
            (method.body, method.branchings) = blocks::nest(prose, &lines, errors);
            if errors.len() == errors_before {
                let chains = method.branchings.iter().any(|branching| branching.is_chain);
                let body = layout(prose, &lines, chains);
                prose.layout.push(body);
            }
            method.returns = returns;
            method.is_damaged |= errors.len() > errors_before;
        }
        letter
    };
    letters.into_iter().map(read_bodies).collect()
}

struct Members<'a, 'f> {
    prose: &'a mut Prose,
    errors: &'a mut Diagnostics,
    rest: &'f [Sentence],
    letter: Letter,
    bodies: Vec<&'f [Sentence]>,
}

impl<'a, 'f> Members<'a, 'f> {
    fn read(
        prose: &'a mut Prose,
        frame: &'f Frame,
        errors: &'a mut Diagnostics,
    ) -> (Letter, Vec<&'f [Sentence]>) {
        let &Frame { name, is_interface, source, addressees, first_token, .. } = frame;
        let comments = comments_before(prose, first_token);
        let letter = Letter {
            name,
            is_interface,
            source,
            addressees,
            comments,
            fields: Vec::new(),
            methods: Vec::new(),
        };
        let mut members =
            Self { prose, errors, rest: &frame.sentences, letter, bodies: Vec::new() };
        while let Some(sentence) = members.next() {
            members.member(sentence);
        }
        (members.letter, members.bodies)
    }

    fn next(&mut self) -> Option<Sentence> {
        self.rest.split_off_first().copied()
    }

    fn opener(&self, sentence: &Sentence) -> Option<Phrase> {
        self.prose.opener(sentence.words).map(|(opener, _)| opener)
    }

    fn member(&mut self, mut sentence: Sentence) {
        let first_token = sentence.words.start;
        let after_static = self.prose.after(sentence.words, Phrase::Static);
        if let Some(words) = after_static {
            sentence = words
                .is_empty()
                .then(|| self.next())
                .flatten()
                .unwrap_or(Sentence { words, ..sentence });
        }
        let is_member = |phrase: Phrase| phrase.opens_member() || phrase == Phrase::Declare;
        let opener = self
            .prose
            .opener(sentence.words)
            .or_else(|| self.prose.correct_opener(sentence.words, is_member, self.errors));
        let Some((opener, words)) = opener.filter(|(opener, _)| is_member(*opener)) else {
            return self.stray(sentence);
        };
        let is_method = matches!(opener, Phrase::Main | Phrase::Method(_));
        let words = words.until(self.end_of_list(sentence, is_method));
        let heading = Heading {
            access: if let Phrase::Method(access) | Phrase::Field(access) = opener {
                access
            } else {
                Access::Public
            },
            is_static: after_static.is_some(),
            span: self.prose.span(words.from(first_token)),
            comments: comments_before(self.prose, first_token),
        };
        if is_method {
            self.method(heading, opener == Phrase::Main, words);
        } else if let Some(declaration) = self.prose.declaration(words, self.errors) {
            self.letter.fields.push(Field { heading, declaration });
        }
    }

    /// Takes in the parameters or items that follow commas.
    fn end_of_list(&mut self, mut sentence: Sentence, is_method: bool) -> usize {
        let has_using = |words: Clause| {
            words.suffixes().any(|rest| self.prose.after(rest, Phrase::Using).is_some())
        };
        let mut is_open = !is_method || has_using(sentence.words);
        while let [next, rest @ ..] = self.rest
            && sentence.mark == Some(Mark::Comma)
            && self.opener(next).is_none()
        {
            let resumes = self.prose.find(next.words, |phrase| {
                matches!(phrase, Phrase::Using | Phrase::Giving).then_some(())
            });
            let is_sentence = |phrase| {
                matches!(phrase, Phrase::Becomes | Phrase::StepAfter(_) | Phrase::ElementIs)
                    .then_some(())
            };
            let is_statement = is_method
                && next.words.suffixes().any(|rest| self.prose.find(rest, is_sentence).is_some());
            if resumes.is_none() && (!is_open || is_statement) {
                break;
            }
            is_open |= has_using(next.words);
            (sentence, self.rest) = (*next, rest);
        }
        sentence.words.end
    }

    /// Reports a run of sentences outside any method as one mistake.
    fn stray(&mut self, first: Sentence) {
        if *self.prose.first(first.words) != TokenKind::Damaged {
            let help = match self.letter.is_interface {
                true => {
                    "an interface lists only method headers and fields; a letter starts `Dear Princess Celestia:`"
                }
                false => {
                    "sentences belong between `Today I learned <name>.` and `That's all about <name>.`"
                }
            };
            self.errors
                .error(
                    self.prose.span(first.words),
                    "expected a method, a field or the signature here",
                )
                .help(help);
        }
        let mut opener = self.opener(&first);
        while opener != Some(Phrase::EndMethod)
            && let [next, rest @ ..] = self.rest
        {
            opener = self.opener(next);
            if opener.is_some_and(|opener| opener.opens_member() || opener == Phrase::Static) {
                return;
            }
            self.rest = rest;
        }
    }

    fn method(&mut self, heading: Heading, is_main: bool, words: Clause) {
        let (body, closing) = if self.letter.is_interface { (&[][..], None) } else { self.body() };
        let promise = self
            .prose
            .promise_of_nothing(words)
            .filter(|&promise| !self.prose.is_used_as_name(words, promise, body, closing));
        if let Some(promise) = promise {
            self.prose.hold_to_promise(promise, body, self.errors);
        }
        let mut header = self.prose.method_header(words, promise, self.errors);
        // `how to play with words` is all name where the closing line says so and nothing is given.
        let whole = words.from(header.name.start);
        if closing.is_some_and(|closing| self.prose.symbols(closing) == self.prose.symbols(whole))
            && header.parameters.is_empty()
            && !body.iter().any(|sentence| self.opener(sentence) == Some(Phrase::Return))
        {
            (header.name, header.result) = (whole, None);
        }
        let (opened, closed) =
            (self.prose.symbols(header.name), closing.map(|name| self.prose.symbols(name)));
        if let Some(closed) =
            closed.filter(|closed| !closed.is_empty() && opened.starts_with(closed))
        {
            let name_end = header.name.start + closed.len();
            self.prose.mend_header(&mut header, name_end, self.errors);
        }
        let Some(name) = self.prose.declare(header.name) else {
            self.errors
                .error(heading.span, "this method has no name")
                .help("for example: `Today I learned how to sing.`");
            return;
        };
        match closing {
            Some(closing) if self.closes(closing, header.name, whole) => {}
            Some(closing) => self.report_wrong_closing(name, header.name, closing),
            None if self.letter.is_interface => {}
            None => {
                self.report_unclosed(name, body.last().map_or(words, |last| last.words).end - 1)
            }
        }
        self.bodies.push(body);
        self.letter.methods.push(Method {
            end: closing.map_or(name.span, |closing| self.prose.span(closing)),
            is_damaged: closing.is_none() && !self.letter.is_interface,
            heading,
            name,
            is_main,
            parameters: header.parameters,
            result: header.result,
            body: Vec::new(),
            returns: Returns::default(),
            branchings: Vec::new(),
        });
    }

    /// A method's sentences, and the name on its closing line.
    fn body(&mut self) -> (&'f [Sentence], Option<Clause>) {
        let ends = |sentence| {
            matches!(
                self.opener(sentence),
                Some(Phrase::EndMethod | Phrase::Main | Phrase::Method(_))
            )
        };
        let length = self.rest.iter().position(ends).unwrap_or(self.rest.len());
        let (body, rest) = self.rest.split_at(length);
        if let Some(name) =
            rest.first().and_then(|closing| self.prose.after(closing.words, Phrase::EndMethod))
        {
            self.rest = &rest[1..];
            // It may repeat a header's parameters, commas and all.
            let end = self.end_of_list(rest[0], true);
            return (body, Some(name.until(end)));
        }
        // With no closing line, fields at the end of the run belong to the letter.
        let is_member =
            |sentence| matches!(self.opener(sentence), Some(Phrase::Field(_) | Phrase::Static));
        let (body, rest) = self.rest.split_at(body.iter().position(is_member).unwrap_or(length));
        self.rest = rest;
        let misspelt = body.split_last().filter(|(last, _)| self.opener(last).is_none()).and_then(
            |(last, body)| {
                let (_, name) = self.prose.correct_opener(
                    last.words,
                    |phrase| phrase == Phrase::EndMethod,
                    self.errors,
                )?;
                Some((body, Some(name)))
            },
        );
        misspelt.unwrap_or((body, None))
    }

    /// Whether a closing line names the method: in any letter case, with or without a leading `about`
    /// or `to`, and with as much of the rest of the `header` as it likes.
    fn closes(&self, closing: Clause, name: Clause, header: Clause) -> bool {
        let prose = &*self.prose;
        let essence = |words: Clause| {
            let words = prose.skip(prose.skip(words, Phrase::About), Phrase::To(Direction::Either));
            prose.spell(words).to_lowercase()
        };
        let starts_part = |rest: &Clause| {
            prose
                .find(*rest, |phrase| {
                    matches!(phrase, Phrase::Using | Phrase::Giving).then_some(())
                })
                .is_some()
                || *prose.first(*rest) == TokenKind::Mark(Mark::Comma)
        };
        let ends = header
            .from(name.end)
            .suffixes()
            .filter(starts_part)
            .map(|rest| rest.start)
            .chain([name.end, header.end]);
        let closed = essence(closing);
        !closing.is_empty() && ends.into_iter().any(|end| essence(header.until(end)) == closed)
    }

    fn report_wrong_closing(&mut self, name: Name, opening: Clause, closing: Clause) {
        let (opened, closed) = (self.prose.spell(opening), self.prose.spell(closing));
        let message = match closed.is_empty() {
            true => format!("this closing line must name the method `{opened}`"),
            false => format!("this line closes `{closed}`, but the open method is `{opened}`"),
        };
        let span = self.prose.span(closing);
        let error = self.errors.error(span, message);
        error.related(name.span, "the method starts here");
        // Of two names that are nearly the same, the one that the letter calls is the right one.
        let is_header_at_fault = typo_distance(&opened, &closed).is_some()
            && self.prose.count_of(closing) > self.prose.count_of(opening);
        if is_header_at_fault {
            error.fix(format!("did you mean `{closed}` in the header?"), [(name.span, closed)]);
        } else {
            // A header that only goes on after the name more likely has a slip in its other words.
            let is_sure = !closing.is_empty() && !opened.starts_with(&format!("{closed} "));
            error.fix(
                format!("write `That's all about {opened}.`"),
                is_sure.then_some((span, opened)),
            );
        }
    }

    /// The closing line belongs after the token at `last`.
    fn report_unclosed(&mut self, name: Name, last: usize) {
        let spelling = self.prose.names.spelling(name.id);
        let closer = format!("That's all about {spelling}");
        self.errors.error(name.span, format!("the method `{spelling}` is never closed")).fix(
            format!("end it with `That's all about {spelling}.`"),
            [self.prose.sentence_after(last, &closer)],
        );
    }
}

fn comments_before(prose: &Prose, token: usize) -> Vec<Span> {
    prose.words.comments.get(&token).cloned().unwrap_or_default()
}
