//! A Rust expression, with enough known about it to convert, borrow and bracket it.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::Emitter;
use crate::optimise::Width;
use crate::program::{ClassId, Expr, Item, Type, VariableId};

/// The Rust type that a value has.
#[derive(Clone, Copy, PartialEq)]
pub struct Form {
    pub ty: Type,
    pub optional: bool,
    /// Counts only for a number, or an array of them.
    pub width: Width,
}

impl Form {
    pub fn plain(ty: Type) -> Self {
        Self { ty, optional: false, width: Width::Double }
    }

    pub fn number(width: Width) -> Self {
        Self { width, ..Self::plain(Type::NUMBER) }
    }

    pub fn optional(self, optional: bool) -> Self {
        Self { optional, ..self }
    }

    /// Whether it is an array that stores its numbers as integers.
    pub fn is_packed(self) -> bool {
        self.ty == Type::NUMBERS && self.width == Width::Guarded
    }

    /// The form in which an item of this array or word is read and written.
    pub fn item(self) -> Self {
        let width = if self.is_packed() { Width::Guarded } else { Width::Double };
        Self { ty: self.ty.element().unwrap_or(Type::Void), optional: true, width }
    }

    pub fn is_copy(self) -> bool {
        self.ty.is_scalar() || self.ty == Type::Void
    }
}

/// How tightly an expression holds together, from the loosest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Binding {
    /// Blocks, `if`s and casts, which are bracketed wherever they are an operand.
    Loose,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Prefix,
    Atom,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Hold {
    /// A temporary, which can be moved.
    Value,
    /// A variable, which must be cloned.
    Place,
    Reference,
    /// A `&dyn` of this interface.
    Lent(ClassId),
}

#[derive(Clone)]
pub struct Code {
    tokens: TokenStream,
    pub form: Form,
    binding: Binding,
    pub hold: Hold,
    /// It is an array's `Vec` or slice, not an `Array`.
    pub is_bare_items: bool,
}

impl ToTokens for Code {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}

impl Code {
    pub fn new(tokens: TokenStream, form: Form) -> Self {
        Self { tokens, form, binding: Binding::Atom, hold: Hold::Value, is_bare_items: false }
    }

    pub fn binding(self, binding: Binding) -> Self {
        Self { binding, ..self }
    }

    pub fn held(self, hold: Hold) -> Self {
        Self { hold, ..self }
    }

    /// Related classes share one Rust type, so an upcast is no work.
    pub fn with_type(self, ty: Type) -> Self {
        Self { form: Form { ty, ..self.form }, ..self }
    }

    pub fn bare_items(self) -> Self {
        Self { is_bare_items: true, ..self }
    }

    /// The same value, now in a variable or at the end of a block.
    pub fn with_tokens(&self, tokens: TokenStream) -> Self {
        Self {
            tokens,
            form: self.form,
            binding: Binding::Atom,
            hold: self.hold,
            is_bare_items: self.is_bare_items,
        }
    }

    /// The expression, bracketed unless it binds at least this tightly.
    pub fn at_least(&self, binding: Binding) -> TokenStream {
        let tokens = &self.tokens;
        if self.binding >= binding { tokens.clone() } else { quote!((#tokens)) }
    }

    /// The expression in braces, which hide its shape from clippy.
    ///
    /// Some lints judge the letter's own logic, with advice for Rust that nobody can edit. An `allow`
    /// would clash with a user's `forbid`, so the code avoids what they look for.
    pub fn veiled(&self) -> Self {
        self.with_tokens(quote!({ #self })).binding(Binding::Loose)
    }

    pub fn is_a_name(&self) -> bool {
        let mut tokens = self.tokens.clone().into_iter();
        matches!((tokens.next(), tokens.next()), (Some(proc_macro2::TokenTree::Ident(_)), None))
    }

    pub fn receiver(&self) -> TokenStream {
        self.at_least(Binding::Atom)
    }

    /// A block of `steps` that ends in this value, which must be one that can be moved.
    pub fn after(self, steps: &TokenStream) -> Self {
        if steps.is_empty() {
            self
        } else {
            Self::new(quote!({ #steps #self }), self.form).binding(Binding::Loose)
        }
    }

    /// A value that can be moved.
    pub fn owned(self) -> Self {
        match self.hold {
            _ if self.is_bare_items => Self::new(quote!(Array::from(#self)), self.form),
            Hold::Value | Hold::Lent(_) => self,
            _ if self.form.is_copy() => self,
            Hold::Place | Hold::Reference => {
                // Not as a method, which an interface may have one of by this name.
                let reference = self.reference();
                Self::new(quote!(Clone::clone(#reference)), self.form)
            }
        }
    }

    /// A copy of a variable, where a reference to it would get in the way.
    pub fn copied(self) -> Self {
        if self.hold == Hold::Place && self.form.is_copy() {
            Self::new(quote!({ #self }), self.form).binding(Binding::Loose)
        } else {
            self
        }
    }

    pub fn reference(&self) -> TokenStream {
        let operand = self.at_least(Binding::Prefix);
        match self.hold {
            Hold::Reference if self.is_bare_items => quote!(&*#operand),
            Hold::Reference | Hold::Lent(_) => self.tokens.clone(),
            Hold::Value | Hold::Place => quote!(&#operand),
        }
    }

    /// The value as an `Option` of a reference.
    pub fn optional_reference(&self) -> TokenStream {
        let (receiver, reference) = (self.receiver(), self.reference());
        match self.hold {
            _ if !self.form.optional => quote!(Some(#reference)),
            Hold::Lent(_) => receiver,
            _ => quote!(#receiver.as_ref()),
        }
    }

    /// The value out of its `Option`, by way of `open`. A variable stays where it is.
    pub fn opened(self, open: impl FnOnce(TokenStream) -> TokenStream) -> Self {
        let form = self.form.optional(false);
        match self.hold {
            _ if !self.form.optional => self,
            Hold::Place if !form.is_copy() => {
                Self::new(open(self.optional_reference()), form).held(Hold::Reference)
            }
            Hold::Lent(_) => Self::new(open(self.tokens), form).held(self.hold),
            _ => Self::new(open(self.tokens), form),
        }
    }

    /// The value where the optimiser has proved that it is not `nothing`.
    pub fn known(self) -> Self {
        self.opened(|value| quote!(rt::known(#value)))
    }

    /// The integer in a packed slot that is known to hold one.
    pub fn small_integer(&self) -> Self {
        let slot = self.receiver();
        Self::new(quote!(#slot.assume_small()), Form::number(Width::Whole))
    }

    /// The value in another form of the same type.
    pub fn to(self, form: Form) -> Self {
        let code = if form.optional { self } else { self.known() };
        let code = if form.ty == Type::NUMBER && code.form.width != form.width {
            code.at_width(form.width)
        } else {
            code
        };
        if code.form.optional == form.optional {
            return code;
        }
        let value = code.owned();
        Self::new(quote!(Some(#value)), form)
    }

    fn at_width(self, width: Width) -> Self {
        let form = Form { width, ..self.form };
        if form.optional {
            let (receiver, inner) = (
                self.receiver(),
                Self::new(quote!(number), self.form.optional(false)).at_width(width),
            );
            return Self::new(quote!(#receiver.map(|number| #inner)), form);
        }
        let (operand, receiver) = (self.at_least(Binding::Prefix), self.receiver());
        match (self.form.width, width) {
            (Width::Whole, Width::Guarded) => Self::new(quote!(Number::whole(#self)), form),
            (Width::Whole, _) => Self::new(quote!(#operand as f64), form).binding(Binding::Loose),
            (Width::Guarded, Width::Double) => Self::new(quote!(#receiver.double()), form),
            (_, Width::Guarded) => Self::new(quote!(Number::from(#self)), form),
            _ => unreachable!("only a whole number flows into a whole number"),
        }
    }
}

impl Emitter<'_> {
    pub fn form_of(&self, expr: &Expr) -> Form {
        if self.is_exact(expr) || self.check_of(expr).is_some() {
            return Form::number(Width::Whole);
        }
        Form {
            ty: expr.ty,
            optional: self.facts.may_be_nothing[expr.id],
            width: self.facts.width[expr.id],
        }
    }

    /// Whether this is the fast copy of a loop, and that works the expression out as an integer.
    pub fn is_exact(&self, expr: &Expr) -> bool {
        self.fast.as_ref().is_some_and(|fast| fast.rounds.exact.contains(&expr.id))
    }

    /// The width of the expression's own operation, before any check.
    pub fn own_width(&self, expr: &Expr) -> Width {
        if self.is_exact(expr) { Width::Whole } else { self.facts.width[expr.id] }
    }

    /// Whether this is the trusting copy of a loop, and that need not test this item.
    pub fn trusts(&self, item: &Expr) -> bool {
        self.fast.as_ref().is_some_and(|fast| {
            fast.rounds.is_kernel || fast.is_trusting && fast.rounds.trusted.contains(&item.id)
        })
    }

    pub fn in_kernel(&self) -> bool {
        self.fast.as_ref().is_some_and(|fast| fast.rounds.is_kernel)
    }

    pub fn stored_form(&self, variable: VariableId) -> Form {
        if self.fast.as_ref().is_some_and(|fast| fast.rounds.integers.contains(&variable)) {
            return Form::number(Width::Whole);
        }
        Form {
            ty: self.program.variables[variable].ty,
            optional: self.facts.may_be_nothing[variable],
            width: self.facts.width[variable],
        }
    }

    pub fn rust_type(&mut self, form: Form) -> TokenStream {
        let ty = match (form.ty, form.width) {
            (Type::NUMBER, Width::Whole) => quote!(i64),
            (Type::NUMBER, Width::Guarded) => quote!(Number),
            (Type::NUMBER, Width::Double) => quote!(f64),
            (Type::CHARACTER, _) => quote!(char),
            (Type::ARGUMENT, _) => quote!(bool),
            (Type::WORD, _) => quote!(Word),
            (Type::One(Item::Object(class)), _) => self.object_type(class),
            (Type::Many(_), _) => {
                let slot = self.slot_type(form);
                quote!(Array<#slot>)
            }
            _ => quote!(()),
        };
        if form.optional { quote!(Option<#ty>) } else { ty }
    }

    /// What one place in an array of this form is.
    pub fn slot_type(&mut self, array: Form) -> TokenStream {
        if array.is_packed() {
            return quote!(Packed);
        }
        let item = array.ty.element().unwrap_or(Type::Void);
        self.rust_type(Form::plain(item).optional(item != Type::NUMBER))
    }
}
