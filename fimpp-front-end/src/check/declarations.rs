//! Noting where each class and member is written, for editors.

use super::Checker;
use super::members::Member;
use crate::program::{Declaration, Observation, Referent};

impl Member<'_> {
    pub fn referent(self) -> Referent {
        match self {
            Self::Field(field) => Referent::Variable(field.variable),
            Self::Method(method) => Referent::Method(method.id),
        }
    }

    fn declaration(self) -> Declaration {
        let heading = self.heading();
        let closer = if let Self::Method(method) = self { Some(method.written.end) } else { None };
        Declaration {
            referent: self.referent(),
            name: self.name().span,
            whole: heading.span.to(closer.unwrap_or(heading.span)),
            closer,
            comments: heading.comments.clone(),
            owner: Some(self.owner()),
        }
    }
}

impl Checker<'_> {
    pub fn note_declarations(&mut self) {
        for (class, members) in self.members.of_class.iter().take(self.input.letters.len()) {
            let letter = self.classes.info[class].letter;
            let members = Vec::from_iter(members.iter().map(|member| member.declaration()));
            let own = Declaration {
                referent: Referent::Class(class),
                name: letter.name.span,
                whole: members
                    .iter()
                    .fold(letter.name.span, |whole, member| whole.to(member.whole)),
                closer: None,
                comments: letter.comments.clone(),
                owner: None,
            };
            self.program
                .wording
                .observations
                .extend([own].into_iter().chain(members).map(Observation::Declaration));
        }
    }
}
