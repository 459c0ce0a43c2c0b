//! How an index was read, for the run-time errors about it.

use super::{Expr, ExprKind, Program};
use crate::source::{Sources, Span};

impl Program {
    /// The element with its index in brackets, as in `xs at [4 minus xs at 1]`.
    ///
    /// `base` is the place of the array or word. It is `None` where the words leave no doubt about
    /// how far the index reaches, and for an index that no letter wrote.
    #[doc(hidden)]
    pub fn index_as_read(&self, sources: &Sources, base: Span, index: &Expr) -> Option<String> {
        let written = sources.excerpt(index.span);
        let is_grouped = written.starts_with('[') && written.find(']') == Some(written.len() - 1);
        if index.span.start < base.end || is_grouped {
            return None;
        }
        let array = sources.excerpt(base);
        if sources.text(base.between(index.span)).trim().eq_ignore_ascii_case("at") {
            return self.is_compound(index).then(|| format!("{array} at [{written}]"));
        }
        let operator = sources.next_word(index.span);
        matches!(operator, "plus" | "minus").then(|| format!("{array}[{written}] {operator} …"))
    }

    fn is_compound(&self, index: &Expr) -> bool {
        match &index.unwrapped().kind {
            ExprKind::Binary(..) | ExprKind::Block(..) => true,
            ExprKind::Call { arguments, .. } => !arguments.is_empty(),
            // An index that is used twice is kept in a temporary, which has the index's own span.
            ExprKind::Variable(variable) => self.variables[*variable].span == index.span,
            _ => false,
        }
    }
}

impl Sources {
    /// The rest of the source after `span`.
    #[doc(hidden)]
    pub fn text_after(&self, span: Span) -> &str {
        let source = self.get(self.holding(span));
        &source.text[(span.end - source.base) as usize..]
    }

    /// The word that follows `span`, or `""` if something else does.
    #[doc(hidden)]
    pub fn next_word(&self, span: Span) -> &str {
        let rest = self.text_after(span).trim_start();
        rest.split(|character: char| !character.is_alphanumeric()).next().unwrap_or_default()
    }
}
