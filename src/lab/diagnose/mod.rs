//! Names a student's mistake from what their function drew. The source text is never looked at.
//!
//! A diagnosis is given only if it accounts for every case in the part of the evidence that it is
//! about. Anything else is [`Diagnosis::Unknown`], since a wrong diagnosis is worse than none.

mod arithmetic;
mod circles;
mod directions;
mod names;

use std::collections::BTreeSet;

pub use names::Diagnosis;

use super::judge::{self, Faults};
use super::{Ending, Exercise, Group, Task};
use crate::raster::{Line, Octant, Pixel, TrueLine};

/// One call, judged.
#[derive(Clone)]
pub struct Observed {
    pub task: Task,
    pub group: Group,
    /// Sorted, with each pixel once.
    pub drawn: Vec<Pixel>,
    pub faults: Faults,
    pub printed: String,
    pub ending: Ending,
}

impl Observed {
    pub fn is_right(&self) -> bool {
        self.ending == Ending::Returned && self.faults.is_empty()
    }

    /// For a circle, a line of no length at its centre.
    fn line(&self) -> Line {
        match self.task {
            Task::Line(line) => line,
            Task::Circle(circle) => Line::new(circle.centre.centre(), circle.centre.centre()),
        }
    }
}

pub struct Finding<'a> {
    pub diagnosis: Diagnosis,
    pub evidence: String,
    pub case: &'a Observed,
}

/// A finding shown by the first, and so the shortest, of `cases`.
fn finding<'a>(diagnosis: Diagnosis, evidence: impl Into<String>, cases: &[&'a Observed]) -> Option<Finding<'a>> {
    Some(Finding { diagnosis, evidence: evidence.into(), case: cases.first()? })
}

/// The small cases with some length to them that returned, shortest first.
struct Evidence<'a> {
    exercise: Exercise,
    all: Vec<&'a Observed>,
    wrong: Vec<&'a Observed>,
}

impl<'a> Evidence<'a> {
    fn among(cases: &[&'a Observed], octants: &[u8]) -> Vec<&'a Observed> {
        let is_wanted =
            |case: &&Observed| matches!(case.group, Group::Octant(octant) if octants.contains(&octant.number()));
        cases.iter().copied().filter(is_wanted).collect()
    }

    fn wrong_in(&self, octants: &[u8]) -> Vec<&'a Observed> {
        Self::among(&self.wrong, octants)
    }

    fn mostly_fails(&self, octant: u8) -> bool {
        2 * self.wrong_in(&[octant]).len() > Self::among(&self.all, &[octant]).len()
    }
}

/// `None` if every case is right. `cases` are shortest first.
pub fn diagnose(exercise: Exercise, cases: &[Observed]) -> Option<Finding<'_>> {
    let failing: Vec<_> = cases.iter().filter(|case| !case.is_right()).collect();
    let shortest = *failing.first()?;
    let (zero, rest): (Vec<_>, Vec<&Observed>) = failing.iter().partition(|case| case.group == Group::ZeroLength);
    let (long, small): (Vec<_>, Vec<_>) = rest.into_iter().partition(|case| case.group == Group::Long);
    let is_evidence =
        |case: &&Observed| !matches!(case.group, Group::ZeroLength | Group::Long) && case.ending == Ending::Returned;
    let evidence = Evidence {
        exercise,
        all: cases.iter().filter(is_evidence).collect(),
        wrong: small.iter().copied().filter(is_evidence).collect(),
    };
    let stopped: Vec<_> = small.iter().copied().filter(|case| case.ending != Ending::Returned).collect();

    let found = if cases.len() == 1 {
        // It did not get as far as a second case.
        did_not_return(&failing)
    } else if small.is_empty() && !zero.is_empty() {
        let what =
            shortest.ending.trouble().unwrap_or_else(|| "should draw exactly one pixel, and does not".to_owned());
        finding(Diagnosis::ZeroLength, format!("With no length to draw, it {what}."), &zero)
    } else if small.is_empty() {
        overflow(&long).or_else(|| did_not_return(&long))
    } else if stopped.iter().all(|case| case.group == Group::Vertical) {
        // Dividing by dx fails on vertical lines, and the pixels of the others say more about why.
        not_started(&evidence).or_else(|| from_pixels(&evidence)).or_else(|| did_not_return(&stopped))
    } else {
        did_not_return(&stopped)
    };
    found.or_else(|| finding(Diagnosis::Unknown, plain_facts(&failing, cases.len()), &failing))
}

/// What can be said of failures that fit no known mistake.
fn plain_facts(failing: &[&Observed], tried: usize) -> String {
    let groups: BTreeSet<_> = failing.iter().map(|case| case.group.to_string()).collect();
    let place = if groups.len() <= 3 {
        format!(" They are all in: {}.", Vec::from_iter(groups).join(", "))
    } else {
        String::new()
    };
    let kind = match (
        failing.iter().all(|case| case.faults.missing.is_empty()),
        failing.iter().all(|case| case.faults.extra.is_empty()),
    ) {
        (true, _) => " Every right pixel is drawn, but so are others.",
        (_, true) => " Every pixel drawn is right, but some are left out.",
        _ => "",
    };
    format!("{} of the {tried} cases tried are wrong, by no mistake that has a name.{place}{kind}", failing.len())
}

fn did_not_return<'a>(cases: &[&'a Observed]) -> Option<Finding<'a>> {
    let first = cases.first()?;
    let diagnosis = if matches!(first.ending, Ending::Crashed(_)) { Diagnosis::Crash } else { Diagnosis::NeverEnds };
    finding(diagnosis, format!("On {} it {}.", first.task, first.ending.trouble()?), cases)
}

fn not_started<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let is_blank = evidence.all.iter().all(|case| case.drawn.is_empty());
    let is_one_dot = evidence.exercise != Exercise::Circle
        && evidence.all.iter().all(|case| case.drawn == [case.line().start.round()]);
    let words = if is_blank { "It draws no pixels." } else { "It draws only the first endpoint." };
    finding(Diagnosis::NotStarted, words, &evidence.wrong).filter(|_| is_blank || is_one_dot)
}

fn from_pixels<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    if evidence.exercise == Exercise::Circle {
        return circles::diagnose(evidence);
    }
    if evidence.wrong.iter().all(|case| judge::faults(evidence.exercise, case.task, &case.drawn, None).is_empty()) {
        return finding(
            Diagnosis::WrongTie,
            "Every pixel is a nearest one, but some ties do not follow the required rule.",
            &evidence.wrong,
        );
    }
    // With several mistakes at once, the first octant shows the one to mend first.
    let first_octant = evidence.wrong_in(&[1]);
    let found = missing_end(&evidence.wrong)
        .or_else(|| arithmetic::truncation(evidence))
        .or_else(|| missing_end(&first_octant));
    if first_octant.is_empty() {
        found.or_else(|| arithmetic::stepping(evidence, Octant::ALL[1])).or_else(|| directions::diagnose(evidence))
    } else {
        found.or_else(|| arithmetic::stepping(evidence, Octant::ALL[0]))
    }
}

fn missing_end<'a>(wrong: &[&'a Observed]) -> Option<Finding<'a>> {
    let lacks = |case: &Observed, end: Pixel, other_end: Pixel| {
        let axis = case.line().major_axis();
        let (from, to) = (end.along(axis).x, other_end.along(axis).x);
        // Stepping before drawing loses one end, and may run one pixel past the other.
        let overshoots = |pixel: &Pixel| pixel.along(axis).x == to + (to - from).signum();
        let Faults { missing, extra } = &case.faults;
        missing.contains(&end)
            && missing.iter().all(|pixel| [end, other_end].contains(pixel))
            && extra.iter().all(overshoots)
    };
    // On a line of one step, any mistake at all loses an endpoint.
    wrong.iter().find(|case| case.line().steps() > 3)?;
    if wrong.iter().all(|case| lacks(case, case.line().start.round(), case.line().end.round())) {
        finding(
            Diagnosis::FirstPixelMissing,
            "The pixels between the endpoints are right, but the first endpoint is not drawn.",
            wrong,
        )
    } else if wrong.iter().all(|case| lacks(case, case.line().end.round(), case.line().start.round())) {
        finding(
            Diagnosis::LastPixelMissing,
            "The pixels between the endpoints are right, but the last endpoint is not drawn.",
            wrong,
        )
    } else {
        None
    }
}

/// Only long lines fail. Drift is slow and a fixed-size array crashes, but an overflow goes far
/// wrong at once, or says so itself.
fn overflow<'a>(long: &[&'a Observed]) -> Option<Finding<'a>> {
    let case = long.first()?;
    let line = case.line();
    let true_line = TrueLine::new(line, line.major_axis());
    let is_wild = |pixel: &Pixel| true_line.distance(*pixel) > 2.0 + f64::from(line.steps()) / 32.0;
    let is_beyond_16_bits = case.task.numbers().iter().any(|number| number.abs() > i16::MAX.into());
    let is_overflow = match &case.ending {
        Ending::Crashed(reason) => reason.contains("with overflow"),
        Ending::Returned if is_beyond_16_bits && 2 * case.faults.missing.len() > line.steps() as usize => true,
        Ending::Returned => matches!(case.task, Task::Line(_)) && case.faults.extra.iter().any(is_wild),
        Ending::TooSlow | Ending::TooManyPixels | Ending::TooMuchPrinting => {
            is_beyond_16_bits || 2 * line.steps() > i16::MAX as u32
        }
    };
    let what = case.ending.trouble().unwrap_or_else(|| "goes far wrong".to_owned());
    finding(
        Diagnosis::Overflow,
        format!("Every smaller case is right, but with numbers as large as in {} it {what}.", case.task),
        long,
    )
    .filter(|_| is_overflow)
}
