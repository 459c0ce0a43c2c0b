//! Who calls whom: what can run at all, what can recurse, and what uses the console.

use crate::order::sort_by_number;
use crate::program::{Effect, MethodId, Part, Program, Type};
use crate::spread::{Graph, post_order};
use crate::table::{Id, Table};

/// In parts. A smaller method's frame fits in what the runtime keeps in reserve.
const LARGE_METHOD: usize = 150;

pub struct Calls {
    /// In the order written.
    pub reachable: Vec<MethodId>,
    pub(super) callees_first: Vec<MethodId>,
    pub(super) callers: Graph<MethodId>,
    pub can_recurse: Table<MethodId, bool>,
    /// It can recurse, perhaps through Rust, or has a large frame and runs within a recursion.
    pub checks_stack: Table<MethodId, bool>,
    pub uses_console: Table<MethodId, bool>,
    /// Whether any method hands Rust an array of numbers.
    pub lends_numbers: bool,
}

pub fn analyse(program: &Program) -> Calls {
    let [mut callees, mut callers] = [(); 2].map(|()| program.methods.map(|_| Vec::new()));
    let mut lends_numbers = false;
    let (mut speakers, mut checks_stack) = (Vec::new(), program.methods.map(|_| false));
    for (id, method) in program.methods.iter() {
        Part::Block(&method.body).walk_effects(program, &mut |effect| match effect {
            Effect::Calls(callee) => {
                callees[id].push(callee);
                callers[callee].push(id);
            }
            Effect::UsesConsole => speakers.push(id),
            Effect::CallsRust(arguments) => {
                checks_stack[id] = true;
                lends_numbers |= arguments.iter().any(|argument| argument.ty == Type::NUMBERS);
            }
            Effect::DropsRust => checks_stack[id] = true,
            _ => {}
        });
    }
    let unvisited = || program.methods.map(|_| false);

    let roots =
        program.exports().map(|export| export.method).chain(program.main).chain(program.prepare);
    let callees_first = post_order(&callees, roots, &mut unvisited());

    // Kosaraju's algorithm: each search of the reversed graph finds one set of mutual callers.
    let (mut can_recurse, mut visited) = (unvisited(), program.methods.map(|_| true));
    callees_first.iter().for_each(|&method| visited[method] = false);
    for &method in callees_first.iter().rev() {
        let cycle = post_order(&callers, [method], &mut visited);
        cycle.iter().for_each(|&member| {
            can_recurse[member] = cycle.len() > 1 || callees[member].contains(&member)
        });
    }

    callees_first.iter().for_each(|&method| checks_stack[method] |= can_recurse[method]);
    let recursive = Vec::from_iter(program.methods.ids().filter(|&method| checks_stack[method]));
    for method in post_order(&callees, recursive, &mut unvisited()) {
        checks_stack[method] |= Part::Block(&program.methods[method].body).size() > LARGE_METHOD;
    }

    let mut uses_console = unvisited();
    post_order(&callers, speakers, &mut uses_console);
    let mut reachable = callees_first.clone();
    sort_by_number(&mut reachable, &|method| method.index());
    Calls {
        reachable,
        callees_first,
        callers,
        can_recurse,
        checks_stack,
        uses_console,
        lends_numbers,
    }
}
