//! Expressions. Each node is printed from its operands' code and the types, and from nothing else.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::code::{Code, Precedence};
use super::{Emitter, numbers};
use crate::lowered::{Conversion, Demand, Expr, Kind, Op, VarId};
use crate::program::{Literal, PastTheEnd, Stream};

impl Emitter<'_> {
    /// It recurses as deep as the tree is tall, so all the work is left to other functions.
    pub fn expr(&mut self, expr: &Expr) -> Code {
        let operands = Vec::from_iter(expr.operands.iter().map(|operand| self.expr(operand)));
        self.operation(expr, &operands)
    }

    pub fn negation(&mut self, condition: &Expr) -> Code {
        match condition.op {
            Op::Not => self.expr(&condition.operands[0]),
            _ => Code::prefix(&quote!(!), &self.expr(condition)),
        }
    }

    fn operation(&mut self, expr: &Expr, operands: &[Code]) -> Code {
        match (&expr.op, operands) {
            (&(Op::Read(local) | Op::Move(local)), _) => {
                let name = self.names.variable(local);
                Code::atom(quote!(#name))
            }
            (Op::Literal(literal), _) => literal_code(literal, expr),
            (&Op::Convert(conversion), [value]) => {
                self.conversion(conversion, &expr.operands[0], expr.ty, value)
            }
            (Op::Not, [value]) => Code::prefix(&quote!(!), value),
            (Op::And, [left, right]) => Code::infix(left, &quote!(&&), right, Precedence::And),
            (Op::Or, [left, right]) => Code::infix(left, &quote!(||), right, Precedence::Or),
            (Op::Conditional, [condition, first, second]) => {
                let first = numbers::typed(&expr.operands[1], first);
                Code::new(quote!(if #condition { #first } else { #second }), Precedence::Loose)
            }
            (&Op::Compare(relation, site), [left, right]) => {
                self.comparison(expr, relation, site, [left, right])
            }
            (Op::Arithmetic(_) | Op::Step { .. } | Op::Negate | Op::FloorDivide, _) => {
                numbers::arithmetic(expr, operands)
            }
            (op, _) if op.has_effects() => Code::atom(self.effect(expr, operands)),
            _ => Code::atom(self.value(expr, operands)),
        }
    }

    /// An operation without effects that is a call in Rust, or as tightly bound as one.
    fn value(&mut self, expr: &Expr, operands: &[Code]) -> TokenStream {
        let receiver = operands.first().map(Code::receiver);
        let site = expr.op.site().map(|site| self.site(site));
        match (&expr.op, operands) {
            (Op::Nothing, _) => {
                let ty = self.rust_type(expr.ty.present());
                quote!(None::<#ty>)
            }
            (Op::NotStarted, _) => quote!(rt::Progress::new()),
            (Op::Sites(sites), _) => {
                let sites = Vec::from_iter(sites.iter().map(|&site| self.site_value(site)));
                quote!(&[#(#sites),*])
            }
            (&Op::Static(field), _) => {
                let name = self.names.variable(field);
                if expr.ty.kind == Kind::Progress { quote!(#name) } else { quote!(#name.get()) }
            }
            (&Op::Field(field), [object]) => {
                let place = self.field(expr.operands[0].ty, object, field);
                if self.module.is_place(expr) { place } else { quote!(#place.get()) }
            }
            (&Op::Cell(field), [object]) => self.field(expr.operands[0].ty, object, field),
            (&Op::Peek { link, field }, [object]) => {
                self.peek(expr.operands[0].ty, object, link, field)
            }
            (&Op::New(layout), fields) => self.new_object(layout, fields),
            (Op::IsOneOf(layouts), [object]) => self.is_one_of(object, layouts),
            (&Op::IsOutsider(interface), [object]) => {
                let outsider = self.outsider(interface, object);
                quote!(#outsider.is_some())
            }
            (Op::Item(..), [_, position]) if expr.ty.is_reference => {
                quote!(rt::item_in(&#receiver[..], #position, #site))
            }
            (Op::Item(PastTheEnd::Fails, _), [_, position]) => {
                quote!(#receiver.at(#position, #site))
            }
            (Op::Item(PastTheEnd::IsNothing, _), [_, position]) => {
                quote!(#receiver.at_or_past(#position, #site))
            }
            (Op::CheckPosition(_), [_, position]) => {
                quote!(#receiver.check_position(#position, #site))
            }
            (Op::RegularItem(_), [_, position]) => quote!(#receiver.regular_at(#position, #site)),
            (Op::IsRegular, _) => quote!(#receiver.is_regular()),
            (Op::Has, [_, position]) => quote!(#receiver.has(#position)),
            (Op::Length, _) => quote!(#receiver.length()),
            (Op::Written, _) => quote!(#receiver.written()),
            (Op::ZeroFilled, _) => quote!(#receiver.zero_filled()),
            (Op::List, items) => self.list(expr, items),
            (Op::CommandLine, _) => quote!(rt::command_line()),
            (Op::Text(_), _) if expr.ty.is_optional => {
                quote!(#receiver.map(|value| Word::join(&[&value], #site)))
            }
            (Op::Join(_) | Op::Text(_), parts) => {
                let parts = self.parts(expr, parts, "");
                quote!(Word::join(&[#(#parts),*], #site))
            }
            (Op::Need(Demand::Value, _), [value]) => quote!(rt::need(#value, #site)),
            (Op::Need(Demand::Object, _), [value]) => quote!(rt::need_object(#value, #site)),
            (Op::Need(Demand::Rust, _), [value]) => quote!(rt::reaching_rust(#value, #site)),
            (Op::OrZero, [value]) => quote!(Option::unwrap_or_default(#value)),
            (Op::IsNothing, _) => quote!(#receiver.is_none()),
            _ => self.numeric_function(expr, operands, site),
        }
    }

    fn effect(&mut self, expr: &Expr, operands: &[Code]) -> TokenStream {
        let receiver = operands.first().map(Code::receiver);
        let site = expr.op.site().map(|site| self.site(site));
        let local = expr.op.local().map(|local| self.changed_in_place(local));
        match (&expr.op, operands) {
            (&Op::Call(callee), arguments) => {
                let name = self.names.function(callee);
                quote!(#name(#(#arguments),*))
            }
            (Op::Hear(_), _) => {
                let ty = self.kind_type(expr.ty.kind);
                quote!(rt::hear::<#ty>(#site))
            }
            (&Op::Say(stream), parts) => {
                let parts =
                    self.parts(expr, parts, if stream == Stream::OutputInline { "" } else { "\n" });
                if stream == Stream::Errors {
                    quote!(rt::shout(&[#(#parts),*]))
                } else {
                    quote!(rt::say(&[#(#parts),*]))
                }
            }
            (Op::Prompt, [question]) => quote!(rt::prompt(#question)),
            (Op::Flush, _) => quote!(rt::flush()),
            (Op::Descend(_), _) => quote!(rt::descend(#site)),
            (Op::MissingReturn(_), _) => quote!(rt::missing_return(#site)),
            (&Op::SetStatic(field), [value]) => {
                let name = self.names.variable(field);
                quote!(#name.set(#value))
            }
            (&Op::SetField(field), [object, value]) => {
                let cell = self.field(expr.operands[0].ty, object, field);
                quote!(#cell.set(#value))
            }
            (Op::SetItem(_), [_, position, item]) => quote!(#receiver.put(#position, #item, #site)),
            (Op::Push(_), [_, item]) => quote!(#receiver.push(#item, #site)),
            (Op::Reserve, [_, values]) => {
                let values = values.receiver();
                quote!(#receiver.reserve(#values.length()))
            }
            (Op::Append(..), parts) => match &self.parts(expr, parts, "")[..] {
                [only] => quote!(#local.append(#only, #site)),
                parts => quote!(#local.append_all(&[#(#parts),*], #site)),
            },
            (Op::SetCharacter(..), [position, character]) => {
                quote!(#local.put(#position, #character, #site))
            }
            (Op::Next(_), _) => quote!(#local.next()),
            (Op::ResumeAt(_), [next]) => quote!(#local.resume_at(#next)),
            _ => unreachable!("{:?} has {} operands", expr.op, operands.len()),
        }
    }

    /// A local that is changed where it is, and is proved not to be `nothing` there.
    fn changed_in_place(&mut self, local: VarId) -> TokenStream {
        let name = self.names.variable(local);
        if self.module.variables[local].ty.is_optional {
            quote!(rt::known(#name.as_mut()))
        } else {
            quote!(#name)
        }
    }

    /// References to things to show, ending with `end`. Literals side by side become one.
    fn parts(&self, whole: &Expr, parts: &[Code], end: &str) -> Vec<TokenStream> {
        let mut shown = Vec::new();
        let mut text = String::new();
        for (part, code) in whole.operands.iter().zip(parts) {
            match part.unconverted().op {
                Op::Literal(Literal::Text(ref literal)) => text.push_str(literal),
                Op::Literal(Literal::Character(literal)) => text.push(literal),
                _ => {
                    shown.extend((!text.is_empty()).then(|| quote!(&#text)));
                    text.clear();
                    // A reference to a local that changes would keep it out of a register.
                    let changes =
                        part.local().is_some_and(|local| self.changed_locals.contains(&local));
                    let code = if changes { code.in_braces() } else { code.clone() };
                    let is_borrowed =
                        matches!(part.op, Op::Convert(Conversion::Borrow)) && !part.ty.is_optional;
                    let reference =
                        if is_borrowed { code } else { Code::prefix(&quote!(&), &code) };
                    shown.push(quote!(#reference));
                }
            }
        }
        text.push_str(end);
        shown.extend((!text.is_empty()).then(|| quote!(&#text)));
        shown
    }

    fn list(&mut self, list: &Expr, items: &[Code]) -> TokenStream {
        let slot = list.ty.array().map(|array| self.slot_type(array));
        let literals = list
            .operands
            .iter()
            .map(|item| if let Op::Literal(literal) = &item.op { Some(literal) } else { None });
        // A table of literals costs rustc far less than as many calls, or values that need dropping.
        let table = literals.collect::<Option<Vec<_>>>().unwrap_or_default();
        let entries = table.iter().map(|literal| match literal {
            &&Literal::Number(number) => numbers::double(number),
            Literal::Text(text) => Code::atom(str::to_token_stream(text)),
            other => literal_code(other, list),
        });
        match table.first() {
            _ if items.is_empty() => quote!(List::<#slot>::default()),
            Some(Literal::Text(_)) => quote!(rt::words(&[#(#entries),*])),
            Some(_) => quote!(List::<#slot>::of(&[#(#entries),*])),
            None => {
                let slots = list.operands.iter().zip(items).map(|(item, code)| {
                    match (item.ty.is_optional, item.ty.width()) {
                        (true, Some(_)) => quote!(Slot::store(#code)),
                        (false, None) => quote!(Some(#code)),
                        _ => quote!(#code),
                    }
                });
                quote!(List::<#slot>::from(rt::vec![#(#slots),*]))
            }
        }
    }
}

fn literal_code(literal: &Literal, expr: &Expr) -> Code {
    Code::atom(match literal {
        &Literal::Number(number) => return numbers::literal(number, expr.ty),
        Literal::Character(character) => quote!(#character),
        Literal::Truth(truth) => quote!(#truth),
        Literal::Text(text) => match &**text {
            "" => quote!(Word::EMPTY),
            text if text.is_ascii() => quote!(Word::ascii(#text)),
            text => quote!(Word::from(#text)),
        },
    })
}
