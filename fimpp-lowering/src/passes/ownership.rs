//! Which parameters only borrow, and which arrays have one owner, so that nothing is counted.
//!
//! An array can be a plain list for as long as it is only moved and lent. Once two variables may
//! hold it at the same time, both share it, and so does whatever it is moved into.

use super::effects::Summaries;
use crate::lowered::{
    Expr, Function, FunctionId, Module, Op, Role, Storage, Use, VarId, VariableKind,
    for_each_statement, rewrite_exprs,
};
use crate::spread::{Node, Spread};
use crate::table::Id;

const PLAIN_FIELD: VariableKind = VariableKind::Field { is_assigned: false };

fn node(variable: VarId) -> Node {
    Node(variable.index())
}

pub fn run(module: &mut Module, summaries: &Summaries) {
    let is_owner = owners(module);
    let [shared, written, viewed] = [(); 3].map(|()| Spread::new(module.variables.len()));
    let mut flows = ArrayFlows { module, summaries, is_owner: &is_owner, shared, written, viewed };
    flows.trace();
    let [written, viewed] = [flows.written, flows.viewed].map(Spread::solve);
    // Its object may be shared, so a field can own only an array that is never written.
    for (id, _) in module
        .variables
        .iter()
        .filter(|&(id, variable)| variable.kind == PLAIN_FIELD && written[id.index()])
    {
        flows.shared.seed(node(id));
    }
    let shared = flows.shared.solve();
    for id in module.variables.ids() {
        let index = id.index();
        let choices = [
            (&shared, Storage::Shared),
            (&is_owner, Storage::Owned),
            (&written, Storage::Mutable),
            (&viewed, Storage::View),
        ];
        let storage = choices
            .iter()
            .find(|(holds, _)| holds[index])
            .map_or(Storage::Slice, |&(_, storage)| storage);
        let ty = module.variables[id].ty.owned().stored(storage);
        module.variables[id].ty = if is_owner[index] { ty } else { module.borrowed(ty) };
    }
    module.change_bodies(&mut |module, _, body| {
        rewrite_exprs(body, &mut |expr| {
            if expr.ty.array().is_some() {
                expr.ty.kind = module.result_type(expr).kind;
            }
        });
    });
}

/// By variable: whether it owns its value. A parameter does if it is assigned, stored or returned.
fn owners(module: &Module) -> Vec<bool> {
    let mut owns = Spread::new(module.variables.len());
    for (id, variable) in module.variables.iter() {
        if !matches!(variable.kind, VariableKind::Parameter | VariableKind::Loan) {
            owns.seed(node(id));
        }
    }
    for (id, function) in module.functions.iter() {
        for_each_statement(&function.body, &mut |statement| {
            statement.assigned().into_iter().for_each(|local| owns.seed(node(local)))
        });
        module.for_each_use(id, &function.body, &mut |expr, usage| match (expr.local(), usage) {
            (Some(local), Use::Flows(target)) => owns.edge(node(target), node(local)),
            (Some(local), Use::Kept) => owns.seed(node(local)),
            _ => {}
        });
    }
    owns.solve()
}

struct ArrayFlows<'a> {
    module: &'a Module,
    summaries: &'a Summaries<'a>,
    is_owner: &'a [bool],
    shared: Spread,
    written: Spread,
    /// It is passed on to Rust, which must be told of any gap.
    viewed: Spread,
}

impl ArrayFlows<'_> {
    fn trace(&mut self) {
        let module = self.module;
        for (id, variable) in
            module.variables.iter().filter(|(_, variable)| variable.ty.array().is_some())
        {
            let is_in_cell = matches!(
                variable.kind,
                VariableKind::Field { is_assigned: true } | VariableKind::Static { .. }
            );
            // Rust gets a loan back, so the letter cannot take it over.
            let is_kept_loan = variable.kind == VariableKind::Loan && self.is_owner[id.index()];
            if is_in_cell || is_kept_loan || variable.ty.is_optional {
                self.shared.seed(node(id));
            }
            if variable.kind == VariableKind::Loan {
                self.written.seed(node(id));
            }
        }
        for (id, function) in module.functions.iter() {
            if let Role::Adapter(_) = function.role {
                self.adapter(function);
            }
            module.for_each_use(id, &function.body, &mut |expr, usage| {
                if let Op::Call(callee) = expr.op {
                    self.call(callee, &expr.operands);
                }
                if expr.ty.array().is_some() {
                    self.usage(expr, usage);
                }
            });
        }
    }

    /// Where Rust may write to an array, the adapter must be able to tell whether two are one, and
    /// to keep the letter from it if that is called back.
    fn adapter(&mut self, adapter: &Function) {
        let variables = &self.module.variables;
        let is_array = |parameter: &VarId| variables[*parameter].ty.array().is_some();
        let arrays = Vec::from_iter(adapter.parameters.iter().copied().filter(is_array));
        let writes = arrays.iter().any(|&array| variables[array].kind == VariableKind::Loan);
        for &array in &arrays {
            if !writes {
                self.viewed.seed(node(array));
            } else if !adapter.is_sealed || arrays.len() > 1 {
                self.shared.seed(node(array));
            }
        }
    }

    fn usage(&mut self, array: &Expr, usage: Use) {
        let local =
            if let Op::Field(field) = array.op { Some(field) } else { array.local() }.map(node);
        match usage {
            Use::Inspected => {}
            Use::Written => local.into_iter().for_each(|local| self.written.seed(local)),
            Use::Kept => local.into_iter().for_each(|local| self.shared.seed(local)),
            Use::Flows(target) if self.is_owner[target.index()] => match array.op {
                Op::List | Op::ZeroFilled | Op::CommandLine => {}
                Op::Move(source) => self.shared.edge(node(source), node(target)),
                Op::Call(callee) => {
                    let result = self.module.functions[callee].result;
                    result
                        .into_iter()
                        .for_each(|result| self.shared.edge(node(result), node(target)));
                }
                _ => local
                    .into_iter()
                    .chain([node(target)])
                    .for_each(|holder| self.shared.seed(holder)),
            },
            Use::Flows(parameter) => {
                for property in [&mut self.shared, &mut self.written, &mut self.viewed] {
                    local.into_iter().for_each(|local| property.edge(node(parameter), local));
                }
            }
        }
    }

    /// A parameter cannot borrow an array that the call may write to and also reach in another way.
    fn call(&mut self, callee: FunctionId, arguments: &[Expr]) {
        let Summaries { aliases, of_function, held_by_rust, .. } = self.summaries;
        let effects = &of_function[callee];
        for (index, argument) in arguments.iter().enumerate() {
            let Some(class) = aliases.class_of(argument.ty) else { continue };
            let is_twin = |&(other, twin): &(usize, &Expr)| {
                other != index && aliases.class_of(twin.ty) == Some(class)
            };
            let twins = Vec::from_iter(
                arguments
                    .iter()
                    .enumerate()
                    .filter(is_twin)
                    .map(|(_, twin)| twin.unchecked().local()),
            );
            let is_contested = effects.writes.contains(class)
                && (effects.reaches.contains(class) || !twins.is_empty());
            if !is_contested && !held_by_rust.contains(class) {
                continue;
            }
            let parameter = node(self.module.functions[callee].parameters[index]);
            match argument.unchecked().local() {
                // An array that is not shared has no other way to it.
                Some(local) if !twins.contains(&Some(local)) => {
                    self.shared.edge(node(local), parameter)
                }
                _ => self.shared.seed(parameter),
            }
        }
    }
}
