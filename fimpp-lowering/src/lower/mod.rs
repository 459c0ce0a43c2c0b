//! Stage 6: the checked program becomes the [lowered form](crate::lowered).
//!
//! [`lower`] chooses the plainest representations: numbers are doubles, variables may be `nothing`,
//! and arrays are shared. The optimiser may then narrow them, and [`finish`] makes the result
//! ready to print, whichever they are.

mod boundary;
mod classes;
mod conversions;
mod expressions;
mod outlining;
mod places;
mod safety;
mod statements;
mod worlds;
mod write_back;

use worlds::{World, Worlds};

use crate::lowered::{
    Block, Function, FunctionId, Module, Role, SiteId, Statement, Subject, VarId, VariableKind,
    push_reachable,
};
use crate::program::interop::Interop;
use crate::program::{Callee, MethodId, Passing, Program, VariableId};
use crate::source::{Sources, Span};
use crate::table::Map;

/// With `marks`, each statement is marked with its place, for a debugger.
pub fn lower(program: &mut Program, interop: &Interop, sources: &Sources, marks: bool) -> Module {
    write_back::rewrite(program);
    let program = &*program;
    let worlds = Worlds::of(program);
    let mut module = Module::default();
    let classes = classes::Classes::lay_out(program, interop, &worlds, &mut module);
    let mut lowering = Lowering {
        program,
        interop,
        sources,
        marks,
        module,
        worlds,
        classes,
        functions: Map::default(),
        adapters: Map::default(),
        waiting: Vec::new(),
        world: World::Private,
        method_name: "",
        locals: Map::default(),
        block: Vec::new(),
    };
    lowering.entries();
    lowering.module.prepare = program.prepare.map(|method| lowering.function(method));
    lowering.bodies();
    lowering.module
}

/// Adds what any representations need: flushes, checks of the stack, conversions and outlines.
pub fn finish(module: &mut Module) {
    safety::insert(module);
    conversions::insert(module);
    outlining::cut(module);
}

struct Lowering<'a> {
    program: &'a Program,
    interop: &'a Interop,
    sources: &'a Sources,
    marks: bool,
    module: Module,
    worlds: Worlds,
    classes: classes::Classes,
    functions: Map<(MethodId, World), FunctionId>,
    adapters: Map<Callee, FunctionId>,
    /// The functions that are called, and have no body yet.
    waiting: Vec<(MethodId, World, FunctionId)>,

    // Of the function being lowered.
    world: World,
    method_name: &'a str,
    locals: Map<VariableId, VarId>,
    /// The statements so far of the innermost block.
    block: Block,
}

impl Lowering<'_> {
    /// The function that the current one calls for `method`.
    fn function(&mut self, method: MethodId) -> FunctionId {
        let world = self.worlds.of_callee(method, self.world);
        if let Some(&function) = self.functions.get(&(method, world)) {
            return function;
        }
        let function = self.signature(method, world, Role::Method);
        self.functions.insert((method, world), function);
        self.waiting.push((method, world, function));
        function
    }

    /// A function with no body yet, whose parameters and result may be `nothing`.
    fn signature(&mut self, method: MethodId, world: World, role: Role) -> FunctionId {
        let method = &self.program.methods[method];
        let parameters = Vec::from_iter(method.this.iter().chain(&method.parameters).copied());
        let parameters = parameters
            .iter()
            .map(|&id| self.variable(id, world, VariableKind::Parameter))
            .collect();
        let result = method.result.map(|id| self.variable(id, world, VariableKind::Result));
        self.add_function(&method.name, method.span, role, parameters, result)
    }

    fn add_function(
        &mut self,
        name: &str,
        span: Span,
        role: Role,
        parameters: Vec<VarId>,
        result: Option<VarId>,
    ) -> FunctionId {
        let name = name.into();
        let body = Vec::new();
        self.module.functions.push(Function {
            name,
            span,
            role,
            parameters,
            result,
            body,
            is_sealed: false,
            is_inlined: false,
            is_long: false,
        })
    }

    fn variable(&mut self, id: VariableId, world: World, kind: VariableKind) -> VarId {
        let ty = self.classes.type_of_variable(self.program, id, world, &mut self.module);
        let written = &self.program.variables[id];
        let variable = self.module.add_variable(&written.name, ty, kind);
        self.module.variables[variable].is_borrower = written.passing != Passing::Owned;
        variable
    }

    fn bodies(&mut self) {
        while let Some((method, world, function)) = self.waiting.pop() {
            self.body(method, world, function);
        }
    }

    fn body(&mut self, id: MethodId, world: World, function: FunctionId) {
        let method = &self.program.methods[id];
        let written = method.this.iter().chain(&method.parameters).copied();
        self.locals =
            written.zip(self.module.functions[function].parameters.iter().copied()).collect();
        self.world = world;
        self.method_name = &method.name;
        self.module.functions[function].body = self.lower_block(&method.body);
    }

    fn push(&mut self, statement: Statement) {
        push_reachable(&mut self.block, statement);
    }

    /// What `build` gives, and the statements that it pushes meanwhile.
    fn nested<T>(&mut self, build: impl FnOnce(&mut Self) -> T) -> (Block, T) {
        let outer = std::mem::take(&mut self.block);
        let value = build(self);
        (std::mem::replace(&mut self.block, outer), value)
    }

    /// A site at `span`, about the words there.
    fn site(&mut self, span: Span) -> SiteId {
        self.module.add_site(span, Subject::Words(span))
    }

    fn named_site(&mut self, span: Span, name: &str) -> SiteId {
        self.module.add_site(span, Subject::Name(name.into()))
    }
}
