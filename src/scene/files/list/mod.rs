//! Line lists: four numbers a row, as people save and type them.
//!
//! Every row is a line, a header, a blank, a comment or a title that a notice reports. Anything else
//! is refused with its row number.

mod fields;
mod header;
mod numbers;
mod preamble;
mod row;
mod table;

use header::Header;
use numbers::Numbers;
use row::Row;
use table::Table;

use super::{Problem, push};
use crate::progress::Progress;
use crate::raster::Coord;
use crate::scene::Shape;
use crate::scene::parse;

pub fn read(text: &str, notices: &mut Vec<String>, progress: &Progress) -> Result<Vec<Shape>, Problem> {
    let rows = row::rows(text);
    let (header, first_row) = preamble::read(rows.clone(), notices)?;
    let mut table = header.as_ref().filter(|header| header.width > 4).map(|header| Table::new(text, header));
    let (mut numbers, mut shapes, mut resume) = (Numbers::default(), Vec::new(), 0);
    for row in rows.skip_while(|row| row.number < first_row) {
        progress.advance(row.offset, text.len())?;
        if row.offset < resume {
            continue;
        }
        if !shapes.is_empty() {
            check_order(row, header.as_ref())?;
        }
        let coords = match &mut table {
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

/// Files that were joined may each have a header in a comment, and those must agree.
fn check_order(row: Row, header: Option<&Header>) -> Result<(), Problem> {
    let could_be_header = row.is_comment() && row.text.contains(['x', 'X']) && row.text.contains(['y', 'Y']);
    match could_be_header.then(|| Header::in_comment(row.untrimmed)).flatten() {
        Some(other) if other.order() != order(header) => {
            Err(Problem::at(row.number, "this names the columns in another order than the rows above have"))
        }
        _ => Ok(()),
    }
}

fn order(header: Option<&Header>) -> [usize; 4] {
    header.map_or([0, 1, 2, 3], Header::order)
}

/// A row of just four numbers, written in any of the usual ways.
fn free_row(row: Row, header: Option<&Header>, numbers: &mut Numbers) -> Result<[Coord; 4], Problem> {
    let (cells, separator) = fields::four(row.text).map_err(|reason| {
        match header.map(|header| header.separator.filled(row.text).len()) {
            Some(count @ 5..) if !row.text.contains(['(', '[', '>', '#']) => Problem::at(row.number, format!(
                "the header has 4 columns, but this row has {count}; name every column, and with decimal commas separate by semicolons"
            )),
            _ => Problem::at(row.number, reason),
        }
    })?;
    numbers.four(order(header).map(|column| cells[column].as_ref()), separator, row.number)
}
