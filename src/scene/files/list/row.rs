//! A file's rows, and which of them are blanks or comments.

use super::cells::Separator;
use super::numbers::{is_number, is_spreadsheet_error};

#[derive(Clone, Copy)]
pub struct Row<'a> {
    /// The row's number, counted from 1.
    pub number: usize,
    /// The byte at which the row starts in the file.
    pub offset: usize,
    pub text: &'a str,
    /// The text, including any indent or empty first cells.
    pub untrimmed: &'a str,
}

/// The rows that are not blank.
pub fn rows(text: &str) -> impl Iterator<Item = Row<'_>> + Clone {
    let rows = text.split_inclusive('\n').zip(1..).scan(0, |next, (line, number)| {
        let offset = std::mem::replace(next, *next + line.len());
        Some(Row { number, offset, text: line.trim(), untrimmed: line.trim_end() })
    });
    rows.filter(|row| !row.is_blank())
}

impl Row<'_> {
    /// A spreadsheet saves an empty row as its separators.
    fn is_blank(self) -> bool {
        self.text.chars().all(|c| c.is_whitespace() || ",;\"".contains(c))
    }

    pub fn is_comment(self) -> bool {
        ["#", "//", "%", "\"#", "```"].iter().any(|mark| self.text.starts_with(mark)) && !self.starts_with_an_error()
    }

    /// Is the first cell a spreadsheet error, as in `#REF!,2,3,4`? Such a row is data, not a comment.
    fn starts_with_an_error(self) -> bool {
        let is_value = |cell: &&&str| is_number(cell) || is_spreadsheet_error(cell);
        let is_divider = self.text.chars().all(|c| c == '#' || c == ' ');
        !is_divider
            && !self.text.starts_with("# ")
            && Separator::ALL.iter().any(|separator| {
                let cells = separator.split(self.text);
                let (values, empty) =
                    (cells.iter().filter(is_value).count(), cells.iter().filter(|cell| cell.is_empty()).count());
                cells.first().is_some_and(|cell| is_spreadsheet_error(cell)) && values >= 2 && values + empty >= 4
            })
    }
}
