//! Finds the [`State`] of each octant: the simplest [`Model`] that draws its lines, or else what they look like.

use super::model::{Ends, Model, Rows};
use super::recurrence::Recurrence;
use super::state::State;
use super::{Diagnosis, Evidence, MIN_CASES, Observed, directions, rise, stays_near_line};
use crate::lab::judge::as_set;
use crate::lab::{Ending, Exercise, Group, Language};
use crate::raster::{Axis, Grid, Line, Octant, Pixel, Point};

/// A line for which the code returned, and the pixels that it drew.
pub type DrawnLine<'a> = (Line, &'a [Pixel]);

/// The lines for which the code returned. The longest come first, because they rule out wrong models soonest.
pub fn drawings<'a>(cases: &[&'a Observed]) -> Vec<DrawnLine<'a>> {
    let returned = cases.iter().rev().filter(|case| case.ending == Ending::Returned);
    returned.map(|case| (case.line(), case.drawn.as_slice())).collect()
}

pub fn fits(model: Model, drawings: &[DrawnLine]) -> bool {
    drawings.len() >= MIN_CASES && drawings.iter().all(|(line, drawn)| model.predicts(*line, drawn))
}

/// Combines `rows` with every kind of [`Ends`], starting from either endpoint.
pub fn with_any_ends(rows: Rows) -> impl Iterator<Item = Model> {
    [false, true]
        .into_iter()
        .flat_map(move |is_reversed| Ends::all().map(move |ends| Model { rows, ends, is_reversed }))
}

/// The lines with a slope of 1 that border the first octant.
fn first_diagonals<'a>(evidence: &Evidence<'a>) -> Vec<DrawnLine<'a>> {
    let mut cases = evidence.in_group(Group::Diagonal);
    cases.retain(|case| case.heading() == [1, 1]);
    drawings(&cases)
}

/// Returns every model without a decision value that fits. For Bresenham, it adds the simplest recurrence that fits
/// from each endpoint.
pub fn fitting_models(evidence: &Evidence, drawings: &[DrawnLine]) -> Vec<Model> {
    let exercise = evidence.exercise;
    // A lost fraction cannot make a diagonal or a steep line flat. After a crash, there may be no diagonals.
    let mut rising = first_diagonals(evidence);
    if rising.iter().all(|(_, drawn)| drawn.len() <= 2) {
        rising = self::drawings(&evidence.in_octant(2));
    }
    let never_moves_y = rising.iter().all(|(_, drawn)| drawn.iter().all(|pixel| pixel.y == drawn[0].y))
        && rising.iter().any(|(_, drawn)| drawn.len() > 2);
    let simple_rows = Rows::without_decision_value()
        .filter(|rows| exercise == Exercise::Dda || !matches!(rows, Rows::RoundedEachStep(_) | Rows::RoundedSlope(_)))
        .filter(|rows| !(never_moves_y && matches!(rows, Rows::Divided(_) | Rows::RoundedEachStep(_))))
        .filter(|rows| !(evidence.has_no_slope && rows.needs_a_slope()));
    let mut models: Vec<_> = simple_rows.flat_map(with_any_ends).filter(|model| fits(*model, drawings)).collect();
    let Some((line, drawn)) = drawings.first() else { return models };
    if exercise != Exercise::Bres || models.iter().any(|model| model.rows == Rows::RIGHT) {
        return models;
    }
    // The columns that are drawn show where the line starts and stops, even if the rows are wrong.
    let axis = line.major_axis();
    let flat =
        Line::new(line.start, axis.pixel(line.end.round().along(axis).x, line.start.round().along(axis).y).centre());
    let columns =
        as_set(drawn.iter().map(|it| axis.pixel(it.along(axis).x, line.start.round().along(axis).y)).collect());
    let decided = with_any_ends(Rows::RIGHT).filter(|model| model.predicts(flat, &columns)).filter_map(|plain| {
        let mut all = Recurrence::all().iter().map(|recurrence| Model { rows: Rows::Decided(*recurrence), ..plain });
        all.find(|model| fits(*model, drawings))
    });
    // In Bresenham's algorithm, a wrong decision value is more likely than a rounding mistake that gives the same
    // pixels.
    models.splice(..0, decided.collect::<Vec<_>>());
    models
}

/// Finds the model of the first octant. The other octants are compared with it.
fn first_octant_model(evidence: &Evidence) -> Option<Model> {
    let (exercise, octant) = (evidence.exercise, |number| drawings(&evidence.in_octant(number)));
    let (diagonals, others) = (first_diagonals(evidence), [octant(8), octant(5)]);
    // A slope of 1 is the only one that integer division does not change.
    let is_division = |model: &Model| matches!(model.rows, Rows::Divided(_)) && fits(*model, &diagonals);
    let mut models = fitting_models(evidence, &octant(1));
    models.retain(|model| exercise == Exercise::Dda || !matches!(model.rows, Rows::Divided(_)) || is_division(model));
    models.into_iter().min_by_key(|model| {
        let also_fits = |drawings: &&Vec<DrawnLine>| with_any_ends(model.rows).any(|model| fits(model, drawings));
        let is_bres = exercise == Exercise::Bres;
        let misses =
            if is_bres { usize::from(!is_division(model)) } else { 2 - others.iter().filter(also_fits).count() };
        // For positive values, `//` gives the same pixels as storing the coordinate in an integer.
        let is_unusual = evidence.language == Some(Language::Python) && matches!(model.rows, Rows::RoundedEachStep(_));
        // Few programs swap the endpoints of these lines, so a swap counts against a model as much as a mistake does.
        let penalty = model.mistakes().count() + usize::from(model.is_reversed);
        (penalty, model.is_reversed, misses, is_unusual)
    })
}

/// The model of another octant that adds the fewest mistakes to those of the first.
fn other_octant_model(
    evidence: &Evidence,
    octant: Octant,
    drawings: &[DrawnLine],
    first_model: Option<Model>,
) -> Option<Model> {
    let is_new = |mistake: &Diagnosis| {
        !first_model.is_some_and(|first_model| first_model.mistakes().any(|known| known == *mistake))
    };
    let new_mistakes = |model: &Model| model.mistakes().filter(is_new).count();
    let rows = first_model.map_or(Rows::RIGHT, |first_model| first_model.rows);
    with_any_ends(rows).find(|model| new_mistakes(model) == 0 && fits(*model, drawings)).or_else(|| {
        // After the second octant, if lines end far from the endpoint only in this octant, the cause is a wrong sign.
        let is_likely = |model: &Model| {
            let is_known = !matches!(model.rows, Rows::Decided(_)) && !model.rows.mistakes().any(|it| is_new(&it));
            !model.rows.ends_far_away() || octant.number() == 2 || is_known
        };
        let models = fitting_models(evidence, drawings).into_iter().filter(is_likely);
        models.min_by_key(|model| (new_mistakes(model), model.mistakes().count()))
    })
}

pub fn is_near((line, drawn): DrawnLine) -> bool {
    drawn.len() + 1 >= line.steps() as usize && stays_near_line(line, drawn, 2)
}

/// The one pixel without which the drawing would be near the true line.
pub fn only_stray((line, drawn): DrawnLine) -> Option<Pixel> {
    let (near, far): (Vec<_>, Vec<_>) = drawn.iter().partition(|pixel| stays_near_line(line, &[**pixel], 2));
    let is_apart = |stray: &Pixel| near.iter().all(|pixel: &Pixel| pixel.distance(*stray) > 1);
    far.first().copied().filter(|stray| far.len() == 1 && is_apart(stray) && is_near((line, &near)))
}

fn is_along_minor((line, drawn): DrawnLine) -> bool {
    let minor = line.major_axis().other();
    let rows = as_set(drawn.iter().map(|pixel| Pixel::new(pixel.along(minor).x, 0)).collect());
    // Bad rounding can merge two rows, and the code may also draw an endpoint separately.
    let steps = line.along(minor).dx().round().unsigned_abs() as usize;
    drawn.len() <= rows.len() + 1 && (steps.saturating_sub(2)..=steps + 2).contains(&rows.len())
}

/// Is every pixel right, with the missing ones all together at one end? The last pixel may be drawn after the loop.
fn is_correct_but_incomplete(case: &Observed) -> bool {
    let (axis, missing) = (case.line().major_axis(), &case.faults.missing);
    let columns = |pixels: &[Pixel]| Grid::around(pixels.iter().copied()).map(|bounds| bounds.span(axis));
    let mut by_the_loop = case.drawn.clone();
    by_the_loop.retain(|pixel| *pixel != case.line().end.round());
    let is_apart = match (columns(&by_the_loop), columns(missing)) {
        (Some(drawn), Some(missing)) => drawn.end() < missing.start() || missing.end() < drawn.start(),
        _ => true,
    };
    case.ending == Ending::Returned && case.faults.extra.is_empty() && is_apart
}

/// Do the lines of an octant stop early, after a number of steps that depends on the line?
fn are_unfinished(cases: &[&Observed]) -> bool {
    let stops_on_the_way = |case: &&Observed| case.faults.missing.len() >= 2 && case.drawn.len() >= 4;
    cases.iter().all(|case| is_correct_but_incomplete(case)) && cases.iter().any(stops_on_the_way)
}

/// A model of the first octant's rows, for code that starts or stops differently from line to line.
pub fn model_between_the_ends(evidence: &Evidence) -> Option<Model> {
    let inside = |(line, drawn): DrawnLine| {
        let columns = line.start.round().x + 1..line.end.round().x;
        (line, drawn.iter().copied().filter(|pixel| columns.contains(&pixel.x)).collect::<Vec<_>>())
    };
    let cut: Vec<_> = drawings(&evidence.in_octant(1)).into_iter().map(inside).collect();
    let cut: Vec<DrawnLine> = cut.iter().map(|(line, drawn)| (*line, drawn.as_slice())).collect();
    let models = fitting_models(evidence, &cut).into_iter();
    models.filter(|model| model.ends == Ends::INSIDE && !model.is_reversed).min_by_key(|model| model.mistakes().count())
}

/// Short lines, and lines near an axis or a diagonal, look the same for every mistake.
pub fn is_informative((line, _): &DrawnLine) -> bool {
    rise(*line) >= 3 && line.steps() >= rise(*line) + 3
}

/// Does every line move along both axes in each of its steps?
fn are_diagonal(cases: &[&Observed]) -> bool {
    let is_diagonal = |(line, drawn): &DrawnLine| {
        let is_a_step = |pair: &[Pixel]| pair[1].x == pair[0].x + 1 && pair[1].y.abs_diff(pair[0].y) == 1;
        drawn.len() >= line.steps() as usize && drawn.windows(2).all(is_a_step)
    };
    let informative: Vec<_> = drawings(cases).into_iter().filter(is_informative).collect();
    informative.len() >= MIN_CASES && informative.iter().all(is_diagonal)
}

/// Are the lines drawn with x and y swapped? The code may draw an endpoint before it swaps the axes.
fn are_transposed(drawings: &[DrawnLine], first_model: Option<Model>) -> bool {
    let rows = first_model.map_or(Rows::RIGHT, |first_model| first_model.rows);
    let are_lines_after = |swap: fn(Line, Pixel) -> Pixel| {
        let swap_all = |(line, drawn): &DrawnLine| as_set(drawn.iter().map(|pixel| swap(*line, *pixel)).collect());
        let pixels: Vec<_> = drawings.iter().map(swap_all).collect();
        let swapped: Vec<DrawnLine> = drawings.iter().zip(&pixels).map(|(old, new)| (old.0, new.as_slice())).collect();
        with_any_ends(rows).any(|model| fits(model, &swapped))
            || swapped.into_iter().filter(is_informative).all(is_near)
    };
    are_lines_after(|_, pixel| pixel.along(Axis::Y))
        || are_lines_after(|line, it| if line.ends().map(Point::round).contains(&it) { it } else { it.along(Axis::Y) })
}

/// Classifies an octant that no model fits.
fn state_without_model(cases: &[&Observed], first_model: Option<Model>) -> State {
    let all = drawings(cases);
    let informative: Vec<_> = all.iter().copied().filter(is_informative).collect();
    let mostly =
        |test: fn(DrawnLine) -> bool| 10 * informative.iter().filter(|it| test(**it)).count() > 8 * informative.len();
    // A slope between 1 and 2 becomes 1 when its fraction is dropped.
    let is_misjudged = |it: &DrawnLine| if it.0.steps() < 2 * rise(it.0) { is_along_minor(*it) } else { is_near(*it) };
    if cases.is_empty() {
        State::NotAsked
    } else if informative.is_empty() {
        // A loop that never ends may still have drawn the whole line first.
        let is_drawn = |case: &&Observed| case.is_right() || (case.faults.missing.is_empty() && case.drawn.len() > 2);
        if cases.iter().any(is_drawn) { State::Near } else { State::Stopped }
    } else if are_unfinished(cases) {
        State::Unfinished
    } else if mostly(is_near) {
        State::Near
    } else if mostly(|it| is_near(it) || only_stray(it).is_some()) {
        State::HasAStray
    } else if are_transposed(&all, first_model) {
        State::Transposed
    } else if mostly(|(_, drawn)| drawn.len() <= 2) {
        State::Blank
    } else if mostly(is_along_minor) {
        State::AlongMinor
    } else if informative.iter().all(is_misjudged) {
        State::AlongMinorNearDiagonal
    } else {
        State::FarFromLine
    }
}

pub fn states(evidence: &Evidence) -> [State; 8] {
    let first_model = first_octant_model(evidence);
    // Many recurrences draw a diagonal, so a model would only guess at the cause.
    let ignores_steepness = are_diagonal(&evidence.in_octant(2))
        && !are_diagonal(&evidence.in_octant(1))
        && !first_model.is_some_and(|model| model.rows.ends_far_away());
    // The other steep octants probably share a mistake with the second.
    let second_model = other_octant_model(evidence, Octant::ALL[1], &drawings(&evidence.in_octant(2)), first_model);
    Octant::ALL.map(|octant| {
        let cases = evidence.in_octant(octant.number());
        if ignores_steepness && directions::STEEP.contains(&octant.number()) && are_diagonal(&cases) {
            return State::Diagonal;
        }
        let like_the_second = || {
            let second = second_model.filter(|_| directions::STEEP.contains(&octant.number()))?;
            with_any_ends(second.rows).find(|model| model.ends == second.ends && fits(*model, &drawings(&cases)))
        };
        let model = match octant.number() {
            1 => first_model,
            2 => second_model,
            _ => other_octant_model(evidence, octant, &drawings(&cases), first_model).or_else(like_the_second),
        };
        model.map_or_else(|| state_without_model(&cases, first_model), State::Modelled)
    })
}
