//! Mistakes as data. Every stage gathers them, and each front end renders them in its own way.

mod lints;
mod rules;
mod suggest;

#[doc(hidden)]
pub use lints::GROUPS;
pub use lints::{Level, Levels, Lint};
pub use rules::Rule;
pub use suggest::{nearest, typo_distance};

use crate::limits;
use crate::order::sort_by_number;
use crate::source::Span;

/// Whether a diagnostic stops the build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// No code is generated.
    Error,
    /// The letter compiles all the same.
    Warning,
}

/// One error or warning.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    /// After the options have been applied.
    pub severity: Severity,
    /// The lint that it comes from, unless that is a [`Rule`]. [`Self::lint_name`] covers both.
    pub lint: Option<Lint>,
    /// The words to underline.
    pub span: Span,
    /// What is wrong, in one line.
    pub message: String,
    /// Another place that explains this one, such as the opener of a block.
    pub related: Option<(Span, String)>,
    /// The first and the last token of some Rust code that shares the blame.
    pub rust_tokens: Option<[proc_macro2::Span; 2]>,
    /// The likeliest first.
    pub helps: Vec<Help>,
}

/// Advice, and the edits that follow it where a tool can make them.
#[derive(Clone, Debug)]
pub struct Help {
    /// The advice, which can be followed without the edits.
    pub text: String,
    /// To be made together, in one source. They do not overlap.
    pub edits: Vec<Edit>,
}

/// New text for a span. An empty span is an insertion.
#[derive(Clone, Debug)]
pub struct Edit {
    /// The text to replace.
    pub span: Span,
    /// What takes its place.
    pub text: String,
}

impl Diagnostic {
    /// An error with no advice.
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        let (severity, message) = (Severity::Error, message.into());
        Self {
            severity,
            lint: None,
            span,
            message,
            related: None,
            rust_tokens: None,
            helps: Vec::new(),
        }
    }

    /// Whether it stops the build, as a denied lint does too.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The general lint that this comes from. Any other lint is in the field `lint`.
    pub fn rule(&self) -> Option<Rule> {
        let last = self.helps.last()?;
        Rule::ALL.iter().copied().find(|rule| rule.excuse() == last.text)
    }

    /// The name of the lint that this comes from, whether it is a [`Lint`] or a [`Rule`].
    pub fn lint_name(&self) -> Option<&'static str> {
        self.lint.map(Lint::name).or_else(|| self.rule().map(Rule::name))
    }

    #[doc(hidden)]
    pub fn is_lint(&self) -> bool {
        self.lint_name().is_some()
    }

    /// The error for passing [`limits::NESTING`]. `what` ends in a verb, as in "blocks are nested".
    pub fn too_deep(span: Span, what: &str) -> Self {
        let limit = limits::NESTING;
        Self::new(span, format!("{what} too deep here: the limit is {limit} levels of nesting"))
    }

    /// Adds advice that has no edits.
    pub fn help(&mut self, help: impl Into<String>) -> &mut Self {
        self.fix(help, [])
    }

    /// Advice that a tool can follow, by putting each text in the place of its span.
    pub fn fix(
        &mut self,
        help: impl Into<String>,
        edits: impl IntoIterator<Item = (Span, String)>,
    ) -> &mut Self {
        let edits = edits.into_iter().map(|(span, text)| Edit { span, text }).collect();
        // A rule's own help stays the last.
        let position = self.helps.len() - usize::from(self.rule().is_some());
        self.helps.insert(position, Help { text: help.into(), edits });
        self
    }

    /// Like [`Self::fix`], for advice that stays right even if the edits alone cure nothing.
    #[doc(hidden)]
    pub fn help_and_fix(
        &mut self,
        help: impl Into<String>,
        edits: impl IntoIterator<Item = (Span, String)>,
    ) -> &mut Self {
        // The review of advice keeps the second only if it drops the first.
        let help = help.into();
        self.fix(help.clone(), edits).help(help)
    }

    /// Points to another place, with a note on what is there.
    pub fn related(&mut self, span: Span, note: impl Into<String>) -> &mut Self {
        self.related = Some((span, note.into()));
        self
    }
}

/// The mistakes found so far. A stage reports one and carries on.
#[derive(Clone, Default)]
pub struct Diagnostics(pub Vec<Diagnostic>);

impl Diagnostics {
    /// Adds an error, to which advice can then be added.
    pub fn error(&mut self, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.push(Diagnostic::new(span, message))
    }

    /// Adds a warning. The options decide later whether it stays one.
    pub fn warn(&mut self, lint: Lint, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.push(Diagnostic {
            severity: Severity::Warning,
            lint: Some(lint),
            ..Diagnostic::new(span, message)
        })
    }

    /// Like [`Self::warn`], for a general lint.
    #[doc(hidden)]
    pub fn warn_by(
        &mut self,
        rule: Rule,
        span: Span,
        message: impl Into<String>,
    ) -> &mut Diagnostic {
        let warning = Diagnostic { severity: Severity::Warning, ..Diagnostic::new(span, message) };
        self.push(warning).help(rule.excuse())
    }

    /// Adds a diagnostic, to which advice can then be added.
    pub fn push(&mut self, diagnostic: Diagnostic) -> &mut Diagnostic {
        let index = self.0.len();
        self.0.push(diagnostic);
        &mut self.0[index]
    }

    /// Adds all the `others`.
    pub fn append(&mut self, mut others: Self) {
        self.0.append(&mut others.0);
    }

    /// Drops the warnings that are allowed, and makes errors of those that are denied.
    pub fn apply_levels(&mut self, levels: &Levels) {
        self.0.retain_mut(|diagnostic| {
            let severity = diagnostic
                .lint_name()
                .map_or(Some(diagnostic.severity), |name| levels.severity_of(name));
            severity.map(|severity| diagnostic.severity = severity).is_some()
        });
    }

    /// One for each place and message.
    pub fn in_reading_order(self) -> Vec<Diagnostic> {
        let mut all = self.0;
        sort_by_number(&mut all, &|diagnostic| diagnostic.span.start as usize);
        all.dedup_by(|later, earlier| {
            later.span == earlier.span && later.message == earlier.message
        });
        all
    }

    /// How many there are, warnings included.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there is neither an error nor a warning.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

/// Whether two places are in one sentence of `text`, whose first byte is at `base`.
#[doc(hidden)]
pub fn share_a_sentence(one: Span, other: Span, text: &str, base: u32) -> bool {
    let between = one.min(other).between(one.max(other));
    let bytes = between.start.wrapping_sub(base) as usize..between.end.wrapping_sub(base) as usize;
    text.get(bytes).is_some_and(|words| !words.contains(['.', '!', '?', ':', '…', '‽', '\n']))
}
