//! What a student has answered. The JSON of a [`History`] is a stored format.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::Answer;
use crate::raster::{Pixel, Subject, Trace};
use crate::scene::look::Practising;

/// The student's first try at one step.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "Option<StoredAnswer>", into = "Option<StoredAnswer>")]
pub enum Attempt {
    Given(Answer),
    /// The student asked to see the answer.
    Shown,
}

#[derive(Serialize, Deserialize)]
struct StoredAnswer {
    pixel: [i32; 2],
    value: Option<f64>,
}

impl From<Option<StoredAnswer>> for Attempt {
    fn from(stored: Option<StoredAnswer>) -> Self {
        stored.map_or(Self::Shown, |StoredAnswer { pixel: [x, y], value }| {
            Self::Given(Answer { pixel: Pixel::new(x, y), value })
        })
    }
}

impl From<Attempt> for Option<StoredAnswer> {
    fn from(attempt: Attempt) -> Self {
        match attempt {
            Attempt::Given(Answer { pixel, value }) => Some(StoredAnswer { pixel: [pixel.x, pixel.y], value }),
            Attempt::Shown => None,
        }
    }
}

/// The work on one exercise.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub struct Record {
    /// The key is the row of the step table.
    pub first_tries: BTreeMap<usize, Attempt>,
    /// How many pixels the student has seen. A step whose answer was already seen gets no mark.
    pub seen: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub right: usize,
    pub steps: usize,
}

impl fmt::Display for Score {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} of {}", self.right, self.steps)
    }
}

impl std::iter::Sum for Score {
    fn sum<I: Iterator<Item = Self>>(scores: I) -> Self {
        scores.fold(Self::default(), |sum, one| Self { right: sum.right + one.right, steps: sum.steps + one.steps })
    }
}

impl Record {
    /// `None` if the step has not been tried.
    pub fn is_right(&self, trace: &Trace, k: usize) -> Option<bool> {
        let step = trace.step(k)?;
        Some(matches!(self.first_tries.get(&k)?, Attempt::Given(answer) if answer.is_right(&step)))
    }

    /// The score, counting all the steps of the exercise.
    pub fn score(&self, trace: &Trace) -> Score {
        let right = self.first_tries.keys().filter(|k| self.is_right(trace, **k) == Some(true)).count();
        Score { right, steps: trace.rows.len().saturating_sub(1) }
    }
}

/// A key that identifies an exercise. It includes every setting that affects the answers.
pub fn key(subject: Subject, practising: Practising) -> String {
    let mode = if practising == Practising::Strict { "strict" } else { "guided" };
    match subject {
        Subject::Line { line, algorithm, conventions } => {
            let (ties, rounding) =
                (algorithm.ties(conventions.ties).map_or("-", |ties| ties.id()), conventions.rounding.id());
            let (last, up) = (u8::from(conventions.last == crate::raster::LastPixel::Draw), conventions.y_axis.up());
            let [x0, y0, x1, y1] = line.to_f64();
            format!("{mode} {} {ties} {rounding} {last} {up} {x0},{y0},{x1},{y1}", algorithm.method().id)
        }
        Subject::Circle { circle, algorithm, .. } => {
            format!("{mode} {} {},{},{}", algorithm.method().id, circle.centre.x, circle.centre.y, circle.radius)
        }
    }
}

/// The records of the most recent exercises, with the oldest first.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct History {
    format: u32,
    records: Vec<(String, Record)>,
    /// The exercise to continue, stored as the URL fragment of a link to a lesson.
    pub latest: Option<String>,
}

impl Default for History {
    fn default() -> Self {
        Self { format: Self::FORMAT, records: Vec::new(), latest: None }
    }
}

impl History {
    const FORMAT: u32 = 1;
    const MAX_RECORDS: usize = 500;

    /// `None` if the text is damaged, or of a newer format.
    pub fn read(text: &str) -> Option<Self> {
        serde_json::from_str(text).ok().filter(|book: &Self| book.format == Self::FORMAT)
    }

    pub fn text(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn get(&self, key: &str) -> Option<&Record> {
        self.records.iter().find(|(own, _)| own == key).map(|(_, record)| record)
    }

    pub fn set(&mut self, key: &str, record: Record) {
        self.records.retain(|(own, _)| own != key);
        self.records.push((key.to_owned(), record));
        self.records.drain(..self.records.len().saturating_sub(Self::MAX_RECORDS));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::raster::{Algorithm, Conventions, Line};

    #[test]
    fn a_logbook_of_format_1_opens_and_a_newer_one_does_not() {
        let text = r#"{"format":1,"records":[["strict bresenham-p right nearest 1 1 20,10,30,18",
            {"first-tries":{"0":{"pixel":[21,11],"value":6},"1":null,"2":{"pixel":[23,13],"value":-2}},"seen":4}]],"latest":null}"#;
        let (line, conventions) = (Line::whole(20, 10, 30, 18), Conventions::default());
        let subject = Subject::Line { line, algorithm: Algorithm::BresenhamP, conventions };
        let book = History::read(text).unwrap();
        assert_eq!(
            book.get(&key(subject, Practising::Strict)).unwrap().score(&Trace::new(subject)),
            Score { right: 1, steps: 10 }
        );
        assert_eq!(History::read(&book.text()), Some(book));
        assert_eq!(History::read(&text.replace(":1,", ":2,")), None);
    }
}
