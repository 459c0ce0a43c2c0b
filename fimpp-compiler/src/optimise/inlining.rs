//! Which helpers must be inlined.
//!
//! LLVM weighs a method with all its guards and checks, and so passes over helpers whose Rust
//! twins it would inline. This weighs them as they were written.

use super::calls::Calls;
use super::{Code, parts_of};
use crate::program::{Callee, Expr, ExprKind, MethodId, Part, Statement};
use crate::table::Table;

/// In parts, counting those of the helpers that it inlines in turn.
const LARGEST_HELPER: usize = 150;
/// Bounds the copies, and so the build time.
const MOST_CALLS: usize = 16;

pub fn analyse(code: &Code, calls: &Calls) -> Table<MethodId, bool> {
    let methods = &code.program.methods;
    let (mut size, mut is_hot) = (methods.map(|_| 0), methods.map(|_| false));
    for (method, part) in code.parts() {
        size[method] += 1;
        if let Part::Statement(Statement::Loop(..)) = part {
            parts_of(part).into_iter().filter_map(callee).for_each(|callee| is_hot[callee] = true);
        }
    }
    for &method in calls.callees_first.iter().rev() {
        is_hot[method] |= calls.callers[method].iter().any(|&caller| is_hot[caller]);
    }
    let mut is_inlined = methods.map(|_| false);
    for &method in &calls.callees_first {
        let callers = &calls.callers[method];
        is_inlined[method] = is_hot[method]
            && !calls.can_recurse[method]
            && size[method] <= LARGEST_HELPER
            && callers.len() <= MOST_CALLS;
        if is_inlined[method] {
            callers.iter().for_each(|&caller| size[caller] += size[method]);
        }
    }
    is_inlined
}

fn callee(part: Part) -> Option<MethodId> {
    let Part::Expr(Expr { kind: ExprKind::Call { callee, .. }, .. }) = part else { return None };
    if let Callee::Method(method) = callee { Some(*method) } else { None }
}
