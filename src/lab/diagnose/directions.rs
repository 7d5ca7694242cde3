//! Finds the directions that fail when the first octant works, and how they fail.
//!
//! Octants are counted from the x axis towards the y axis. In octants 1 and 2, both x and y grow. In 3 and 4, only y
//! grows. In 5 and 6, neither grows. In 7 and 8, only x grows.

use super::model::{Model, Rows};
use super::state::State;
use super::{Diagnosis, Evidence, Finding, Observed, in_octants, stays_near_line};
use crate::lab::Exercise;
use crate::sorting::distinct;

// The order of a list matters when a finding is made from it: the example comes from the first octant that fails.

/// Every octant except the first.
const OTHER_OCTANTS: [u8; 7] = [2, 8, 5, 4, 3, 7, 6];
/// The octants where |dy| > |dx|.
pub const STEEP: [u8; 4] = [2, 3, 6, 7];
/// The steep octants where dx or dy is negative.
const STEEP_WITH_NEGATIVE_STEP: [u8; 3] = [3, 6, 7];
/// The shallow octants where dx or dy is negative.
const SHALLOW_WITH_NEGATIVE_STEP: [u8; 3] = [4, 8, 5];
/// All the octants where dx or dy is negative.
const WITH_NEGATIVE_STEP: [u8; 6] = [7, 4, 3, 8, 5, 6];
/// The octants where dx and dy have opposite signs.
const NEGATIVE_SLOPE: [u8; 4] = [8, 7, 4, 3];
const STEEP_NEGATIVE_SLOPE: [u8; 2] = [3, 7];
/// The octants where dx is negative.
const LEFTWARD: [u8; 4] = [5, 4, 6, 3];
const SHALLOW_LEFTWARD: [u8; 2] = [4, 5];
/// The octants where dy is negative.
const DECREASING_Y: [u8; 4] = [8, 7, 5, 6];
/// The steep octants where dy is negative.
const STEEP_DECREASING_Y: [u8; 2] = [6, 7];

/// The octants where the step along the longer axis is negative.
const BACKWARD: [u8; 4] = [5, 4, 6, 7];

/// Can the mistake be seen in the picture of this case?
fn shows(diagnosis: Diagnosis, case: &Observed) -> bool {
    match diagnosis {
        Diagnosis::DirectionMissing => case.drawn.len() <= 2,
        Diagnosis::WrongDirection => !stays_near_line(case.line(), &case.drawn, 2),
        Diagnosis::SteepGaps => (1..case.line().steps() as usize).contains(&case.drawn.len()),
        Diagnosis::SteepAsDiagonal | Diagnosis::AxesNotSwappedBack => case.drawn.len() > 2,
        _ => true,
    }
}

/// The state of each octant, and the cases behind it.
struct Octants<'a, 'b> {
    evidence: &'b Evidence<'a>,
    states: &'b [State; 8],
}

impl<'a> Octants<'a, '_> {
    fn state(&self, octant: u8) -> State {
        self.states[usize::from(octant - 1)]
    }

    fn matching(&self, octants: &[u8], test: impl Fn(State) -> bool) -> Vec<u8> {
        octants.iter().copied().filter(|octant| test(self.state(*octant))).collect()
    }

    /// The list of octants replaces `{}` in `words`. The example comes from the first of `octants`.
    fn finding(&self, diagnosis: Diagnosis, words: &str, octants: &[u8]) -> Option<Finding<'a>> {
        let sorted = distinct(octants.iter().copied());
        let mut wrong = self.evidence.in_octant(*octants.first()?);
        wrong.retain(|case| !case.is_right());
        // An octant's state is true of most of its lines, and the example must be one of those.
        let is_typical = |case: &&Observed| match self.state(octants[0]) {
            State::Blank => shows(Diagnosis::DirectionMissing, case),
            _ => shows(diagnosis, case),
        };
        if diagnosis == Diagnosis::NeedsLeftToRight {
            wrong.retain(|case| self.depends_on_the_order(case));
        }
        if wrong.iter().any(is_typical) {
            wrong.retain(is_typical);
        }
        let mut finding = Finding::new(diagnosis, words.replace("{}", &in_octants(&sorted)), &wrong)?;
        if let Some(trouble) = finding.case.ending.trouble() {
            finding.evidence = format!("{} On {} the code {trouble}.", finding.evidence, finding.case.task);
        } else if diagnosis == Diagnosis::NegativeSlope && self.state(octants[0]) == State::Blank {
            finding.hint = "Most pixels of this line are missing. Which of your branches does it take? Does the condition of your loop still work when a coordinate gets smaller?";
        }
        Some(finding)
    }

    fn steep(&self) -> Option<Finding<'a>> {
        if self.state(2) == State::FarFromLine {
            return self.steep_without_a_pattern();
        }
        let (diagnosis, words) = match self.state(2) {
            State::Transposed => (
                Diagnosis::AxesNotSwappedBack,
                "Steep lines in {} are mirrored in the diagonal: the loop draws (y, x) instead of (x, y).",
            ),
            State::Diagonal => (Diagnosis::SteepAsDiagonal, "In {}, both x and y move in every step."),
            State::Blank => (Diagnosis::SteepGaps, "Steep lines in {} are not drawn."),
            // If the other steep octants work, the mistake is in how this octant is mirrored, not in its steps.
            State::AlongMinor if !self.matching(&STEEP_WITH_NEGATIVE_STEP, State::fails).is_empty() => (
                Diagnosis::SteepGaps,
                "Steep lines in {} get about one pixel for each column, so some rows have no pixel.",
            ),
            State::AlongMinorNearDiagonal => (
                Diagnosis::SteepGaps,
                "In {}, lines with a slope between 1 and 2 are treated as shallow, so some rows have no pixel.",
            ),
            _ => return None,
        };
        let hint = (self.state(2) == State::AlongMinorNearDiagonal).then_some(
            "Does your test for steepness keep the fraction? With integers, 7 / 4 is 1. In C, abs(1.75) is also 1.",
        );
        self.finding(diagnosis, words, &self.matching(&STEEP, |state| state == self.state(2)))
            .map(|finding| finding.with_hint(hint))
    }

    /// Describes steep lines that go wrong in several ways, by what at least a quarter of them have in common.
    fn steep_without_a_pattern(&self) -> Option<Finding<'a>> {
        let common = |diagnosis, words: &str, hint: Option<&'static str>| {
            let is_common = |octant: &u8| {
                let cases = self.evidence.in_octant(*octant);
                self.state(*octant).fails()
                    && 4 * cases.iter().filter(|case| shows(diagnosis, case)).count() >= cases.len()
            };
            let octants: Vec<_> = STEEP.into_iter().filter(is_common).collect();
            self.finding(diagnosis, words, &octants).filter(|_| is_common(&2)).map(|finding| finding.with_hint(hint))
        };
        let branch = "Which branch of your code does this line take? A steep line needs a loop that steps along y until it reaches the last row.";
        let step = "In each step of a steep line, y moves by 1 and x moves by dx / dy, which is 1 / m. How far does your code move them?";
        let is_blank = |case: &&Observed| case.drawn.is_empty();
        let second = self.evidence.in_octant(2);
        if 3 * second.iter().copied().filter(is_blank).count() > second.len() {
            return common(
                Diagnosis::DirectionMissing,
                "In {}, many steep lines get no more than two pixels.",
                Some(branch),
            );
        }
        if self.matching(&STEEP, State::fails).len() < STEEP.len() {
            return None;
        }
        let step = (self.evidence.exercise == Exercise::Dda).then_some(step);
        common(Diagnosis::WrongDirection, "In {}, many steep lines move away from the true line.", step).or_else(|| {
            common(Diagnosis::SteepGaps, "In {}, many steep lines have fewer pixels than rows.", Some(branch))
        })
    }

    /// Does the code draw something else for the line with the same slope and length that goes the other way?
    fn depends_on_the_order(&self, case: &Observed) -> bool {
        let extent = |it: &Observed| [it.line().dx().round(), it.line().dy().round()];
        let shape = |it: &Observed| {
            let corner = it.line().bounds().origin;
            it.drawn.iter().map(|pixel| pixel.offset(-corner.x, -corner.y)).collect::<Vec<_>>()
        };
        let mut opposites = self.evidence.small.iter().filter(|it| extent(it) == extent(case).map(|part| -part));
        opposites.all(|it| it.ending != case.ending || shape(it) != shape(case))
    }

    /// The octants in which the code steps along the wrong axis, for example because its test for steepness ignores
    /// signs. Lines that go in the wrong direction can have equally few pixels, but those are not on the true line.
    fn on_wrong_axis(&self) -> Vec<u8> {
        let is_on_the_line = |octant: &u8| {
            let cases = self.evidence.in_octant(*octant);
            10 * cases.iter().filter(|case| stays_near_line(case.line(), &case.drawn, 1)).count() > 8 * cases.len()
        };
        let asked: &[u8] = if self.state(2).fails() { &SHALLOW_WITH_NEGATIVE_STEP } else { &WITH_NEGATIVE_STEP };
        self.matching(asked, |state| state == State::AlongMinor).into_iter().filter(is_on_the_line).collect()
    }
}

pub fn diagnose<'a>(evidence: &Evidence<'a>, states: &[State; 8]) -> Vec<Finding<'a>> {
    let all_octants = Octants { evidence, states };
    // These are the directions of a larger and a smaller y, as the student sees them.
    let [down, up] = evidence.screen.y_axis.bottom_first(["down", "up"]);
    let (failing, on_wrong_axis) = (all_octants.matching(&OTHER_OCTANTS, State::fails), all_octants.on_wrong_axis());
    if failing.len() == OTHER_OCTANTS.len() && all_octants.state(2) != State::Transposed {
        let words = if matches!(states[0].model(), Some(Model { rows: Rows::Rounded(_), .. })) {
            format!(
                "The code draws shallow lines that go {up} and to the right, but it fails in each of the other seven octants."
            )
        } else {
            "The code also fails in each of the seven octants after the first.".to_owned()
        };
        return Vec::from_iter(all_octants.finding(Diagnosis::FirstOctantOnly, &words, &failing));
    }
    let gaps = || {
        let hint = "Does your choice of the longer axis still work when dx or dy is negative?";
        // With `max(dx, dy)` as the number of steps, there are no steps if both are negative.
        let blank = all_octants.matching(&[5, 6], |state| state == State::Blank);
        let also = if blank.is_empty() {
            String::new()
        } else {
            format!(" In {}, most lines get no more than two pixels.", in_octants(&blank))
        };
        let words = &format!("In {{}}, the code steps along the shorter axis, so the lines have gaps.{also}");
        all_octants.finding(Diagnosis::SteepGaps, words, &on_wrong_axis).map(|finding| finding.with_hint(Some(hint)))
    };
    let mut findings = Vec::from_iter(all_octants.steep().or_else(gaps));

    // If no steep line works, the steep octants say nothing about signs.
    let is_left_over = |octant: &u8| {
        !on_wrong_axis.contains(octant)
            && (!all_octants.state(2).fails() || SHALLOW_WITH_NEGATIVE_STEP.contains(octant))
    };
    let rest: Vec<u8> = failing.into_iter().filter(is_left_over).collect();
    let among = |octants: &[u8]| octants.iter().copied().filter(|octant| rest.contains(octant)).collect::<Vec<_>>();
    let all_fail = |octants: &[u8]| among(octants).len() == octants.len();
    let fails_only_in = |octants: &[u8]| on_wrong_axis.is_empty() && among(octants).len() == rest.len();

    if all_fail(&DECREASING_Y) && fails_only_in(&DECREASING_Y) {
        let words = &format!("In {{}}, the code fails on lines that go {down}.");
        findings.extend(all_octants.finding(Diagnosis::NegativeSlope, words, &DECREASING_Y));
        return findings;
    }
    let leftward = all_fail(&SHALLOW_LEFTWARD);
    // If the rows are far from the line, stepping along the wrong axis looks the same as a wrong sign.
    let may_be_on_wrong_axis = all_octants.state(1).ends_far_away() && fails_only_in(&STEEP_NEGATIVE_SLOPE);
    // Octant 8 differs from the first only in the sign of dy. The other negative slopes are in octants 3, 4 and 7.
    let falling = all_fail(&[8]) || (!leftward && fails_only_in(&[3, 4, 7]) && !may_be_on_wrong_axis);
    if falling {
        let octants = among(&NEGATIVE_SLOPE);
        let ways = [(7..=8, format!("{down} and to the right")), (3..=4, format!("{up} and to the left"))];
        let ways = ways.into_iter().filter(|(own, _)| octants.iter().any(|it| own.contains(it))).map(|(_, way)| way);
        let steep = if octants.iter().all(|it| STEEP.contains(it)) { "steep " } else { "" };
        let words =
            &format!("In {{}}, the code fails on {steep}lines that go {}.", ways.collect::<Vec<_>>().join(", or "));
        let hint = (!all_octants.state(8).fails() || all_octants.matching(&NEGATIVE_SLOPE, State::fails).len() == 1)
            .then_some("Other lines with a negative slope work. What does your code do differently for these lines?");
        findings.extend(
            all_octants.finding(Diagnosis::NegativeSlope, words, &octants).map(|finding| finding.with_hint(hint)),
        );
    }
    if leftward && !falling && all_fail(&STEEP_DECREASING_Y) && !all_fail(&[3]) {
        let words =
            &format!("In {{}}, the code fails on shallow lines that go left, and on steep lines that go {down}.");
        findings.extend(all_octants.finding(Diagnosis::NeedsLeftToRight, words, &among(&BACKWARD)));
    } else if leftward || (!falling && fails_only_in(&LEFTWARD) && !all_fail(&[6])) {
        let words = "In {}, the code fails on lines that go from right to left.";
        findings.extend(all_octants.finding(Diagnosis::NeedsLeftToRight, words, &among(&LEFTWARD)));
    } else if !falling && on_wrong_axis.is_empty() && all_fail(&[6]) && !all_octants.state(1).ends_far_away() {
        let words = &format!("In {{}}, the code fails on steep lines that go {down}.");
        findings.extend(all_octants.finding(Diagnosis::NeedsLeftToRight, words, &among(&STEEP_DECREASING_Y)));
    }
    findings
}
