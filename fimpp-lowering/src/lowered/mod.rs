//! The lowered form: the Rust that a program becomes, with every decision in a node or a type.
//!
//! An expression only reads, though it may fail. Whatever writes, calls or prints is the whole
//! value of a statement. So no borrow that an expression takes can meet a write, and the order of
//! evaluation is simply that of the statements.

mod call_graph;
mod interval;
mod nodes;
#[cfg(feature = "self-check")]
mod print;
mod signature;
mod types;
#[cfg(feature = "self-check")]
mod verify;
mod walk;

use std::rc::Rc;

pub use call_graph::CallGraph;
pub use interval::Interval;
pub use nodes::{Block, Conversion, Demand, Expr, Once, Op, Outline, Statement, Versioned};
pub use types::{Kind, Shape, Storage, Ty, Width};
#[cfg(feature = "self-check")]
pub use verify::verify;
pub use walk::{Use, diverges, for_each_expr, for_each_statement, push_reachable, size};
pub use walk::{rewrite_exprs, rewrite_statements};

use crate::program::{Callee, ClassId, MethodId};
use crate::source::Span;
use crate::table::{Id, Map, Table, ids};

ids!(FunctionId, VarId, LayoutId, FamilyId, ArrayId, SiteId, Label);

#[derive(Default)]
pub struct Module {
    pub functions: Table<FunctionId, Function>,
    pub variables: Table<VarId, Variable>,
    pub layouts: Table<LayoutId, Layout>,
    pub families: Table<FamilyId, Family>,
    /// What the items are, for each mention of an array type.
    pub items: Table<ArrayId, Kind>,
    pub sites: Table<SiteId, Site>,
    pub statics: Vec<VarId>,
    /// Gives the static fields their initial values, when a thread first enters the letter.
    pub prepare: Option<FunctionId>,
    /// The way in for each exported method, by whether Rust gets its result in an `Option`.
    pub entries: Map<(MethodId, bool), FunctionId>,
    /// What the handle or the trait of each class stands for.
    pub handles: Map<ClassId, Shape>,
    label_count: usize,
}

#[derive(Clone)]
pub struct Function {
    pub name: Rc<str>,
    pub span: Span,
    pub role: Role,
    /// The current object comes first, if there is one.
    pub parameters: Vec<VarId>,
    pub result: Option<VarId>,
    pub body: Block,
    /// It is an adapter whose Rust runs none of the user's code, and so reaches only its arguments.
    pub is_sealed: bool,
    /// LLVM is told to inline it.
    pub is_inlined: bool,
    /// It is so long that it is cut into [outlines](Outline).
    pub is_long: bool,
}

impl Function {
    /// Whether it calls Rust code that may print, or call the letter back.
    pub fn calls_users_rust(&self) -> bool {
        matches!(self.role, Role::Adapter(_)) && !self.is_sealed
    }

    /// The parameters and the result whose values come from Rust or go to it.
    pub fn boundary(&self) -> impl Iterator<Item = VarId> {
        let is_boundary = matches!(self.role, Role::Entry | Role::Adapter(_));
        self.parameters.iter().copied().chain(self.result).filter(move |_| is_boundary)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Method,
    /// The body of a public function, whose wrapper converts the parameters and the result.
    Entry,
    /// Converts its arguments and calls Rust. It has no body, and its last parameter is the sites
    /// of the other arguments and of the call.
    Adapter(Callee),
    /// Nothing calls it.
    Removed,
}

#[derive(Clone)]
pub struct Variable {
    pub name: Rc<str>,
    pub ty: Ty,
    pub kind: VariableKind,
    /// It is a parameter or a result whose Rust value may be one that Rust has only lent.
    pub is_borrower: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum VariableKind {
    Local,
    /// A local that no letter names.
    Temporary,
    Parameter,
    Result,
    /// An entry's or an adapter's parameter that is a `&mut` array on Rust's side.
    Loan,
    /// One that is assigned after its object is made needs a cell.
    Field {
        is_assigned: bool,
    },
    /// Before its initial value, it holds `nothing` or else its type's zero.
    Static {
        starts_as_nothing: bool,
    },
}

/// The struct of one class.
pub struct Layout {
    pub class: ClassId,
    pub family: FamilyId,
    /// Those of its superclasses come first.
    pub fields: Vec<VarId>,
    pub holding: Holding,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holding {
    /// Behind a counted reference.
    Counted,
    /// It never changes and has no identity, so it is simply copied.
    Value,
    /// It is an interface's Rust value, behind a counted reference.
    Outsider,
    /// It is a Rust type, behind the runtime's handle. It has no struct.
    Foreign,
}

/// Classes that are related. An object of several possible classes is an enum of references.
pub struct Family {
    pub first: ClassId,
    pub members: Vec<LayoutId>,
    /// Rust can get at its objects, and so at their fields.
    pub is_public: bool,
    /// Rust can change its objects' fields, if only by calling the letter back.
    pub is_exposed: bool,
    /// Letting go of one of its objects may drop a Rust value, and so run any code.
    pub may_hold_rust: bool,
}

/// Where a run-time error is, and the words that it is about.
pub struct Site {
    pub span: Span,
    pub subject: Subject,
    pub note: Option<String>,
}

pub enum Subject {
    Words(Span),
    Name(Rc<str>),
}

impl Module {
    pub fn add_variable(&mut self, name: &str, ty: Ty, kind: VariableKind) -> VarId {
        self.variables.push(Variable { name: name.into(), ty, kind, is_borrower: false })
    }

    pub fn add_label(&mut self) -> Label {
        self.label_count += 1;
        Label::new(self.label_count - 1)
    }

    pub fn add_site(&mut self, span: Span, subject: Subject) -> SiteId {
        self.sites.push(Site { span, subject, note: None })
    }

    pub fn read(&self, variable: VarId) -> Expr {
        Expr::leaf(Op::Read(variable), self.variables[variable].ty)
    }

    /// Evaluates `value` now, and gives what uses it up later.
    pub fn spill(&mut self, name: &str, value: Expr, block: &mut Block) -> Expr {
        let ty = value.ty.owned();
        let temporary = self.add_variable(name, ty, VariableKind::Temporary);
        push_reachable(block, Statement::Let(temporary, value));
        self.last_use(temporary)
    }

    pub fn last_use(&self, variable: VarId) -> Expr {
        let ty = self.variables[variable].ty;
        Expr::leaf(if self.is_copy(ty) { Op::Read(variable) } else { Op::Move(variable) }, ty)
    }

    /// The value of one of two branches, each of which may have statements to run first.
    pub fn choose(
        &mut self,
        condition: Expr,
        branches: [(Block, Expr); 2],
        ty: Ty,
        block: &mut Block,
    ) -> Expr {
        if branches.iter().all(|(steps, _)| steps.is_empty()) {
            let [(_, first), (_, second)] = branches;
            return Expr::new(Op::Conditional, vec![condition, first, second], ty);
        }
        let chosen = self.add_variable("chosen", ty, VariableKind::Temporary);
        let [first, second] = branches.map(|(mut steps, value)| {
            steps.push(Statement::Assign(chosen, value));
            steps
        });
        push_reachable(block, Statement::Declare(chosen));
        push_reachable(block, Statement::If(condition, first, second));
        self.last_use(chosen)
    }

    /// `And` or `Or`, whose right side may have statements to run first.
    pub fn short_circuit(
        &mut self,
        op: Op,
        left: Expr,
        right: (Block, Expr),
        block: &mut Block,
    ) -> Expr {
        let branches = match op {
            _ if right.0.is_empty() => return Expr::new(op, vec![left, right.1], Ty::TRUTH),
            Op::And => [right, (Vec::new(), Expr::truth(false))],
            _ => [(Vec::new(), Expr::truth(true)), right],
        };
        self.choose(left, branches, Ty::TRUTH, block)
    }

    pub fn note_long_functions(&mut self) {
        const LONGEST_IN_NODES: usize = 2400;
        for id in self.functions.ids() {
            self.functions[id].is_long = size(&self.functions[id].body) > LONGEST_IN_NODES;
        }
    }

    /// Gives each function in turn to `change`, with its body taken out of the module meanwhile.
    pub fn change_bodies(&mut self, change: &mut dyn FnMut(&mut Self, FunctionId, &mut Block)) {
        for id in self.functions.ids() {
            let mut body = std::mem::take(&mut self.functions[id].body);
            change(self, id, &mut body);
            self.functions[id].body = body;
        }
    }
}
