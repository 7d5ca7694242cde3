//! Line lists: four numbers a row, as people save and type them.
//!
//! Every row is a line, a header, a blank, a comment or a title that a notice reports. Anything else
//! is refused with its row number.

mod fields;
mod header;
mod numbers;

use std::io::Cursor;

use fields::Separator;
use header::Header;
use numbers::Numbers;

use super::{Problem, push};
use crate::progress::Progress;
use crate::raster::Coord;
use crate::scene::Shape;
use crate::scene::parse::{self, quote};

/// A header must come within this many rows of text.
const LONGEST_TITLE: usize = 20;

/// A row of the file, trimmed, with where it starts.
#[derive(Clone, Copy)]
struct Row<'a> {
    number: usize,
    offset: usize,
    text: &'a str,
}

impl Row<'_> {
    /// A spreadsheet saves an empty row as its separators.
    fn is_blank(self) -> bool {
        self.text.chars().all(|c| c.is_whitespace() || ",;\"".contains(c))
    }

    fn is_comment(self) -> bool {
        ["#", "//", "%", "\"#", "```"].iter().any(|mark| self.text.starts_with(mark))
    }
}

pub fn read(text: &str, notices: &mut Vec<String>, progress: &Progress) -> Result<Vec<Shape>, Problem> {
    let rows = text.split_inclusive('\n').zip(1..).scan(0, |offset, (line, number)| {
        Some(Row { number, offset: std::mem::replace(offset, *offset + line.len()), text: line.trim() })
    });
    let rows = rows.filter(|row| !row.is_blank());
    let (header, first_row) = preamble(text, rows.clone(), notices)?;
    let mut table = header.as_ref().filter(|header| header.width > 4).map(|header| Table::new(text, header));
    let (mut numbers, mut shapes, mut resume) = (Numbers::default(), Vec::new(), 0);
    for row in rows.skip_while(|row| row.number < first_row) {
        progress.advance(row.offset, text.len())?;
        let coords = match &mut table {
            _ if row.offset < resume => continue,
            Some(table) => table.row(row, &mut numbers, &mut resume)?,
            None if row.is_comment() => None,
            None => Some(free_row(row, header.as_ref(), &mut numbers)?),
        };
        if let Some(coords) = coords {
            push(&mut shapes, parse::line(&coords).map_err(|error| Problem::at(row.number, error))?)?;
        }
    }
    numbers.finish()?;
    if shapes.is_empty() {
        return Err(Problem::new("there are no lines in the file; each row needs four numbers (x0, y0, x1, y1)"));
    }
    Ok(shapes)
}

/// Reads past the titles. Gives the header, if there is one, and the number of the row after it all.
fn preamble<'a>(
    text: &str,
    rows: impl Iterator<Item = Row<'a>>,
    notices: &mut Vec<String>,
) -> Result<(Option<Header>, usize), Problem> {
    let (mut titles, mut commented): (Vec<Row>, Option<Header>) = (Vec::new(), None);
    let (mut found, mut hint_row) = (None, 0);
    for row in rows {
        let whole = text[row.offset..].lines().next().unwrap_or_default();
        if row.text.trim_matches('"').to_lowercase().starts_with("sep=") && titles.is_empty() {
            // Excel's hint. The separator shows in the rows themselves.
            hint_row = row.number;
        } else if row.is_comment() {
            commented = Header::in_comment(whole).or(commented);
        } else if let Some(header) = Header::parse(whole).map_err(|reason| Problem::at(row.number, reason))? {
            found = Some((Some(header), row.number + 1));
            break;
        } else if fields::four(row.text).is_ok() {
            // Whatever else the comment said was prose, not columns.
            commented = commented.map(|header| Header { columns: header.order(), width: 4, ..header });
            break;
        } else if titles.len() >= LONGEST_TITLE || (commented.is_some() && fields::looks_like_data(row.text)) {
            break;
        } else {
            titles.push(row);
        }
    }
    let (header, first_row) = found.unwrap_or_else(|| {
        // With no header under it, a row of mostly numbers is a faulty line, not a title.
        titles.truncate(titles.iter().take_while(|row| !fields::looks_like_data(row.text)).count());
        (commented, titles.last().map_or(0, |row| row.number).max(hint_row) + 1)
    });
    let order = if header.is_some() { "" } else { "; the columns are taken as x0, y0, x1, y1" };
    notices.extend(
        titles.iter().map(|row| format!("row {} was read as a title: '{}'{order}", row.number, quote(row.text))),
    );
    Ok((header, first_row))
}

/// A row of just four numbers, written in any of the usual ways.
fn free_row(row: Row, header: Option<&Header>, numbers: &mut Numbers) -> Result<[Coord; 4], Problem> {
    let (cells, separator) = fields::four(row.text).map_err(|reason| Problem::at(row.number, reason))?;
    numbers.four(header.map_or([0, 1, 2, 3], Header::order).map(|column| cells[column].as_ref()), separator, row.number)
}

/// Rows with other columns besides the coordinates, which may hold anything.
struct Table<'a> {
    text: &'a str,
    header: &'a Header,
    csv: csv::Reader<Cursor<&'a str>>,
    record: csv::StringRecord,
}

impl<'a> Table<'a> {
    fn new(text: &'a str, header: &'a Header) -> Self {
        let mut builder = csv::ReaderBuilder::new();
        builder.has_headers(false).flexible(true).buffer_capacity(256).delimiter(header.separator.byte());
        Self { text, header, csv: builder.from_reader(Cursor::new(text)), record: csv::StringRecord::new() }
    }

    /// `None` for a comment. A quoted cell may span rows, so `resume` is set to where the next one starts.
    fn row(&mut self, row: Row, numbers: &mut Numbers, resume: &mut usize) -> Result<Option<[Coord; 4]>, Problem> {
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
                    "this could be a comment or a line; put a space after the # or quotes around the cell".to_owned(),
                ));
            }
        }
        let cells = if separator == Separator::Space {
            separator.split(row.text)
        } else {
            let mut position = csv::Position::new();
            position.set_byte(row.offset as u64);
            self.csv
                .seek(position)
                .and_then(|()| self.csv.read_record(&mut self.record))
                .map_err(|error| refuse(error.to_string()))?;
            *resume = self.csv.position().byte() as usize;
            let raw = self.text[row.offset..*resume].trim_end();
            if raw.contains('\n') && raw.matches('"').count() % 2 == 1 {
                return Err(refuse("a quote is opened here and never closed".to_owned()));
            }
            self.record.iter().map(str::trim).collect()
        };
        let filled = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        if filled == 1 && cells[0].starts_with('#') {
            return Ok(None);
        }
        if let Some(cell) = cells
            .iter()
            .find(|cell| ["total", "totals", "sum", "grand total"].iter().any(|word| cell.eq_ignore_ascii_case(word)))
        {
            return Err(refuse(format!(
                "'{cell}' looks like a row of sums, not a line; remove the row, or give it another name"
            )));
        }
        // If cells are missing, only coordinates that come first are sure to be in their columns.
        let fewest = if columns.iter().all(|column| *column < 4) { 4 } else { width };
        if filled > width || cells.len() < fewest {
            return Err(refuse(format!(
                "the header has {width} columns, but this row has {}",
                if filled > width { filled } else { cells.len() }
            )));
        }
        numbers.four(columns.map(|column| cells[column]), separator, row.number).map(Some)
    }
}
