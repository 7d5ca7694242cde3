//! Cuts a row into its cells.

use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Semicolon,
    Comma,
    Tab,
    Bar,
    Space,
}

/// What a double quote means when a row is cut into cells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Quoting {
    /// A quote is an ordinary character.
    Ignored,
    /// Every quote opens or closes quoted text, as in a row that a person typed.
    Anywhere,
    /// Quoted text starts only at the start of a cell, and may contain line breaks. The first line break
    /// outside quotes ends the row.
    Csv,
}

impl Separator {
    pub const ALL: [Self; 5] = [Self::Semicolon, Self::Comma, Self::Tab, Self::Bar, Self::Space];

    pub fn byte(self) -> u8 {
        match self {
            Self::Semicolon => b';',
            Self::Comma => b',',
            Self::Tab => b'\t',
            Self::Bar => b'|',
            Self::Space => b' ',
        }
    }

    /// Cuts `text` into cells, which keep their spaces and quotes. This is the only place where a row is cut.
    pub fn cut(self, text: &str, quoting: Quoting) -> Vec<&str> {
        let (mut cells, mut start) = (Vec::new(), 0);
        let (mut is_quoted, mut quote_can_open) = (false, true);
        for (index, c) in text.char_indices() {
            if c == '"' {
                match quoting {
                    Quoting::Ignored => {}
                    Quoting::Anywhere => is_quoted = !is_quoted,
                    Quoting::Csv => is_quoted = !is_quoted && quote_can_open,
                }
            } else if is_quoted {
                // Separators and line breaks inside quotes are part of the cell.
            } else if c == '\n' && quoting == Quoting::Csv {
                cells.push(&text[start..index]);
                return cells;
            } else if self.matches(c) {
                cells.push(&text[start..index]);
                (start, quote_can_open) = (index + c.len_utf8(), true);
            } else {
                quote_can_open = false;
            }
        }
        cells.push(&text[start..]);
        cells
    }

    fn matches(self, c: char) -> bool {
        if self == Self::Space { c.is_whitespace() } else { c == char::from(self.byte()) }
    }

    /// The cells, trimmed and without their quotes. A separator inside quotes is part of its cell.
    pub fn split(self, text: &str) -> Vec<&str> {
        let mut cells = self.cut(text, Quoting::Anywhere);
        if self == Self::Space {
            cells.retain(|cell| !cell.is_empty());
        }
        cells.into_iter().map(|cell| cell.trim().trim_matches('"').trim()).collect()
    }

    /// The cells, without the empty ones at the end.
    pub fn used(self, text: &str) -> Vec<&str> {
        let mut cells = self.split(text);
        cells.truncate(used_width(&cells));
        cells
    }

    /// The cells, without the empty ones at the start and at the end.
    pub fn filled(self, text: &str) -> Vec<&str> {
        let mut cells = self.used(text);
        cells.drain(..cells.iter().take_while(|cell| cell.is_empty()).count());
        cells
    }
}

/// The text of a cell that was cut with [`Quoting::Csv`]. Inside quotes, `""` stands for one quote.
pub fn unquote_csv(cell: &str) -> Cow<'_, str> {
    let Some(mut rest) = cell.strip_prefix('"') else { return cell.into() };
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once('"') {
        text.push_str(before);
        let Some(after_pair) = after.strip_prefix('"') else { return (text + after).into() };
        text.push('"');
        rest = after_pair;
    }
    (text + rest).into()
}

/// The number of cells, not counting the empty ones at the end.
pub fn used_width(cells: &[&str]) -> usize {
    cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn csv_quoting_gives_the_same_cells_as_the_csv_crate() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..5000 {
            let text: String = (0..12).map(|_| rng.choice(['"', '"', ',', '\n', ' ', 'é', '1']).unwrap()).collect();
            // The reader never starts at a blank line.
            let text = text.trim_start_matches('\n');
            let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
            let expected = reader.records().next().unwrap().unwrap();
            let cells: Vec<_> = Separator::Comma.cut(text, Quoting::Csv).into_iter().map(unquote_csv).collect();
            assert_eq!(cells, expected.iter().collect::<Vec<_>>(), "{text:?}");
        }
    }
}
