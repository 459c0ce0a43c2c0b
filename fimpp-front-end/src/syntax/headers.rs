//! The sentences that introduce a name: declarations, method headers and loop headers.

use super::phrases::{Phrase, TypeWord};
use super::prose::{Clause, Prose};
use super::tree::{Declaration, ForHeader, Name, Parameter};
use super::types::{ItemName, TypeName, WHAT_TYPES_ARE};
use crate::diagnostic::Diagnostics;
use crate::program::Direction;
use crate::words::{Mark, TokenKind};

/// How many words of a loop's header are searched for a slip.
const LONGEST_NAME: usize = 6;

pub struct MethodHeader {
    pub name: Clause,
    pub parameters: Vec<Parameter>,
    pub result: Option<TypeName>,
}

impl Prose {
    /// Reads what follows `Did you know that`.
    pub(super) fn declaration(
        &mut self,
        words: Clause,
        errors: &mut Diagnostics,
    ) -> Option<Declaration> {
        let link = words.suffixes().skip(1).find_map(|rest| {
            let verb = self.skip(rest, Phrase::Always);
            let after_verb = self.after(verb, Phrase::Link)?;
            if self.goes_on_to_a_verb(after_verb) {
                return None;
            }
            let value = self.skip(after_verb, Phrase::Always);
            Some((words.until(rest.start), verb != rest || value != after_verb, value))
        });
        if let Some((name, is_constant, value)) = link {
            return Some(Declaration {
                name: self.variable_name(name, errors)?,
                is_constant,
                value: Some(value),
            });
        }
        // What is most likely the name is still declared, so that its uses are not errors too.
        let is_sign = |rest: Clause| self.words.spelling(rest.start) == "=";
        let end =
            words.suffixes().find(|&rest| *self.first(rest) != TokenKind::Word || is_sign(rest));
        if let Some(sign) = end.filter(|&end| is_sign(end)) {
            errors
                .error(self.token(sign.start).span, "a letter has no `=`")
                .fix("write `is` instead", [(self.token(sign.start).span, "is".into())]);
        } else if end.is_none_or(|end| *self.first(end) != TokenKind::Damaged) {
            errors
                .error(self.span(words), "expected a name, then `is` and a type or a value")
                .help("for example: `Did you know that the answer is 42?`");
        }
        let name = self.declare(end.map_or(words, |end| words.until(end.start)))?;
        Some(Declaration { name, is_constant: false, value: None })
    }

    /// Whether the real verb is still to come, as after the `have` of `the pies I have is 3`.
    fn goes_on_to_a_verb(&self, rest: Clause) -> bool {
        let verb = self.skip(rest, Phrase::Always);
        let is_preposition = self.after_words(verb, "like").is_some();
        self.after(verb, Phrase::Link).is_some_and(|value| !value.is_empty())
            && !is_preposition
            && self.name(verb, Some).is_none()
    }

    /// Declares a variable's name, reporting it if it is one that the language forbids.
    pub(super) fn variable_name(&mut self, name: Clause, errors: &mut Diagnostics) -> Option<Name> {
        if let Some((culprit, why)) = self.flaw_in_name(name) {
            let message = format!("a variable's name cannot {why}");
            errors.error(self.span(culprit), message).help("choose another name");
        }
        self.declare(name)
    }

    pub(super) fn flaw_in_name(&self, name: Clause) -> Option<(Clause, String)> {
        let first = name.until(name.start + 1);
        let is_lower = !self.words.spelling(name.start).contains(char::is_uppercase);
        let is_literal = self.find(first, |phrase| {
            matches!(phrase, Phrase::Truth(_) | Phrase::Nothing).then_some(())
        });
        if matches!(self.first(name), TokenKind::Number(_)) || is_lower && is_literal.is_some() {
            return Some((first, format!("start with the literal `{}`", self.spell(first))));
        }
        name.suffixes().find_map(|rest| {
            let is_capital = self.words.spelling(rest.start).starts_with(char::is_uppercase);
            let end = match (self.first(rest), self.opener(rest)) {
                (TokenKind::Mark(_), _) => {
                    return Some((rest.until(rest.start + 1), "hold punctuation".into()));
                }
                _ if self.token(rest.start).symbol.is_none() => {
                    return Some((rest.until(rest.start + 1), "hold quotes".into()));
                }
                (_, Some((Phrase::Dear, after))) if is_capital => after.start,
                (_, Some((Phrase::Method(_) | Phrase::Say(_), after))) => after.start,
                _ => return None,
            };
            Some((rest.until(end), format!("hold the keyword `{}`", self.spell(rest.until(end)))))
        })
    }

    /// Reads what follows `I learned`. With a `promise_of_nothing` among the words, it has no result.
    pub(super) fn method_header(
        &mut self,
        words: Clause,
        promise_of_nothing: Option<Clause>,
        errors: &mut Diagnostics,
    ) -> MethodHeader {
        let words =
            self.after(words, Phrase::About).filter(|rest| !rest.is_empty()).unwrap_or(words);
        let result = words.suffixes().skip(1).find_map(|rest| {
            let (ty, after) = self.type_name(self.after(rest, Phrase::Giving)?)?;
            let after = self.skip_comma(after);
            (after.is_empty() || self.after(after, Phrase::Using).is_some())
                .then_some((rest.start, ty))
        });
        let using = words
            .suffixes()
            .skip(1)
            .find_map(|rest| Some((rest.start, self.after(rest, Phrase::Using)?)));
        let result_start = result
            .map(|(start, _)| start)
            .or(promise_of_nothing.map(|promise| promise.start))
            .unwrap_or(words.end);
        let name = words.until(result_start.min(using.map_or(words.end, |(start, _)| start)));
        let parameters = using.map_or_else(Vec::new, |(start, list)| {
            self.parameters(
                if start < result_start { list.until(result_start) } else { list },
                errors,
            )
        });
        MethodHeader { name, parameters, result: result.map(|(_, ty)| ty) }
    }

    /// Reports the slip that made a header's name run on past `name_end`, if there is one.
    pub(super) fn mend_header(
        &mut self,
        header: &mut MethodHeader,
        name_end: usize,
        errors: &mut Diagnostics,
    ) -> Option<()> {
        let rest = header.name.from(name_end);
        let (slip, (phrase, spelling, after)) = match self.after(rest, Phrase::Giving) {
            Some(ty) => match self.misspelt_type(ty) {
                Some(slip) => slip,
                None => {
                    let ty = self.skip(self.skip(ty, Phrase::Article), Phrase::Many);
                    errors
                        .error(
                            self.span(ty),
                            format!("there is no type called `{}`", self.spell(ty)),
                        )
                        .help(WHAT_TYPES_ARE);
                    header.name.end = name_end;
                    return Some(());
                }
            },
            None => (
                rest,
                self.misspelt(rest, |phrase| matches!(phrase, Phrase::Using | Phrase::Giving))?,
            ),
        };
        let slip = slip.until(after.start);
        errors
            .error(
                self.span(slip),
                format!("`{}` means nothing in a method's header", self.spell(slip)),
            )
            .fix(format!("did you mean `{spelling}`?"), [(self.span(slip), spelling)]);
        header.name.end = name_end;
        if phrase == Phrase::Using {
            header.parameters = self.parameters(after, errors);
        }
        Some(())
    }

    fn skip_comma(&self, clause: Clause) -> Clause {
        clause.from(clause.start + usize::from(*self.first(clause) == TokenKind::Mark(Mark::Comma)))
    }

    fn parameters(&mut self, list: Clause, errors: &mut Diagnostics) -> Vec<Parameter> {
        let separates = |rest: Clause| {
            self.skip_comma(rest) != rest
                || self.after(rest, Phrase::And).or(self.after(rest, Phrase::Using)).is_some()
        };
        let ends = list
            .suffixes()
            .filter(|&rest| separates(rest))
            .map(|rest| rest.start)
            .chain([list.end]);
        let pieces = ends.scan(list.start, |start, end| {
            Some(Clause { start: std::mem::replace(start, end + 1), end })
        });
        let pieces = Vec::from_iter(
            pieces.filter(|piece| !piece.is_empty()).map(|piece| (piece, self.typed_name(piece))),
        );
        if pieces.is_empty() {
            errors
                .error(self.span(list), "expected a parameter after `using`")
                .help("for example: `using the number apples`");
        }
        let mut ty = TypeName { item: ItemName::Builtin(TypeWord::Number), is_array: false };
        let (mut parameters, mut is_number_by_default) = (Vec::new(), true);
        for (index, &(piece, (written, name))) in pieces.iter().enumerate() {
            ty = written.unwrap_or(ty);
            is_number_by_default &= written.is_none() && !self.starts_with_unknown_type(piece);
            // `the numbers A and B` is two numbers, where `many numbers A and B` is two arrays.
            let is_shared = matches!(pieces.get(index + 1), Some((_, (None, _))));
            if written.is_some()
                && is_shared
                && name != piece
                && self.after(piece, Phrase::Many).is_none()
            {
                ty.is_array = false;
            }
            parameters.extend(self.variable_name(name, errors).map(|name| Parameter {
                name,
                ty,
                is_number_by_default,
            }));
        }
        parameters
    }

    /// Reads what follows `For every`.
    pub(super) fn for_header(
        &mut self,
        words: Clause,
        errors: &mut Diagnostics,
    ) -> Option<ForHeader> {
        // A known name may hold `in` or `from`, as in `the books in the attic`.
        let past_name = |clause: Clause| self.name(clause, Some).map_or(clause, |(_, rest)| rest);
        let search =
            [past_name(words), past_name(self.typed_name(words).1), words.from(words.start + 1)];
        let search = search
            .into_iter()
            .filter(|rest| !rest.is_empty())
            .max_by_key(|rest| rest.start)
            .unwrap_or(words);
        let locate = |within: Clause, phrase| {
            within.suffixes().find_map(|rest| Some((rest.start, self.after(rest, phrase)?)))
        };
        let within = locate(search, Phrase::In);
        let from = locate(search, Phrase::From).filter(|&(start, range)| {
            let reaches = locate(range, Phrase::To(Direction::Either)).is_some();
            within.is_none_or(|(before, items)| {
                start < before || reaches && past_name(items).start <= start
            })
        });
        let Some((end, range)) = from.or(within).filter(|&(end, _)| end > words.start) else {
            let error = errors.error(self.span(words), "expected a variable, then `from` or `in`");
            let slip = search.suffixes().take(LONGEST_NAME).find_map(|rest| {
                let (_, spelling, after) = self.misspelt(rest, |phrase| phrase == Phrase::From)?;
                Some((self.span(rest.until(after.start)), spelling))
            });
            if let Some(edit) = slip {
                error.fix("did you mean `from`?", [edit]);
            }
            error.help(
                "write `For every number i from 1 to 10` or `For every word item in the list`",
            );
            return None;
        };
        let (ty, name) = self.typed_name(words.until(end));
        let full_name = self.declare(words.until(end))?.id;
        // In `For every name in …`, the type word says nothing that the items do not.
        let ty = ty.filter(|_| name.start != words.start);
        Some(ForHeader {
            ty,
            name: self.variable_name(name, errors)?,
            full_name,
            counts: from.is_some(),
            range,
        })
    }

    /// The name that an input sentence declares, if it turns out not to name a variable.
    pub(super) fn heard_name(&mut self, words: Clause) -> Option<Name> {
        let ends = |rest: Clause| {
            let has_type =
                self.after(rest, Phrase::TheNext).and_then(|ty| self.type_name(ty)).is_some();
            self.token(rest.start).symbol.is_none() || has_type && rest != words
        };
        let name =
            words.suffixes().find(|&rest| ends(rest)).map_or(words, |end| words.until(end.start));
        self.flaw_in_name(name).is_none().then(|| self.declare(name))?
    }
}
