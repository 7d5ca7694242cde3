//! Finds the mistakes in a line function, from the state of each octant.

use super::model::{Ends, Model, Rounding, Rows};
use super::octants::{
    DrawnLine, drawings, fits, fitting_models, is_informative, is_near, model_between_the_ends, only_stray,
    with_any_ends,
};
use super::state::State;
use super::{
    Diagnosis, Evidence, Finding, MIN_CASES, Observed, aim, clearest, density, directions, has_any, in_octants, rise,
    staircase,
};
use crate::lab::{Ending, Group, Position};
use crate::raster::{Axis, Pixel, Point, TrueLine};
use crate::sorting::sort_by_key;

/// The numbers of the octants that are in `state`.
fn octants_in(states: &[State; 8], state: State) -> Vec<u8> {
    (1..=8).filter(|number| states[usize::from(number - 1)] == state).collect()
}

fn stops_early<'a>(evidence: &Evidence<'a>, states: &[State; 8]) -> Option<Finding<'a>> {
    let octants = octants_in(states, State::Unfinished);
    let mut examples = evidence.in_octant(*octants.first()?);
    let how_often = if examples.iter().any(|case| case.is_right()) { " sometimes" } else { "" };
    examples.retain(|case| case.faults.missing.len() >= 2 && case.drawn.len() >= 3);
    let words = format!(
        "In {}, the code{how_often} stops before the end of the line. The pixels that it does draw are correct.",
        in_octants(&octants)
    );
    Finding::new(Diagnosis::StopsEarly, words, &examples)
}

fn stray_pixel<'a>(evidence: &Evidence<'a>, states: &[State; 8]) -> Option<Finding<'a>> {
    let octants = octants_in(states, State::HasAStray);
    let stray = |case: &Observed| only_stray((case.line(), &case.drawn)).filter(|it| !Position::may_be_clamped(*it));
    let mut examples = evidence.in_octant(*octants.first()?);
    examples.retain(|case| case.ending == Ending::Returned && stray(case).is_some());
    let case = clearest(&examples)?;
    let words = format!(
        "In {}, one pixel can be far from the rest of the line. On {} that pixel is {}.",
        in_octants(&octants),
        case.task,
        stray(case)?
    );
    let hint = "Do you draw a pixel before or after your loop? Do you swap, mirror and shift it in the same way as the others?";
    Finding::new(Diagnosis::StrayPixel, words, &[case]).map(|finding| finding.with_hint(Some(hint)))
}

fn not_drawn<'a>(evidence: &Evidence<'a>, states: &[State; 8]) -> Option<Finding<'a>> {
    let octants = octants_in(states, State::Blank);
    let mut examples = evidence.in_octant(1);
    examples.retain(|case| case.drawn.len() <= 2 && !case.is_right());
    let is_drawn = |case: &&&Observed| case.octants().all(|octant| octant == 0) && is_near((case.line(), &case.drawn));
    if let Some(long) = evidence.long.iter().find(is_drawn) {
        let words = format!(
            "In octant 1, most short lines get no more than two pixels. But the code does draw the line {}.",
            long.task
        );
        let hint = "Is the condition of your loop true at the start? Does it compare a coordinate with a length?";
        return Finding::new(Diagnosis::StopsEarly, words, &examples).map(|it| it.with_hint(Some(hint)));
    }
    let words = format!("In {}, most lines get no more than two pixels.", in_octants(&octants));
    Finding::new(Diagnosis::DirectionMissing, words, &examples)
}

/// Code that was written for another octant can match a wrong decision value in the first, by chance.
fn only_other_octants<'a>(evidence: &Evidence<'a>, states: &[State; 8]) -> Option<Finding<'a>> {
    let rows = states[0].model()?.rows;
    // If other shallow octants fit too, the mistake is in the branch that they share.
    let is_shared = [3, 4, 7].iter().all(|index| states[*index].model().is_some_and(|model| model.rows == rows));
    let is_a_guess = matches!(rows, Rows::Decided(_)) && rows.ends_far_away() && !is_shared;
    let is_right = |number: &u8| states[usize::from(number - 1)].model().is_some_and(|model| model.rows == Rows::RIGHT);
    let right: Vec<u8> = (2..=8).filter(is_right).collect();
    let mut examples = evidence.in_octant(1);
    examples.retain(|case| is_a_guess && !right.is_empty() && !case.is_right());
    let words = format!("The lines in {} have the correct rows, but those in octant 1 do not.", in_octants(&right));
    let hint =
        "Which of your branches does this line take? Do its formulas suit the signs and the sizes of this dx and dy?";
    Finding::new(Diagnosis::WrongDirection, words, &examples).map(|finding| finding.with_hint(Some(hint)))
}

fn one_pixel_in_each_row<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let mut examples = evidence.in_octant(1);
    examples.retain(|case| !case.is_right() && is_informative(&(case.line(), &[])));
    // A dotted line has about as many pixels, but their number follows the columns instead of the rows.
    let spare = examples.iter().map(|case| case.drawn.len() as i32 - rise(case.line()) as i32);
    let never_moves_x = examples.iter().all(|case| case.drawn.iter().filter(|it| it.x != case.drawn[0].x).count() <= 1);
    if spare.clone().max()? - spare.min()? > 1 || never_moves_x {
        return None;
    }
    // A loop over the rows would draw the middle pixel of each row, not the first.
    let starts_its_row = |case: &&Observed| {
        let (line, ends) = (TrueLine::new(case.line(), Axis::X), case.line().ends().map(Point::round));
        let is_first = |it: &Pixel| line.distance(*it) <= 0.5 && line.distance(it.offset(-1, 0)) >= 0.5;
        case.drawn.iter().all(|pixel| ends.contains(pixel) || is_first(pixel))
    };
    if examples.iter().all(starts_its_row) {
        let words = "In octant 1, the code draws only in the steps where the row changes.";
        let hint = "Is the statement that draws inside one branch of your if? Both branches need a pixel.";
        return Finding::new(Diagnosis::SkipsPixels, words, &examples).map(|it| it.with_hint(Some(hint)));
    }
    // A line that stops early may have as many pixels as it has rows, but several of them in one row.
    let shares_a_row = |case: &&&Observed| {
        let ends = case.line().ends().map(Point::round);
        case.drawn.windows(2).any(|pair| pair[0].y == pair[1].y && !pair.iter().any(|pixel| ends.contains(pixel)))
    };
    let all = evidence.in_octant(1);
    let is_true = 20 * all.iter().filter(shares_a_row).count() < all.len();
    let words = "In octant 1, the code draws about one pixel for each row instead of one for each column.";
    Finding::new(Diagnosis::WrongAxis, words, &examples).filter(|_| is_true)
}

pub fn diagnose<'a>(evidence: &Evidence<'a>, states: &[State; 8]) -> Vec<Finding<'a>> {
    if let Some(finding) = mistake_before_stopping(evidence) {
        return vec![finding];
    }
    match states[0] {
        State::Blank => return Vec::from_iter(not_drawn(evidence, states)),
        State::AlongMinor if let Some(finding) = one_pixel_in_each_row(evidence) => return vec![finding],
        _ => {}
    }
    if let Some(finding) = only_other_octants(evidence, states) {
        return vec![finding];
    }
    // A line that jumps to its last row looks like one that starts from the other end and never leaves that row.
    if states[0].model().is_none_or(|model| model.is_reversed && model.rows.ends_far_away())
        && let Some(finding) = aim::diagnose(evidence)
    {
        return vec![finding];
    }
    if evidence.in_octant(1).iter().all(|case| case.ending != Ending::Returned) {
        // The code does not finish any line of the first octant. That must be fixed before other directions matter.
        return Vec::new();
    }
    let mut findings = Vec::new();
    let too_many_or_few = if states[0].model().is_none() { density::diagnose(evidence) } else { Vec::new() };
    if let (true, Some(dashes)) = (too_many_or_few.is_empty(), density::long_dashes(evidence)) {
        return vec![dashes];
    }
    if !states[0].fails() {
        findings.extend(stops_early(evidence, states));
    }
    if states[0].model().is_none() && states[0] != State::Unfinished {
        findings.extend(staircase::diagnose(evidence, model_between_the_ends(evidence)));
        findings.extend(too_many_or_few);
    }
    // A thick line is far from the true line in some directions only because it is thick.
    if states[0].fails() || has_any(&findings, &[Diagnosis::TooThick]) {
        return findings;
    }
    // A mistake in the first octant is the surest, and the one to fix first.
    let mut row_mistakes = Diagnosis::ROW_MISTAKES.to_vec();
    if has_any(&findings, &Diagnosis::ROW_MISTAKES) {
        // The first octant's rows follow no model, so a model fits another octant only by chance.
        row_mistakes.clear();
    }
    let first_model = states[0].model();
    sort_by_key(&mut row_mistakes, |it| !first_model.is_some_and(|model| model.mistakes().any(|own| own == *it)));
    let in_the_loop =
        row_mistakes.into_iter().chain(Diagnosis::END_MISTAKES).filter_map(|it| modelled_mistake(evidence, states, it));
    let first_octant = evidence.in_octant(1);
    let wrong = first_octant.iter().filter(|case| !case.is_right() && case.ending == Ending::Returned).count();
    let is_unexplained = findings.is_empty() && states[0] == State::Near && wrong > 0;
    let by_direction = directions::diagnose(evidence, states).into_iter().chain(straight_lines(evidence, states));
    for finding in in_the_loop.chain(stray_pixel(evidence, states)).chain(by_direction) {
        if findings.iter().all(|known| known.diagnosis != finding.diagnosis) {
            findings.push(finding);
        }
    }
    // If the first endpoint is drawn, "first pixel missing" would mean that the loop runs backwards. The missing last
    // pixel already explains that case.
    if first_model.is_none() && has_any(&findings, &[Diagnosis::LastPixelMissing]) {
        let has_its_start = |case: &Observed| case.drawn.contains(&case.line().start.round());
        findings.retain(|it| it.diagnosis != Diagnosis::FirstPixelMissing || !has_its_start(it.case));
    }
    if let (true, Some(first)) = (is_unexplained, findings.first_mut()) {
        let many = if 2 * wrong > first_octant.len() { "Most" } else { "Some" };
        first.evidence =
            format!("{} {many} lines in octant 1 are wrong too, although they are near the true line.", first.evidence);
    }
    findings
}

/// A loop that runs until it reaches the endpoint exactly never ends if its rows are wrong. So if the code does not
/// return in the first octant, this function looks at what it drew up to the endpoint's column.
fn mistake_before_stopping<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let cases = evidence.in_octant(1);
    let mut stopped: Vec<_> = cases.iter().copied().filter(|case| case.ending != Ending::Returned).collect();
    if stopped.is_empty() {
        return None;
    }
    let as_far_as_the_end = |case: &&Observed| {
        let drawn = case.drawn.iter().copied().filter(|pixel| pixel.x <= case.line().end.round().x);
        (case.line(), drawn.collect::<Vec<_>>())
    };
    let cut: Vec<_> = cases.iter().rev().map(as_far_as_the_end).collect();
    let cut: Vec<DrawnLine> = cut.iter().map(|(line, drawn)| (*line, drawn.as_slice())).collect();
    let model = fitting_models(evidence, &cut).into_iter().min_by_key(|model| model.mistakes().count())?;
    let mistake = model.rows.mistakes().next()?;
    stopped.retain(|case| !model.without(mistake).predicts(case.line(), &as_far_as_the_end(case).1));
    let (case, (description, hint)) = (clearest(&stopped)?, model.advice(mistake, evidence));
    let words = format!("On {} the code {}. Before that, {description}.", case.task, case.ending.trouble()?);
    Finding::new(mistake, words, &[case]).map(|finding| finding.with_hint(hint))
}

fn modelled_mistake<'a>(evidence: &Evidence<'a>, states: &[State; 8], mistake: Diagnosis) -> Option<Finding<'a>> {
    let models = states.iter().zip(1..).filter_map(|(state, number)| Some((state.model()?, number)));
    let affected: Vec<_> = models.filter(|(model, _)| model.mistakes().any(|own| own == mistake)).collect();
    // The descriptions are written for shallow lines.
    let shallow = affected.iter().find(|(_, number)| !directions::STEEP.contains(number));
    let &(model, number) = shallow.or(affected.first())?;
    let (fixed, mut examples) = (model.without(mistake), evidence.in_octant(number));
    examples.retain(|case| case.ending == Ending::Returned && !fixed.predicts(case.line(), &case.drawn));
    if mistake == Diagnosis::Truncates && model.rows == Rows::Rounded(Rounding::HalfThenCast) {
        // A line that has negative pixels only because it overshoots is not a good example of this mistake.
        examples.retain(|case| case.task.numbers().iter().any(|number| *number < 0));
    }
    // A wrong row beyond the end of the line does not show the mistake well.
    if Diagnosis::ROW_MISTAKES.contains(&mistake) && examples.iter().any(|case| !case.faults.missing.is_empty()) {
        examples.retain(|case| !case.faults.missing.is_empty());
    }
    if mistake == Diagnosis::FirstPixelMissing {
        examples.retain(|case| !case.faults.missing.is_empty() && case.lacks_an_endpoint());
    }
    // Code often swaps the endpoints of other lines, but rarely those of a line whose x and y both grow.
    let may_be_swapped = affected.iter().all(|(_, number)| *number > 2);
    let advice = |model: &Model| match model.missing_end(mistake).filter(|_| may_be_swapped) {
        Some(advice) => advice,
        None => model.advice(mistake, evidence),
    };
    let (description, hint) = advice(&model);
    let octants: Vec<_> = affected.iter().filter(|(model, _)| advice(model).0 == description).map(|it| it.1).collect();
    let is_mostly_wrong = |number: &u8| {
        let cases = evidence.in_octant(*number);
        2 * cases.iter().filter(|case| !case.is_right()).count() > cases.len()
    };
    let others: Vec<_> = (1..=8).filter(|number| !octants.contains(number)).filter(is_mostly_wrong).collect();
    let description = match (shallow, octants.iter().any(|number| directions::STEEP.contains(number))) {
        (_, false) => description.to_owned(),
        (Some(_), true) => description.replacen("changes row", "changes row (or column, in a steep line)", 1),
        (None, true) => description.replace(" row", " column"),
    };
    let is_everywhere = octants.len() == states.iter().filter(|state| **state != State::NotAsked).count();
    let evidence = if is_everywhere {
        format!("{}{}.", description[..1].to_uppercase(), &description[1..])
    } else {
        let also = if others.is_empty() {
            String::new()
        } else {
            format!(" Most lines in {} are wrong too, and they may share this mistake.", in_octants(&others))
        };
        format!("In {}, {description}.{also}", in_octants(&octants))
    };
    Finding::new(mistake, evidence, &examples).map(|finding| finding.with_hint(hint))
}

/// Checks horizontal, vertical and diagonal lines. Programs often have a separate branch for these, or forget them.
fn straight_lines<'a>(evidence: &Evidence<'a>, states: &[State; 8]) -> Vec<Finding<'a>> {
    const HEADINGS: [[i32; 2]; 8] = [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1]];
    let cases_towards = |heading: [i32; 2]| {
        let straight = |case: &&Observed| !matches!(case.group, Group::Octant(_)) && case.heading() == heading;
        evidence.small.iter().copied().filter(straight).collect::<Vec<_>>()
    };
    let is_blank = |cases: &[&Observed]| {
        let all = drawings(cases);
        all.len() >= MIN_CASES && all.iter().all(|(_, drawn)| drawn.len() <= 2)
    };
    let findings = HEADINGS.into_iter().enumerate().filter_map(|(index, heading)| {
        let (cases, beside) = (cases_towards(heading), [states[index], states[(index + 7) % 8]]);
        let wrong: Vec<_> = cases.iter().copied().filter(|case| !case.is_right()).collect();
        if beside.iter().any(|state| state.fails() || *state == State::Unfinished) {
            return None;
        }
        let kind = wrong.first()?.group;
        if is_blank(&cases) {
            let opposite = drawings(&cases_towards(heading.map(|part| -part)));
            if opposite.iter().any(|(_, drawn)| drawn.len() > 2) {
                let words =
                    format!("Some {kind} lines are drawn only when their endpoints are given in the opposite order.");
                return Finding::new(Diagnosis::NeedsLeftToRight, words, &wrong);
            }
            let example = clearest(&wrong)?.task;
            let words = format!(
                "Some {kind} lines, such as {example}, are not drawn. Lines in the neighbouring directions are."
            );
            let hint = "Which of your branches does this line take? Is the condition of your loop true at the start?";
            return Finding::new(Diagnosis::DirectionMissing, words, &wrong).map(|it| it.with_hint(Some(hint)));
        }
        let has_right_ends = |state: &State| {
            *state == State::NotAsked || state.model().is_some_and(|model| model.ends == Ends::default())
        };
        if !beside.iter().all(has_right_ends) {
            return None;
        }
        let model = with_any_ends(Rows::RIGHT).find(|model| fits(*model, &drawings(&cases)))?;
        let mistake = model.ends.mistakes().next()?;
        Finding::new(mistake, format!("On {kind} lines, {}.", model.advice(mistake, evidence).0), &wrong)
    });
    findings.collect()
}
