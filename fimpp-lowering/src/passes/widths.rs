//! Which of the numbers that are not proved whole are expected to be, and so are `Guarded`.
//!
//! Either width holds any number, so a wrong choice costs only time. A number is guarded if it leads
//! to an index, a remainder, a bit pattern or an array's item, unless a fraction plainly flows into it.
//! Input, quotients and numbers from Rust are taken for measurements, unless they lead to one of the
//! first three.

use super::Aliases;
use crate::lowered::{
    Block, Expr, FunctionId, Kind, Module, Op, Role, Statement, Storage, Ty, Use, VarId,
    VariableKind, Width, rewrite_exprs, rewrite_statements,
};
use crate::program::Operator;
use crate::spread::{Node, Spread};
use crate::table::Id;

/// Beyond this size a literal is likely to stand for infinity.
const HUGE: f64 = 1e14;

pub fn run(module: &mut Module, aliases: &Aliases) {
    let mut bodies = Vec::from_iter(
        module.functions.ids().map(|id| (id, std::mem::take(&mut module.functions[id].body))),
    );
    let mut graph = Graph::new(module, aliases);
    bodies.iter_mut().for_each(|(id, body)| graph.block(*id, body));
    let is_guarded = graph.solve();
    let widen = |kind: &mut Kind, Node(node): Node| {
        if *kind == Ty::DOUBLE.kind && is_guarded[node] {
            *kind = Ty::GUARDED.kind;
        }
    };
    graph.types.into_iter().for_each(|(ty, node)| widen(&mut ty.kind, node));
    for id in module.variables.ids() {
        widen(&mut module.variables[id].ty.kind, Node(id.index()));
    }
    for id in module.items.ids() {
        widen(&mut module.items[id], Node(module.variables.len() + aliases.class(id)));
    }
    for (id, mut body) in bodies {
        retype(module, &mut body);
        module.functions[id].body = body;
    }
}

/// Gives each read the width of what it reads, and each loop's values that of its counter.
fn retype(module: &Module, body: &mut Block) {
    rewrite_exprs(body, &mut |expr| {
        if matches!(expr.ty.width(), Some(Width::Guarded | Width::Double)) {
            expr.ty.kind = module.result_type(expr).kind;
        }
    });
    rewrite_statements(body, &mut |statement| match statement {
        Statement::For(counter, values, _) => {
            values.ty.kind =
                module.variables[*counter].ty.width().map_or(values.ty.kind, Kind::Count)
        }
        // A double that is whole just here gains nothing by two conversions.
        Statement::Assign(
            local,
            sum @ Expr { op: Op::Step { .. } | Op::Arithmetic(Operator::Add), .. },
        ) if module.variables[*local].ty == Ty::DOUBLE
            && sum.operands[0].local() == Some(*local) =>
        {
            sum.ty = Ty::DOUBLE;
            sum.operands[0].ty = Ty::DOUBLE;
        }
        _ => {}
    });
}

#[derive(Clone, Copy, PartialEq)]
enum Edge {
    /// The second may be given the first's value.
    Copy,
    /// The second is worked out from the first.
    Operand,
    /// The second is the floor of a quotient of the first.
    Floor,
    Compared,
}

/// There is a node for each variable, then one for the items of each alias class, and then one for
/// each operation.
struct Graph<'a, 'b> {
    module: &'a Module,
    aliases: &'a Aliases,
    node_count: usize,
    edges: Vec<(Node, Edge, Node)>,
    fractions: Vec<Node>,
    /// What may well have a fraction.
    unknowns: Vec<Node>,
    integer_uses: Vec<Node>,
    /// What Rust sees as it is stored, and so must be doubles.
    doubles: Vec<Node>,
    types: Vec<(&'b mut Ty, Node)>,
}

impl<'a, 'b> Graph<'a, 'b> {
    fn new(module: &'a Module, aliases: &'a Aliases) -> Self {
        let node_count = module.variables.len() + module.items.len();
        let [fractions, unknowns, integer_uses, doubles] = Default::default();
        let mut graph = Self {
            module,
            aliases,
            node_count,
            edges: Vec::new(),
            fractions,
            unknowns,
            integer_uses,
            doubles,
            types: Vec::new(),
        };
        for (_, function) in module.functions.iter() {
            function.boundary().for_each(|variable| graph.note_boundary(variable, function.role));
        }
        graph
    }

    /// An array that an entry copies is converted on the way, so it may be of either kind.
    fn note_boundary(&mut self, id: VarId, role: Role) {
        let variable = &self.module.variables[id];
        let node = self.items_of(variable.ty).unwrap_or(Node(id.index()));
        let is_copied = matches!(variable.ty.storage(), Some(Storage::Shared | Storage::Owned))
            && variable.kind != VariableKind::Loan;
        if !(is_copied && role == Role::Entry) {
            self.doubles.push(node);
        }
        if variable.kind != VariableKind::Result || role != Role::Entry {
            self.unknowns.push(node);
        }
    }

    fn items_of(&self, array: Ty) -> Option<Node> {
        self.aliases.class_of(array).map(|class| Node(self.module.variables.len() + class))
    }

    fn link(&mut self, from: Option<Node>, edge: Edge, to: Option<Node>) {
        self.edges.extend(from.zip(to).map(|(from, to)| (from, edge, to)));
    }

    fn block(&mut self, function: FunctionId, block: &'b mut Block) {
        for statement in block {
            let usage = self.module.use_in(function, statement);
            match statement {
                Statement::For(counter, values, body) => {
                    let bounds =
                        Vec::from_iter(values.operands.iter_mut().map(|bound| self.expr(bound)));
                    self.integer_uses.extend(bounds[1]);
                    self.link(bounds[0], Edge::Copy, Some(Node(counter.index())));
                    self.link(
                        bounds.get(2).copied().flatten(),
                        Edge::Operand,
                        Some(Node(counter.index())),
                    );
                    self.block(function, body);
                }
                Statement::If(condition, then, otherwise) => {
                    self.expr(condition);
                    self.block(function, then);
                    self.block(function, otherwise);
                }
                Statement::Scope(_, body) | Statement::Loop(_, body) => self.block(function, body),
                _ => {
                    let value = statement.expr_mut().and_then(|value| self.expr(value));
                    self.flow(value, usage);
                }
            }
        }
    }

    fn flow(&mut self, value: Option<Node>, usage: Use) {
        if let Use::Flows(variable) = usage {
            self.link(value, Edge::Copy, Some(Node(variable.index())));
        }
    }

    /// The node of a number that is not proved whole.
    fn expr(&mut self, expr: &'b mut Expr) -> Option<Node> {
        let array = self.items_of(
            expr.operands
                .first()
                .filter(|_| !matches!(expr.op, Op::List))
                .map_or(expr.ty, |base| base.ty),
        );
        let literal = expr.number();
        let is_reciprocal =
            expr.operands.first().is_some_and(|dividend| dividend.number().is_some());
        let Expr { op, operands, ty, .. } = expr;
        let operands = Vec::from_iter(operands.iter_mut().map(|operand| self.expr(operand)));
        self.note_uses(op, &operands, array);
        if let Width::Whole(_) = ty.width()? {
            if let Op::Arithmetic(Operator::Remainder) = op {
                self.integer_uses.extend(operands.into_iter().flatten());
            }
            return None;
        }
        let edge = match *op {
            Op::Read(variable)
            | Op::Move(variable)
            | Op::Static(variable)
            | Op::Field(variable) => return Some(Node(variable.index())),
            Op::Call(callee) => {
                return self.module.functions[callee].result.map(|result| Node(result.index()));
            }
            Op::Item(..) => return array,
            Op::Need(..) | Op::OrZero | Op::PositiveStep(_) => return operands[0],
            Op::Conditional => Edge::Copy,
            Op::Floor | Op::FloorDivide => Edge::Floor,
            _ => Edge::Operand,
        };
        let node = Node(self.node_count);
        self.node_count += 1;
        self.types.push((ty, node));
        match (&*op, literal) {
            (_, Some(number)) if number.abs() > HUGE => self.unknowns.push(node),
            (Op::Literal(_) | Op::SquareRoot, _) => self.fractions.push(node),
            (Op::Arithmetic(Operator::Divide), _) if is_reciprocal => self.fractions.push(node),
            (
                Op::Arithmetic(Operator::Divide | Operator::Power) | Op::Hear(_) | Op::Value(_),
                _,
            ) => self.unknowns.push(node),
            (Op::Arithmetic(Operator::Remainder), _) => self.integer_uses.push(node),
            _ => {}
        }
        if !matches!(op, Op::Floor | Op::SquareRoot | Op::Arithmetic(Operator::Power)) {
            operands.into_iter().for_each(|operand| self.link(operand, edge, Some(node)));
        }
        Some(node)
    }

    fn note_uses(&mut self, op: &Op, operands: &[Option<Node>], array: Option<Node>) {
        use Operator::*;
        for (index, &operand) in operands.iter().enumerate() {
            match (op, index) {
                (Op::SetItem(_), 2) | (Op::Push(_) | Op::List, _) => {
                    self.link(operand, Edge::Copy, array)
                }
                (
                    Op::Item(..)
                    | Op::SetItem(_)
                    | Op::SetCharacter(..)
                    | Op::Character(_)
                    | Op::BitNot,
                    _,
                )
                | (
                    Op::Arithmetic(
                        BitAnd | BitOr | BitXor | ShiftLeft | ShiftRight | ShiftRightUnsigned,
                    ),
                    _,
                ) => {
                    self.integer_uses.extend(operand);
                }
                (Op::Compare(..), 1) => self.link(operands[0], Edge::Compared, operand),
                _ => self.flow(operand, self.module.use_by(op, index)),
            }
        }
    }

    /// Where a property gets from the `seeds`, by way of the nodes that `admits` accepts.
    fn spread(
        &self,
        seeds: &[Node],
        forwards: &[Edge],
        backwards: &[Edge],
        admits: &dyn Fn(usize) -> bool,
    ) -> Vec<bool> {
        let mut spread = Spread::new(self.node_count);
        seeds.iter().filter(|seed| admits(seed.0)).for_each(|&seed| spread.seed(seed));
        for &(from, edge, to) in &self.edges {
            if forwards.contains(&edge) && admits(to.0) {
                spread.edge(from, to);
            }
            if backwards.contains(&edge) && admits(from.0) {
                spread.edge(to, from);
            }
        }
        spread.solve()
    }

    /// Whether each node is guarded.
    fn solve(&self) -> Vec<bool> {
        use Edge::*;
        let is_fixed = self.spread(&self.doubles, &[], &[], &|_| true);
        let is_fractional = self.spread(&self.fractions, &[Copy, Operand], &[], &|_| true);
        let is_used = self
            .spread(&self.integer_uses, &[], &[Copy, Operand, Floor], &|node| !is_fractional[node]);
        let is_measured =
            self.spread(&self.unknowns, &[Copy, Operand], &[], &|node| !is_used[node]);
        let arrays = self
            .module
            .items
            .ids()
            .map(|array| Node(self.module.variables.len() + self.aliases.class(array)));
        let seeds = Vec::from_iter(arrays.chain(self.integer_uses.iter().copied()));
        let admits = |node: usize| !(is_fixed[node] || is_fractional[node] || is_measured[node]);
        self.spread(&seeds, &[Copy, Compared], &[Copy, Operand, Floor, Compared], &admits)
    }
}
