//! Finding every place where a name is written. The checker notes only those in expressions.

use super::Index;
use crate::program::{Declaration, Direction, Observation, Part, Referent, Statement};
use crate::source::Span;
use crate::syntax::{Clause, ItemName, Phrase};

impl Index<'_> {
    pub(super) fn find_mentions(&mut self) {
        let program = self.program;
        for observation in &program.wording.observations {
            if let Observation::Mention(span, referent) = observation {
                self.add_if_spelled(*span, *referent);
            }
        }
        // A loop's header or a declaration may assign to a variable that exists.
        for (_, method) in program.methods.iter() {
            Part::Block(&method.body).walk(&mut |part| {
                if let Part::Statement(Statement::Assign(place, _)) = part
                    && let Some(variable) = place.variable()
                    && self.mention_at(place.span.start).is_none()
                {
                    self.add_if_spelled(place.span, Referent::Variable(variable));
                }
            });
        }
        for declaration in self.declarations() {
            self.mentions.insert(declaration.name, declaration.referent);
        }
        self.add_classes();
        for declaration in self.declarations() {
            self.add_closing_line(declaration);
        }
    }

    fn add_if_spelled(&mut self, span: Span, referent: Referent) {
        let written = self.parsed.prose.spell(self.words(span)).to_lowercase();
        if written.split(' ').eq(self.name(referent).to_lowercase().split_whitespace()) {
            self.mentions.insert(span, referent);
        }
    }

    /// A title is a type's name wherever it is no part of another name.
    fn add_classes(&mut self) {
        let prose = &self.parsed.prose;
        let mut places = Vec::from_iter(self.parsed.letters.iter().map(|letter| letter.addressees));
        for member in self.declarations().filter(|declared| declared.owner.is_some()) {
            let whole = self.words(self.extent(member));
            places.push(self.closing_line(member).map_or(whole, |line| whole.until(line.start)));
        }
        for words in places.into_iter().flat_map(Clause::suffixes) {
            let Some((ty, after)) = prose.type_name(words) else { continue };
            let ItemName::Class(title) = ty.item else { continue };
            let title = prose.names.spelling(title);
            let span = prose.span(words.until(after.start));
            let has_no_article = title.split(' ').count() == after.start - words.start;
            let earlier = self.mentions.range(..span.end()).next_back();
            let is_free = earlier.is_none_or(|(earlier, _)| earlier.end <= span.start);
            if has_no_article
                && is_free
                && !self.is_phrase_like_title(words)
                && let Some((class, _)) =
                    self.program.classes.iter().find(|(_, class)| &*class.name == title)
            {
                self.mentions.insert(span, Referent::Class(class));
            }
        }
    }

    /// Whether the title that `words` start with stands for the phrase of the same spelling.
    fn is_phrase_like_title(&self, words: Clause) -> bool {
        let prose = &self.parsed.prose;
        let spells_phrase = prose.past_title(words).is_none()
            && prose
                .find(words, |phrase| {
                    (!matches!(phrase, Phrase::Article | Phrase::Type(_))).then_some(())
                })
                .is_some();
        let introduces_type =
            |phrase| matches!(phrase, Phrase::Article | Phrase::Many | Phrase::New | Phrase::Dear);
        let is_introduced =
            (1..=2).filter_map(|length| words.start.checked_sub(length)).any(|start| {
                let found =
                    prose.find(words.from(start), |phrase| introduces_type(phrase).then_some(()));
                found.is_some_and(|((), rest)| rest == words)
            });
        spells_phrase && !is_introduced
    }

    /// What follows a method's `That's all about`.
    fn closing_line(&self, method: &Declaration) -> Option<Clause> {
        let closer = method.closer.filter(|&closer| closer != method.name)?;
        Some(self.words(closer))
    }

    /// It repeats the method's name, and as much of the rest of the header as it likes.
    fn add_closing_line(&mut self, method: &Declaration) -> Option<()> {
        let prose = &self.parsed.prose;
        let essence =
            |words| prose.skip(prose.skip(words, Phrase::About), Phrase::To(Direction::Either));
        let closing = self.closing_line(method)?;
        let repeated = essence(closing);
        let name = essence(self.words(method.name));
        let original = name.until(name.start + repeated.end - repeated.start);
        let spell = |words| prose.spell(words).to_lowercase();
        if name.is_empty() || original.end < name.end || spell(original) != spell(repeated) {
            return None;
        }
        let in_closing = |token: usize| token - original.start + repeated.start;
        let mut found = vec![(prose.span(closing.until(in_closing(name.end))), method.referent)];
        let rest_of_header = method.name.end().to(prose.span(original));
        for (&span, &referent) in self.mentions.range(rest_of_header.start()..=rest_of_header.end())
        {
            let words = self.words(span);
            let again = Clause { start: in_closing(words.start), end: in_closing(words.end) };
            found.extend((again.end <= closing.end).then(|| (prose.span(again), referent)));
        }
        self.mentions.extend(found);
        Some(())
    }
}
