//! Which helpers must be inlined.
//!
//! LLVM weighs a method with all its guards and checks, and so passes over helpers whose Rust
//! twins it would inline. This weighs them as they were written.

use super::Code;
use super::calls::Calls;
use crate::program::{Effect, MethodId, Part, Statement};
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
            part.walk_effects(code.program, &mut |effect| {
                if let Effect::Calls(callee) = effect {
                    is_hot[callee] = true;
                }
            });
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
