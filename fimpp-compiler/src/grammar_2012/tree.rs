//! A parsed letter.

use crate::source::Span;

/// A name's words in lower case, with no articles, and with `magic` for `friendship`.
pub type Key = String;

#[derive(Clone)]
pub struct Name {
    pub key: Key,
    pub span: Span,
}

#[derive(Default)]
pub struct Letter {
    pub title: String,
    pub functions: Vec<Function>,
    pub main: Block,
}

pub struct Function {
    pub name: Name,
    pub parameters: Vec<Name>,
    pub body: Block,
    pub result: Name,
}

#[derive(Clone)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone)]
pub enum ExprKind {
    Nothing,
    Number(i64),
    Text(String),
    /// A text with expressions in it.
    Join(Vec<Expr>),
    Name(Name),
    Tuple(Vec<Expr>),
}

pub struct Call {
    pub callee: Name,
    pub arguments: Arguments,
}

pub enum Arguments {
    Listed(Vec<Expr>),
    EachOf(Expr),
}

pub enum Condition {
    Compare(Box<Comparison>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

pub struct Comparison {
    /// With one, the items of `left` are compared in its stead.
    pub quantifier: Option<Quantifier>,
    pub left: Expr,
    pub is_negated: bool,
    pub relation: Relation,
    pub right: Expr,
}

#[derive(Clone, Copy)]
pub enum Quantifier {
    Every,
    Any,
}

#[derive(Clone, Copy)]
pub enum Relation {
    Equal,
    More,
    Less,
}

pub type Block = Vec<Statement>;

pub enum Statement {
    /// `Yes, I mean that`.
    Share(Name),
    Assign(Name, Expr),
    Step(Name, i64),
    Call(Option<Name>, Call),
    Say {
        value: Expr,
        ends_line: bool,
    },
    NewBook(Name),
    Write {
        book: Name,
        page: Expr,
        value: Expr,
    },
    Read {
        book: Name,
        page: Expr,
        into: Name,
    },
    If {
        condition: Condition,
        then: Block,
        otherwise: Block,
    },
    Loop {
        iterations: Iterations,
        body: Block,
        on_error: Option<Block>,
        finally: Option<Block>,
    },
}

pub enum Iterations {
    While(Condition),
    Times(i64),
}

/// The text that a name stands for while it is unset, and that a function is printed with.
pub fn as_text(key: &str) -> String {
    let mut characters = key.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}

impl Statement {
    pub fn target(&self) -> Option<&Name> {
        match self {
            Self::Assign(name, _)
            | Self::Step(name, _)
            | Self::NewBook(name)
            | Self::Read { into: name, .. } => Some(name),
            Self::Call(name, _) => name.as_ref(),
            Self::Share(_)
            | Self::Say { .. }
            | Self::Write { .. }
            | Self::If { .. }
            | Self::Loop { .. } => None,
        }
    }

    pub fn blocks(&self) -> Vec<&Block> {
        match self {
            Self::If { then, otherwise, .. } => vec![then, otherwise],
            Self::Loop { body, on_error, finally, .. } => {
                [body].into_iter().chain(on_error).chain(finally).collect()
            }
            _ => Vec::new(),
        }
    }

    /// The names that it reads, outside its blocks.
    pub fn reads(&self) -> Vec<&Name> {
        match self {
            Self::Share(_)
            | Self::NewBook(_)
            | Self::Loop { iterations: Iterations::Times(_), .. } => Vec::new(),
            Self::Assign(_, value) | Self::Say { value, .. } => value.reads(),
            Self::Step(name, _) => vec![name],
            Self::Call(_, Call { callee, arguments }) => {
                let arguments = match arguments {
                    Arguments::Listed(arguments) => &arguments[..],
                    Arguments::EachOf(items) => std::slice::from_ref(items),
                };
                [callee].into_iter().chain(arguments.iter().flat_map(Expr::reads)).collect()
            }
            Self::Write { book, page, value } => [page.reads(), vec![book], value.reads()].concat(),
            Self::Read { book, page, .. } => [page.reads(), vec![book]].concat(),
            Self::If { condition, .. }
            | Self::Loop { iterations: Iterations::While(condition), .. } => condition.reads(),
        }
    }
}

impl Expr {
    fn reads(&self) -> Vec<&Name> {
        match &self.kind {
            ExprKind::Nothing | ExprKind::Number(_) | ExprKind::Text(_) => Vec::new(),
            ExprKind::Name(name) => vec![name],
            ExprKind::Join(parts) | ExprKind::Tuple(parts) => {
                parts.iter().flat_map(Self::reads).collect()
            }
        }
    }
}

impl Condition {
    fn reads(&self) -> Vec<&Name> {
        match self {
            Self::Compare(comparison) => {
                [comparison.left.reads(), comparison.right.reads()].concat()
            }
            Self::All(parts) | Self::Any(parts) => parts.iter().flat_map(Self::reads).collect(),
        }
    }
}

/// Every statement in `block`, at any depth, in the order of the text.
pub fn walk(block: &Block) -> Vec<&Statement> {
    let mut all = Vec::new();
    for statement in block {
        all.push(statement);
        all.extend(statement.blocks().into_iter().flat_map(walk));
    }
    all
}
