//! What a part of the program may read, write or hand to Rust. Every stage asks here.

use std::ops::BitOrAssign;

use super::{
    Callee, Expr, ExprKind, MethodId, Part, PlaceKind, Program, Statement, Unary, VariableId,
};

/// One thing that a part does itself, apart from what its children do.
#[derive(Clone, Copy)]
pub enum Effect<'a> {
    /// Reads a variable or a field.
    Reads(VariableId),
    /// Starts the life of a local.
    Declares(VariableId),
    /// For a word, a new character counts.
    Assigns(VariableId),
    /// To the array that this expression gives.
    WritesItem(&'a Expr),
    /// Calls one of the program's own methods.
    Calls(MethodId),
    /// A Rust function or trait method gets these arguments.
    CallsRust(&'a [Expr]),
    /// Behind it may be a reader or a writer of the user's.
    UsesConsole,
    /// It may let go of the last reference to a Rust value.
    DropsRust,
}

impl Effect<'_> {
    /// Whether Rust code may run, which can call the letter back and so reach any field.
    pub fn runs_rust(self) -> bool {
        matches!(self, Self::CallsRust(_) | Self::UsesConsole | Self::DropsRust)
    }
}

/// What evaluating an expression may do, with all that is inside it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Effects {
    /// It holds a statement, such as a step.
    pub assigns: bool,
    /// It calls a method or Rust.
    pub calls: bool,
    /// It reads input.
    pub hears: bool,
}

impl Effects {
    /// Whether it matters when it is evaluated, and how often.
    pub fn any(self) -> bool {
        self.assigns || self.calls || self.hears
    }
}

impl BitOrAssign for Effects {
    fn bitor_assign(&mut self, other: Self) {
        self.assigns |= other.assigns;
        self.calls |= other.calls;
        self.hears |= other.hears;
    }
}

/// What a part does with the value of one of its operands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Use {
    /// It looks at it or writes into it, and keeps nothing.
    Inspected,
    /// It becomes the part's own value, under a check or an upcast.
    Wrapped,
    /// It is the argument for this parameter.
    Passed(Callee, VariableId),
    /// In this variable or field, or else in an item.
    Stored(Option<VariableId>),
    /// The method gives it.
    Returned,
    /// It lives on as a part of some other value.
    Kept,
}

impl Expr {
    /// Works out the height and the effects again, from the operands'.
    pub fn sum_up(&mut self) {
        let mut effects = Effects {
            assigns: matches!(self.kind, ExprKind::Block(..) | ExprKind::Take(_)),
            calls: matches!(self.kind, ExprKind::Call { .. }),
            hears: matches!(self.kind, ExprKind::Hear),
        };
        let mut height = 0;
        Part::Expr(self).for_each_expr(&mut |operand| {
            height = height.max(operand.height);
            effects |= operand.effects;
        });
        (self.height, self.effects) = (height + 1, effects);
    }
}

impl<'a> Part<'a> {
    /// Visits the effects of this very part, without those of its children.
    pub fn for_each_effect(self, program: &Program, visit: &mut dyn FnMut(Effect<'a>)) {
        match self {
            Self::Block(_) => {}
            Self::Statement(statement) => statement.for_each_effect(program, visit),
            Self::Expr(expr) => expr.for_each_effect(program, visit),
        }
    }

    /// Visits the effects of this part and of all within it.
    pub fn walk_effects(self, program: &Program, visit: &mut dyn FnMut(Effect<'a>)) {
        self.walk(&mut |part| part.for_each_effect(program, visit));
    }

    /// Visits the expressions directly inside this part, each with what becomes of its value.
    pub fn for_each_use(self, program: &Program, visit: &mut dyn FnMut(&'a Expr, Use)) {
        let all = match self {
            Self::Block(_) => return,
            Self::Statement(statement) => match statement {
                Statement::Declare(variable, _) => Use::Stored(Some(*variable)),
                Statement::Assign(place, value) => {
                    place.for_each_operand(&mut |operand| visit(operand, Use::Inspected));
                    return visit(value, Use::Stored(place.variable()));
                }
                Statement::Return(_) => Use::Returned,
                Statement::Evaluate(_) => Use::Kept,
                Statement::Append(..)
                | Statement::Once(_)
                | Statement::Scope(_)
                | Statement::Say(..)
                | Statement::Prompt(_)
                | Statement::MissingReturn(_)
                | Statement::If(..)
                | Statement::Loop(..) => Use::Inspected,
            },
            Self::Expr(expr) => match &expr.kind {
                ExprKind::Call { callee, this, arguments } => {
                    this.iter().for_each(|object| visit(object, Use::Inspected));
                    let pairs = arguments.iter().zip(program.parameters(*callee));
                    return pairs
                        .for_each(|(argument, &to)| visit(argument, Use::Passed(*callee, to)));
                }
                ExprKind::Unary(Unary::Need, _) | ExprKind::Upcast(_) => Use::Wrapped,
                ExprKind::Unary(Unary::OrZero, _)
                | ExprKind::List(_)
                | ExprKind::Conditional(_)
                | ExprKind::Block(..) => Use::Kept,
                ExprKind::Field(..)
                | ExprKind::Element { .. }
                | ExprKind::Unary(..)
                | ExprKind::Binary(..)
                | ExprKind::Join(_)
                | ExprKind::IsOneOf(..) => Use::Inspected,
                ExprKind::Literal(_)
                | ExprKind::Nothing
                | ExprKind::Variable(_)
                | ExprKind::Take(_)
                | ExprKind::Hear
                | ExprKind::CommandLine
                | ExprKind::Allocate(_)
                | ExprKind::Invalid => return,
            },
        };
        self.for_each_child(&mut |child| {
            if let Self::Expr(operand) = child {
                visit(operand, all);
            }
        });
    }
}

impl Statement {
    fn for_each_effect<'a>(&'a self, program: &Program, visit: &mut dyn FnMut(Effect<'a>)) {
        let replaced = match self {
            Self::Declare(variable, _) => {
                visit(Effect::Declares(*variable));
                program.variables[*variable].ty
            }
            Self::Assign(place, _) => {
                visit(match &place.holder().kind {
                    PlaceKind::Variable(variable) | PlaceKind::Field(_, variable) => {
                        Effect::Assigns(*variable)
                    }
                    PlaceKind::Item { array, .. } => Effect::WritesItem(array),
                    PlaceKind::Character { .. } => unreachable!("a character holds no word"),
                });
                place.ty
            }
            Self::Append(word, _) => return visit(Effect::Assigns(*word)),
            Self::Say(..) | Self::Prompt(_) => return visit(Effect::UsesConsole),
            Self::Loop(_, looping, _) => {
                return looping.counter().into_iter().map(Effect::Declares).for_each(visit);
            }
            Self::Evaluate(_)
            | Self::Once(_)
            | Self::Scope(_)
            | Self::Return(_)
            | Self::MissingReturn(_)
            | Self::If(..) => return,
        };
        if program.may_hold_rust(replaced) {
            visit(Effect::DropsRust);
        }
    }
}

impl Expr {
    fn for_each_effect<'a>(&'a self, program: &Program, visit: &mut dyn FnMut(Effect<'a>)) {
        match &self.kind {
            ExprKind::Variable(variable)
            | ExprKind::Take(variable)
            | ExprKind::Field(_, variable) => visit(Effect::Reads(*variable)),
            ExprKind::Call { callee, arguments, .. } => {
                visit(match callee {
                    Callee::Method(method) => Effect::Calls(*method),
                    Callee::Host(_) | Callee::Outsider(_) => Effect::CallsRust(arguments),
                });
                if program.may_hold_rust(self.ty) {
                    visit(Effect::DropsRust);
                }
            }
            ExprKind::Hear => visit(Effect::UsesConsole),
            ExprKind::Literal(_)
            | ExprKind::Nothing
            | ExprKind::Upcast(_)
            | ExprKind::Element { .. }
            | ExprKind::Unary(..)
            | ExprKind::Binary(..)
            | ExprKind::Join(_)
            | ExprKind::List(_)
            | ExprKind::Conditional(_)
            | ExprKind::Block(..)
            | ExprKind::CommandLine
            | ExprKind::Allocate(_)
            | ExprKind::IsOneOf(..)
            | ExprKind::Invalid => {}
        }
    }
}
