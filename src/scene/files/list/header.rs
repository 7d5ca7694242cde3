//! Finding the coordinates' columns by their names.

use super::cells::Separator;
use super::numbers::is_number;

const MISSING_COLUMNS: &str = "the header needs the columns x0, y0, x1 and y1, or x1, y1, x2 and y2";

#[derive(Clone, Copy, Debug)]
pub struct Header {
    /// The columns of x0, y0, x1 and y1.
    pub columns: [usize; 4],
    pub width: usize,
    pub separator: Separator,
}

/// What a column's name says: which axis, and which point.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Name {
    is_y: bool,
    point: Endpoint,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Endpoint {
    Numbered(u8),
    Start,
    End,
    Unspecified,
}

impl Name {
    /// Reads `X1`, `x_1`, `x1 (px)`, `start x`, `to_y` and the like.
    fn parse(cell: &str) -> Option<Self> {
        let name = cell.split(['(', '[']).next()?.to_lowercase().replace('₀', "0").replace('₁', "1").replace('₂', "2");
        let name: String = name.chars().filter(|c| c.is_alphanumeric()).collect();
        let is_y = name.starts_with('y') || name.ends_with('y');
        let axis = if is_y { 'y' } else { 'x' };
        let point = match name.strip_prefix(axis).or_else(|| name.strip_suffix(axis))? {
            "0" | "p0" => Endpoint::Numbered(0),
            "1" | "p1" => Endpoint::Numbered(1),
            "2" | "p2" => Endpoint::Numbered(2),
            "start" | "from" | "begin" | "a" => Endpoint::Start,
            "end" | "to" | "b" => Endpoint::End,
            "" => Endpoint::Unspecified,
            _ => return None,
        };
        Some(Self { is_y, point })
    }
}

fn is_counting(cells: &[&str]) -> bool {
    [0, 1].into_iter().any(|first| cells.iter().zip(first..).all(|(cell, number)| cell.parse() == Ok(number)))
}

fn is_about_an_axis(cell: &str) -> bool {
    cell.starts_with(['x', 'y', 'X', 'Y']) || cell.ends_with(['x', 'y', 'X', 'Y'])
}

/// The columns of x0, y0, x1 and y1 among `cells`, if they are meant to be a header.
fn columns(cells: &[&str]) -> Option<Result<[usize; 4], String>> {
    let named: Vec<(usize, Name)> =
        cells.iter().enumerate().filter_map(|(column, cell)| Some((column, Name::parse(cell)?))).collect();
    let find =
        |is_y, point| named.iter().filter(move |(_, name)| *name == Name { is_y, point }).map(|(column, _)| *column);
    let numbered = [(Endpoint::Numbered(0), Endpoint::Numbered(1)), (Endpoint::Numbered(1), Endpoint::Numbered(2))];
    let schemes = numbered.into_iter().chain([
        (Endpoint::Start, Endpoint::End),
        (Endpoint::Unspecified, Endpoint::End),
        (Endpoint::Unspecified, Endpoint::Numbered(2)),
    ]);
    // Names such as xmin are clearly a header, but they do not say which endpoint is which.
    let is_all_axes = cells.len() == 4 && cells.iter().copied().all(is_about_an_axis);
    let complete = schemes.filter_map(|(start, end)| {
        let found =
            [find(false, start), find(true, start), find(false, end), find(true, end)].map(Iterator::collect::<Vec<_>>);
        found.iter().all(|columns| !columns.is_empty()).then_some(found)
    });
    let is_in_order = named
        .iter()
        .map(|(_, name)| (name.is_y, name.point))
        .eq([false, true, false, true].map(|is_y| (is_y, Endpoint::Unspecified)));
    Some(match &complete.collect::<Vec<_>>()[..] {
        [found] if found.iter().all(|columns| columns.len() == 1) => Ok(found.each_ref().map(|columns| columns[0])),
        [_] => Err("the header names a coordinate twice".to_owned()),
        [_, ..] => {
            Err("the header names more than two points, so the endpoints are unclear; choose them with --columns"
                .to_owned())
        }
        [] if is_in_order => Ok(std::array::from_fn(|index| named[index].0)),
        [] if is_all_axes || named.len() >= 3 || (named.len() == 2 && cells.len() <= 4) => {
            Err(MISSING_COLUMNS.to_owned())
        }
        [] => return None,
    })
}

impl Header {
    /// Returns `None` if the row is not a header, and an error if it is a header that cannot be used.
    pub fn parse(row: &str) -> Result<Option<Self>, String> {
        let mut refusal = None;
        for separator in Separator::ALL {
            let cells = separator.used(row);
            match columns(&cells) {
                Some(Ok(columns)) => return Ok(Some(Self { columns, width: cells.len(), separator })),
                // Words such as "by" and "x" can appear in an ordinary title.
                Some(Err(reason)) if separator != Separator::Space || cells.len() <= 4 => {
                    refusal = refusal.or(Some(reason));
                }
                _ => {}
            }
        }
        // The header may also be written as `(x0, y0) -> (x1, y1)`.
        let words: Vec<_> =
            row.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty()).collect();
        match columns(&words) {
            Some(Ok(columns)) if words.len() == 4 => Ok(Some(Self { columns, width: 4, separator: Separator::Comma })),
            _ => refusal.map_or(Ok(None), Err),
        }
    }

    /// Reads a header inside a comment, as NumPy and gnuplot write it, or a header whose first column is `#`.
    pub fn in_comment(row: &str) -> Option<Self> {
        let row = row.trim_start();
        if row.starts_with("#\t") && !row.contains(' ')
            || ["#,", "#;", "\"#\""].iter().any(|start| row.starts_with(start))
        {
            return Self::parse(row).ok().flatten();
        }
        let names = row.trim_start_matches(['#', '/', '%']);
        let header = Self::parse(names.rsplit(':').next()?).ok().flatten()?;
        // In a sentence the names are scattered among other words.
        let (first, last) = (header.columns.iter().min()?, header.columns.iter().max()?);
        (header.separator != Separator::Space || last - first == 3).then_some(header)
    }

    /// Reads a header that does not name the coordinates, such as pandas' `,0,1,2,3` or R's
    /// `"","V1","V2","V3","V4"`. Such a header has an empty first cell, and the row `below` has a label in
    /// that column.
    pub fn over_labels(row: &str, below: &str) -> Result<Option<Self>, String> {
        for separator in [Separator::Semicolon, Separator::Comma, Separator::Tab] {
            let (cells, values) = (separator.used(row), separator.used(below));
            if let (["", names @ ..], [label, numbers @ ..]) = (&cells[..], &values[..])
                && names.len() >= 2
                && names.len() == numbers.len()
                && !names.contains(&"")
                && (!names.iter().any(|name| is_number(name)) || is_counting(names))
                && !label.is_empty()
                && 2 * numbers.iter().filter(|cell| is_number(cell)).count() > numbers.len()
            {
                return match names.len() {
                    4 if names.iter().copied().any(is_about_an_axis) => Err(MISSING_COLUMNS.to_owned()),
                    4 => Ok(Some(Self { columns: [1, 2, 3, 4], width: 5, separator })),
                    count => {
                        Err(format!("there are {count} columns after the unnamed column of labels; {MISSING_COLUMNS}"))
                    }
                };
            }
        }
        Ok(None)
    }

    /// R's `write.table` and a printed pandas frame put a label before each row and nothing above it.
    /// The label is recognized because it is quoted like the names, or is to the left of the first name.
    pub fn after_labels(self, row: &str, below: &str) -> Option<Self> {
        let cells = self.separator.used(below);
        let indent = |text: &str| text.len() - text.trim_start().len();
        let has_labels = cells.len() == self.width + 1
            && (row.starts_with('"') && below.starts_with('"') && below.matches('"').count() < 2 * cells.len()
                || self.separator == Separator::Space && indent(below) + cells[0].len() < indent(row));
        has_labels.then(|| Self { columns: self.columns.map(|column| column + 1), width: self.width + 1, ..self })
    }

    /// The order of the coordinates in a row that holds nothing else.
    pub fn order(&self) -> [usize; 4] {
        self.columns.map(|column| self.columns.iter().filter(|other| **other < column).count())
    }
}
