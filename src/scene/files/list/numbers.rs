//! Numbers with a decimal point or a decimal comma.
//!
//! `1,234` and `1.234` each mean a little over one in some countries, and over a thousand in others. They are
//! accepted only if the separator or the file's other numbers show which is meant.

use super::cells::Separator;
use crate::raster::Coord;
use crate::scene::files::Problem;
use crate::scene::parse::{self, ParseError, quote};

/// Spreadsheets in French, Russian and other languages put one of these between thousands.
const THIN_SPACES: [char; 3] = ['\u{a0}', '\u{202f}', '\u{2009}'];

fn value(cell: &str) -> Option<f64> {
    if cell.contains(THIN_SPACES) {
        let is_group = |part: &str| part.bytes().take_while(u8::is_ascii_digit).count() == 3;
        let mut parts = cell.split(THIN_SPACES);
        let is_grouped = !parts.next()?.contains(['.', ',']) && parts.all(is_group);
        if is_grouped { value(&cell.replace(THIN_SPACES, "")) } else { None }
    } else if cell.starts_with(',') || cell.ends_with(',') {
        None
    } else if cell.contains(',') {
        parse::number(&cell.replacen(',', ".", 1))
    } else {
        parse::number(cell)
    }
}

pub fn is_number(cell: &str) -> bool {
    value(cell).is_some()
}

/// Recognizes errors such as `#N/A`, `#DIV/0!` and `#¡VALOR!` in any language, and the `####` of a narrow column.
pub fn is_spreadsheet_error(cell: &str) -> bool {
    let Some(name) = cell.strip_prefix('#').map(|name| name.trim_start_matches(['¡', '¿'])) else { return false };
    let is_upper_case =
        name.starts_with(char::is_uppercase) && !name.contains(|c: char| c.is_lowercase() || " \t,;|".contains(c));
    is_upper_case || (name.len() >= 2 && name.chars().all(|c| c == '#'))
}

/// How the file has used one mark (the point or the comma) so far.
#[derive(Default)]
struct Mark {
    /// The mark appeared in a number where it can only be a decimal separator.
    is_decimal: bool,
    first_ambiguous: Option<Ambiguous>,
}

/// A number in which the mark could be a decimal separator or a thousands separator.
struct Ambiguous {
    row: usize,
    cell: String,
    /// The mark is the usual decimal separator for rows with this row's cell separator.
    is_usual: bool,
}

#[derive(Default)]
pub struct Numbers {
    point: Mark,
    comma: Mark,
}

impl Numbers {
    pub fn four(&mut self, cells: [&str; 4], separator: Separator, row: usize) -> Result<[Coord; 4], Problem> {
        let mut coords = [Coord::ZERO; 4];
        for (coord, cell) in coords.iter_mut().zip(cells) {
            let cell = cell.trim_matches('"');
            let number = value(cell).ok_or_else(|| match cell {
                "" => Problem::at(row, "a cell that should hold a coordinate is empty"),
                _ => Problem::at(row, ParseError::NotANumber(quote(cell))),
            })?;
            *coord = Coord::new(number).map_err(|error| Problem::at(row, ParseError::Coord(quote(cell), error)))?;
            self.note(cell, separator, row);
        }
        Ok(coords)
    }

    fn note(&mut self, cell: &str, separator: Separator, row: usize) {
        let Some((whole, fraction)) = cell.split_once(['.', ',']) else { return };
        let is_comma = cell.contains(',');
        let mark = if is_comma { &mut self.comma } else { &mut self.point };
        let digits = whole.trim_start_matches(|c: char| !c.is_ascii_digit());
        let could_be_thousands = (1..=3).contains(&digits.len())
            && !digits.starts_with('0')
            && fraction.len() == 3
            && fraction.parse::<u16>().is_ok();
        if !could_be_thousands {
            mark.is_decimal = true;
        } else if mark.first_ambiguous.is_none() {
            let is_usual = is_comma == (separator == Separator::Semicolon);
            mark.first_ambiguous = Some(Ambiguous { row, cell: quote(cell), is_usual });
        }
    }

    /// Call this at the end of the file. It refuses the first number that is still ambiguous.
    pub fn finish(self) -> Result<(), Problem> {
        for (mark, other) in [(&self.point, &self.comma), (&self.comma, &self.point)] {
            if let Some(Ambiguous { row, cell, is_usual }) = &mark.first_ambiguous
                && (other.is_decimal || !(mark.is_decimal || *is_usual))
            {
                let reason = format!(
                    "'{cell}' is ambiguous: if the mark is a decimal separator, write {cell}0; if it separates thousands, write {}",
                    cell.replace(['.', ','], "")
                );
                return Err(Problem::at(*row, reason));
            }
        }
        Ok(())
    }
}
