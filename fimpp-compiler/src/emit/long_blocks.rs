//! Cutting a very long method into closures.
//!
//! rustc's borrow checker takes time that grows faster than a function's length, but it checks
//! each closure alone. Each is called once, where it stands, so an optimised build inlines it.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use crate::program::{Block, Expr, Part, Statement, VariableId, diverges};
use crate::table::Map;

/// A method with more parts than this is cut up.
const LONGEST_METHOD: usize = 3000;
/// How many parts a closure gathers.
const CLOSURE_SIZE: usize = 300;

pub fn is_too_long(body: &[Statement]) -> bool {
    Size::of(Part::Block(body)).parts > LONGEST_METHOD
}

#[derive(Default)]
struct Size {
    parts: usize,
    /// It may leave the method, which it could not do from inside a closure.
    leaves: bool,
}

impl Size {
    fn of(whole: Part) -> Self {
        let mut size = Self::default();
        whole.walk(&mut |part| {
            size.parts += 1;
            size.leaves |=
                matches!(part, Part::Statement(Statement::Return(_) | Statement::MissingReturn(_)));
        });
        size
    }
}

/// Splits `items` into runs, and tells which are worth a closure and can have one.
fn runs<T>(mut items: &[T], size: impl Fn(&T) -> Size) -> Vec<(&[T], bool)> {
    let mut runs = Vec::new();
    while !items.is_empty() {
        let (mut length, mut parts) = (0, 0);
        for size in items.iter().map(&size) {
            if size.leaves || size.parts > CLOSURE_SIZE || parts > CLOSURE_SIZE {
                break;
            }
            (length, parts) = (length + 1, parts + size.parts);
        }
        let (run, rest) = items.split_at(length.max(1));
        runs.push((run, parts > CLOSURE_SIZE / 10));
        items = rest;
    }
    runs
}

impl Emitter<'_> {
    /// A block whose closures hand back the variables that later statements use.
    pub fn long_block(&mut self, block: &[Statement]) -> TokenStream {
        let mut last_use = Map::<VariableId, usize>::default();
        for (index, statement) in block.iter().enumerate() {
            Part::Statement(statement).walk(&mut |part| {
                if let Part::Expr(expr) = part {
                    last_use.extend(expr.variable().map(|variable| (variable, index)));
                }
            });
        }
        let mut end = 0;
        let write = |(run, is_closure): (&[Statement], bool)| {
            end += run.len();
            let statements = self.statements(run);
            if !is_closure {
                return statements;
            }
            let declared = run.iter().filter_map(|statement| {
                if let Statement::Declare(variable, _) = statement { Some(*variable) } else { None }
            });
            let outliving =
                declared.filter(|variable| last_use.get(variable).is_some_and(|&last| last >= end));
            let names = Vec::from_iter(outliving.map(|variable| self.names.variable(variable)));
            quote!(let (#(mut #names,)*) = (|| { #statements (#(#names,)*) })();)
        };
        runs(block, |statement| Size::of(Part::Statement(statement)))
            .into_iter()
            .map(write)
            .collect()
    }

    /// The arms of a long `If`, one after another, where each that is taken leaves the block with the `label`.
    pub fn flat_arms(&mut self, arms: &[(Expr, Block)], label: &TokenStream) -> TokenStream {
        let size = |(condition, body): &(Expr, Block)| {
            let body = Size::of(Part::Block(body));
            Size { parts: body.parts + Size::of(Part::Expr(condition)).parts, ..body }
        };
        let runs = if self.in_long_method { runs(arms, size) } else { vec![(arms, false)] };
        let write = |(run, is_closure): (&[(Expr, Block)], bool)| {
            let leave = if is_closure { quote!(return true;) } else { quote!(break #label;) };
            let arms = TokenStream::from_iter(
                run.iter().map(|arm| self.arm(arm, (!diverges(&arm.1)).then_some(&leave))),
            );
            if is_closure { quote!(if (|| { #arms false })() { break #label; }) } else { arms }
        };
        runs.into_iter().map(write).collect()
    }
}
