//! The first octant works. Which of the others do not, and how?
//!
//! Octants are counted anticlockwise: 1 and 2 go up and right, 3 and 4 up and left, and so on.

use std::collections::HashSet;

use super::{Diagnosis, Evidence, Finding, Observed, finding};
use crate::lab::judge;
use crate::raster::{Axis, Coord, Line, Walk};

pub fn diagnose<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let rules = [axes_not_swapped_back, first_octant_only, steep_gaps, wrong_axis, negative_slope, needs_left_to_right];
    rules.into_iter().find_map(|rule| rule(evidence))
}

fn axes_not_swapped_back<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let is_transposed = |case: &&Observed| {
        let transposed = judge::as_set(case.drawn.iter().map(|pixel| pixel.along(Axis::Y)).collect());
        judge::faults(evidence.exercise, case.task, &transposed, None).is_empty()
    };
    let steep = evidence.wrong_in(&[2]);
    let words = "Steep lines come out mirrored in the diagonal: each pixel is at (y, x).";
    finding(Diagnosis::AxesNotSwappedBack, words, &steep)
        .filter(|_| evidence.mostly_fails(2) && steep.iter().all(is_transposed))
}

fn first_octant_only<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let words = "Shallow lines that go up and to the right are right; the other seven octants are not.";
    finding(Diagnosis::FirstOctantOnly, words, &evidence.wrong)
        .filter(|_| (2..=8).all(|octant| evidence.mostly_fails(octant)))
}

fn steep_gaps<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let steep = evidence.wrong_in(&[2]);
    let has_one_a_column = |case: &&Observed| {
        let columns = case.line().start.x.round()..=case.line().end.x.round();
        case.drawn.iter().all(|pixel| columns.contains(&pixel.x))
            && case.drawn.windows(2).all(|pair| pair[0].x + 1 == pair[1].x)
    };
    let words = if steep.iter().all(|case| case.drawn.len() <= 1) {
        "Shallow lines are drawn, but steep lines are not."
    } else {
        "Steep lines get one pixel in each column, which leaves rows without any."
    };
    finding(Diagnosis::SteepGaps, words, &steep)
        .filter(|_| evidence.mostly_fails(2) && steep.iter().all(has_one_a_column))
}

/// A test for steepness that forgets the signs picks the wrong axis in some octants only.
fn wrong_axis<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let is_along_minor = |case: &&Observed| {
        let minor = case.line().major_axis().other();
        let columns: HashSet<_> = case.drawn.iter().map(|pixel| pixel.along(minor).x).collect();
        columns.len() == case.drawn.len() && columns.len() == Walk::forwards(case.line(), minor).steps() as usize + 1
    };
    let (along_minor, others): (Vec<_>, Vec<_>) =
        evidence.wrong_in(&[1, 2, 3, 4, 5, 6, 7, 8]).into_iter().partition(is_along_minor);
    let words = "Some lines are stepped along their shorter axis, which leaves gaps.";
    finding(Diagnosis::SteepGaps, words, &along_minor)
        .filter(|_| along_minor.len() > 100 && others.iter().all(|case| case.drawn.len() <= 1))
}

fn negative_slope<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let all_wrong = |test: fn(Line) -> bool| evidence.wrong.iter().all(|case| test(case.line()));
    let is_confined =
        all_wrong(|line| line.dx().units() * line.dy().units() < 0) || all_wrong(|line| line.dy() < Coord::ZERO);
    let falling = evidence.wrong_in(&[8]);
    let never_descends =
        falling.iter().all(|case| case.drawn.iter().all(|pixel| pixel.y >= case.line().start.y.round()));
    let words = "Lines that rise to the right are right, but lines that fall are not.";
    if evidence.mostly_fails(8) && (is_confined || never_descends) {
        return finding(Diagnosis::NegativeSlope, words, &falling);
    }
    let only_steep_ones = is_confined && evidence.mostly_fails(3) && evidence.mostly_fails(7);
    finding(Diagnosis::NegativeSlope, words, &evidence.wrong).filter(|_| only_steep_ones)
}

fn needs_left_to_right<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let right: HashSet<Line> = evidence.all.iter().filter(|case| case.is_right()).map(|case| case.line()).collect();
    let runs_backwards = |line: Line| line.dx() < Coord::ZERO || line.along(line.major_axis()).dx() < Coord::ZERO;
    let is_mended_by_reversing =
        |case: &&Observed| runs_backwards(case.line()) && right.contains(&case.line().reversed());
    let leftward = evidence.mostly_fails(4) && evidence.mostly_fails(5);
    let downward = evidence.mostly_fails(6) && evidence.mostly_fails(7);
    let wrong = if evidence.wrong.iter().all(is_mended_by_reversing) {
        evidence.wrong.clone()
    } else {
        evidence.wrong_in(&[4, 5])
    };
    let wrong: Vec<_> = wrong.into_iter().skip_while(|case| leftward && case.line().dx() == Coord::ZERO).collect();
    let way = if leftward { "from right to left" } else { "downwards" };
    let words =
        format!("Lines that run {way} are wrong, though the same lines are right when given the other way round.");
    finding(Diagnosis::NeedsLeftToRight, words, &wrong)
        .filter(|_| (leftward || downward) && wrong.iter().all(is_mended_by_reversing))
}
