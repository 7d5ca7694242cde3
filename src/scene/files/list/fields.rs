//! Finds the four numbers in a row.

use std::borrow::Cow;

use super::cells::Separator;
use super::numbers::{is_number, is_spreadsheet_error};
use crate::scene::parse::{ParseError, quote};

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
