//! Checks one step that a student calculated by hand. A hint describes a common mistake, but does not reveal this
//! answer or the next one.

use crate::raster::{Axis, Diagram, Pixel, Rounding, Step, Trace, circle, decimal};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Answer {
    pub pixel: Pixel,
    pub value: Option<f64>,
}

/// Compares to two decimal places, which is enough for a calculation by hand.
fn agrees(a: f64, b: f64) -> bool {
    (a - b).abs() < 0.0101
}

impl Answer {
    pub fn is_right(self, step: &Step) -> bool {
        self.pixel == step.next && self.value.is_none_or(|value| agrees(value, step.decision.value()))
    }

    /// What to tell a student who gave this wrong answer for `step`, which is the move from row `k`.
    pub fn hint(self, trace: &Trace, k: usize, step: &Step) -> String {
        let name = trace.decision_name();
        let wrong_value = self.value.filter(|value| !agrees(*value, step.decision.value()));
        let verdict = match wrong_value {
            Some(value) if self.pixel == step.next => {
                format!("That is the correct pixel, but {name} is not {}.", decimal(value))
            }
            Some(value) => format!("The next pixel is not {}, and {name} is not {}.", self.pixel, decimal(value)),
            None => format!("The next pixel is not {}.", self.pixel),
        };
        let mistake = wrong_value.and_then(|value| value_mistake(trace, k, step, value));
        let mistake = mistake.or_else(|| (self.pixel != step.next).then(|| pixel_mistake(trace, step, self)).flatten());
        format!("{verdict} {}. Try again.", mistake.map_or_else(|| method_hint(trace, k), str::to_owned))
    }
}

/// The answer for `step` and its reason, with nothing about the step after it.
pub fn reason(trace: &Trace, step: &Step) -> String {
    let (name, value, way) = (trace.decision_name(), step.decision.value(), step.compass());
    let test = match trace.method().diagram {
        Diagram::Unrounded => return format!("{name} = {}", step.rounded()),
        Diagram::Distances | Diagram::Midpoint | Diagram::Errors if value < 0.0 => " is negative".to_owned(),
        Diagram::Distances | Diagram::Midpoint | Diagram::Errors if value > 0.0 => " is positive".to_owned(),
        Diagram::Distances | Diagram::Midpoint if trace.mirrored().is_none() => " is a tie".to_owned(),
        Diagram::ErrorBar if trace.is_integer() => {
            format!(" gives 2·e = {}, and dx is {}", decimal(2.0 * value), step.walk.dx())
        }
        _ => String::new(),
    };
    format!("{name} = {}{test}, so the step is {way}", step.value_text())
}

/// A hint that says how to calculate the move from row `k`.
fn method_hint(trace: &Trace, k: usize) -> String {
    let (name, last) = (trace.decision_name(), k.checked_sub(1).and_then(|k| trace.step(k)));
    match (trace.method().diagram, last) {
        (Diagram::Distances | Diagram::Midpoint | Diagram::Errors, None) => {
            format!("Work out the starting value of {name}, and look at its sign")
        }
        (Diagram::Distances | Diagram::Midpoint | Diagram::Errors, Some(last)) => {
            format!(
                "At the last step {name} was {}, and the step was {}. Add that step's increment",
                last.value_text(),
                last.compass()
            )
        }
        (Diagram::ErrorBar, _) if trace.is_integer() => "Add dy to e, and then compare 2·e with dx".to_owned(),
        (Diagram::ErrorBar, _) => "Add m to e, and then compare e with 0.5".to_owned(),
        (Diagram::Diamond(_), _) => "Look for the next diamond that the line passes through".to_owned(),
        _ => "Work out the line's exact position one step further on, and then round it".to_owned(),
    }
}

fn pixel_mistake(trace: &Trace, step: &Step, answer: Answer) -> Option<&'static str> {
    let (walk, value) = (step.walk, step.decision.value());
    let [from, to] = [step.pixel, answer.pixel].map(|pixel| pixel.along(walk.axis));
    let is_tie = match trace.method().diagram {
        Diagram::Distances | Diagram::Midpoint => value == 0.0 && trace.mirrored().is_none(),
        Diagram::ErrorBar => agrees(value, if trace.is_integer() { walk.dx() as f64 / 2.0 } else { 0.5 }),
        _ => (value.abs().fract() - 0.5).abs() < 1e-9,
    };
    let is_unrounded = trace.method().diagram == Diagram::Unrounded && step.rounding != Rounding::Truncate;
    match [(to.x - from.x) * walk.x_step(), (to.y - from.y) * walk.y_step()] {
        [0, 1] if walk.axis == Axis::Y => Some("The line is steep, so y changes at every step"),
        [0, 1] => Some("The line is shallow, so x changes at every step"),
        [-1, _] if walk.reversed => Some("The code has swapped the endpoints, so it goes from B to A"),
        [1, -1] => Some("That step moves away from the line. Check the direction of the line's slope"),
        [1, 0 | 1] if is_tie => Some("Both pixels are equally near, so look at what the code's test does at a tie"),
        [1, _] if is_unrounded && to.y == Rounding::Truncate.apply(value) => {
            Some("You dropped the fraction, but it should be rounded")
        }
        [1, 0 | 1] if answer.value.is_some_and(|given| agrees(given, value)) => {
            Some("Your value is correct, so read the test again")
        }
        _ => None,
    }
}

fn value_mistake(trace: &Trace, k: usize, step: &Step, given: f64) -> Option<&'static str> {
    let (right, dx, dy) = (step.decision.value(), step.walk.dx() as f64, step.walk.dy() as f64);
    let (last, is_line) = (k.checked_sub(1).and_then(|k| trace.step(k)), trace.mirrored().is_none());
    let mut mistakes = Vec::new();
    match (trace.method().diagram, &last) {
        (Diagram::Distances | Diagram::Midpoint, None) if is_line => {
            mistakes.push((
                2.0 * dy - 2.0 * dx,
                "Your starting value doubles both distances. Only the shorter one should be doubled",
            ));
            mistakes.push((dy - dx, "Your starting value doubles nothing. The shorter distance should be doubled"));
            mistakes.push((2.0 * dx - dy, "Your starting value doubles the longer distance. It should double the shorter one, and subtract the longer"));
        }
        (Diagram::Distances | Diagram::Midpoint, Some(last)) if is_line => {
            let (before, change) = (last.decision.value(), right - last.decision.value());
            let other = if last.is_diagonal() { 2.0 * dy } else { 2.0 * dy - 2.0 * dx };
            mistakes.push((before + other, "You added the other branch's increment"));
            mistakes.push((before + change / 2.0, "You added only half of the increment"));
        }
        (Diagram::Midpoint, None) => {
            mistakes.push((3.0 - 2.0 * dy, "That is Bresenham's d; the midpoint circle starts at 1 − r"));
        }
        (Diagram::Errors, None) => mistakes.push((1.0 - dy, "That is the midpoint circle's p; d starts at 3 − 2·r")),
        (Diagram::Midpoint, Some(last)) => {
            let Pixel { x, y } = circle::from_centre(last, last.pixel);
            let early = 2 * x + 1 - if last.is_diagonal() { 2 * y } else { 0 };
            mistakes.push((
                last.decision.value() + f64::from(early),
                "You used x and y from before the step. This algorithm uses the new ones",
            ));
        }
        (Diagram::Errors, Some(last)) => {
            let Pixel { x, y } = circle::from_centre(last, last.next);
            let late = if last.is_diagonal() { 4 * (x - y) + 10 } else { 4 * x + 6 };
            mistakes.push((
                last.decision.value() + f64::from(late),
                "You used x and y from after the step. This algorithm uses the old ones",
            ));
        }
        (Diagram::ErrorBar, _) => {
            let (rise, run) = if trace.is_integer() { (dy, dx) } else { (step.walk.line.slope().abs(), 1.0) };
            mistakes.push((right - rise, "That is e before this step's addition"));
            mistakes.extend(
                last.as_ref()
                    .filter(|last| last.is_diagonal())
                    .map(|_| (right + run, "The row changed at the last step, and you did not reduce e")),
            );
        }
        (Diagram::Unrounded, _) => {
            let rounded = f64::from(step.pixel.along(step.walk.axis).y);
            mistakes.push((f64::from(step.next.along(step.walk.axis).y), "That is the value after rounding"));
            mistakes.push((
                rounded + right - step.previous.value(),
                "You added to the rounded value, which loses the fraction",
            ));
        }
        _ => {}
    }
    mistakes.extend(
        last.map(|last| (last.decision.value(), "That was the value at the last step, and it must be updated")),
    );
    mistakes.extend(
        trace.step(k + 1).map(|next| (next.decision.value(), "Give the value that is tested, before it is updated")),
    );
    mistakes.push((-right, "Check the signs in your calculation"));
    mistakes.into_iter().find(|(value, _)| agrees(*value, given)).map(|(_, mistake)| mistake)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::raster::{Algorithm, Circle, CircleAlgorithm, Conventions, Line, Subject, Ties, YAxis};

    fn line(algorithm: Algorithm, [x0, y0, x1, y1]: [i32; 4]) -> Trace {
        let conventions = Conventions { ties: Some(Ties::End), ..Conventions::default() };
        Trace::new(Subject::Line { line: Line::whole(x0, y0, x1, y1), algorithm, conventions })
    }

    #[test]
    fn each_known_mistake_is_named_and_no_answer_is_given_away() {
        // p runs 6, 2, −2; on the steep line 2, −4, 6, 0; and on the circle −9, −6.
        let (textbook, steep) =
            (line(Algorithm::BresenhamP, [20, 10, 30, 18]), line(Algorithm::BresenhamP, [1, 1, 6, 9]));
        let (dda, falling) = (line(Algorithm::Dda, [0, 0, 5, 2]), line(Algorithm::Bresenham, [0, 0, 5, -3]));
        let subject = Circle { centre: Pixel::default(), radius: 10 };
        let circle =
            Trace::new(Subject::Circle { circle: subject, algorithm: CircleAlgorithm::Midpoint, y_axis: YAxis::Up });
        for (trace, k, (x, y), value, words) in [
            (&textbook, 0, (21, 11), Some(-4.0), "doubles both"),
            (&textbook, 1, (22, 12), Some(22.0), "the other branch's increment"),
            (&textbook, 1, (22, 12), Some(4.0), "half of the increment"),
            (&textbook, 1, (22, 12), Some(6.0), "must be updated"),
            (&textbook, 2, (23, 13), Some(-2.0), "read the test again"),
            (&steep, 0, (2, 2), Some(11.0), "doubles the longer"),
            (&steep, 0, (2, 1), None, "y changes at every step"),
            (&steep, 3, (3, 5), None, "equally near"),
            (&dda, 1, (2, 0), None, "dropped the fraction"),
            (&dda, 1, (2, 0), Some(0.4), "added to the rounded value"),
            (&falling, 0, (1, 1), None, "direction of the line's slope"),
            (&falling, 1, (2, -1), Some(6.0), "did not reduce"),
            (&circle, 1, (2, 10), Some(-8.0), "from before the step"),
            (&textbook, 0, (25, 3), Some(99.0), "starting value of p"),
        ] {
            let (answer, step) = (Answer { pixel: Pixel::new(x, y), value }, trace.step(k).unwrap());
            let hint = answer.hint(trace, k, &step);
            assert!(!answer.is_right(&step) && hint.contains(words), "{hint}");
            let numbers: Vec<_> = hint.split(' ').map(|word| word.trim_end_matches(['.', ','])).collect();
            let secrets = [step.next.to_string(), step.value_text(), trace.step(k + 1).unwrap().value_text()];
            assert!(secrets.iter().all(|secret| !numbers.contains(&secret.as_str())), "{hint}");
        }
    }

    #[test]
    fn a_value_is_optional_and_two_decimals_are_enough() {
        let trace = line(Algorithm::Dda, [0, 0, 3, 2]);
        let is_right = |value| Answer { pixel: Pixel::new(1, 1), value }.is_right(&trace.step(0).unwrap());
        assert_eq!([None, Some(0.67), Some(0.66), Some(0.6)].map(is_right), [true, true, true, false]);
    }
}
