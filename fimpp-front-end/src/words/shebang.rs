//! The `#!` line that makes a file a script.

use crate::source::{Form, Source};

/// The offset at which a program's own words start: after a first line that starts with `#!`.
pub fn after_shebang(source: &Source) -> usize {
    if source.form != Form::Verbatim || !source.text.starts_with("#!") {
        return 0;
    }
    source.text.find('\n').unwrap_or(source.text.len())
}
