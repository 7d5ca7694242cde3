//! Line lists: four numbers in each row, in the many forms that people save and type.
//!
//! In this module a *row* is one line of the file's text, and a *line* is a line to draw. Messages say "line"
//! for both, as text editors do.
//!
//! Every row is a line, a header, a blank, a comment, or a title that a notice reports. Any other row is
//! refused with its number.

mod cells;
mod embedded;
mod fields;
mod header;
mod numbers;
mod preamble;
mod row;
mod table;

use cells::Separator;
pub use embedded::Columns;
use header::Header;
use numbers::Numbers;
use row::Row;
use table::Table;

use super::{Problem, push};
use crate::progress::Progress;
use crate::raster::Coord;
use crate::scene::Shape;
use crate::scene::parse;

/// Reads the list. If `columns` is given, it chooses the cells of each row and any header is ignored.
pub fn read(
    text: &str,
    columns: Option<Columns>,
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<Vec<Shape>, Problem> {
    let marked = preamble::marked_part(text, notices);
    let mut rows = row::rows(text).filter(|row| marked.contains(&row.offset));
    let count = preamble::count(&mut rows);
    let (header, first_row) = match columns {
        Some(columns) => (None, preamble::before_columns(rows.clone(), columns, notices)),
        None => preamble::read(rows.clone(), notices)?,
    };
    let table = header.as_ref().filter(|header| header.width > 4).map(|header| Table::new(text, header));
    let (mut numbers, mut shapes, mut resume, mut left_out) = (Numbers::default(), Vec::new(), 0, None);
    for row in rows.skip_while(|row| row.number < first_row) {
        progress.advance(row.offset, text.len())?;
        if row.offset < resume {
            continue;
        }
        if !shapes.is_empty() {
            check_order(row, header.as_ref())?;
        }
        let mut add = |coords: [Coord; 4]| {
            Ok::<_, Problem>(push(&mut shapes, parse::line(&coords).map_err(|error| Problem::at(row.number, error))?)?)
        };
        match (&table, columns) {
            (Some(table), _) => table.row(row, &mut numbers, &mut resume)?.map_or(Ok(()), add)?,
            _ if row.is_comment() => {}
            (None, Some(columns)) => {
                let cells = columns.pick(row.text).map_err(|reason| Problem::at(row.number, reason))?;
                let separator = if row.text.contains(';') { Separator::Semicolon } else { Separator::Comma };
                add(numbers.four(cells, separator, row.number)?)?;
            }
            (None, None) => match free_row(row, header.as_ref(), &mut numbers) {
                Ok(coords) => add(coords)?,
                Err(problem) => {
                    let extracted = embedded::extract_numbers(row.text).ok_or(problem)?;
                    left_out = left_out.or(extracted.left_out.map(|words| (words, row.number)));
                    for cells in extracted.lines {
                        add(numbers.four(order(header.as_ref()).map(|it| cells[it]), Separator::Comma, row.number)?)?;
                    }
                }
            },
        }
    }
    numbers.finish()?;
    notices.extend(
        left_out.map(|(words, row)| format!("words next to the numbers were ignored, such as '{words}' on line {row}")),
    );
    match count {
        Some((row, count)) if count != shapes.len() => {
            return Err(Problem::at(
                row,
                format!(
                    "this number looks like the count of lines to draw, but there are {}; correct it or remove it",
                    shapes.len()
                ),
            ));
        }
        Some((row, _)) => notices.push(format!("line {row} was read as the count of lines to draw")),
        None => {}
    }
    if shapes.is_empty() {
        return Err(Problem::new("the file has no lines to draw; write four numbers (x0, y0, x1, y1) on each line"));
    }
    Ok(shapes)
}

/// A file made by joining files may have several headers in comments. They must give the same order.
fn check_order(row: Row, header: Option<&Header>) -> Result<(), Problem> {
    let could_be_header = row.is_comment() && row.text.contains(['x', 'X']) && row.text.contains(['y', 'Y']);
    match could_be_header.then(|| Header::in_comment(row.untrimmed)).flatten() {
        Some(other) if other.order() != order(header) => Err(Problem::at(
            row.number,
            "this header has the columns in a different order from the lines above; use one order in the whole file",
        )),
        _ => Ok(()),
    }
}

fn order(header: Option<&Header>) -> [usize; 4] {
    header.map_or([0, 1, 2, 3], Header::order)
}

/// Reads a row of exactly four numbers, written in any of the usual ways.
fn free_row(row: Row, header: Option<&Header>, numbers: &mut Numbers) -> Result<[Coord; 4], Problem> {
    let (cells, separator) = fields::four(row.text).map_err(|reason| {
        match header.map(|header| header.separator.filled(row.text).len()) {
            Some(count @ 5..) if !row.text.contains(['(', '[', '>', '#']) => Problem::at(row.number, format!(
                "the header has 4 columns, but this line has {count}. Name every column. If the numbers have decimal commas, separate them with semicolons"
            )),
            _ => Problem::at(row.number, reason),
        }
    })?;
    numbers.four(order(header).map(|column| cells[column].as_ref()), separator, row.number)
}
