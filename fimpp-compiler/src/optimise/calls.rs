//! Who calls whom: what can run at all, what can recurse, and what uses the console.

use crate::program::{Effect, MethodId, Part, Program};
use crate::table::{Map, Table};

type Graph = Table<MethodId, Vec<MethodId>>;

pub struct Calls {
    /// In the order written.
    pub reachable: Vec<MethodId>,
    pub(super) callees_first: Vec<MethodId>,
    pub(super) callers: Graph,
    pub can_recurse: Table<MethodId, bool>,
    pub uses_console: Table<MethodId, bool>,
    /// The static fields' initialisers, each after those of the fields that it reads.
    pub static_order: Vec<MethodId>,
}

pub fn analyse(program: &Program) -> Calls {
    let initialisers = Map::from_iter(program.statics.iter().copied());
    let [mut callees, mut callers, mut needs] =
        [(); 3].map(|()| program.methods.map(|_| Vec::new()));
    let mut speakers = Vec::new();
    for (id, method) in program.methods.iter() {
        Part::Block(&method.body).walk_effects(program, &mut |effect| match effect {
            Effect::Calls(callee) => {
                callees[id].push(callee);
                callers[callee].push(id);
                needs[id].push(callee);
            }
            Effect::UsesConsole => speakers.push(id),
            Effect::Reads(field) | Effect::Assigns(field) if program.is_field(field) => {
                needs[id].extend(initialisers.get(&field))
            }
            _ => {}
        });
    }
    let unvisited = || program.methods.map(|_| false);
    let statics = Vec::from_iter(program.statics.iter().map(|&(_, initialiser)| initialiser));
    let roots = program
        .exports()
        .map(|export| export.method)
        .chain(program.main)
        .chain(statics.iter().copied());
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

    let (mut uses_console, mut is_initialiser) = (unvisited(), unvisited());
    post_order(&callers, speakers, &mut uses_console);
    let runs = |&&(field, initialiser): &&(_, MethodId)| {
        !program.is_fixed(field) && !program.methods[initialiser].body.is_empty()
    };
    program
        .statics
        .iter()
        .filter(runs)
        .for_each(|&(_, initialiser)| is_initialiser[initialiser] = true);
    let mut static_order = post_order(&needs, statics, &mut unvisited());
    static_order.retain(|&method| is_initialiser[method]);
    let mut reachable = callees_first.clone();
    reachable.sort_unstable();
    Calls { reachable, callees_first, callers, can_recurse, uses_console, static_order }
}

/// The methods not yet `visited` that `roots` lead to, each after those that it leads to.
fn post_order(
    graph: &Graph,
    roots: impl IntoIterator<Item = MethodId>,
    visited: &mut Table<MethodId, bool>,
) -> Vec<MethodId> {
    let (mut order, mut path) = (Vec::new(), Vec::new());
    let mut roots = roots.into_iter();
    loop {
        let next = match path.last_mut() {
            None => match roots.next() {
                Some(root) => root,
                None => return order,
            },
            Some((method, edges)) => match Iterator::next(edges) {
                Some(&next) => next,
                None => {
                    order.push(*method);
                    path.pop();
                    continue;
                }
            },
        };
        if !std::mem::replace(&mut visited[next], true) {
            path.push((next, graph[next].iter()));
        }
    }
}
