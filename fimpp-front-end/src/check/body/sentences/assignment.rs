//! Changing variables, fields and elements.

use crate::check::body::BodyParser;
use crate::check::body::expressions::evaluation_order::is_path;
use crate::check::inference::Evidence;
use crate::program::{
    Binary, Block, Callee, Expr, ExprKind, Literal, MethodId, Observation, Operator, Part, Place,
    PlaceKind, Program, Statement, Type, Unary, Variable, VariableId,
};
use crate::source::Span;

impl BodyParser<'_, '_> {
    /// Adds the statements that store `value` in `place`.
    pub fn assign(&mut self, place: Expr, value: Expr, block: &mut Block) {
        let place = without_steps(place, block);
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
        if place.element_base().is_some_and(|word| word.ty == Type::WORD) {
            return self.assign_character(place, value, block);
        }
        if let Some(setter) = self.checker.program.interface_field(&place).map(|field| field.setter)
        {
            return block.push(self.call_setter(setter, place, value));
        }
        block.extend(self.changeable(place).map(|place| Statement::Assign(place, value)));
    }

    /// Stores `value` in the interface's field that `read` reads.
    fn call_setter(&mut self, setter: MethodId, read: Expr, value: Expr) -> Statement {
        let this = object_of(&read).cloned().map(Box::new);
        let call = ExprKind::Call { callee: Callee::Method(setter), this, arguments: vec![value] };
        Statement::Evaluate(self.program().expr(call, Type::Void, read.span))
    }

    /// The place that `read` reads, unless it is none.
    fn changeable(&mut self, read: Expr) -> Option<Place> {
        let is_this = read.variable().is_some_and(|variable| Some(variable) == self.this);
        match Place::read_by(read) {
            Ok(place) if is_this => self.report_unchangeable(place.span),
            Ok(place) => {
                let holder = place.holder();
                holder
                    .variable()
                    .into_iter()
                    .for_each(|variable| self.note_change(variable, holder.span));
                return Some(place);
            }
            Err(read) if read.ty == Type::Unknown => {}
            Err(read) => self.report_unchangeable(read.element_base().unwrap_or(&read).span),
        }
        None
    }

    fn report_unchangeable(&mut self, span: Span) {
        let words = self.excerpt(span);
        self.error(
            span,
            format!("`{words}` cannot be changed: only a variable, a field or an element can"),
        );
    }

    fn note_change(&mut self, variable: VariableId, place: Span) {
        *self.assigned.entry(variable).or_default() += 1;
        let Variable { name, span, is_constant, .. } = &self.checker.program.variables[variable];
        if *is_constant {
            let (message, declared) =
                (format!("`{name}` cannot be changed, as it was declared with `always`"), *span);
            self.error(place, message)
                .related(declared, "it is declared here")
                .help("take away that `always`");
        }
    }

    fn assign_character(&mut self, mut read: Expr, value: Expr, block: &mut Block) {
        let value = self.need(value);
        let ExprKind::Element { base, index, .. } = &mut read.kind else { return };
        let word = self.program().take(base);
        **base = without_steps(word, block);
        if base.variable().is_some() && !base.effects.any() {
            // The word stands first, so it is the first to be checked for `nothing`.
            let word = self.program().copy(base);
            let word = self.need(word);
            block.push(self.program().evaluation(word));
        }
        let Some(field) = self.checker.program.interface_field(base).cloned() else {
            return block
                .extend(self.changeable(read).map(|place| Statement::Assign(place, value)));
        };
        // A letter's own object is changed where it is. Rust's is handed a whole new word.
        let (word, index) = (self.program().take(base), self.program().take(index));
        let (word, old) = self.twice(word, block);
        let (index, value) =
            (self.held("index", index, block), self.held("character", value, block));
        let Some(object) = object_of(&word).map(|object| self.program().copy(object)) else {
            return;
        };
        let (span, word_span) = (read.span, word.span);
        let write = |program: &mut Program, word: Place| {
            let (word, index) =
                (Box::new(Place { span: word_span, ..word }), Box::new(program.copy(&index)));
            let place =
                Place { kind: PlaceKind::Character { word, index }, ty: Type::CHARACTER, span };
            let character = program.copy(&value);
            Statement::Assign(place, program.unary(Unary::Need, character, Type::CHARACTER))
        };
        let (mut for_rust, old) = (Vec::new(), self.need(old));
        let copy = self.program().temporary("word", old, &mut for_rust);
        let (place, changed) =
            (self.program().place_of(None, copy, span), self.variable(copy, span));
        for_rust
            .extend([write(self.program(), place), self.call_setter(field.setter, word, changed)]);
        block.push(self.program().for_each_holder(&field, &object, for_rust, write));
    }

    /// Adds the statements that combine `place` with `amount`, as `add 2 to x` does.
    pub fn modify(&mut self, place: Expr, operator: Operator, amount: Expr, block: &mut Block) {
        if operator == Operator::Add
            && let Type::Many(item) = place.ty
        {
            return self.append_item(place, Type::One(item), amount, block);
        }
        if place.ty.is_scalar() && (place.ty != Type::NUMBER || amount.ty.is_text()) {
            // Whichever of the two is no number is to blame, and not the verb between them.
            let variable = place.variable();
            self.convert(place, Type::NUMBER);
            self.convert_for(amount, Type::NUMBER, variable);
            return;
        }
        let (place, old) = self.twice(place, block);
        let new = match operator {
            Operator::Add if old.ty == Type::WORD => self.plus(old, amount),
            _ => self.arithmetic(operator, old, amount),
        };
        self.assign(place, new, block);
    }

    fn append_item(&mut self, array: Expr, ty: Type, item: Expr, block: &mut Block) {
        let (span, item) = (array.span, self.convert(item, ty));
        let array = if is_path(&array) { array } else { self.held("array", array, block) };
        let array = self.need(array);
        let program = self.program();
        let (measured, one) = (program.copy(&array), program.literal(Literal::Number(1.0), span));
        let length = program.unary(Unary::Length, measured, Type::NUMBER);
        let index =
            Box::new(program.binary(Binary::Arithmetic(Operator::Add), length, one, Type::NUMBER));
        block.push(Statement::Assign(
            Place { kind: PlaceKind::Item { array: Box::new(array), index }, ty, span },
            item,
        ));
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
            return self.program().after_steps(steps, no_value, span);
        }
        if !gives_old {
            self.observe(Observation::StepAsValue { whole: span, place: place.span, operator });
        }
        let (place, read) = self.twice(place, &mut steps);
        let read = self.needed(read, Type::NUMBER);
        let value = if gives_old { self.held("old", read, &mut steps) } else { read };
        self.step(place, operator, &mut steps);
        self.program().after_steps(steps, value, span)
    }
}

/// The read itself, without any check or zero, once the steps before it are in `block`.
fn without_steps(read: Expr, block: &mut Block) -> Expr {
    match read.kind {
        ExprKind::Unary(Unary::OrZero | Unary::Need, inner) => without_steps(*inner, block),
        ExprKind::Block(steps, element) if is_element(&element) => {
            block.extend(steps);
            without_steps(*element, block)
        }
        _ => read,
    }
}

fn object_of(call: &Expr) -> Option<&Expr> {
    Part::Expr(call.bare()).member().map(|(object, _)| object)
}

pub fn is_element(read: &Expr) -> bool {
    match &read.unwrapped().kind {
        ExprKind::Block(_, inner) => is_element(inner),
        kind => matches!(kind, ExprKind::Element { .. }),
    }
}
