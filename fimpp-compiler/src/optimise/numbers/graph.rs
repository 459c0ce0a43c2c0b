//! How numbers flow through a program. The node of an array stands for its items.

use super::unit_step;
use crate::optimise::{Code, node};
use crate::program::{
    Binary, Callee, Expr, ExprKind, Flow, Literal, Looping, Operator, Part, Place, PlaceKind,
    Statement, Type, Unary, VariableId,
};
use crate::spread::{Node, Spread};

/// Literals up to this size are whole.
const SMALL: f64 = 4_294_967_296.0;
/// Beyond this size a literal is likely to stand for infinity, which would keep rounds off integers.
const HUGE: f64 = 1e14;

pub struct Link {
    pub from: Node,
    pub tie: Tie,
    pub to: Node,
}

/// What a link's `to` has to do with its `from`.
#[derive(Clone, Copy)]
pub enum Tie {
    /// It merely reads it.
    Read,
    /// It may be given its value, or one more or less.
    Copy,
    /// It is a sum, a product or a remainder of it.
    Operand,
    Quotient,
    /// It is the floor of a quotient of it.
    Floor,
    /// They are arrays that must be of one kind.
    Alias,
    /// It is an array that is given it as an item.
    Store,
    /// It is an item of it.
    Load,
    Compared,
}

/// Which way a property crosses a link.
pub enum Way {
    Forwards,
    Backwards,
    Both,
    Neither,
}

#[derive(Default)]
pub struct Graph {
    node_count: usize,
    links: Vec<Link>,
    /// What may not be whole, or may outgrow the integers.
    pub unproved: Vec<Node>,
    /// What plainly has a fraction.
    pub fractions: Vec<Node>,
    /// What may have one: input, numbers from Rust, quotients and powers.
    pub unknowns: Vec<Node>,
    /// Indexes, remainders, bit patterns and the ends of counting loops.
    pub integer_uses: Vec<Node>,
    /// Each with its factors.
    pub products: Vec<(Node, [Node; 2])>,
    pub arrays: Vec<Node>,
    /// The arrays that pass between the letter and Rust.
    pub shown_to_rust: Vec<Node>,
}

impl Graph {
    pub fn of(code: &Code) -> Self {
        let program = code.program;
        let graph = Self { node_count: code.node_count(), ..Self::default() };
        let mut builder = Builder { code, graph };
        for (id, variable) in program.variables.iter() {
            builder.variable(id, variable.ty);
        }
        for export in program.exports() {
            let method = &program.methods[export.method];
            for &parameter in &method.parameters {
                builder.given_by_rust(node(parameter), program.variables[parameter].ty);
            }
            if program.result_type(export.method) == Type::NUMBERS {
                builder.graph.shown_to_rust.extend(method.result.map(node));
            }
        }
        for (method, part) in code.parts() {
            part.for_each_flow(program, method, &mut |flow| builder.flow(flow));
            match part {
                Part::Expr(expr) => builder.expr(expr),
                Part::Statement(Statement::Loop(_, looping, _)) => builder.looping(looping),
                Part::Statement(Statement::Assign(place, value)) => builder.assign(place, value),
                Part::Statement(_) | Part::Block(_) => {}
            }
        }
        builder.graph
    }

    /// Whether each node has a property that starts at the `seeds`.
    pub fn spread(&self, seeds: &[Node], way: &dyn Fn(&Link) -> Way) -> Vec<bool> {
        if seeds.is_empty() {
            return vec![false; self.node_count];
        }
        let mut spread = Spread::new(self.node_count);
        seeds.iter().for_each(|&seed| spread.seed(seed));
        for link in &self.links {
            let way = way(link);
            if let Way::Forwards | Way::Both = way {
                spread.edge(link.from, link.to);
            }
            if let Way::Backwards | Way::Both = way {
                spread.edge(link.to, link.from);
            }
        }
        spread.solve()
    }
}

struct Builder<'a> {
    code: &'a Code<'a>,
    graph: Graph,
}

impl Builder<'_> {
    fn link(&mut self, from: Node, tie: Tie, to: Node) {
        self.graph.links.push(Link { from, tie, to });
    }

    fn link_value(&mut self, from: &Expr, tie: Tie, to: Node) {
        self.link(self.code.node(from), tie, to);
    }

    fn use_as_integer(&mut self, expr: &Expr) {
        self.graph.integer_uses.push(self.code.node(expr));
    }

    fn fraction(&mut self, node: Node) {
        self.graph.unproved.push(node);
        self.graph.fractions.push(node);
    }

    fn unknown(&mut self, node: Node) {
        self.graph.unproved.push(node);
        self.graph.unknowns.push(node);
    }

    fn array(&mut self, node: Node) {
        self.graph.unproved.push(node);
        self.graph.arrays.push(node);
    }

    fn given_by_rust(&mut self, node: Node, ty: Type) {
        match ty {
            Type::NUMBERS => self.graph.shown_to_rust.push(node),
            _ => self.unknown(node),
        }
    }

    fn variable(&mut self, variable: VariableId, ty: Type) {
        let program = self.code.program;
        if ty == Type::NUMBERS {
            self.array(node(variable));
        }
        // No code assigns a constant that is simply a literal.
        if program.is_static(variable)
            && let Some(Literal::Number(number)) = program.variables[variable].literal
        {
            self.literal(number, node(variable));
        }
    }

    fn flow(&mut self, Flow { to, value }: Flow) {
        match value.ty {
            Type::NUMBER => self.link_value(value, Tie::Copy, node(to)),
            Type::NUMBERS => self.link_value(value, Tie::Alias, node(to)),
            _ => {}
        }
    }

    fn looping(&mut self, looping: &Looping) {
        let Looping::Count { counter, from, to, step, .. } = looping else { return };
        self.link_value(from, Tie::Copy, node(*counter));
        self.use_as_integer(to);
        if let Some(step) = step {
            self.graph.unproved.push(node(*counter));
            self.link_value(step, Tie::Operand, node(*counter));
        }
    }

    fn assign(&mut self, place: &Place, value: &Expr) {
        place.for_each_operand(&mut |operand| {
            if operand.ty == Type::NUMBER {
                self.use_as_integer(operand);
            }
        });
        if let PlaceKind::Item { array, .. } = &place.kind
            && array.ty == Type::NUMBERS
        {
            self.link_value(value, Tie::Store, self.code.node(array));
            // An item that goes up or down by one counts something.
            if let ExprKind::Binary(Binary::Arithmetic(operator), left, right) = &value.kind
                && unit_step(*operator, left, right)
                    .is_some_and(|moved| moved.bare().element_base().is_some())
            {
                self.use_as_integer(value);
            }
        }
    }

    fn expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Element { index: operand, .. }
            | ExprKind::Unary(Unary::Character | Unary::BitNot, operand) => {
                self.use_as_integer(operand)
            }
            ExprKind::Binary(Binary::Compare(_), left, right) => match left.ty {
                Type::NUMBER => self.link_value(left, Tie::Compared, self.code.node(right)),
                Type::NUMBERS => self.link_value(left, Tie::Alias, self.code.node(right)),
                _ => {}
            },
            ExprKind::Call { callee: Callee::Host(_) | Callee::Outsider(_), arguments, .. } => {
                for argument in arguments.iter().filter(|argument| argument.ty == Type::NUMBERS) {
                    self.graph.shown_to_rust.push(self.code.node(argument));
                }
            }
            _ => {}
        }
        match expr.ty {
            Type::NUMBER => self.number(expr, self.code.node(expr)),
            Type::NUMBERS => self.numbers(expr, self.code.node(expr)),
            _ => {}
        }
    }

    fn numbers(&mut self, array: &Expr, here: Node) {
        self.array(here);
        match &array.kind {
            ExprKind::Variable(variable)
            | ExprKind::Take(variable)
            | ExprKind::Field(_, variable) => self.link(node(*variable), Tie::Alias, here),
            ExprKind::List(items) => {
                items.iter().for_each(|item| self.link_value(item, Tie::Store, here))
            }
            ExprKind::Call { callee: Callee::Method(method), .. } => {
                let result = self.code.program.methods[*method].result;
                result.into_iter().for_each(|result| self.link(node(result), Tie::Alias, here));
            }
            ExprKind::Call { .. } => self.given_by_rust(here, array.ty),
            // Anything else is one of its operands, or a copy of one.
            _ => Part::Expr(array).for_each_child(&mut |child| {
                if let Part::Expr(operand @ Expr { ty: Type::NUMBERS, .. }) = child {
                    self.link_value(operand, Tie::Alias, here);
                }
            }),
        }
    }

    fn number(&mut self, expr: &Expr, here: Node) {
        match &expr.kind {
            &ExprKind::Literal(Literal::Number(number)) => self.literal(number, here),
            ExprKind::Nothing
            | ExprKind::Unary(Unary::Length | Unary::Written | Unary::Code | Unary::BitNot, _) => {}
            ExprKind::Variable(variable)
            | ExprKind::Take(variable)
            | ExprKind::Field(_, variable) => self.link(node(*variable), Tie::Read, here),
            ExprKind::Call { callee: Callee::Method(method), .. } => {
                let result = self.code.program.methods[*method].result;
                result.into_iter().for_each(|result| self.link(node(result), Tie::Copy, here));
            }
            ExprKind::Unary(Unary::Need, value) => self.link_value(value, Tie::Read, here),
            ExprKind::Unary(Unary::OrZero, value) | ExprKind::Block(_, value) => {
                self.link_value(value, Tie::Copy, here)
            }
            ExprKind::Conditional(parts) => {
                parts[1..].iter().for_each(|value| self.link_value(value, Tie::Copy, here))
            }
            ExprKind::Element { base, .. } => self.derive(&[base], Tie::Load, here),
            ExprKind::Unary(Unary::Negate | Unary::PositiveStep, value) => {
                self.derive(&[value], Tie::Operand, here)
            }
            ExprKind::Unary(Unary::SquareRoot, _) => self.fraction(here),
            ExprKind::Unary(Unary::Floor, _) => self.graph.unproved.push(here),
            ExprKind::Binary(Binary::FloorDivide, left, right) => {
                self.derive(&[left, right], Tie::Floor, here)
            }
            ExprKind::Binary(Binary::Arithmetic(operator), left, right) => {
                self.arithmetic(*operator, [left, right], here)
            }
            ExprKind::Literal(_)
            | ExprKind::Upcast(_)
            | ExprKind::Unary(..)
            | ExprKind::Binary(..)
            | ExprKind::Join(_)
            | ExprKind::List(_)
            | ExprKind::Call { .. }
            | ExprKind::Hear
            | ExprKind::CommandLine
            | ExprKind::Allocate(_)
            | ExprKind::IsOneOf(..)
            | ExprKind::Invalid => self.unknown(here),
        }
    }

    /// `here` is worked out from the operands, and may outgrow the integers.
    fn derive(&mut self, operands: &[&Expr], tie: Tie, here: Node) {
        self.graph.unproved.push(here);
        operands.iter().for_each(|operand| self.link_value(operand, tie, here));
    }

    fn literal(&mut self, number: f64, node: Node) {
        if number.fract() != 0.0 {
            self.fraction(node);
        } else if number.abs() > HUGE {
            self.unknown(node);
        } else if number.abs() > SMALL || number.to_bits() == (-0.0_f64).to_bits() {
            self.graph.unproved.push(node);
        }
    }

    fn arithmetic(&mut self, operator: Operator, operands: [&Expr; 2], here: Node) {
        if let Some(moved) = unit_step(operator, operands[0], operands[1]) {
            return self.link_value(moved, Tie::Copy, here);
        }
        match operator {
            Operator::Add | Operator::Subtract => self.derive(&operands, Tie::Operand, here),
            Operator::Multiply => {
                self.derive(&operands, Tie::Operand, here);
                self.graph.products.push((here, operands.map(|factor| self.code.node(factor))));
            }
            Operator::Remainder => {
                self.derive(&operands, Tie::Operand, here);
                self.graph.integer_uses.push(here);
            }
            // `1 divided by n` is hardly ever whole.
            Operator::Divide if operands[0].number().is_some() => self.fraction(here),
            Operator::Divide => {
                self.derive(&operands, Tie::Quotient, here);
                self.graph.unknowns.push(here);
            }
            Operator::Power => self.unknown(here),
            _ => operands.into_iter().for_each(|operand| self.use_as_integer(operand)),
        }
    }
}
