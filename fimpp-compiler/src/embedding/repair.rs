//! Mending half-typed Rust until it can be split into tokens.

/// The text with each open bracket closed, and a space for all else that no token can hold.
pub fn balanced(text: &str) -> String {
    let mut mended = String::with_capacity(text.len());
    let mut closers = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        if let Some(length) = comment_or_literal(rest, &mended) {
            mended.push_str(&rest[..length]);
            rest = &rest[length..];
            continue;
        }
        rest = &rest[first.len_utf8()..];
        let is_kept = match first {
            '(' | '[' | '{' => {
                closers.push(closer_of(first));
                true
            }
            ')' | ']' | '}' => close(first, &mut closers, &mut mended),
            '\'' => rest.starts_with(unicode_ident::is_xid_start),
            '/' => !rest.starts_with('*'),
            '#' => !mended.ends_with('r'),
            '"' | '\\' | '`' => false,
            _ => first.is_ascii_graphic() || first == '\n' || unicode_ident::is_xid_continue(first),
        };
        mended.push(if is_kept { first } else { ' ' });
    }
    mended.push('\n');
    mended.extend(closers.iter().rev());
    mended
}

fn closer_of(opener: char) -> char {
    match opener {
        '(' => ')',
        '[' => ']',
        _ => '}',
    }
}

/// Closes what was left open before `closer`, and tells whether it has an opener itself.
/// Only a brace reaches past an open brace.
fn close(closer: char, closers: &mut Vec<char>, mended: &mut String) -> bool {
    let nearest = closers.iter().rposition(|&open| open == closer || open == '}');
    let Some(opener) = nearest.filter(|&position| closers[position] == closer) else {
        return false;
    };
    mended.extend(closers.drain(opener..).skip(1).rev());
    true
}

/// The length of the whole comment, string or character that `text` starts with.
fn comment_or_literal(text: &str, before: &str) -> Option<usize> {
    if text.starts_with("//") {
        return Some(text.find('\n').unwrap_or(text.len()));
    }
    if text.starts_with("/*") {
        return block_comment(text);
    }
    let hashes = text.len() - text.trim_start_matches('#').len();
    if before.ends_with('r') && text[hashes..].starts_with('"') {
        let end = format!("\"{}", &text[..hashes]);
        return Some(hashes + 1 + text[hashes + 1..].find(&end)? + end.len());
    }
    let quote = text.chars().next().filter(|quote| matches!(quote, '"' | '\''))?;
    let mut characters = text.char_indices().skip(1);
    let is_lifetime =
        quote == '\'' && !text[1..].starts_with('\\') && text.chars().nth(2) != Some('\'');
    while !is_lifetime && let Some((offset, character)) = characters.next() {
        match character {
            '\\' => drop(characters.next()),
            _ if character == quote => return Some(offset + 1),
            _ => {}
        }
    }
    None
}

fn block_comment(text: &str) -> Option<usize> {
    let mut depth = 0;
    let mut offset = 0;
    loop {
        match text.as_bytes().get(offset..offset + 2)? {
            b"/*" => depth += 1,
            b"*/" if depth == 1 => return Some(offset + 2),
            b"*/" => depth -= 1,
            _ => {
                offset += 1;
                continue;
            }
        }
        offset += 2;
    }
}
