//! Bytes as people save them become text with plain spaces and `\n` line ends.

/// Bytes 0x80 to 0x9F of Windows-1252. The rest of it is Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// The file's text, or what it is instead, worded to follow its name.
pub fn decode(bytes: &[u8]) -> Result<String, &'static str> {
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err("is UTF-32; save it as UTF-8");
        }
        [0xff, 0xfe, rest @ ..] => utf_16(rest, u16::from_le_bytes)?,
        [0xfe, 0xff, rest @ ..] => utf_16(rest, u16::from_be_bytes)?,
        [1..0x80, 0, 1..0x80, 0, ..] | [0, 1..0x80, 0, 1..0x80, ..] => {
            return Err("looks like UTF-16 without a byte-order mark; save it as UTF-8");
        }
        [b'P', b'K', 3, 4, ..]
        | [b'{', b'\\', b'r', b't', b'f', ..]
        | [b'%', b'P', b'D', b'F', ..] => {
            return Err("is a formatted document or another binary file; save it as plain text");
        }
        [0xef, 0xbb, 0xbf, rest @ ..] => std::str::from_utf8(rest)
            .map_err(|_| "is marked as UTF-8 but holds bytes that are not; save it again as UTF-8")?
            .to_owned(),
        _ => std::str::from_utf8(bytes).map_or_else(|_| legacy(bytes), str::to_owned),
    };
    if is_binary(&text) {
        return Err("is a binary file, not text");
    }
    // DOS tools end a file with Ctrl-Z.
    let mut text = unify_line_ends(text.trim_end_matches('\x1a'));
    if !text.is_ascii() {
        // Word processors put these in unasked, between quotes as anywhere else.
        text = text.replace(['\u{a0}', '\u{2007}', '\u{202f}'], " ");
    }
    if text.trim().is_empty() { Err("is empty") } else { Ok(text) }
}

/// The text with `\n` for every kind of line end.
pub fn unify_line_ends(text: &str) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.into() }
}

fn is_binary(text: &str) -> bool {
    let is_control = |byte: &u8| matches!(byte, 1..=6 | 14..=25 | 28..=31);
    text.contains('\0') || text.bytes().take(1024).filter(is_control).count() > 4
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, &'static str> {
    let (pairs, odd_byte) = bytes.as_chunks();
    char::decode_utf16(pairs.iter().copied().map(unit))
        .collect::<Result<_, _>>()
        .ok()
        .filter(|_| odd_byte.is_empty())
        .ok_or("is marked as UTF-16 but is cut short or damaged")
}

/// Windows-1252, unless the text is mostly UTF-8 and only had some of that pasted into it.
fn legacy(bytes: &[u8]) -> String {
    let beyond_ascii = |text: &str| text.chars().filter(|character| !character.is_ascii()).count();
    let utf_8: usize = bytes.utf8_chunks().map(|chunk| beyond_ascii(chunk.valid())).sum();
    let stray: usize = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    if utf_8 <= stray {
        return windows_1252(bytes);
    }
    bytes
        .utf8_chunks()
        .map(|chunk| chunk.valid().to_owned() + &windows_1252(chunk.invalid()))
        .collect()
}

fn windows_1252(bytes: &[u8]) -> String {
    let special = |byte: u8| WINDOWS_1252.chars().nth(byte.checked_sub(0x80)?.into());
    bytes.iter().map(|&byte| special(byte).unwrap_or(byte.into())).collect()
}

#[cfg(test)]
mod tests {
    use super::decode;

    const TEXT: &str = "“Café”…\nit’s\n";

    fn utf_16(unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
        format!("\u{feff}{TEXT}").encode_utf16().flat_map(unit).collect()
    }

    #[test]
    fn every_encoding_gives_the_same_text() {
        let saved = [
            format!("\u{feff}{TEXT}").into_bytes(),
            TEXT.replace('\n', "\r\n").into_bytes(),
            TEXT.replace('\n', "\r").into_bytes(),
            utf_16(u16::to_le_bytes),
            ["“Caf".as_bytes(), b"\xe9", "”…\nit’s\n".as_bytes()].concat(),
            utf_16(u16::to_be_bytes),
            b"\x93Caf\xe9\x94\x85\r\nit\x92s\r\n\x1a".to_vec(),
        ];
        for bytes in saved {
            assert_eq!(decode(&bytes).as_deref(), Ok(TEXT), "{bytes:?}");
        }
    }

    #[test]
    fn what_is_not_text_is_named() {
        let refused: [(&[u8], &str); 7] = [
            (b"\xef\xbb\xbf \r\n", "empty"),
            (b"\x7fELF\x02\x01\x01\0", "binary"),
            (b"D\0e\0a\0r\0", "without a byte-order mark"),
            (b"\xff\xfeD\0e", "cut short"),
            (b"\xff\xfe\0\0D\0\0\0", "UTF-32"),
            (b"{\\rtf1 Dear", "plain text"),
            (b"\xef\xbb\xbfCaf\xe9", "marked as UTF-8"),
        ];
        for (bytes, cause) in refused {
            assert!(decode(bytes).is_err_and(|said| said.contains(cause)), "{cause}");
        }
    }
}
