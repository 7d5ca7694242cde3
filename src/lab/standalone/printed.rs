//! Finds points in the text that a program prints.

use std::collections::BTreeMap;

use crate::raster::{Grid, Pixel};

/// Where in the output the points are.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Layout {
    /// There is one point on each line that ends with this pattern, where `#` stands for a number. The positions of x
    /// and y are counted in numbers from the end of the line. A row may also show the point before its own, in the
    /// columns `previous`. Then the first row has two points.
    Rows { pattern: String, words: Words, from_end: [usize; 2], previous: Option<[usize; 2]> },
    /// Every pair of numbers in brackets is a point.
    Bracketed,
    /// Every word such as `3,4` is a point.
    Joined,
    /// x and y are on separate lines, which end with these two patterns. Either may come first.
    Labelled([String; 2]),
}

/// Must the words of a row match the pattern too? A table may have a column of words, such as "East" and "North-East".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Words {
    Matched,
    Ignored,
}

/// The pattern and the numbers of a line of text.
type Row = (String, Vec<f64>);

/// The lines that have any numbers.
fn rows(text: &str, words: Words) -> Vec<Row> {
    let mut rows: Vec<_> = text.lines().map(split).filter(|(_, numbers)| !numbers.is_empty()).collect();
    if words == Words::Ignored {
        for (pattern, _) in &mut rows {
            pattern.retain(|c| !c.is_alphanumeric() && !"-_".contains(c));
        }
    }
    rows
}

/// Returns the text without spaces and with `#` for each number, and also the numbers. The 1 in `x1` or `k+1` does not
/// count as a number.
fn split(text: &str) -> Row {
    let (mut pattern, mut numbers, mut rest, mut is_in_word) = (String::new(), Vec::new(), text, false);
    while let Some(c) = rest.chars().next() {
        if !is_in_word && let Some((number, after)) = leading_number(rest) {
            pattern.push('#');
            numbers.push(number);
            rest = after;
            continue;
        }
        if !c.is_whitespace() {
            pattern.push(c);
        }
        is_in_word = c.is_alphabetic() || c == '_' || (is_in_word && (c.is_ascii_digit() || c == '+'));
        rest = &rest[c.len_utf8()..];
    }
    (pattern, numbers)
}

/// The number at the start of `text`, and the text after it.
fn leading_number(text: &str) -> Option<(f64, &str)> {
    let bytes = text.as_bytes();
    let mut length = usize::from(matches!(bytes, [b'-', ..]));
    while length < bytes.len() && matches!(bytes[length], b'0'..=b'9' | b'.') {
        length += 1;
    }
    if length == 0 { None } else { Some((text[..length].parse().ok()?, &text[length..])) }
}

fn pixel(numbers: &[f64]) -> Pixel {
    let [x, y] = [numbers[0], numbers[1]].map(|number| number.floor().clamp(-4e6, 4e6) as i32);
    Pixel::new(x, y)
}

/// The point, if `text` is only two numbers with a comma between them.
fn pair(text: &str) -> Option<Pixel> {
    let (pattern, numbers) = split(text);
    (pattern == "#,#" && numbers.len() == 2).then(|| pixel(&numbers))
}

/// The text inside each pair of brackets.
fn brackets(text: &str) -> impl Iterator<Item = &str> {
    text.split(['(', '[']).skip(1).filter_map(|rest| Some(rest.split_once([')', ']'])?.0))
}

/// A row may have other text before `pattern`, such as a prompt. Outside the plain rows, it may also be something else,
/// such as "dx, dy = (5, 2)". So it is kept only if it continues a line that has not yet reached its end.
fn drop_other_labelled_pairs(rows: &mut [Row], pattern: &str, from_end: [usize; 2], ends: [Pixel; 2]) {
    let point = |(_, numbers): &Row| pixel(&from_end.map(|place| numbers[numbers.len() - place]));
    let is_a_point = |row: &Row| row.0.ends_with(pattern) && row.1.len() >= from_end[0];
    let is_plain = |row: &Row| row.0 == pattern && is_a_point(row);
    let (Some(first), Some(last)) = (rows.iter().position(is_plain), rows.iter().rposition(is_plain)) else { return };
    let sides: [(usize, Vec<usize>); 2] =
        [(first, (0..first).rev().collect()), (last, (last + 1..rows.len()).collect())];
    for (inner, outside) in sides {
        let mut previous = point(&rows[inner]);
        for index in outside {
            if !is_a_point(&rows[index]) {
                continue;
            }
            let (own, is_alone) = (point(&rows[index]), first == last);
            // With only one plain row, that row may be either end.
            let is_finished = ends.contains(&previous) && !(is_alone && ends[0] != ends[1]);
            if own.distance(previous) <= 2 && (!is_finished || ends.contains(&own)) {
                previous = own;
            } else {
                rows[index].0.clear();
            }
        }
    }
}

/// The pairs in brackets. After the whole line, a row with new words may give the midpoint, or dx and dy. It counts only
/// if it takes one more step.
fn pairs_without_a_summary(text: &str, ends: [Pixel; 2]) -> Vec<Pixel> {
    let (mut labels, mut points) = (Vec::new(), Vec::<Pixel>::new());
    for row in text.lines() {
        let label: String = row.chars().filter(|c| c.is_alphabetic()).collect();
        let (is_new, own) = (!label.is_empty() && !labels.contains(&label), Layout::Bracketed.pixels(row, None));
        let end = points.last().filter(|last| ends.contains(last) && points.len() > ends[0].distance(ends[1]) as usize);
        let goes_on = |end: &Pixel| matches!(own[..], [it] if it.distance(*end) == 1 && !Grid::spanning(ends[0], ends[1]).contains(it));
        if !is_new || end.is_none_or(goes_on) {
            labels.extend(is_new.then_some(label));
            points.extend(own);
        }
    }
    points
}

impl Layout {
    /// The layouts that `text` might have, with the most likely last. A program may print a rounded value beside each
    /// exact one.
    pub fn candidates(text: &str) -> Vec<Self> {
        let [loose, exact] = [Words::Ignored, Words::Matched].map(|words| Self::of_commonest_row(text, words));
        let rare = Self::of_labels(text).into_iter().chain([Self::Joined]);
        rare.chain(loose).chain(exact).chain([Self::Bracketed]).collect()
    }

    /// The commonest rows such as "Value of X: 3" and "Value of Y: 4".
    fn of_labels(text: &str) -> Option<Self> {
        let rows = rows(text, Words::Matched);
        let commonest = |letters: [char; 2]| {
            let is_a_label = |row: &&Row| {
                row.1.len() == 1
                    && row.0.strip_suffix('#').is_some_and(|it| it.trim_end_matches([':', '=']).ends_with(letters))
            };
            let labels: Vec<_> = rows.iter().filter(is_a_label).map(|row| &row.0).take(200).collect();
            labels.iter().max_by_key(|label| labels.iter().filter(|it| it == label).count()).map(|it| (*it).clone())
        };
        Some(Self::Labelled([commonest(['x', 'X'])?, commonest(['y', 'Y'])?]))
    }

    fn of_commonest_row(text: &str, words: Words) -> Vec<Self> {
        let mut by_pattern = BTreeMap::<String, Vec<Vec<f64>>>::new();
        for (pattern, numbers) in rows(text, words).into_iter().filter(|(_, numbers)| (2..=8).contains(&numbers.len()))
        {
            by_pattern.entry(pattern).or_default().push(numbers);
        }
        let Some((pattern, table)) = by_pattern.into_iter().max_by_key(|(_, table)| table.len()) else {
            return Vec::new();
        };
        let count = table.iter().map(Vec::len).min().unwrap_or(0);
        // Columns that are not neighbours belong together only if they are the rounded values.
        let is_whole = |place: &usize| table.iter().all(|row| row[row.len() - place].fract() == 0.0);
        let places = (1..count).rev().flat_map(|gap| (1..=count - gap).map(move |y| [y + gap, y]));
        let places = places.filter(|places| places[0] == places[1] + 1 || places.iter().all(is_whole));
        let layout = |from_end: [usize; 2]| {
            // One of the two points may be rounded.
            let is_repeated = |rows: &[Vec<f64>], other: [usize; 2]| {
                let value = |row: usize, place: usize| rows[row][rows[row].len() - place];
                [0, 1].into_iter().all(|axis| (value(0, from_end[axis]) - value(1, other[axis])).abs() <= 0.5)
            };
            let follows = |other: &[usize; 2]| table.windows(2).all(|rows| is_repeated(rows, *other));
            let previous = places.clone().filter(|it| *it != from_end).find(follows).filter(|_| table.len() > 2);
            Self::Rows { pattern: pattern.clone(), words, from_end, previous }
        };
        places.clone().map(layout).collect()
    }

    pub fn has_only_whole_numbers(&self, text: &str) -> bool {
        let is_whole = |number: &f64| number.fract() == 0.0;
        match self {
            Self::Rows { pattern, words, from_end, .. } => {
                let mut own =
                    rows(text, *words).into_iter().filter(|row| row.0 == *pattern && row.1.len() >= from_end[0]);
                own.all(|(_, numbers)| from_end.iter().all(|place| is_whole(&numbers[numbers.len() - place])))
            }
            Self::Bracketed => {
                brackets(text).filter(|it| pair(it).is_some()).all(|it| split(it).1.iter().all(is_whole))
            }
            Self::Joined | Self::Labelled(_) => split(text).1.iter().all(is_whole),
        }
    }

    /// The places of x and y in a row of a table, counted from 1. This is `None` if a row has no other numbers.
    pub fn columns(&self) -> Option<[usize; 2]> {
        let Self::Rows { pattern, from_end, .. } = self else { return None };
        let count = pattern.matches('#').count();
        (count > 2).then(|| from_end.map(|place| count + 1 - place))
    }

    /// A line's `ends` also count if they are printed in a different format, just before or just after the other
    /// points.
    pub fn pixels(&self, text: &str, ends: Option<[Pixel; 2]>) -> Vec<Pixel> {
        match self {
            Self::Rows { pattern, words, from_end, previous } => {
                let mut rows = rows(text, *words);
                if let Some(ends) = ends {
                    drop_other_labelled_pairs(&mut rows, pattern, *from_end, ends);
                }
                let in_columns = |numbers: &[f64]| pixel(&from_end.map(|place| numbers[numbers.len() - place]));
                let point = |(own, numbers): &Row| {
                    let is_one = own.ends_with(pattern) && numbers.len() >= from_end[0];
                    is_one.then(|| in_columns(numbers))
                };
                let end = |row: Option<usize>, which: usize| {
                    let (_, numbers) = rows.get(row?)?;
                    // It is printed alone, or in a row with the same columns and other words.
                    let printed = match numbers.len() {
                        2 => pixel(numbers),
                        count if count == pattern.matches('#').count() && count >= from_end[0] => in_columns(numbers),
                        _ => return None,
                    };
                    Some(ends?[which]).filter(|end| *end == printed)
                };
                // A line of zero length may have no other points.
                let before = rows.iter().position(|row| point(row).is_some()).unwrap_or(rows.len()).checked_sub(1);
                let after = rows.iter().rposition(|row| point(row).is_some()).map(|last| last + 1);
                let start = previous.and_then(|columns| {
                    let (_, numbers) = rows.iter().find(|row| point(row).is_some() && row.1.len() >= columns[0])?;
                    Some(pixel(&columns.map(|place| numbers[numbers.len() - place])))
                });
                end(before, 0)
                    .into_iter()
                    .chain(start)
                    .chain(rows.iter().filter_map(point))
                    .chain(end(after, 1))
                    .collect()
            }
            Self::Bracketed => match ends {
                Some(ends) => pairs_without_a_summary(text, ends),
                None => brackets(text).filter_map(pair).collect(),
            },
            Self::Labelled(labels) => {
                let (mut pixels, mut point) = (Vec::new(), [None; 2]);
                for (pattern, numbers) in rows(text, Words::Matched) {
                    // "dx: 5" also ends with "x: 5".
                    let is_it = |label: &String| {
                        pattern.strip_suffix(label).is_some_and(|it| !it.ends_with(char::is_alphabetic))
                    };
                    let Some(axis) = labels.iter().position(is_it) else { continue };
                    point[axis] = numbers.last().copied();
                    if let [Some(x), Some(y)] = point {
                        pixels.push(pixel(&[x, y]));
                        point = [None; 2];
                    }
                }
                pixels
            }
            Self::Joined => text.split([' ', '\n', ';', ':']).filter_map(pair).collect(),
        }
    }
}

/// Is `point` printed anywhere at all?
pub fn mentions(text: &str, point: Pixel) -> bool {
    split(text).1.windows(2).any(|pair| pixel(pair) == point)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn printed_points_come_back_whatever_is_round_them() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            let points: Vec<_> =
                (0..rng.usize(12..30)).map(|_| Pixel::new(rng.i32(-99..999), rng.i32(-99..999))).collect();
            let row = rng
                .choice([
                    "(X, Y)\n",
                    "x1 = X\ty1 = Y\n",
                    "K | X.0 | Y.0 | -7\n",
                    "[X,Y], ",
                    " X,Y",
                    "é K: X Y\n",
                    "X 0.5 Y\n",
                    "step K\nvalue of y = Y\nx: X\n",
                ])
                .unwrap();
            let rows = points.iter().zip(0..).map(|(Pixel { x, y }, k)| {
                row.replace('X', &x.to_string()).replace('Y', &y.to_string()).replace('K', &k.to_string())
            });
            let text = [rng.choice(["", "Enter x1: Enter y1: \n", "slope -.5e\n"]).unwrap().to_owned(), rows.collect()]
                .concat();
            assert!(Layout::candidates(&text).iter().any(|layout| layout.pixels(&text, None) == points), "{text}");
        }
    }
}
