//! Finding, by its indentation, the block that has lost its closer.
//!
//! By the closers alone, the loss always seems to be the outermost block's.

use super::lines::{Line, LineKind};
use super::prose::Prose;

pub struct LostCloser {
    /// The index of the line that opens the block.
    pub opener: usize,
    /// The index of the first line after it.
    pub end: usize,
}

struct Open {
    line: usize,
    /// Unless it starts in the middle of a line.
    indent: Option<usize>,
    has_indented_body: bool,
}

/// The first block whose indented lines end with no closer.
pub fn find(prose: &Prose, lines: &[Line]) -> Option<LostCloser> {
    let indents = || lines.iter().filter_map(|line| prose.words.indents.get(&line.opener.start));
    // How wide a tab is, only the writer's editor knows.
    if indents().any(|indent| indent.has_tabs)
        && indents().any(|indent| !indent.has_tabs && indent.width > 0)
    {
        return None;
    }
    let width_at = |token: usize| prose.words.indents.get(&token).map(|indent| indent.width);
    let mut open: Vec<Open> = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let indent = width_at(line.opener.start);
        if let Some(block) = open.last_mut()
            && let Some((own, indent)) = block.indent.zip(indent)
        {
            let is_branch_or_closer =
                !opens_block(line) && !matches!(line.kind, LineKind::Simple(_));
            if indent < own || indent == own && !is_branch_or_closer {
                return block
                    .has_indented_body
                    .then_some(LostCloser { opener: block.line, end: index });
            }
            block.has_indented_body |= indent > own;
        }
        if opens_block(line) {
            // A header takes in a sentence after its comma that might be a value.
            let mut own_lines = line.whole.suffixes().map(|rest| width_at(rest.start));
            let has_indented_body = indent.is_some() && own_lines.any(|later| later > indent);
            open.push(Open { line: index, indent, has_indented_body });
        } else if let LineKind::Close(_) = line.kind {
            open.pop();
        }
    }
    match open[..] {
        [Open { line, has_indented_body: true, .. }] => {
            Some(LostCloser { opener: line, end: lines.len() })
        }
        _ => None,
    }
}

pub fn opens_block(line: &Line) -> bool {
    matches!(
        line.kind,
        LineKind::If(_)
            | LineKind::Switch(_)
            | LineKind::While(_)
            | LineKind::Repeat
            | LineKind::For(_)
    )
}
