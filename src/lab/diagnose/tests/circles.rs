//! Particular mistakes in circle programs.

use super::*;

#[test]
fn four_axis_pixels_without_the_centre_do_not_hide_a_wrong_decision_value() {
    let forgets_the_centre: Code = |_, numbers| {
        let (mut pixels, r) =
            (circle(&|it| [D::AxisPixelsMissing, D::ErrorMisscaled].contains(&it), numbers), numbers[2]);
        pixels.extend([(0, r), (r, 0), (0, -r), (-r, 0)]);
        pixels
    };
    assert_eq!(diagnoses(Exercise::Circle, forgets_the_centre), [D::ErrorMisscaled, D::AxisPixelsMissing]);
}

#[test]
fn a_circle_that_steps_by_an_angle_is_thick_or_skips_pixels() {
    fn by_angle(numbers: &[i32], degrees: usize) -> Vec<(i32, i32)> {
        let along = |part: f64| (f64::from(numbers[2]) * part).round() as i32;
        let angles = (0..360).step_by(degrees).map(|angle| f64::from(angle).to_radians());
        angles.map(|angle| (numbers[0] + along(angle.cos()), numbers[1] + along(angle.sin()))).collect()
    }
    assert_eq!(diagnoses(Exercise::Circle, |_, numbers| by_angle(numbers, 1)), [D::TooThick]);
    assert_eq!(diagnoses(Exercise::Circle, |_, numbers| by_angle(numbers, 10)), [D::SkipsPixels]);
}

#[test]
fn a_circle_that_uses_cx_for_both_coordinates_has_the_wrong_centre() {
    let repeats_cx: Code = |_, it| circle(&|_| false, &[it[0], it[0], it[2]]);
    assert_eq!(diagnoses(Exercise::Circle, repeats_cx), [D::WrongCentre]);
    assert!(evidence(Exercise::Circle, repeats_cx).contains("(12,12) instead of (12,7)"));
}

#[test]
fn a_circles_wrong_start_is_told_from_its_wrong_increments() {
    /// `step` moves x and y, and returns the increment of p.
    fn ring(numbers: &[i32], mut p: i32, step: fn(&mut i32, &mut i32, bool) -> i32) -> Vec<(i32, i32)> {
        let (mut x, mut y, mut pixels) = (0, numbers[2], Vec::new());
        while x <= y {
            let quarter = [(x, y), (y, x)].into_iter();
            pixels.extend(quarter.flat_map(|(x, y)| [(x, y), (-x, y), (x, -y), (-x, -y)]));
            p += step(&mut x, &mut y, p >= 0);
        }
        pixels.into_iter().map(|(x, y)| (numbers[0] + x, numbers[1] + y)).collect()
    }
    fn moved(x: &mut i32, y: &mut i32, falls: bool) -> (i32, i32) {
        (*x, *y) = (*x + 1, *y - i32::from(falls));
        (*x, *y)
    }
    let cases: [(Code, &str); 5] = [
        (
            |_, it| {
                ring(it, 3 - 2 * it[2], |x, y, falls| {
                    let (x, y) = moved(x, y, falls);
                    if falls { 4 * (x - y) + 10 } else { 4 * x + 6 }
                })
            },
            "too large",
        ),
        (
            |_, it| {
                ring(it, 1 - it[2], |x, y, falls| {
                    let increment = if falls { 2 * (*x - *y) + 1 } else { 2 * *x + 1 };
                    moved(x, y, falls);
                    increment
                })
            },
            "too small",
        ),
        (
            |_, it| {
                ring(it, 3 - 2 * it[2], |x, y, falls| {
                    let (x, y) = moved(x, y, falls);
                    if falls { 2 * (x - y) + 1 } else { 2 * x + 1 }
                })
            },
            "wrong initial value.",
        ),
        (
            |_, it| {
                ring(it, 1 - it[2], |x, y, falls| {
                    let (x, y) = moved(x, y, falls);
                    if falls { 4 * (x - y) + 10 } else { 4 * x + 6 }
                })
            },
            "two mistakes together",
        ),
        (
            |_, it| {
                ring(it, 1 - it[2], |x, y, falls| {
                    let (x, y) = moved(x, y, falls);
                    if falls { 2 * x - y + 1 } else { 2 * x + 1 }
                })
            },
            "a wrong factor",
        ),
    ];
    for (code, words) in cases {
        let said = evidence(Exercise::Circle, code);
        assert!(said.contains(words), "{said}");
    }
}

#[test]
fn a_circle_that_starts_in_a_wrong_row_is_told_so() {
    let smaller: Code = |makes, numbers| circle(makes, &[numbers[0], numbers[1], (numbers[2] - 1).max(0)]);
    assert_eq!(evidence(Exercise::Circle, smaller), "The first pixel, on the axis, is already in a wrong row.");
}

#[test]
fn a_diagonal_pixel_in_only_one_quadrant_is_missing_in_the_others() {
    let keeps_one: Code = |makes, numbers| {
        let mut pixels = circle(makes, numbers);
        let is_kept = |[x, y]: [i32; 2]| x.abs() != y.abs() || (x >= 0 && y >= 0);
        pixels.retain(|(x, y)| is_kept([x - numbers[0], y - numbers[1]]));
        pixels
    };
    assert_eq!(diagnoses(Exercise::Circle, keeps_one), [D::DiagonalPixelMissing]);
}

#[test]
fn octants_that_end_halfway_stop_early_and_skip_nothing() {
    let ends_at_half_the_radius: Code = |_, it| {
        let is_reached = |(x, y): &(i32, i32)| (x - it[0]).abs().min((y - it[1]).abs()) <= it[2] / 2;
        circle(&|_| false, it).into_iter().filter(is_reached).collect()
    };
    assert_eq!(diagnoses(Exercise::Circle, ends_at_half_the_radius), [D::StopsEarly]);
}

#[test]
fn axis_pixels_in_a_wrong_row_are_not_also_called_missing() {
    let smaller: Code = |makes, numbers| circle(makes, &[numbers[0], numbers[1], (numbers[2] - 1).max(0)]);
    assert!(!diagnoses(Exercise::Circle, smaller).contains(&D::AxisPixelsMissing));
}

#[test]
fn a_circle_that_is_drawn_with_r_instead_of_y_does_not_stop_early() {
    let draws_with_r: Code = |_, it| {
        let onto_the_square = |(x, y): (i32, i32)| match [x - it[0], y - it[1]] {
            [right, up] if right.abs() > up.abs() => (it[0] + right.signum() * it[2], y),
            [_, up] => (x, it[1] + up.signum() * it[2]),
        };
        circle(&|_| false, it).into_iter().map(onto_the_square).collect()
    };
    assert_eq!(diagnoses(Exercise::Circle, draws_with_r), [D::ErrorNotUpdated]);
}
