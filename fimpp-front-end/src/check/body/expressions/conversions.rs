//! Making a value fit a type, and what `nothing` becomes.

use crate::check::body::BodyParser;
use crate::check::inference::Evidence;
use crate::program::{
    Binary, Expr, ExprKind, Item, Literal, Type, Unary, Variable, VariableId, VariableKind,
};
use crate::source::Span;

impl BodyParser<'_, '_> {
    pub fn invalid(&mut self, span: Span) -> Expr {
        self.sentence.note_type(Type::Unknown);
        self.program().expr(ExprKind::Invalid, Type::Unknown, span)
    }

    /// `nothing` as a value of `ty`, which in one dialect is that type's zero.
    pub fn nothing(&mut self, ty: Type, span: Span) -> Expr {
        let kind = match ty {
            _ if !self.dialect.nothing_is_zero() => ExprKind::Nothing,
            Type::NUMBER => ExprKind::Literal(Literal::Number(0.0)),
            Type::CHARACTER => ExprKind::Literal(Literal::Character('\0')),
            Type::WORD => ExprKind::Literal(Literal::Text("".into())),
            Type::ARGUMENT => ExprKind::Literal(Literal::Truth(false)),
            Type::Many(_) => ExprKind::List(Vec::new()),
            _ => ExprKind::Nothing,
        };
        self.program().expr(kind, ty, span)
    }

    /// The value of a variable that is declared without one, if it has any.
    pub fn unset(&mut self, ty: Type, span: Span) -> Option<Expr> {
        Some(self.nothing(ty, span)).filter(|value| !matches!(value.kind, ExprKind::Nothing))
    }

    /// Applies the dialect to a value that may come out as `nothing`.
    pub fn or_zero(&mut self, value: Expr) -> Expr {
        let ty = value.ty;
        if self.dialect.nothing_is_zero() && ty.class().is_none() {
            self.program().unary(Unary::OrZero, value, ty)
        } else {
            value
        }
    }

    /// Checks at run time that the value is not `nothing`, unless its form rules that out.
    pub fn need(&mut self, value: Expr) -> Expr {
        let ty = value.ty;
        if value.could_be_nothing() { self.program().unary(Unary::Need, value, ty) } else { value }
    }

    pub fn needed(&mut self, value: Expr, ty: Type) -> Expr {
        let value = self.convert(value, ty);
        self.need(value)
    }

    /// The expression, if it gives a value at all.
    pub fn value(&mut self, expr: Expr) -> Expr {
        if expr.ty != Type::Void {
            return expr;
        }
        let message =
            format!("`{}` gives no value, but one is needed here", self.excerpt(expr.span));
        self.error(expr.span, message).help("a method gives a value with `Then you get <value>.`");
        self.invalid(expr.span)
    }

    pub fn converts(&self, from: Type, to: Type) -> bool {
        let widens = to == Type::WORD
            && (from == Type::CHARACTER
                || matches!(from, Type::NUMBER | Type::ARGUMENT)
                    && self.dialect.scalars_convert_to_words());
        let descends = from
            .class()
            .zip(to.class())
            .is_some_and(|(from, to)| self.checker.program.descends(from, to));
        from == to
            || from == Type::Nothing
            || widens
            || descends
            || !from.is_settled()
            || !to.is_settled()
    }

    pub fn convert(&mut self, value: Expr, to: Type) -> Expr {
        self.convert_for(value, to, None)
    }

    /// Like [`Self::convert`], for a value on its way into `target`.
    pub fn convert_for(&mut self, value: Expr, to: Type, target: Option<VariableId>) -> Expr {
        if value.ty == to && to.item().is_some() {
            return value;
        }
        let mut value = self.value(value);
        match value.ty {
            _ if !self.converts(value.ty, to) => return self.mismatch(&value, to, target),
            _ if !to.is_settled() => return value,
            Type::Nothing => return self.nothing(to, value.span),
            Type::Open(_) => self.demand(&value, to),
            Type::CHARACTER | Type::NUMBER | Type::ARGUMENT => return self.text(value),
            Type::One(Item::Object(_)) => {
                let span = value.span;
                return self.program().expr(ExprKind::Upcast(Box::new(value)), to, span);
            }
            _ => {}
        }
        // Its type is still open, or is a mistake's.
        value.ty = to;
        value
    }

    /// Infers that an open value has the one type that fits where it stands.
    pub fn demand(&mut self, value: &Expr, ty: Type) {
        if let ExprKind::Binary(Binary::Arithmetic(_), left, right) = &value.kind {
            [left, right].into_iter().for_each(|operand| self.demand(operand, ty));
        } else if let Type::Open(variable) = value.ty
            && self.checker.evidence(variable) != Some(Evidence::Definition)
            && self.checker.program.variables[variable].ty == value.ty
        {
            self.checker.widen(variable, ty);
        }
    }

    /// Any value as a word. `nothing` stays `nothing`.
    pub fn text(&mut self, value: Expr) -> Expr {
        let value = self.without_gaps(value);
        match value.kind {
            _ if value.ty == Type::WORD => value,
            ExprKind::Nothing => self.nothing(Type::WORD, value.span),
            ExprKind::Literal(Literal::Character(character)) => {
                self.program().literal(Literal::Text(character.to_string().into()), value.span)
            }
            _ => self.program().unary(Unary::Text, value, Type::WORD),
        }
    }

    /// An array as it is printed and compared.
    pub fn without_gaps(&mut self, value: Expr) -> Expr {
        let ty = value.ty;
        let has_zeros = matches!(ty, Type::Many(item) if !matches!(item, Item::Object(_)));
        if !has_zeros || !self.dialect.nothing_is_zero() {
            return value;
        }
        let array = self.need(value);
        self.program().unary(Unary::ZeroFilled, array, ty)
    }

    /// The value as parts to print or concatenate.
    pub fn parts(&mut self, value: Expr) -> Vec<Expr> {
        let value = self.value(value);
        match value.kind {
            ExprKind::Join(parts) => parts,
            ExprKind::Nothing => {
                vec![self.program().literal(Literal::Text("nothing".into()), value.span)]
            }
            _ => vec![self.without_gaps(value)],
        }
    }

    fn mismatch(&mut self, value: &Expr, wanted: Type, target: Option<VariableId>) -> Expr {
        let program = &self.checker.program;
        let (expected, found, words) =
            (program.describe(wanted), program.describe(value.ty), self.excerpt(value.span));
        let message = match target.map(|target| &program.variables[target]) {
            Some(Variable { name, kind: VariableKind::Result, .. }) => {
                format!("`{name}` gives {expected}, but `{words}` is {found}")
            }
            Some(Variable { name, .. }) => {
                format!("`{name}` is {expected}, but `{words}` is {found}")
            }
            None => format!("expected {expected}, but `{words}` is {found}"),
        };
        let help = match (value.ty, wanted, &value.kind) {
            (Type::WORD, Type::CHARACTER, ExprKind::Literal(_)) => {
                Some("a character is one letter in single quotes, such as `'a'`".into())
            }
            (Type::WORD, Type::CHARACTER, _) => {
                Some(format!("take one character with `1 of {words}`"))
            }
            (Type::WORD, Type::NUMBER, _) => {
                Some("`the value of` turns a word of digits into a number".into())
            }
            (Type::CHARACTER, Type::NUMBER, ExprKind::Unary(Unary::Character, _)) => {
                Some("to work out the code first, put its arithmetic in square brackets".into())
            }
            (Type::CHARACTER, Type::NUMBER, _) => {
                Some("`the code of` and `the value of` turn a character into a number".into())
            }
            (Type::NUMBER, Type::CHARACTER, _) => {
                Some("`the character for` turns a code into a character".into())
            }
            (Type::NUMBER, Type::ARGUMENT, _) => {
                Some(format!("compare it with something, as in `{words} is not 0`"))
            }
            (Type::One(_), Type::WORD, _) => {
                Some(format!("put it beside a word to get its text: `\"\" {words}`"))
            }
            (Type::One(Item::Object(class)), Type::One(Item::Object(interface)), _)
                if self.checker.is_rust_class(class) && program.classes[interface].is_interface =>
            {
                let [ty, interface] = [class, interface].map(|id| &program.classes[id].rust_name);
                Some(format!(
                    "a letter does not see which traits a Rust type has, so pass it through a function such as `fn wrapping(value: {ty}) -> std::rc::Rc<dyn {interface}> {{ std::rc::Rc::new(value) }}`"
                ))
            }
            (Type::Many(item), Type::One(one), _) if item == one => {
                Some(format!("pick one item, as in `1 of {words}`"))
            }
            _ => None,
        };
        if let Some(parameter) =
            target.filter(|target| self.checker.members.numbers_by_default.contains(target))
        {
            let Variable { name, span, .. } = &self.checker.program.variables[parameter];
            let (typed, span) = (format!("{found} {name}"), *span);
            self.error(value.span, message)
                .related(span, "a parameter with no type is a number")
                .fix(format!("to take {found}, write `using {typed}`"), [(span, typed)]);
            return self.invalid(value.span);
        }
        let error = self.error(value.span, message);
        help.into_iter().for_each(|help: String| _ = error.help(help));
        self.invalid(value.span)
    }
}
