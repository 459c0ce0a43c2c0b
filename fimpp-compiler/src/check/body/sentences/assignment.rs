//! Changing variables, fields and elements.

use crate::check::body::Reader;
use crate::check::inference::Evidence;
use crate::program::{
    Block, Callee, Expr, ExprKind, Literal, MethodId, Operator, Statement, Type, Unary, Variable,
    VariableId,
};
use crate::source::Span;

impl Reader<'_, '_> {
    /// Adds the statements that store `value` in `place`.
    pub fn assign(&mut self, place: Expr, value: Expr, block: &mut Block) {
        let place = match place.kind {
            ExprKind::Unary(Unary::OrZero, element) => *element,
            ExprKind::Block(steps, element) if is_element(&element) => {
                block.extend(steps);
                return self.assign(*element, value, block);
            }
            _ => place,
        };
        let variable = place.variable();
        let is_inferred_here = |&variable: &VariableId| match self.checker.evidence(variable) {
            Some(Evidence::Use) => true,
            Some(Evidence::Input) => !place.ty.is_settled(),
            _ => false,
        };
        if let Some(variable) = variable.filter(is_inferred_here) {
            self.checker.widen(variable, value.ty);
        }
        let ty = variable.map_or(place.ty, |variable| self.type_of(variable));
        let value = self.convert_for(value, ty, variable);
        match place.kind {
            ExprKind::Element { ref base, .. } if base.ty == Type::WORD => {
                self.assign_character(place, value, block)
            }
            ExprKind::Element { .. } => block.push(Statement::Assign(place, value)),
            ExprKind::Call { callee: Callee::Method(getter), this, .. }
                if self.setter_for(getter).is_some() =>
            {
                let callee = Callee::Method(self.setter_for(getter).unwrap_or(getter));
                let call = self.program().expr(
                    ExprKind::Call { callee, this, arguments: vec![value] },
                    Type::Void,
                    place.span,
                );
                block.push(Statement::Evaluate(call));
            }
            _ => {
                self.check_changeable(&place);
                block.push(Statement::Assign(place, value));
            }
        }
    }

    pub fn setter_for(&self, getter: MethodId) -> Option<MethodId> {
        let program = &self.checker.program;
        let interface = program.variables[program.methods[getter].this?].ty.class()?;
        let mut accessors =
            self.checker.required_fields(interface).into_iter().filter_map(|field| field.accessors);
        accessors.find(|accessors| accessors[0] == getter).map(|accessors| accessors[1])
    }

    fn check_changeable(&mut self, place: &Expr) {
        let words = self.excerpt(place.span);
        let Some(variable) = place.variable().filter(|&variable| Some(variable) != self.this)
        else {
            if place.ty != Type::Unknown {
                self.error(
                    place.span,
                    format!(
                        "`{words}` cannot be changed: only a variable, a field or an element can"
                    ),
                );
            }
            return;
        };
        *self.assigned.entry(variable).or_default() += 1;
        let Variable { name, span, is_constant, .. } = &self.checker.program.variables[variable];
        if *is_constant {
            let (message, declared) =
                (format!("`{name}` cannot be changed, as it was declared with `always`"), *span);
            self.error(place.span, message)
                .related(declared, "it is declared here")
                .help("take away that `always`");
        }
    }

    /// A word is a value, so writing one of its characters changes whatever holds the word.
    fn assign_character(&mut self, place: Expr, value: Expr, block: &mut Block) {
        let value = self.need(value);
        let ExprKind::Element { base, index, past_the_end } = place.kind else { return };
        if base.variable().is_some() {
            self.check_changeable(&base);
            return block.push(Statement::Assign(
                Expr { kind: ExprKind::Element { base, index, past_the_end }, ..place },
                value,
            ));
        }
        let holder = match base.kind {
            ExprKind::Unary(Unary::Need, holder) => *holder,
            _ => *base,
        };
        let (holder, old) = self.twice(holder, block);
        let (index, value) =
            (self.held("index", *index, block), self.held("character", value, block));
        let span = old.span;
        let word = self.temporary("word", old, block);
        let base = self.variable(word, span);
        let character = self.element(base, index);
        self.assign(character, value, block);
        let word = self.variable(word, span);
        self.assign(holder, word, block);
    }

    /// Adds the statements that combine `place` with `amount`, as `add 2 to x` does.
    pub fn modify(&mut self, place: Expr, operator: Operator, amount: Expr, block: &mut Block) {
        let (place, old) = self.twice(place, block);
        let new = match operator {
            Operator::Add if old.ty == Type::WORD => self.join(old, amount),
            _ => self.arithmetic(operator, old, amount),
        };
        self.assign(place, new, block);
    }

    /// Adds the statements that move `place` up or down by one.
    pub fn step(&mut self, place: Expr, operator: Operator, block: &mut Block) {
        let (one, (place, old)) = (
            self.checker.program.literal(Literal::Number(1.0), place.span),
            self.twice(place, block),
        );
        let old = self.convert(old, Type::NUMBER);
        let new = self.arithmetic(operator, old, one);
        self.assign(place, new, block);
    }

    /// `x got one more`, which `gives_old`, or `one more than x`.
    pub fn step_expression(
        &mut self,
        place: Expr,
        operator: Operator,
        gives_old: bool,
        span: Span,
    ) -> Expr {
        let mut steps = Vec::new();
        let is_whole_sentence = self.sentence.discards_value
            && self.is_at_end()
            && span.start == self.prose.token(self.sentence.start).span.start;
        if is_whole_sentence {
            self.step(place, operator, &mut steps);
            let no_value = self.program().literal(Literal::Truth(true), span);
            return self.after_steps(steps, no_value, span);
        }
        let (place, read) = self.twice(place, &mut steps);
        let read = self.needed(read, Type::NUMBER);
        let value = if gives_old { self.held("old", read, &mut steps) } else { read };
        self.step(place, operator, &mut steps);
        self.after_steps(steps, value, span)
    }
}

pub fn is_element(place: &Expr) -> bool {
    match &place.kind {
        ExprKind::Unary(Unary::OrZero, inner) | ExprKind::Block(_, inner) => is_element(inner),
        kind => matches!(kind, ExprKind::Element { .. }),
    }
}
