//! Functions and statements.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::Code;
use crate::lowered::{
    Conversion, Expr, FunctionId, Kind, Label, Op, Outline, Statement, Storage, VarId,
    VariableKind, Versioned, diverges, for_each_expr, for_each_statement,
};

impl Emitter<'_> {
    pub fn function(&mut self, id: FunctionId) -> TokenStream {
        let function = &self.module.functions[id];
        self.names.start_function();
        self.note_uses(&function.body);
        let signature = self.private_signature(id);
        let inline = function.is_inlined.then(|| quote!(#[inline(always)]));
        let is_marked =
            function.body.iter().any(|statement| matches!(statement, Statement::Mark(_)));
        let mark = is_marked.then(|| self.statement(&Statement::Mark(function.span)));
        let body = self.body(&function.body);
        self.located(quote!(#mark #inline #signature { #body }), function.span)
    }

    pub fn private_signature(&mut self, id: FunctionId) -> TokenStream {
        let function = &self.module.functions[id];
        let name = self.names.function(id);
        let lends_on = function
            .result
            .map(|result| &self.module.variables[result])
            .is_some_and(|result| result.is_borrower && self.rust_class_of(result.ty).is_some());
        let lifetime = if lends_on { quote!('a) } else { quote!('_) };
        let generics = lends_on.then(|| quote!(<'a>));
        let parameters = Vec::from_iter(
            function.parameters.iter().map(|&parameter| self.typed_pattern(parameter, &lifetime)),
        );
        let result =
            function.result.map(|result| self.variable_type(result, &lifetime)).into_iter();
        let allowance = super::allow_many_parameters(parameters.len());
        quote!(#allowance fn #name #generics(#(#parameters),*) #(-> #result)*)
    }

    /// Notes which locals must be `mut`, and which labels are left.
    pub fn note_uses(&mut self, body: &[Statement]) {
        for_each_statement(body, &mut |statement| {
            self.changed_locals.extend(statement.assigned());
            self.left_labels.extend(statement.target());
        });
        for_each_expr(body, &mut |expr| {
            if matches!(expr.op, Op::Convert(Conversion::Storage))
                && expr.ty.storage() == Some(Storage::Mutable)
            {
                self.changed_locals.extend(expr.operands[0].local());
            }
        });
    }

    /// A function's statements, with its last result as their value.
    pub fn body(&mut self, body: &[Statement]) -> TokenStream {
        let Some((Statement::Return(Some(value)), before)) = body.split_last() else {
            return self.block(body);
        };
        let before = self.block(before);
        let marker = self.sentence_marker(value);
        let value = self.expr(value);
        quote!(#before #marker #value)
    }

    pub fn block(&mut self, block: &[Statement]) -> TokenStream {
        let mut tokens = TokenStream::new();
        let mut just_declared = None;
        for statement in block {
            tokens.extend(statement.expr().and_then(|expr| self.sentence_marker(expr)));
            tokens.extend(self.statement(statement));
            // Clippy would have the two made one, unless the `if` is plainly a statement.
            let sets = |local| statement.contains(&|inner| inner.assigned() == Some(local));
            if matches!(statement, Statement::If(..)) && just_declared.is_some_and(sets) {
                tokens.extend(quote!(;));
            }
            just_declared = statement.declared();
        }
        tokens
    }

    fn pattern(&mut self, local: VarId) -> TokenStream {
        let mutable = self.changed_locals.contains(&local).then(|| quote!(mut));
        let name = self.names.declare(local);
        quote!(#mutable #name)
    }

    fn typed_pattern(&mut self, local: VarId, lifetime: &TokenStream) -> TokenStream {
        let pattern = self.pattern(local);
        let ty = self.variable_type(local, lifetime);
        quote!(#pattern: #ty)
    }

    /// It recurses as deep as blocks nest, so each arm that needs much stack is a function.
    fn statement(&mut self, statement: &Statement) -> TokenStream {
        match statement {
            Statement::If(condition, then, otherwise) => self.choice(condition, then, otherwise),
            Statement::Scope(label, body) => self.scope(*label, body),
            Statement::Loop(label, body) => self.looping(*label, body),
            Statement::For(counter, values, body) => self.counting(*counter, values, body),
            Statement::Once(once) => self.once(once),
            Statement::Versioned(versioned) => self.versioned(versioned),
            Statement::Outline(outline) => self.outline(outline),
            _ => self.simple_statement(statement),
        }
    }

    fn simple_statement(&mut self, statement: &Statement) -> TokenStream {
        let value = statement.expr().map(|value| self.expr(value));
        let exit = statement.target().map(|label| self.names.label(label, "done"));
        match *statement {
            Statement::Let(_, Expr { op: Op::Descend(_), .. }) => quote!(let _level = #value;),
            Statement::Let(local, _) | Statement::Declare(local) => self.declaration(local, value),
            Statement::Assign(local, ref new) => {
                let name = self.names.variable(local);
                // Clippy has advice on swaps, and on what could be a compound assignment.
                let is_compound = matches!(new.op, Op::Arithmetic(_) | Op::Step { .. })
                    && new.operands.iter().any(|operand| operand.local() == Some(local));
                let value = value.map(|value| {
                    if is_compound || new.local().is_some() { value.in_braces() } else { value }
                });
                quote!(#name = #value;)
            }
            Statement::Do(ref expr) if expr.ty.kind == Kind::Unit => quote!(#value;),
            Statement::Do(Expr { op: Op::Move(_), .. }) => quote!(let _ = { #value };),
            Statement::Do(_) => quote!(let _ = #value;),
            Statement::Break(_) => quote!(break #exit;),
            Statement::Return(_) => quote!(return #value;),
            Statement::Guard(local, ..) => {
                let pattern = self.pattern(local);
                quote!(let Some(#pattern) = #value else { break #exit };)
            }
            Statement::Assume(..) => quote!(let true = #value else { break #exit };),
            Statement::Borrow(local, ref word, None) if word.ty.is_optional => {
                let name = self.names.declare(local);
                quote!(let #name = Word::read_if_any(#value); let #name = #name.characters();)
            }
            Statement::Borrow(local, ..) => {
                self.borrow(local, value.as_ref().map(Code::receiver), exit)
            }
            Statement::Mark(span) => super::locations::marker(span),
            _ => unreachable!("it holds a block"),
        }
    }

    fn declaration(&mut self, local: VarId, value: Option<Code>) -> TokenStream {
        let pattern = self.typed_pattern(local, &quote!('_));
        let variable = &self.module.variables[local];
        // Clippy objects to an `Option` that is only ever written to.
        let is_collection =
            variable.ty.is_optional && variable.kind == VariableKind::Local && value.is_some();
        let name = is_collection.then(|| self.names.variable(local)).into_iter();
        let value = value.into_iter();
        quote!(let #pattern #(= #value)*; #(let _ = &#name;)*)
    }

    fn borrow(
        &mut self,
        local: VarId,
        lender: Option<TokenStream>,
        exit: Option<TokenStream>,
    ) -> TokenStream {
        let name = self.names.declare(local);
        match self.module.variables[local].ty.storage() {
            Some(Storage::Mutable) => quote! {
                let Some(mut #name) = #lender.try_lend() else { break #exit };
                let #name = &mut *#name;
            },
            Some(_) => {
                let slice = self.rust_type(self.module.variables[local].ty);
                quote!(let Some(#name) = #lender.try_read() else { break #exit }; let #name: #slice = &#name;)
            }
            None => quote!(let #name = #lender.read(); let #name = #name.characters();),
        }
    }

    fn choice(
        &mut self,
        condition: &Expr,
        then: &[Statement],
        otherwise: &[Statement],
    ) -> TokenStream {
        let condition = self.expr(condition);
        let then = self.block(then);
        let rest = self.block(otherwise);
        match otherwise {
            [] => quote!(if #condition { #then }),
            [Statement::If(..)] => quote!(if #condition { #then } else #rest),
            _ => quote!(if #condition { #then } else { #rest }),
        }
    }

    /// rustc warns of a label that nothing leaves.
    fn label_if_left(&mut self, label: Label, spelling: &str) -> Option<TokenStream> {
        let label = self.left_labels.contains(&label).then(|| self.names.label(label, spelling))?;
        Some(quote!(#label:))
    }

    fn scope(&mut self, label: Option<Label>, body: &[Statement]) -> TokenStream {
        let label = label.and_then(|label| self.label_if_left(label, "done"));
        let body = self.block(body);
        quote!(#label { #body })
    }

    fn looping(&mut self, label: Label, body: &[Statement]) -> TokenStream {
        if let [Statement::If(fails, then, otherwise), rest @ ..] = body
            && matches!((&then[..], &otherwise[..]), ([Statement::Break(left)], []) if *left == label)
            && !rest
                .iter()
                .any(|statement| statement.contains(&|inner| inner.target() == Some(label)))
        {
            let condition = self.negation(fails);
            let rest = self.block(rest);
            return quote!(while #condition { #rest });
        }
        let label = self.label_if_left(label, "looping");
        let body = self.block(body);
        quote!(#label loop { #body })
    }

    fn counting(&mut self, counter: VarId, values: &Expr, body: &[Statement]) -> TokenStream {
        let values = self.expr(values);
        let counter = self.names.declare(counter);
        let body = self.block(body);
        quote!(for #counter in #values { #body })
    }

    fn versioned(&mut self, versioned: &Versioned) -> TokenStream {
        let label = self.names.label(versioned.label, "looping");
        let deoptimise = self.names.label(versioned.deoptimise, "fast");
        let fast = self.block(&versioned.fast);
        let general = self.block(&versioned.general);
        let repeat = (!diverges(&versioned.general)).then(|| quote!(loop));
        quote!(#label: #repeat { #deoptimise: { #fast } rt::rarely(); #general })
    }

    fn outline(&mut self, outline: &Outline) -> TokenStream {
        let body = self.block(&outline.body);
        if let Some((inner, outer)) = outline.exit {
            let inner = self.names.label(inner, "done");
            let outer = self.names.label(outer, "done");
            return quote!(if (|| { #inner: { #body return false; } true })() { break #outer; });
        }
        let outputs =
            Vec::from_iter(outline.outputs.iter().map(|&local| self.names.variable(local)));
        quote!(let (#(mut #outputs,)*) = (|| { #body (#(#outputs,)*) })();)
    }
}
