//! What comes before the first line: titles, comments and the header.

use std::ops::Range;

use super::embedded::{self, Columns};
use super::fields;
use super::header::Header;
use super::numbers::is_number;
use super::row::Row;
use crate::scene::files::Problem;
use crate::scene::parse::quote;

/// A header must come within this many rows of text.
const LONGEST_TITLE: usize = 20;

const ASSUMED_ORDER: &str = "the columns are read as x0, y0, x1, y1";

/// The bytes between `%%%BEGIN` and `%%%END`, or the whole text if there is no such mark. Some courses mark
/// the data in a PostScript file in this way.
pub fn marked_part(text: &str, notices: &mut Vec<String>) -> Range<usize> {
    let Some(start) = text.find("%%%BEGIN") else { return 0..text.len() };
    notices.push("only the text between %%%BEGIN and %%%END was read".to_owned());
    start..text[start..].find("%%%END").map_or(text.len(), |length| start + length)
}

/// If the first row is a single integer, skips it and returns its row number and its value.
pub fn count<'a>(rows: &mut (impl Iterator<Item = Row<'a>> + Clone)) -> Option<(usize, usize)> {
    let (index, first) = rows.clone().enumerate().find(|(_, row)| !row.is_comment())?;
    let count = first.text.trim_end_matches([',', ';']).parse().ok()?;
    // Do not skip the row if a comment above it is a header, because that header would be lost.
    rows.clone().take(index).all(|row| Header::in_comment(row.untrimmed).is_none()).then_some(())?;
    rows.nth(index).map(|row| (row.number, count))
}

/// The number of the first row that is not a title or a header. This is used when `--columns` is given.
pub fn before_columns<'a>(rows: impl Iterator<Item = Row<'a>>, columns: Columns, notices: &mut Vec<String>) -> usize {
    let has_numbers = |row: &Row| match columns.pick(row.text) {
        Ok(cells) => cells.into_iter().any(is_number),
        Err(_) => fields::looks_like_data(row.text),
    };
    let titles: Vec<_> =
        rows.filter(|row| !row.is_comment()).take(LONGEST_TITLE).take_while(|row| !has_numbers(row)).collect();
    notices.extend(titles.iter().map(|row| format!("line {} was read as a title: '{}'", row.number, quote(row.text))));
    titles.last().map_or(0, |row| row.number + 1)
}

/// Skips the titles. Returns the header, if there is one, and the number of the row where the data starts.
pub fn read<'a>(
    mut rows: impl Iterator<Item = Row<'a>> + Clone,
    notices: &mut Vec<String>,
) -> Result<(Option<Header>, usize), Problem> {
    let (mut titles, mut commented): (Vec<Row>, Option<Header>) = (Vec::new(), None);
    let (mut found, mut hint_row) = (None, 0);
    while let Some(row) = rows.next() {
        let refuse = |reason| Problem::at(row.number, reason);
        let below = || rows.clone().find(|row| !row.is_comment()).map_or("", |row| row.untrimmed);
        if row.text.trim_matches('"').to_lowercase().starts_with("sep=") && titles.is_empty() {
            // Excel names the separator in this way. The name is not needed, because the rows show the separator.
            hint_row = row.number;
        } else if row.is_comment() {
            commented = Header::in_comment(row.untrimmed).or(commented);
        } else if let Some(header) = Header::parse(row.untrimmed).map_err(refuse)? {
            let labelled = header.after_labels(row.untrimmed, below());
            notices.extend(labelled.map(|_| "the first column has no name, so it was read as labels".to_owned()));
            found = Some((Some(labelled.unwrap_or(header)), row.number + 1));
            break;
        } else if commented.is_none()
            && let Some(header) = Header::over_labels(row.untrimmed, below()).map_err(refuse)?
        {
            notices.push(format!(
                "line {} was read as a header, and the first column as labels; {ASSUMED_ORDER}",
                row.number
            ));
            found = Some((Some(header), row.number + 1));
            break;
        } else if row.text.strip_suffix('*').is_some_and(|factor| is_number(factor.trim())) {
            // MATLAB shows large and small numbers like this, to a few digits.
            return Err(refuse(format!(
                "'{}' is a scale factor for the numbers below; write the numbers in full, without a factor",
                quote(row.text)
            )));
        } else if fields::four(row.text).is_ok() || embedded::extract_numbers(row.text).is_some() {
            if commented.is_none() && matches!(row.text, "0,1,2,3" | "0;1;2;3" | "0\t1\t2\t3") && !below().is_empty() {
                notices.push(format!(
                    "line {} was read as the segment (0,1)→(2,3); remove it if these are column numbers",
                    row.number
                ));
            }
            // The row has only four numbers, so any other words in the comment were not column names.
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
    let order = if header.is_some() { String::new() } else { format!("; {ASSUMED_ORDER}") };
    notices.extend(
        titles.iter().map(|row| format!("line {} was read as a title: '{}'{order}", row.number, quote(row.text))),
    );
    Ok((header, first_row))
}
