//! Rows that have more than a line's four numbers: a colour, a function's name, brackets, other numbers.

use std::str::FromStr;

use super::cells::{Quoting, Separator};
use super::numbers::is_number;
use crate::scene::parse::quote;

/// Which of a row's numbers are x0, y0, x1 and y1, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Columns([usize; 4]);

impl FromStr for Columns {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let places: Option<Vec<usize>> =
            text.split(',').map(|it| it.trim().parse::<usize>().ok()?.checked_sub(1)).collect();
        let places = places.and_then(|places| <[usize; 4]>::try_from(places).ok());
        let is_distinct = |places: &[usize; 4]| (1..4).all(|index| !places[..index].contains(&places[index]));
        places
            .filter(is_distinct)
            .map(Self)
            .ok_or("give four different column numbers, counted from 1, such as 1,2,3,4")
    }
}

impl std::fmt::Display for Columns {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0.map(|place| (place + 1).to_string()).join(","))
    }
}

impl Columns {
    /// Picks the four cells from `row`. If semicolons or tabs separate the cells, a comma can be a decimal comma.
    pub fn pick(self, row: &str) -> Result<[&str; 4], String> {
        let inner = row.trim_end_matches(';');
        let separator = if inner.contains(';') {
            Some(Separator::Semicolon)
        } else if inner.contains('\t') {
            Some(Separator::Tab)
        } else {
            (row.contains(',') && !row.contains(['(', '['])).then_some(Separator::Comma)
        };
        let numbers: Vec<_> = match separator {
            Some(separator) => {
                separator.cut(row, Quoting::Ignored).into_iter().map(|cell| cell.trim().trim_matches('"')).collect()
            }
            None => words(row).collect(),
        };
        let last = self.0.iter().max().map_or(0, |place| place + 1);
        (numbers.len() >= last)
            .then(|| self.0.map(|place| numbers[place]))
            .ok_or_else(|| format!("--columns asks for column {last}, but this line has only {}", numbers.len()))
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_whitespace() || ",;()[]".contains(c)).filter(|word| !word.is_empty())
}

/// The lines found in a row, and any words that were ignored.
pub struct Extracted<'a> {
    pub lines: Vec<[&'a str; 4]>,
    pub left_out: Option<String>,
}

/// Finds the coordinates among other text. Returns `None` unless the row has only one possible meaning.
pub fn extract_numbers(row: &str) -> Option<Extracted<'_>> {
    if row.starts_with(['[', ']'])
        && let Some(lines) = bracketed(row)
    {
        return Some(Extracted { lines, left_out: None });
    }
    let (numbers, others): (Vec<_>, Vec<_>) = words(row).partition(|word| is_number(word));
    let line: [&str; 4] = numbers.try_into().ok()?;
    let is_name = |word: &&str| word.trim_start_matches(['"', '\'', '#']).starts_with(char::is_alphabetic);
    let name = row.split_once('(').map_or("", |(name, _)| name.trim_end()).to_lowercase();
    let is_call = ["line", "dda", "bres", "segment"].iter().any(|word| name.contains(word))
        && !name.contains([' ', ':'])
        && row.trim_end_matches(';').ends_with(')');
    let has_trailing_words = others.len() <= 2 && words(row).take(4).eq(line) && !row.contains(['(', '[', '#']);
    ((is_call || has_trailing_words) && !others.is_empty() && others.iter().all(is_name))
        .then(|| Extracted { lines: vec![line], left_out: Some(quote(&others.join(" "))) })
}

/// Reads nested lists, as JSON and Python print them. The row may hold only some of the brackets.
fn bracketed(row: &str) -> Option<Vec<[&str; 4]>> {
    let innermost = row.split(['[', ']', '(', ')']).map(|group| words(group).collect::<Vec<_>>());
    let groups: Vec<_> = innermost.filter(|group| !group.is_empty()).collect();
    let (numbers, size) = (groups.concat(), groups.first().map_or(4, Vec::len));
    let (lines, rest) = numbers.as_chunks::<4>();
    // Two points form a line only if brackets group them together.
    let is_paired =
        size == 4 || (size == 2 && row.replace(' ', "").replace(')', "]").matches("]]").count() >= lines.len());
    (is_paired
        && rest.is_empty()
        && groups.iter().all(|group| group.len() == size)
        && numbers.iter().all(|it| is_number(it)))
    .then(|| lines.to_vec())
}
