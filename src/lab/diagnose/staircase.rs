//! Diagnoses a first octant that no model predicts, if it has one pixel in each column.

use super::model::Model;
use super::{Diagnosis, Evidence, Finding, Observed};
use crate::lab::{Ending, Exercise};
use crate::raster::Pixel;

fn is_a_staircase(case: &Observed) -> bool {
    // The start may be drawn before the loop, which then draws in the same column again.
    let start = case.line().start.round();
    let is_a_step = |pair: &[Pixel]| {
        (pair[1].x == pair[0].x + 1 && matches!(pair[1].y - pair[0].y, 0 | 1)) || *pair == [start, start.offset(0, 1)]
    };
    let starts_right = case.drawn.first().is_some_and(|first| first.distance(start) <= 1);
    case.ending == Ending::Returned && starts_right && case.drawn.windows(2).all(is_a_step)
}

/// Do nine in ten of the steps change row?
fn are_diagonal_runs(cases: &[&Observed]) -> bool {
    let steps = || cases.iter().flat_map(|case| case.drawn.windows(2));
    10 * steps().filter(|pair| pair[0].y != pair[1].y).count() > 9 * steps().count()
}

/// Returns how many columns too late the line starts, and how many columns past the end it stops.
fn end_offsets(case: &Observed) -> [i32; 2] {
    let [start, end] = case.line().ends().map(|end| end.round().x);
    [case.drawn[0].x - start, case.drawn[case.drawn.len() - 1].x - end]
}

/// `inside` is the model of the pixels between the ends, if there is one.
pub fn diagnose<'a>(evidence: &Evidence<'a>, inside: Option<Model>) -> Vec<Finding<'a>> {
    let cases = evidence.in_octant(1);
    if !cases.iter().all(|case| is_a_staircase(case)) {
        return Vec::new();
    }
    let cases_where = |test: fn(&Observed) -> bool| cases.iter().copied().filter(|case| test(case)).collect::<Vec<_>>();
    let mut findings = Vec::new();
    let mut wrong_rows = cases_where(|case| case.faults.extra.iter().any(|pixel| pixel.x <= case.line().end.round().x));
    // A line that is one row away from its first pixel onwards may change row at the right steps.
    if cases.iter().all(|case| case.drawn[0].y != case.line().start.round().y) {
        wrong_rows.clear();
    }
    let hint = if evidence.exercise == Exercise::Bres {
        "Calculate x, y and the decision value by hand for each step of this case. At which step does your code first get a different value?"
    } else {
        "Calculate the exact y by hand for each step of this case, and round it. At which step does your code first get a different value?"
    };
    let words = "In octant 1, the code changes row too early or too late.";
    let finding = match inside.and_then(|model| Some((model, model.rows.mistakes().next()?))) {
        Some((model, mistake)) => {
            let (description, hint) = model.advice(mistake, evidence);
            Finding::new(mistake, format!("In octant 1, {description}."), &wrong_rows).map(|it| it.with_hint(hint))
        }
        None if cases.iter().all(|case| case.drawn.iter().all(|pixel| pixel.y == case.drawn[0].y)) => {
            let hint =
                "In which branch of your loop does y change? Does that branch ever run? Does x move in every step?";
            Finding::new(Diagnosis::ErrorNotUpdated, "In octant 1, the code never changes row.", &wrong_rows)
                .map(|it| it.with_hint(Some(hint)))
        }
        None if are_diagonal_runs(&cases) => {
            let hint =
                "Does x move, and is a pixel drawn, in the steps where y stays the same? Does that branch ever run?";
            Finding::new(
                Diagnosis::ErrorNotUpdated,
                "In octant 1, the code changes row at nearly every step.",
                &wrong_rows,
            )
            .map(|it| it.with_hint(Some(hint)))
        }
        None => Finding::new(Diagnosis::ErrorMisscaled, words, &wrong_rows).map(|it| it.with_hint(Some(hint))),
    };
    findings.extend(finding);
    let goes_on = cases_where(|case| end_offsets(case)[1] > 0);
    if goes_on.len() < cases.len() {
        let words = "In octant 1, the code sometimes continues past the end of the line.";
        findings.extend(Finding::new(Diagnosis::Overshoots, words, &goes_on));
    }
    let stops_short = cases_where(|case| end_offsets(case)[1] < 0);
    if stops_short.len() < cases.len() && cases.iter().all(|case| case.faults.extra.is_empty()) {
        let words = "In octant 1, the code sometimes stops before the end, so one endpoint is not drawn.";
        let hint = "A sum of floats is rarely exact. Does the condition of your loop compare floats? Count the steps with an integer instead.";
        let hint = (evidence.exercise == Exercise::Dda).then_some(hint);
        findings.extend(Finding::new(Diagnosis::LastPixelMissing, words, &stops_short).map(|it| it.with_hint(hint)));
    }
    let mut add_if_always = |diagnosis, words: &str, test: fn(&Observed) -> bool| {
        if cases.iter().all(|case| test(case)) {
            findings.extend(Finding::new(diagnosis, format!("In octant 1, {words}."), &cases));
        }
    };
    add_if_always(Diagnosis::FirstPixelMissing, "the code does not draw the endpoint that it starts from", |case| {
        end_offsets(case)[0] > 0
    });
    add_if_always(Diagnosis::LastPixelMissing, "the code stops before the end, so one endpoint is not drawn", |case| {
        end_offsets(case)[1] < 0
    });
    add_if_always(Diagnosis::Overshoots, "the code continues past the end of the line", |case| {
        end_offsets(case)[1] > 0
    });
    findings
}
