//! Converts a file's bytes to text, whichever program saved it.

use std::borrow::Cow;

use super::Problem;

/// These are decoded here because `encoding_rs` would add its Asian tables to the web page.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Encoding {
    Utf8,
    Utf16Be,
    Utf16Le,
}

impl Encoding {
    /// The encoding that a byte-order mark or the pattern of zeros shows, and the bytes after any mark.
    fn of(bytes: &[u8]) -> (Option<Self>, &[u8]) {
        match bytes {
            [0xEF, 0xBB, 0xBF, body @ ..] => (Some(Self::Utf8), body),
            [0xFE, 0xFF, body @ ..] => (Some(Self::Utf16Be), body),
            [0xFF, 0xFE, body @ ..] => (Some(Self::Utf16Le), body),
            _ => (unmarked_utf16(bytes), bytes),
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16Be => "UTF-16BE",
            Self::Utf16Le => "UTF-16LE",
        }
    }

    fn decode(self, bytes: &[u8]) -> Option<Cow<'_, str>> {
        let unit = match self {
            Self::Utf8 => return str::from_utf8(bytes).ok().map(Cow::Borrowed),
            Self::Utf16Be => u16::from_be_bytes,
            Self::Utf16Le => u16::from_le_bytes,
        };
        let (pairs, []) = bytes.as_chunks() else { return None };
        char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<String, _>>().ok().map(Cow::Owned)
    }
}

/// Windows-1252 is Unicode's first 256 characters, apart from the bytes 0x80 to 0x9F.
fn windows_1252(byte: u8) -> char {
    const DIFFERENT: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    byte.checked_sub(0x80).and_then(|index| DIFFERENT.chars().nth(index.into())).unwrap_or(byte.into())
}

/// The text, with every line end as `\n`.
pub fn text(bytes: &[u8]) -> Result<Cow<'_, str>, Problem> {
    let text = match Encoding::of(bytes) {
        (Some(encoding), body) => {
            encoding.decode(body).ok_or_else(|| Problem::new(format!("the file is not valid {}", encoding.name())))?
        }
        // Digits and separators are the same in every legacy code page, so a wrong guess misreads no number.
        (None, body) => Encoding::Utf8.decode(body).unwrap_or_else(|| body.iter().copied().map(windows_1252).collect()),
    };
    if text.contains('\0') {
        return Err(Problem::new(
            "this is not a text file in UTF-8, UTF-16 or Windows-1252; if it is a spreadsheet, save it as CSV",
        ));
    }
    // Some programs end a file with Ctrl+Z, and joining files leaves byte-order marks in the middle.
    let unusual = ['\r', '\u{85}', '\u{2028}', '\u{1a}', '\u{feff}'];
    // In a large file, one search per character is faster than one search for all of them.
    if !unusual.iter().any(|c| text.contains(*c)) {
        return Ok(text);
    }
    let text = text.trim_end_matches('\u{1a}').replace("\r\r\n", "\n").replace("\r\n", "\n");
    Ok(text.replace(['\r', '\u{85}', '\u{2028}'], "\n").replace('\u{feff}', "").into())
}

/// Checks the encoding of a file whose words matter, because a wrong guess would damage them. Windows-1252 is
/// accepted with a notice. Other legacy encodings are refused.
pub fn check_words(bytes: &[u8], notices: &mut Vec<String>) -> Result<(), Problem> {
    let is_utf16 = Encoding::of(bytes).0.is_some_and(|encoding| encoding != Encoding::Utf8);
    if is_utf16 {
        return Ok(());
    }
    let Err(error) = str::from_utf8(bytes) else { return Ok(()) };
    let row = bytes[..error.valid_up_to()].split(|byte| *byte == b'\n').count();
    let (good, bad) = bytes.utf8_chunks().fold((0, 0), |(good, bad), chunk| {
        (good + chunk.valid().chars().filter(|c| !c.is_ascii()).count(), bad + usize::from(!chunk.invalid().is_empty()))
    });
    let runs = || bytes.split(u8::is_ascii).filter(|run| !run.is_empty());
    // In western languages, an accented letter nearly always has unaccented letters on both sides.
    if good == 0
        && runs().all(|run| run.len() <= 3)
        && 2 * runs().filter(|run| run.len() == 1).count() >= runs().count()
    {
        notices.push(format!("line {row} is not UTF-8, so the file was read as Windows-1252"));
        return Ok(());
    }
    let is_cyrillic =
        |byte: &u8| *byte >= 0xC0 || [0xA8, 0xB8, 0xAB, 0xBB, 0xB3, 0xBF, 0xBA, 0x96, 0x97].contains(byte);
    let found = if good >= bad {
        "the file is UTF-8, but this line has a byte that is not valid UTF-8"
    } else if runs().flatten().all(is_cyrillic)
        && 2 * runs().flatten().filter(|byte| **byte >= 0xE0).count() > runs().flatten().count()
    {
        "this line is not UTF-8; the file seems to be in Windows-1251"
    } else if 4 * runs().filter(|run| run.len() % 2 == 0).count() >= 3 * runs().count() {
        "this line is not UTF-8; the file may be in GBK, or another Asian encoding"
    } else {
        "this line is not UTF-8"
    };
    Err(Problem::at(row, format!("{found}. Save the file as UTF-8")))
}

/// Detects UTF-16 without a byte-order mark. If the text is mostly ASCII, every second byte is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<Encoding> {
    let units = bytes[..bytes.len().min(4096)].as_chunks::<2>().0;
    let is_mostly_zero =
        |half: usize| 2 * units.iter().filter(|unit| unit[half] == 0 && unit[1 - half] != 0).count() > units.len();
    [(0, Encoding::Utf16Be), (1, Encoding::Utf16Le)]
        .into_iter()
        .find(|(half, _)| is_mostly_zero(*half))
        .map(|(_, encoding)| encoding)
}

#[cfg(test)]
mod tests {
    #[test]
    fn windows_1252_is_decoded_as_the_encoding_standard_says() {
        let bytes: Vec<u8> = (0..=255).collect();
        let decoded: String = bytes.iter().copied().map(super::windows_1252).collect();
        assert_eq!(decoded, encoding_rs::WINDOWS_1252.decode_without_bom_handling(&bytes).0);
    }
}
