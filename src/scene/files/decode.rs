//! Converts a file's bytes to text, whichever program saved it.

use std::borrow::Cow;

use super::Problem;
use crate::encoding::Encoding;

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

#[cfg(test)]
mod tests {
    #[test]
    fn windows_1252_is_decoded_as_the_encoding_standard_says() {
        let bytes: Vec<u8> = (0..=255).collect();
        let decoded: String = bytes.iter().copied().map(super::windows_1252).collect();
        assert_eq!(decoded, encoding_rs::WINDOWS_1252.decode_without_bom_handling(&bytes).0);
    }
}
