//! Diagnoses lines of the first octant that are straight, but start or end somewhere else.

use super::octants::is_near;
use super::{Diagnosis, Evidence, Finding, MIN_CASES, Observed, clearest, rise, stays_near_line};
use crate::lab::{Ending, Exercise};
use crate::raster::{Line, Pixel, Point, TrueLine};

pub fn diagnose<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let mut cases = evidence.in_octant(1);
    cases.retain(|case| rise(case.line()) >= 3);
    if cases.iter().all(|case| is_upside_down(case)) {
        let words = "In octant 1, the line starts in the right place, but y moves away from the other endpoint.";
        return Finding::new(Diagnosis::UpsideDown, words, &cases);
    }
    let away_from_the_origin: Vec<_> = cases.iter().copied().filter(|case| case.line().start.round().x > 3).collect();
    if away_from_the_origin.len() >= MIN_CASES && away_from_the_origin.iter().all(|case| starts_at_the_origin(case)) {
        let words = "In octant 1, every line starts at (0,0) instead of at its first endpoint.";
        return Finding::new(Diagnosis::WrongStart, words, &away_from_the_origin);
    }
    let sloping: Vec<_> = cases.iter().copied().filter(|case| case.line().steps() >= 6).collect();
    if sloping.len() >= MIN_CASES && sloping.iter().all(|case| starts_in_another_row(case)) {
        let example = clearest(&sloping)?;
        let words = format!(
            "In octant 1, the line is in a wrong row from its first step onwards. On {} it draws {}.",
            example.task,
            second_pixel(example)?
        );
        let hint = "Which value does y have before your loop? Does each step add to that value, or replace it?";
        return Finding::new(Diagnosis::WrongStart, words, &[example]).map(|it| it.with_hint(Some(hint)));
    }
    if cases.len() < MIN_CASES || !cases.iter().all(|case| case.ending == Ending::Returned && is_straight(case)) {
        return None;
    }
    // A line that has every column but stays in its first row has a more exact diagnosis.
    let is_flat = |case: &&Observed| {
        let [start, end] = case.line().ends().map(Point::round);
        case.drawn.iter().all(|pixel| pixel.y == start.y)
            && case.drawn.len().abs_diff((end.x - start.x) as usize) <= 1
            && furthest(case).x.abs_diff(end.x) <= 1
    };
    if cases.iter().all(is_flat) {
        return None;
    }
    let astray: Vec<_> = cases.iter().copied().filter(|case| is_astray(case)).collect();
    let example = clearest(&astray).filter(|_| 2 * astray.len() > cases.len())?;
    let words = format!(
        "In octant 1, the line does not go towards the other endpoint. On {} it goes to {}.",
        example.task,
        furthest(example)
    );
    let hint = if example.drawn.windows(2).any(|pair| pair[0].x == pair[1].x) {
        "A shallow line moves one column in every step. Does x move in both of your branches? Which branch of your code does this line take?"
    } else {
        "Calculate dx and dy by hand for this case, and then x, y and the decision value for each step. Which value is the first that is different in your code?"
    };
    Finding::new(Diagnosis::WrongDirection, words, &[example])
        .map(|it| it.with_hint((evidence.exercise == Exercise::Bres).then_some(hint)))
}

fn starts_at_the_origin(case: &Observed) -> bool {
    let (Some(first), Some(last)) = (case.drawn.first(), case.drawn.last()) else { return false };
    let is_one_line = case.ending == Ending::Returned && case.drawn.len() <= 2 * case.task.size() as usize;
    is_one_line && first.distance(Pixel::default()) <= 3 && last.x.abs_diff(case.line().dx().round()) <= 1
}

/// The pixel in the column after the start. The start itself is often drawn before the loop.
fn second_pixel(case: &Observed) -> Option<Pixel> {
    case.drawn.iter().copied().find(|pixel| pixel.x == case.line().start.round().x + 1)
}

/// Does the loop jump to a row at once, and then go on in small steps?
fn starts_in_another_row(case: &Observed) -> bool {
    let start = case.line().start.round();
    let rest: Vec<_> = case.drawn.iter().filter(|pixel| pixel.x > start.x).collect();
    second_pixel(case).is_some_and(|pixel| pixel.y.abs_diff(start.y) >= 3)
        && case.drawn.iter().all(|pixel| pixel.distance(start) != 1)
        && rest.len() >= 3
        && rest.windows(2).all(|pair| pair[0].distance(*pair[1]) == 1)
}

/// Is the line mirrored in the row where it starts?
fn is_upside_down(case: &Observed) -> bool {
    let row = case.line().start.round().y;
    let mirrored: Vec<_> = case.drawn.iter().map(|pixel| Pixel::new(pixel.x, 2 * row - pixel.y)).collect();
    is_near((case.line(), &mirrored))
}

/// The pixel that is furthest from the start.
fn furthest(case: &Observed) -> Pixel {
    let start = case.line().start.round();
    case.drawn.iter().copied().max_by_key(|pixel| pixel.distance(start)).unwrap_or(start)
}

fn is_straight(case: &Observed) -> bool {
    const FURTHEST: u32 = 1000;
    let (start, end) = (case.line().start, furthest(case));
    (2..FURTHEST).contains(&end.distance(start.round()))
        && case.drawn.len() >= 3
        && stays_near_line(Line::new(start, end.centre()), &case.drawn, 1)
}

fn is_astray(case: &Observed) -> bool {
    let (line, end) = (case.line(), furthest(case));
    end.x < line.start.round().x || TrueLine::new(line, line.major_axis()).distance(end) > 2.0
}
