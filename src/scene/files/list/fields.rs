//! Cutting a row into its cells.

use std::borrow::Cow;

use super::numbers::{is_number, is_spreadsheet_error};
use crate::scene::parse::{ParseError, quote};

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

    fn byte(self) -> u8 {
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

/// Finds `count` numbers in `text`, and their separator. On failure, returns the most likely cells for the message.
///
/// A decimal comma is the only separator that a number can contain, so two separators cannot give different results.
fn numbers(text: &str, count: usize) -> Result<(Vec<&str>, Separator), Vec<&str>> {
    let mut likeliest = None;
    let text = text.trim().trim_end_matches([',', ';']);
    for separator in Separator::ALL
        .into_iter()
        .filter(|separator| *separator == Separator::Space || text.contains(char::from(separator.byte())))
    {
        let cells = separator.filled(text);
        if cells.len() == count && cells.iter().all(|cell| is_number(cell)) {
            return Ok((cells, separator));
        }
        likeliest = likeliest.filter(|best: &Vec<_>| best.len() == count || cells.len() != count).or(Some(cells));
    }
    Err(likeliest.unwrap_or_default())
}

/// The four numbers of a row: plain, or as two points such as `(1, 2) -> (3, 4)`.
pub fn four(row: &str) -> Result<([Cow<'_, str>; 4], Separator), String> {
    let row = ["#", "//"].iter().fold(row, |row, mark| {
        row.split_once(mark)
            .filter(|(before, _)| before.ends_with(char::is_whitespace))
            .map_or(row, |(before, _)| before)
    });
    let cells = match numbers(row, 4) {
        Ok((cells, separator)) => return Ok((std::array::from_fn(|index| cells[index].into()), separator)),
        Err(cells) => cells,
    };
    // A spreadsheet quotes a whole row that was typed into one cell.
    let marked = ["-->", "->", "–>", "−>", "=>", "→", " to "]
        .iter()
        .fold(row.replace('"', ""), |row, arrow| row.replace(arrow, "("));
    let groups = marked
        .split(['(', ')', '[', ']'])
        .map(|group| group.trim_matches(|c: char| c.is_whitespace() || ",;".contains(c)));
    let groups: Vec<_> = groups.filter(|group| !matches!(*group, "" | "-" | "–")).collect();
    let points: Result<Vec<_>, _> = groups.iter().map(|group| numbers(group, 4 / groups.len())).collect();
    let is_one_cell = row.matches('"').count() <= 2;
    let cells = match points {
        Ok(points) if matches!(points.len(), 1 | 2) && is_one_cell => {
            let cells: Vec<_> = points.iter().flat_map(|(cells, _)| cells).collect();
            return Ok((std::array::from_fn(|index| (*cells[index]).to_owned().into()), points[0].1));
        }
        _ if groups.iter().filter(|group| numbers(group, 2).is_ok()).count() == 2
            && let Some(extra) = groups.iter().find(|group| numbers(group, 2).is_err()) =>
        {
            return Err(format!("'{}' is not a point; write two points and nothing else on each line", quote(extra)));
        }
        _ if groups.len() == 2 && cells.len() != 4 => {
            groups.iter().flat_map(|group| numbers(group, 2).map_or_else(|cells| cells, |(cells, _)| cells)).collect()
        }
        _ => cells,
    };
    Err(match cells.iter().find(|cell| !is_number(cell)) {
        Some(&"") if cells.len() == 4 => "a cell is empty; expected 4 numbers (x0, y0, x1, y1)".to_owned(),
        Some(cell) if cells.len() == 4 || cells.len() == 1 => format!("'{}' is not a number", quote(cell)),
        _ if matches!(Separator::Space.split(row)[..], [a, b] if a.contains(',') && b.contains(',')) => {
            "this could be two points or two numbers with decimal commas; write two points as (1,2) (3,4)".to_owned()
        }
        _ if cells.len() == 4 => "expected two points of two numbers each".to_owned(),
        _ => {
            let advice = if cells.len() > 4 {
                ". Choose four columns with --columns 1,2,3,4, or name them in a header. If the numbers have decimal commas, separate them with semicolons"
            } else {
                ""
            };
            format!("{}{advice}", ParseError::Count { expected: "4 numbers (x0, y0, x1, y1)", found: cells.len() })
        }
    })
}

/// Does this row look like coordinates with a mistake, rather than a title?
pub fn looks_like_data(row: &str) -> bool {
    let words: Vec<_> = row
        .split(|c: char| c.is_whitespace() || ",;|()[]>\"".contains(c))
        .filter(|word| !matches!(*word, "" | "-"))
        .collect();
    let numbers = words.iter().filter(|word| is_number(word) || is_spreadsheet_error(word)).count();
    numbers == words.len() || (numbers >= 2 && 2 * numbers >= words.len())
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
