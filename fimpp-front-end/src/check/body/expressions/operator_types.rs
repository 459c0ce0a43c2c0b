//! What each operator makes of its operands' types.

use crate::check::body::BodyParser;
use crate::program::{
    Binary, Expr, ExprKind, Item, Literal, Observation, Operator, Relation, Type, Unary,
};
use crate::source::Span;

impl BodyParser<'_, '_> {
    pub fn arithmetic(&mut self, operator: Operator, left: Expr, right: Expr) -> Expr {
        if matches!(operator, Operator::Add | Operator::BitOr)
            && self.refuse_choice_of_words(operator == Operator::BitOr, &left, &right)
        {
            return self.invalid(left.span.to(right.span));
        }
        let is_no_sum = left.ty != Type::NUMBER || right.ty.is_text();
        if operator == Operator::Add
            && is_no_sum
            && let Some(message) = self.surplus_argument(left.span)
        {
            self.error(right.span, message);
        }
        if operator == Operator::Add && (left.ty.is_text() || right.ty.is_text()) {
            let span = left.span.to(right.span);
            self.error(span, "`and` and `add` work on numbers, but there is a word here").help(
                "join words with `plus`; a list of them starts with its type, as in `the words`",
            );
            return self.invalid(span);
        }
        let (left, right) = (self.needed(left, Type::NUMBER), self.needed(right, Type::NUMBER));
        self.program().binary(Binary::Arithmetic(operator), left, right, Type::NUMBER)
    }

    /// Reports `a is "yes" or "y"`, and the same with `and`, if that is what the operands are.
    pub fn refuse_choice_of_words(&mut self, is_or: bool, first: &Expr, second: &Expr) -> bool {
        let Some(comparison) =
            self.sentence.comparison.filter(|_| first.ty.is_text() && second.ty.is_text())
        else {
            return false;
        };
        let subject = self.excerpt(comparison);
        let is_negated = subject.ends_with("not") || subject.ends_with("n't");
        let written = if is_or { "or" } else { "and" };
        let joiner = if is_negated { "and" } else { written };
        let advice = format!(
            "write both comparisons out: `{subject} {} {joiner} {subject} {}`",
            self.excerpt(first.span),
            self.excerpt(second.span)
        );
        let edit = (first.span.between(second.span), format!(" {joiner} {subject} "));
        self.error(
            first.span.to(second.span),
            format!("`{written}` joins two comparisons, and not two words"),
        )
        .help_and_fix(advice, [edit]);
        true
    }

    /// `plus`: a concatenation where either side is text, and otherwise a sum.
    pub fn plus(&mut self, left: Expr, right: Expr) -> Expr {
        if left.ty.is_text() || right.ty.is_text() {
            self.observe(Observation::JoiningPlus(right.span));
            return self.join(left, right);
        }
        for ty in [left.ty, right.ty] {
            if let Type::Open(variable) = ty {
                self.checker.note_sum(variable);
            }
        }
        // The result is a number exactly if the unsettled side is, so they share their type.
        match [left.ty, right.ty].into_iter().find(|ty| !ty.is_settled()) {
            Some(ty) => self.program().binary(Binary::Arithmetic(Operator::Add), left, right, ty),
            None => self.arithmetic(Operator::Add, left, right),
        }
    }

    /// Two values side by side. One of a run of them must be text.
    pub fn adjacent(&mut self, left: Expr, right: Expr) -> Expr {
        let could_be_text = |ty: Type| ty.is_text() || !ty.is_settled() || ty == Type::Void;
        if could_be_text(left.ty) || could_be_text(right.ty) || self.starts_value(self.rest) {
            return self.join(left, right);
        }
        let (first, second) = (self.excerpt(left.span), self.excerpt(right.span));
        let help = match second.strip_prefix('-') {
            Some(size) => format!("to subtract, write `{first} minus {size}`"),
            None => "only words concatenate by standing side by side; is an operator or a full stop missing?".into(),
        };
        self.error(right.span, format!("nothing connects `{second}` to `{first}`")).help(help);
        self.invalid(left.span.to(right.span))
    }

    pub fn join(&mut self, left: Expr, right: Expr) -> Expr {
        let span = left.span.to(right.span);
        // Adding to an existing join in place keeps a long run linear.
        let mut joined = match left.kind {
            ExprKind::Join(_) => left,
            _ => {
                let parts = self.concatenated(left);
                self.program().expr(ExprKind::Join(parts), Type::WORD, span)
            }
        };
        for part in self.concatenated(right) {
            joined.height = joined.height.max(part.height + 1);
            joined.effects |= part.effects;
            if let ExprKind::Join(parts) = &mut joined.kind {
                parts.push(part);
            }
        }
        Expr { span, ..joined }
    }

    fn concatenated(&mut self, value: Expr) -> Vec<Expr> {
        let value =
            if value.ty == Type::Nothing { self.nothing(Type::WORD, value.span) } else { value };
        self.parts(value)
    }

    /// Reports `a and b are 3`, where the `first` value has no comparison of its own.
    fn refuse_shared_comparison(&mut self, operator: Binary, first: &Expr, second: &Expr) -> bool {
        let test = match &second.kind {
            ExprKind::Unary(Unary::Not, test) => test,
            _ => second,
        };
        let (ExprKind::Binary(Binary::Compare(_), subject, _)
        | ExprKind::Unary(Unary::IsNothing, subject)) = &test.kind
        else {
            return false;
        };
        if !matches!(first.ty, Type::NUMBER | Type::WORD | Type::CHARACTER)
            || self.converts(first.ty, Type::ARGUMENT)
            || subject.span.start != second.span.start
        {
            return false;
        }
        let written = self.excerpt(subject.span.between(second.span.end()));
        let predicate = written.trim_start();
        let singular =
            predicate.strip_prefix("are ").map_or(predicate.into(), |rest| format!("is {rest}"));
        let link = first.span.between(second.span);
        let (one, other) = (self.excerpt(first.span), self.excerpt(subject.span));
        let conjunction = self.excerpt(link).trim().to_owned();
        let is_sum = matches!(operator, Binary::And)
            && first.ty == Type::NUMBER
            && subject.ty == Type::NUMBER;
        let message = format!("only `{other}` is compared here, and `{one}` is not");
        let error = self.error(first.span, message);
        // In `a and b and c are 3`, the first two have been added up.
        if matches!(first.kind, ExprKind::Binary(..)) || second.effects.any() {
            error.help("give each value a comparison of its own");
            return true;
        }
        error.help_and_fix(
            format!("to compare each, write `{one} {singular} {conjunction} {other} {singular}`"),
            [first.span.end(), subject.span.between(second.span.end())]
                .map(|at| (at, format!(" {singular}"))),
        );
        if is_sum {
            error.fix(
                format!("to compare their sum, write `{one} plus {other} {predicate}`"),
                [(link, " plus ".into())],
            );
        }
        true
    }

    pub fn logic(&mut self, operator: Binary, left: Expr, right: Expr) -> Expr {
        if self.refuse_shared_comparison(operator, &left, &right) {
            return self.invalid(left.span.to(right.span));
        }
        let (left, right) = (self.needed(left, Type::ARGUMENT), self.needed(right, Type::ARGUMENT));
        self.program().binary(operator, left, right, Type::ARGUMENT)
    }

    pub fn compare(&mut self, relation: Relation, left: Expr, right: Expr) -> Expr {
        let span = left.span.to(right.span);
        let (left, right) = (self.value(left), self.value(right));
        let is_equality = matches!(relation, Relation::Equal | Relation::Unequal);
        // Nobody who orders an undeclared reply against a number means to order it as text.
        if !is_equality && [left.ty, right.ty].contains(&Type::NUMBER) {
            [&left, &right].into_iter().for_each(|operand| self.demand(operand, Type::NUMBER));
        }
        let (left, right) = self.comparable(left, right);
        let mut compared = if !is_equality {
            if matches!(left.ty.item(), Some(Item::Object(_))) {
                self.error(span, "objects have no order")
                    .help("they can only be compared with `is` and `is not`");
            }
            let (left, right) = (self.need(left), self.need(right));
            self.program().binary(Binary::Compare(relation), left, right, Type::ARGUMENT)
        } else if matches!(left.kind, ExprKind::Nothing) || matches!(right.kind, ExprKind::Nothing)
        {
            let other = if matches!(left.kind, ExprKind::Nothing) { right } else { left };
            let is_nothing = self.program().unary(Unary::IsNothing, other, Type::ARGUMENT);
            if relation == Relation::Equal {
                is_nothing
            } else {
                self.program().unary(Unary::Not, is_nothing, Type::ARGUMENT)
            }
        } else {
            self.refuse_new_rust_value(&left, &right);
            self.program().binary(Binary::Compare(relation), left, right, Type::ARGUMENT)
        };
        compared.span = span;
        compared
    }

    /// Both values as one type, which is text if they have no other in common.
    fn comparable(&mut self, left: Expr, right: Expr) -> (Expr, Expr) {
        let family = |ty: Type| {
            ty.item()
                .and_then(|item| Type::One(item).class())
                .map(|class| self.checker.program.classes[class].family)
        };
        let are_alike = match (left.ty, right.ty) {
            (Type::One(Item::Object(_)), Type::One(Item::Object(_))) => true,
            (Type::Many(Item::Object(_)), Type::Many(Item::Object(_))) => {
                family(left.ty) == family(right.ty)
            }
            (ours, theirs) => ours == theirs || !ours.is_settled() || !theirs.is_settled(),
        };
        match (left.ty, right.ty) {
            (Type::Nothing, Type::Nothing) => {
                (self.nothing(Type::NUMBER, left.span), self.nothing(Type::NUMBER, right.span))
            }
            (Type::Nothing, ty) => (self.nothing(ty, left.span), right),
            (ty, Type::Nothing) => (left, self.nothing(ty, right.span)),
            _ if are_alike => (self.without_gaps(left), self.without_gaps(right)),
            _ => (self.text(left), self.text(right)),
        }
    }

    /// `if … then … or else …`. Branches with no type in common give their text.
    pub fn conditional(&mut self, condition: Expr, first: Expr, second: Expr, span: Span) -> Expr {
        let condition = self.needed(condition, Type::ARGUMENT);
        let branches = [self.value(first), self.value(second)];
        let common = match [branches[0].ty, branches[1].ty] {
            [Type::Nothing, Type::Nothing] => None,
            [ty, Type::Nothing | Type::Open(_) | Type::Unknown] if ty != Type::Nothing => Some(ty),
            [Type::Nothing | Type::Open(_) | Type::Unknown, ty] => Some(ty),
            [first, second] => self.checker.program.common_type(first, second),
        };
        let [first, second] = branches.map(|branch| match common {
            Some(ty) => self.convert(branch, ty),
            None => self.text(branch),
        });
        self.program().expr(
            ExprKind::Conditional(Box::new([condition, first, second])),
            common.unwrap_or(Type::WORD),
            span,
        )
    }

    /// A built-in function of one operand.
    pub fn function(&mut self, operation: Unary, operand: Expr, span: Span) -> Expr {
        let operand = self.value(operand);
        let (operation, takes, gives) = match operation {
            Unary::Length if operand.ty.is_array() && self.dialect.skips_gaps() => {
                (Unary::Written, operand.ty, Type::NUMBER)
            }
            Unary::Length if operand.ty.is_array() || !operand.ty.is_settled() => {
                (operation, operand.ty, Type::NUMBER)
            }
            Unary::Length if !operand.ty.is_text() && operand.ty != Type::Nothing => {
                let (words, found) =
                    (self.excerpt(operand.span), self.checker.program.describe(operand.ty));
                self.error(
                    operand.span,
                    format!("only words and arrays have a length, but `{words}` is {found}"),
                );
                return self.invalid(span);
            }
            Unary::Length | Unary::Value => (operation, Type::WORD, Type::NUMBER),
            Unary::Code => (operation, Type::CHARACTER, Type::NUMBER),
            Unary::Character => (operation, Type::NUMBER, Type::CHARACTER),
            Unary::Text => (operation, Type::NUMBER, Type::WORD),
            Unary::Not => (operation, Type::ARGUMENT, Type::ARGUMENT),
            _ => (operation, Type::NUMBER, Type::NUMBER),
        };
        let operand = self.needed(operand, takes);
        match operand.number() {
            Some(number) if operation == Unary::Negate => {
                self.program().literal(Literal::Number(-number), span)
            }
            _ => Expr { span, ..self.program().unary(operation, operand, gives) },
        }
    }
}
