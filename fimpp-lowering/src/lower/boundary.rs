//! The functions by which Rust calls a letter, and a letter calls Rust.

use super::Lowering;
use super::worlds::World;
use crate::lowered::{Demand, Expr, FunctionId, Kind, Op, Role, Statement, Ty, VariableKind};
use crate::program::interop::{Form, Home, Operation};
use crate::program::{self, Callee, HostId, Item, MethodId, Passing};

impl Lowering<'_> {
    pub(super) fn entries(&mut self) {
        let program = self.program;
        if let Some(main) = program.main {
            self.entry(main, false);
            // What `main` runs comes first, and so gets the plain names.
            self.bodies();
        }
        for export in program.exports() {
            self.entry(export.method, program.gives_option(export));
        }
        self.world = World::Private;
    }

    fn entry(&mut self, id: MethodId, gives_option: bool) {
        if self.module.entries.contains_key(&(id, gives_option)) {
            return;
        }
        let method = &self.program.methods[id];
        self.world = self.worlds.public;
        let entry = self.signature(id, self.worlds.public, Role::Entry);
        let parameters = self.module.functions[entry].parameters.clone();
        for (&written, &parameter) in method.this.iter().chain(&method.parameters).zip(&parameters)
        {
            let parameter = &mut self.module.variables[parameter];
            parameter.ty.is_optional = false;
            if is_written_array(&self.program.variables[written]) {
                parameter.kind = VariableKind::Loan;
            }
        }
        let arguments = parameters.iter().map(|&parameter| self.module.read(parameter)).collect();
        let callee = self.function(id);
        let mut value = self.call(callee, arguments);
        if let Some(result) = self.module.functions[entry].result {
            self.module.variables[result].ty.is_optional = gives_option;
            value = self.module.spill("result", value, &mut self.block);
            if !gives_option {
                let site = self.named_site(method.span, &method.name);
                value = Self::need(value, Demand::Rust, site);
            }
            self.push(Statement::Return(Some(value)));
        } else {
            self.push(Statement::Do(value));
        }
        self.module.functions[entry].body = std::mem::take(&mut self.block);
        self.module.entries.insert((id, gives_option), entry);
    }

    /// A call of a Rust function, or of a Rust type's implementation of an interface.
    pub(super) fn call_rust(
        &mut self,
        call: &program::Expr,
        callee: Callee,
        operands: &[&program::Expr],
    ) -> Expr {
        let adapter = self.adapter(callee);
        let mut arguments = Vec::new();
        let mut sites = Vec::new();
        for (index, operand) in operands.iter().enumerate() {
            let site = self.site(operand.span);
            let mut argument = self.expr(operand);
            if !self.module.variables[self.module.functions[adapter].parameters[index]]
                .ty
                .is_optional
            {
                argument = Self::need(argument, Demand::Rust, site);
            }
            arguments.push(self.settled(argument, &operands[index + 1..]));
            sites.push(site);
        }
        sites.push(self.site(call.span));
        arguments.push(Expr::leaf(Op::Sites(sites), Ty::of(Kind::Sites)));
        self.call(adapter, arguments)
    }

    fn adapter(&mut self, callee: Callee) -> FunctionId {
        if let Some(&adapter) = self.adapters.get(&callee) {
            return adapter;
        }
        let role = Role::Adapter(callee);
        let (adapter, optional) = match callee {
            Callee::Host(host) => {
                let host = &self.program.hosts[host];
                let parameter =
                    |&id| self.variable(id, self.worlds.public, VariableKind::Parameter);
                let parameters = host.parameters.iter().map(parameter).collect();
                let ty = self.classes.type_of(host.result, self.worlds.public, &mut self.module);
                let result = (ty != Ty::UNIT)
                    .then(|| self.module.add_variable("result", ty, VariableKind::Result));
                let crossings = host.crossings.iter().chain([&host.result_crossing]);
                let adapter = self.add_function(
                    &host.name.to_string(),
                    Default::default(),
                    role,
                    parameters,
                    result,
                );
                (adapter, Vec::from_iter(crossings.map(|crossing| crossing.is_optional)))
            }
            Callee::Outsider(method) | Callee::Method(method) => {
                (self.signature(method, self.worlds.public, role), Vec::new())
            }
        };
        let function = &self.module.functions[adapter];
        for (index, variable) in
            Vec::from_iter(function.parameters.iter().copied().chain(function.result))
                .into_iter()
                .enumerate()
        {
            let mut ty =
                self.module.variables[variable].ty.optional(optional.get(index) == Some(&true));
            if self.module.variables[variable].kind == VariableKind::Parameter {
                ty = self.module.borrowed(ty);
            }
            self.module.variables[variable].ty = ty;
        }
        let parameters = self.module.functions[adapter].parameters.clone();
        for (&written, &parameter) in
            self.program.parameters(callee).iter().rev().zip(parameters.iter().rev())
        {
            if is_written_array(&self.program.variables[written]) {
                self.module.variables[parameter].kind = VariableKind::Loan;
            }
        }
        if let Callee::Host(host) = callee {
            self.note_host(adapter, host);
        }
        let sites = self.module.add_variable("sites", Ty::of(Kind::Sites), VariableKind::Parameter);
        self.module.functions[adapter].parameters.push(sites);
        self.adapters.insert(callee, adapter);
        adapter
    }

    fn note_host(&mut self, adapter: FunctionId, id: HostId) {
        let host = &self.program.hosts[id];
        let call = self.interop.host(id);
        let function = &mut self.module.functions[adapter];
        let replaces_object =
            |&value| matches!(self.program.variables[value].ty.item(), Some(Item::Object(_)));
        function.is_sealed = match call.operation {
            Operation::Function | Operation::Declared(_) | Operation::Associated(_) => {
                call.home == Home::Library
            }
            Operation::WriteField | Operation::WriteItem => {
                !host.parameters.last().is_some_and(replaces_object)
            }
            Operation::Variant(_)
            | Operation::ReadField
            | Operation::ReadItem
            | Operation::CountItems => true,
        };
        // A part of a value lasts only as long as the value.
        if let (Operation::ReadField | Operation::ReadItem, Some(result)) =
            (&call.operation, function.result)
        {
            self.module.variables[result].is_borrower = true;
        }
        for (index, &parameter) in function.parameters.iter().enumerate() {
            let program::Variable { ty, passing, .. } =
                self.program.variables[host.parameters[index]];
            // Rust gets the value and not its handle, so that may be a part of what is only lent.
            if call.parameters[index] == Form::Plain
                && ty.class().is_some_and(|class| self.interop.rust_type(class).is_some())
            {
                self.module.variables[parameter].is_borrower = true;
            }
            // Only an array that can be lent to be written is sure to be a whole `Vec`.
            if call.takes_vec[index] && passing == Passing::Borrowed {
                self.module.variables[parameter].kind = VariableKind::Loan;
            }
        }
    }
}

fn is_written_array(parameter: &program::Variable) -> bool {
    parameter.passing == Passing::Mutable && parameter.ty.is_array()
}
