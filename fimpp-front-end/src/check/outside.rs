//! The names from outside the letters, which the parser must know before it reads a body.

use super::dialect::{LIBRARY, LibraryMethod};
use crate::program::interop::Home;
use crate::source::rust::{Declarations, Field, Function, NamedType};
use crate::source::{SourceId, Span};
use crate::syntax::{Clause, Letter, Name, NameId, Prose};
use crate::table::Map;

pub struct Outside<'a> {
    /// The user's come before the library's. A function is here once for each of its names.
    pub(super) functions: Vec<(NameId, &'a Function, Home)>,
    pub(super) types: Vec<OutsideType<'a>>,
    /// The methods that FiMSharp provides.
    pub(super) library: Map<NameId, &'static LibraryMethod>,
}

pub(super) struct OutsideType<'a> {
    pub declared: &'a NamedType,
    pub home: Home,
    /// What stands for it where the checker expects a letter. It has no members.
    pub letter: Letter,
    pub fields: Vec<(NameId, &'a Field)>,
    pub functions: Vec<(NameId, &'a Function)>,
}

impl<'a> Outside<'a> {
    pub fn new(prose: &mut Prose, user: &'a Declarations, library: &'a Declarations) -> Self {
        let mut functions = Vec::new();
        let mut types = Vec::new();
        for (declarations, home) in [(user, Home::User), (library, Home::Library)] {
            let named = named_functions(prose, &declarations.functions);
            functions.extend(named.into_iter().map(|(name, function)| (name, function, home)));
            types.extend(
                declarations.types.iter().filter_map(|ty| OutsideType::new(prose, ty, home)),
            );
        }
        prose.declare_outside_types(&Vec::from_iter(types.iter().map(|ty| ty.letter.name.id)));
        let library =
            LIBRARY.iter().filter_map(|method| Some((intern(prose, method.name)?, method)));
        Self { functions, types, library: library.collect() }
    }
}

impl<'a> OutsideType<'a> {
    fn new(prose: &mut Prose, declared: &'a NamedType, home: Home) -> Option<Self> {
        let letter = Letter {
            name: Name { id: intern(prose, &declared.spelling())?, span: Span::default() },
            is_interface: false,
            source: SourceId(usize::MAX),
            addressees: Clause { start: 0, end: 0 },
            comments: Vec::new(),
            fields: Vec::new(),
            methods: Vec::new(),
        };
        let named = |field: &'a Field| Some((intern(prose, &field.header.spelling())?, field));
        let fields = declared.fields.iter().filter_map(named).collect();
        Some(Self {
            declared,
            home,
            letter,
            fields,
            functions: named_functions(prose, &declared.functions),
        })
    }
}

fn named_functions<'a>(
    prose: &mut Prose,
    functions: &'a [Function],
) -> Vec<(NameId, &'a Function)> {
    let mut named = Vec::new();
    for function in functions {
        for spelling in &function.spellings {
            named.extend(intern(prose, spelling).map(|name| (name, function)));
        }
    }
    named
}

fn intern(prose: &mut Prose, spelling: &str) -> Option<NameId> {
    prose.intern(&Vec::from_iter(spelling.split_whitespace()))
}
