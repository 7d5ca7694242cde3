//! Identifies a student's mistakes from what their function drew. The source code can only rule out a cause.
//!
//! A diagnosis is given only if it explains every case that it is about. Anything else is [`Diagnosis::Unknown`],
//! because a wrong diagnosis is worse than none.

mod aim;
mod circle_rows;
mod circles;
mod density;
mod directions;
mod lines;
mod model;
mod names;
mod octants;
mod recurrence;
mod staircase;
mod state;
#[cfg(test)]
mod tests;

pub use names::Diagnosis;
pub use state::State;

use super::judge::{self, Observed};
use super::screen::Screen;
use super::{Ending, Exercise, Group, Language, Task, in_words};
use crate::raster::{Line, Octant, Pixel, TrueLine};
use crate::sorting::distinct;

/// A diagnosis must fit at least this many cases. With fewer, it could fit by chance.
const MIN_CASES: usize = 8;

pub struct Finding<'a> {
    pub diagnosis: Diagnosis,
    pub evidence: String,
    pub hint: &'static str,
    pub case: &'a Observed,
}

impl<'a> Finding<'a> {
    /// Makes a finding whose example is the clearest of `cases`. Returns `None` if there are no cases.
    fn new(diagnosis: Diagnosis, evidence: impl Into<String>, cases: &[&'a Observed]) -> Option<Self> {
        Some(Self { diagnosis, evidence: evidence.into(), hint: diagnosis.hint(), case: clearest(cases)? })
    }

    fn with_hint(self, hint: Option<&'static str>) -> Self {
        Self { hint: hint.unwrap_or(self.hint), ..self }
    }
}

/// The first of `cases` that is long enough to look like a line or a circle, or else the longest.
pub fn clearest<'a>(cases: &[&'a Observed]) -> Option<&'a Observed> {
    let shortfall = |case: &&Observed| match case.task {
        Task::Line(line) => 5_u32.saturating_sub(line.steps()) + u32::from(rise(line) == 1),
        Task::Circle(circle) => 4_u32.saturating_sub(circle.radius.unsigned_abs()),
    };
    cases.iter().copied().min_by_key(shortfall)
}

/// How far `line` goes along its shorter axis.
fn rise(line: Line) -> u32 {
    line.along(line.major_axis()).dy().round().unsigned_abs()
}

/// Is every pixel near the true line, and no more than `margin` beyond its ends? A pixel next to an endpoint is near.
fn stays_near_line(line: Line, drawn: &[Pixel], margin: u32) -> bool {
    let (true_line, bounds) = (TrueLine::new(line, line.major_axis()), line.bounds().grown(margin));
    let is_at_an_end = |pixel: Pixel| line.ends().iter().any(|end| pixel.distance(end.round()) <= 1);
    drawn.iter().all(|pixel| (true_line.distance(*pixel) < 1.6 && bounds.contains(*pixel)) || is_at_an_end(*pixel))
}

/// Lists octants in words, such as "octants 1, 4 and 5".
fn in_octants(numbers: &[u8]) -> String {
    match numbers {
        _ if numbers.len() == 8 => "every octant".to_owned(),
        [only] => format!("octant {only}"),
        _ => format!("octants {}", in_words(numbers)),
    }
}

/// What is known about the code, apart from its pixels.
#[derive(Clone, Copy)]
pub struct Context {
    pub exercise: Exercise,
    language: Option<Language>,
    pub screen: Screen,
    /// The source has a decision value and no division. So a lost fraction cannot be the cause of a mistake.
    has_no_slope: bool,
}

impl Context {
    pub fn new(exercise: Exercise, language: Option<Language>, screen: Screen) -> Self {
        Self { exercise, language, screen, has_no_slope: false }
    }

    pub fn with_no_slope(self, has_no_slope: bool) -> Self {
        Self { has_no_slope, ..self }
    }
}

struct Evidence<'a> {
    exercise: Exercise,
    language: Option<Language>,
    screen: Screen,
    has_no_slope: bool,
    /// The cases that are neither long nor of zero length, shortest first.
    small: Vec<&'a Observed>,
    long: Vec<&'a Observed>,
}

impl<'a> Evidence<'a> {
    fn in_group(&self, group: Group) -> Vec<&'a Observed> {
        self.small.iter().copied().filter(|case| case.group == group).collect()
    }

    fn in_octant(&self, number: u8) -> Vec<&'a Observed> {
        self.in_group(Group::Octant(Octant::ALL[usize::from(number - 1)]))
    }
}

/// Returns the mistakes in the order to fix them, and the state of each octant. `cases` must be sorted shortest first.
pub fn diagnose(context: Context, cases: &[Observed]) -> (Vec<Finding<'_>>, [State; 8]) {
    let Context { exercise, language, screen, has_no_slope } = context;
    let long = cases.iter().filter(|case| case.group == Group::Long).collect();
    let small = cases.iter().filter(|case| !matches!(case.group, Group::ZeroLength | Group::Long)).collect();
    let evidence = Evidence { exercise, language, screen, has_no_slope, small, long };
    if cases.iter().all(Observed::is_right) {
        return (Vec::new(), [State::Near; 8]);
    }
    let states = if exercise == Exercise::Circle { [State::Near; 8] } else { octants::states(&evidence) };
    (findings(cases, &evidence, &states), states)
}

/// Is one of `findings` among `diagnoses`?
fn has_any(findings: &[Finding], diagnoses: &[Diagnosis]) -> bool {
    findings.iter().any(|finding| diagnoses.contains(&finding.diagnosis))
}

/// Does the code work, at least roughly, in the octants of `case`?
fn is_direction_handled(case: &Observed, states: &[State; 8]) -> bool {
    case.octants().all(|octant| !states[octant].fails())
}

fn findings<'a>(cases: &'a [Observed], evidence: &Evidence<'a>, states: &[State; 8]) -> Vec<Finding<'a>> {
    let is_circle = evidence.exercise == Exercise::Circle;
    let failing: Vec<_> = cases.iter().filter(|case| !case.is_right()).collect();
    if let Some(finding) = not_started(evidence, &failing) {
        return vec![finding];
    }
    // If there is only one case, the code stopped before it reached a second one.
    if cases.len() == 1
        && let Some(finding) = did_not_return(&failing)
    {
        return vec![finding];
    }
    let mut findings = if is_circle { circles::diagnose(evidence) } else { lines::diagnose(evidence, states) };

    // Code often crashes or hangs in a direction that it does not handle. That is not a second mistake.
    let mut small = evidence.small.clone();
    if !is_circle && has_any(&findings, &Diagnosis::DIRECTION_MISTAKES) {
        // A division by dx crashes on vertical lines, whatever happens to their neighbours.
        let has_crashed = |case: &Observed| matches!(case.ending, Ending::Crashed(_));
        let only_vertical = small.iter().all(|case| !has_crashed(case) || case.group == Group::Vertical);
        // No finding about directions describes steep lines that never finish.
        let is_steep_hang = |case: &Observed| {
            states[1] == State::Stopped
                && case.group == Group::Octant(Octant::ALL[1])
                && !has_any(&findings, &[Diagnosis::FirstOctantOnly])
        };
        small.retain(|case| {
            is_direction_handled(case, states) || (only_vertical && has_crashed(case)) || is_steep_hang(case)
        });
    }
    findings.extend(did_not_return(&small));
    if !has_any(&findings, &Diagnosis::ROW_MISTAKES) {
        findings.extend(wrong_tie(evidence));
    }

    let is_unexplained = findings.is_empty() && evidence.small.iter().any(|case| !case.is_right());
    if !is_unexplained {
        findings.extend(zero_length_mistake(evidence.exercise, &failing, &findings));
        findings.extend(long_case_mistake(&failing, states, &findings));
    }
    // A crash on some lines does not explain why the first octant's lines are far from their place.
    let only_stops = |finding: &Finding| finding.case.ending != Ending::Returned;
    if findings.is_empty() || (states[0] == State::FarFromLine && findings.iter().all(only_stops)) {
        findings.extend(Finding::new(Diagnosis::Unknown, describe_unknown(&failing, cases), &failing));
    }
    findings
}

/// Finds a mistake in the cases of zero length, unless the `known` mistakes already explain it.
fn zero_length_mistake<'a>(exercise: Exercise, failing: &[&'a Observed], known: &[Finding]) -> Option<Finding<'a>> {
    let mut cases: Vec<_> = failing.iter().copied().filter(|case| case.group == Group::ZeroLength).collect();
    // If the loop never ends on other lines, a hang on a line of zero length has the same cause.
    if has_any(known, &[Diagnosis::NeverEnds]) {
        cases.retain(|case| matches!(case.ending, Ending::Returned | Ending::Crashed(_)));
    }
    // Code that crashes on ordinary lines of the first octant has no special problem with a length of zero.
    if has_any(known, &[Diagnosis::Crash]) && failing.iter().any(|case| crashes_in_first_octant(case)) {
        cases.retain(|case| !matches!(case.ending, Ending::Crashed(_)));
    }
    let explains_wrong_pixels = has_any(known, &Diagnosis::ROW_MISTAKES)
        || has_any(known, &Diagnosis::END_MISTAKES)
        || has_any(known, &[Diagnosis::TooThick])
        || (exercise == Exercise::Circle && !known.is_empty());
    zero_length(&cases).filter(|finding| !explains_wrong_pixels || finding.case.ending != Ending::Returned)
}

fn crashes_in_first_octant(case: &Observed) -> bool {
    case.group == Group::Octant(Octant::ALL[0]) && matches!(case.ending, Ending::Crashed(_))
}

/// Finds a mistake that appears only in the long cases, unless the `known` mistakes already explain it.
fn long_case_mistake<'a>(failing: &[&'a Observed], states: &[State; 8], known: &[Finding]) -> Option<Finding<'a>> {
    let mut cases = failing.to_vec();
    cases.retain(|case| case.group == Group::Long && is_direction_handled(case, states));
    let follows_short_lines =
        !has_any(known, &Diagnosis::ROW_MISTAKES) && !has_any(known, &[Diagnosis::Crash, Diagnosis::NeverEnds]);
    // A few missing pixels at the ends are caused by a different mistake.
    let stops_early = has_any(known, &[Diagnosis::StopsEarly]);
    let is_bad = |case: &&Observed| case.ending != Ending::Returned || (case.faults.missing.len() > 3 && !stops_early);
    // If the short lines have wrong rows, that mistake may simply be easier to see on a long line.
    let is_right_when_short = |case: &&Observed| {
        matches!(case.task, Task::Circle(_)) || case.octants().all(|octant| states[octant].has_right_rows())
    };
    let mut suspects = cases.iter().copied().filter(is_right_when_short);
    if follows_short_lines && let Some(finding) = suspects.find(is_bad).and_then(overflow) {
        return Some(finding);
    }
    if known.is_empty() { did_not_return(&cases) } else { None }
}

/// Describes failures that match no known mistake.
fn describe_unknown(failing: &[&Observed], tried: &[Observed]) -> String {
    let groups = distinct(failing.iter().map(|case| case.group.to_string()));
    let place = if groups.len() <= 3 && tried.iter().any(|case| !groups.contains(&case.group.to_string())) {
        format!(" They are all in these groups: {}.", groups.join(", "))
    } else {
        String::new()
    };
    let kind = match (
        failing.iter().all(|case| case.faults.missing.is_empty()),
        failing.iter().all(|case| case.faults.extra.is_empty()),
    ) {
        (true, _) => " The code draws every correct pixel, but it also draws extra pixels.",
        (_, true) => " Every pixel that the code draws is correct, but some pixels are missing.",
        _ => "",
    };
    format!(
        "{} of the {} cases that were tried are wrong. linelab does not recognize the mistake.{place}{kind}",
        failing.len(),
        tried.len()
    )
}

fn did_not_return<'a>(cases: &[&'a Observed]) -> Option<Finding<'a>> {
    let stopped: Vec<_> = cases.iter().copied().filter(|case| case.ending != Ending::Returned).collect();
    let case = clearest(&stopped)?;
    let diagnosis_of =
        |ending: &Ending| if matches!(ending, Ending::Crashed(_)) { Diagnosis::Crash } else { Diagnosis::NeverEnds };
    if let Ending::NotLoaded(ending) = &case.ending {
        let hint = "The file needs only your functions. Remove any code that runs when the file is loaded.";
        let words = format!("Before any function was called, the code outside the functions {}.", ending.trouble()?);
        return Finding::new(diagnosis_of(ending), words, &[case]).map(|finding| finding.with_hint(Some(hint)));
    }
    let before = match case.faults.missing.len() {
        _ if case.drawn.is_empty() => "",
        // A program that only prints its input has already printed both pixels of the shortest line.
        // One step of the loop can draw the whole of a tiny circle.
        0 if case.drawn.len() > 2 + case.faults.extra.len()
            && !matches!(case.task, Task::Circle(circle) if circle.radius < 3) =>
        {
            " It had drawn every correct pixel before that. Look at the condition of the loop, and at the code after the loop."
        }
        _ => " The picture shows what it had drawn before that.",
    };
    let octants: Vec<_> = Octant::ALL
        .into_iter()
        .filter(|it| stopped.iter().any(|case| case.group == Group::Octant(*it)))
        .map(Octant::number)
        .collect();
    let also = if (2..8).contains(&octants.len()) {
        format!(" It is also stopped in {}.", in_octants(&octants))
    } else {
        String::new()
    };
    let words = format!("On {} the code {}.{before}{also}", case.task, case.ending.trouble()?);
    let hint = "A vertical line has dx = 0, so it has no slope. What do you divide by?";
    Finding::new(diagnosis_of(&case.ending), words, &[case])
        .map(|finding| finding.with_hint(stopped.iter().all(|case| case.group == Group::Vertical).then_some(hint)))
}

fn not_started<'a>(evidence: &Evidence<'a>, failing: &[&'a Observed]) -> Option<Finding<'a>> {
    if failing.iter().all(|case| case.ending == Ending::Absent) {
        return Finding::new(
            Diagnosis::NotStarted,
            format!("The file has no function named {}.", evidence.exercise.id()),
            failing,
        )
        .map(|finding| finding.with_hint(Some("Give your function exactly that name.")));
    }
    let all = |test: fn(&Observed) -> bool| {
        let mut cases = evidence.small.iter().chain(&evidence.long);
        !evidence.small.is_empty() && cases.all(|case| case.ending == Ending::Returned && test(case))
    };
    let is_blank = all(|case| case.drawn.is_empty());
    let is_one_dot = evidence.exercise != Exercise::Circle && all(|case| case.drawn == [case.line().start.round()]);
    if !is_blank && !is_one_dot {
        return None;
    }
    let words = if is_blank { "The code draws no pixels." } else { "The code draws only the first endpoint." };
    let hint = "If you have written the loop, is its condition true at the start? Does each of its steps draw a pixel?";
    Finding::new(Diagnosis::NotStarted, words, failing).map(|finding| finding.with_hint(is_one_dot.then_some(hint)))
}

fn wrong_tie<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let is_tie = |case: &&Observed| {
        // A line that goes in a wrong direction can hit a tie by chance.
        !case.faults.extra.is_empty()
            && case.drawn.len() >= case.line().steps() as usize
            && judge::faults(evidence.exercise, case.task, &case.drawn, None).extra.is_empty()
    };
    let ties: Vec<_> = evidence.small.iter().copied().filter(is_tie).collect();
    Finding::new(
        Diagnosis::WrongTie,
        "At some ties, the code chooses one of the two nearest pixels, but not the one that the required rule chooses.",
        &ties,
    )
}

fn zero_length<'a>(wrong: &[&'a Observed]) -> Option<Finding<'a>> {
    let what =
        wrong.first()?.ending.trouble().unwrap_or_else(|| "should draw exactly one pixel, but it does not".to_owned());
    if matches!(wrong[0].task, Task::Circle(_)) {
        let hint = "A circle of radius 0 is only its centre. How many times does your loop run, and what does it draw?";
        return Finding::new(Diagnosis::ZeroLength, format!("When the radius is 0, the code {what}."), wrong)
            .map(|finding| finding.with_hint(Some(hint)));
    }
    Finding::new(Diagnosis::ZeroLength, format!("When both endpoints are the same, the code {what}."), wrong)
}

/// Checks a long line for an overflow. Rounding errors grow slowly, and a fixed-size array causes a crash. An overflow
/// is different: the pixels are suddenly very wrong, or the error message mentions the overflow.
fn overflow(case: &Observed) -> Option<Finding<'_>> {
    let line = case.line();
    let true_line = TrueLine::new(line, line.major_axis());
    let is_wild = |pixel: &Pixel| true_line.distance(*pixel) > 2.0 + f64::from(line.steps()) / 32.0;
    let is_beyond_8_bits = case.task.numbers().iter().any(|number| number.abs() > i8::MAX.into());
    let is_beyond_16_bits = case.task.numbers().iter().any(|number| number.abs() > i16::MAX.into());
    let is_overflow = match &case.ending {
        Ending::Crashed(reason) => reason.contains("with overflow"),
        Ending::Returned if is_beyond_16_bits && 4 * case.drawn.len() < line.steps() as usize => true,
        Ending::Returned => {
            matches!(case.task, Task::Line(_)) && is_beyond_8_bits && case.faults.extra.iter().any(is_wild)
        }
        Ending::Absent | Ending::NotLoaded(_) | Ending::TooMuchWriting => false,
        Ending::TooSlow | Ending::TooManyPixels | Ending::TooMuchPrinting => {
            is_beyond_16_bits || 2 * line.steps() > i16::MAX as u32
        }
    };
    if !is_overflow {
        return None;
    }
    let what = case.ending.trouble().unwrap_or_else(|| "draws very wrong pixels".to_owned());
    let words =
        format!("With large numbers, as in {}, the code {what}. This does not happen with small numbers.", case.task);
    Finding::new(Diagnosis::Overflow, words, &[case])
}
