//! Recognizes and decodes UTF-8 and UTF-16.

use std::borrow::Cow;

/// These are decoded here because `encoding_rs` would add its Asian tables to the web page.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Utf16Be,
    Utf16Le,
}

impl Encoding {
    /// The encoding that a byte-order mark or the pattern of zeros shows, and the bytes after any mark.
    pub fn of(bytes: &[u8]) -> (Option<Self>, &[u8]) {
        match bytes {
            [0xEF, 0xBB, 0xBF, body @ ..] => (Some(Self::Utf8), body),
            [0xFE, 0xFF, body @ ..] => (Some(Self::Utf16Be), body),
            [0xFF, 0xFE, body @ ..] => (Some(Self::Utf16Le), body),
            _ => (unmarked_utf16(bytes), bytes),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16Be => "UTF-16BE",
            Self::Utf16Le => "UTF-16LE",
        }
    }

    /// Returns `None` if the bytes are not valid in this encoding.
    pub fn decode(self, bytes: &[u8]) -> Option<Cow<'_, str>> {
        match self.utf16_units(bytes) {
            None => str::from_utf8(bytes).ok().map(Cow::Borrowed),
            Some(_) if !bytes.len().is_multiple_of(2) => None,
            Some(units) => String::from_utf16(&units).ok().map(Cow::Owned),
        }
    }

    /// Replaces what is not valid with U+FFFD.
    pub fn decode_lossy(self, bytes: &[u8]) -> Cow<'_, str> {
        match self.utf16_units(bytes) {
            None => String::from_utf8_lossy(bytes),
            Some(units) => String::from_utf16_lossy(&units).into(),
        }
    }

    fn utf16_units(self, bytes: &[u8]) -> Option<Vec<u16>> {
        let unit = match self {
            Self::Utf8 => return None,
            Self::Utf16Be => u16::from_be_bytes,
            Self::Utf16Le => u16::from_le_bytes,
        };
        Some(bytes.as_chunks().0.iter().copied().map(unit).collect())
    }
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
