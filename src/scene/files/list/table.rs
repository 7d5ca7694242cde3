//! Rows with other columns besides the coordinates, which may hold anything.

use super::cells::{Quoting, Separator, unquote_csv, used_width};
use super::header::Header;
use super::numbers::{self, Numbers};
use super::row::Row;
use crate::raster::Coord;
use crate::scene::files::Problem;

pub struct Table<'a> {
    text: &'a str,
    header: &'a Header,
}

impl<'a> Table<'a> {
    pub fn new(text: &'a str, header: &'a Header) -> Self {
        Self { text, header }
    }

    /// Returns `None` for a comment. A quoted cell may span several rows, so `resume` is set to the byte
    /// where this record ends.
    pub fn row(&self, row: Row, numbers: &mut Numbers, resume: &mut usize) -> Result<Option<[Coord; 4]>, Problem> {
        let refuse = |reason: String| Problem::at(row.number, reason);
        let Header { columns, separator, width } = *self.header;
        if row.is_comment() && !row.text.starts_with('"') {
            // A first column of colours or ids starts with # too.
            let cells = separator.split(row.text);
            let is_a_line = !row.text[1..].starts_with([' ', '/'])
                && columns.iter().all(|column| cells.get(*column).is_some_and(|cell| numbers::is_number(cell)));
            if !is_a_line {
                return Ok(None);
            } else if cells[0].len() != 7 || !cells[0].bytes().skip(1).all(|byte| byte.is_ascii_hexdigit()) {
                return Err(refuse(
                    "this could be a comment or data; for a comment, put a space after the #; for data, put quotes around the first cell".to_owned(),
                ));
            }
        }
        let unquoted: Vec<_>;
        let cells = if separator == Separator::Space {
            separator.split(row.text)
        } else {
            let raw_cells = separator.cut(&self.text[row.offset..], Quoting::Csv);
            // There is one byte of separator between each two cells.
            *resume = row.offset + raw_cells.iter().map(|cell| cell.len() + 1).sum::<usize>() - 1;
            let raw = self.text[row.offset..*resume].trim_end();
            if raw.contains('\n') && raw.matches('"').count() % 2 == 1 {
                return Err(refuse("a quote is opened here and never closed".to_owned()));
            }
            unquoted = raw_cells.into_iter().map(unquote_csv).collect();
            unquoted.iter().map(|cell| cell.trim()).collect()
        };
        let filled = used_width(&cells);
        if filled == 1 && cells[0].starts_with('#') {
            return Ok(None);
        }
        if let Some(cell) = cells
            .iter()
            .find(|cell| ["total", "totals", "sum", "grand total"].iter().any(|word| cell.eq_ignore_ascii_case(word)))
        {
            return Err(refuse(format!(
                "'{cell}' suggests that this line holds sums, not coordinates; remove the line, or change that word"
            )));
        }
        // If cells are missing, only coordinates that come first are sure to be in their columns.
        let fewest = if columns.iter().all(|column| *column < 4) { 4 } else { width };
        if filled > width || cells.len() < fewest {
            return Err(refuse(format!(
                "the header has {width} columns, but this line has {}",
                if filled > width { filled } else { cells.len() }
            )));
        }
        numbers.four(columns.map(|column| cells[column]), separator, row.number).map(Some)
    }
}
