//! Particular mistakes in line programs.

use super::*;

#[test]
fn one_octant_that_is_mirrored_wrongly_is_not_diagnosed_with_gaps() {
    let swapped_only_on_the_way_out: Code = |_, numbers| match *numbers {
        [x, y, x2, y2] if x2 > x && y2 - y > x2 - x => {
            bres(&|it| it == D::SteepGaps, numbers).into_iter().map(|(x, y)| (y, x)).collect()
        }
        _ => bres(&|_| false, numbers),
    };
    assert_eq!(graded(Exercise::Bres, Scope::All, swapped_only_on_the_way_out, &[]).diagnosis(), Some(D::Unknown));
}

#[test]
fn a_narrower_scope_asks_for_no_other_direction() {
    let textbook = [D::SteepGaps, D::NegativeSlope, D::NeedsLeftToRight];
    assert_eq!(graded(Exercise::Bres, Scope::FirstOctant, bres, &textbook).diagnosis(), None);
    assert_eq!(graded(Exercise::Bres, Scope::Positive, bres, &textbook).diagnosis(), Some(D::FirstOctantOnly));
}

#[test]
fn rows_and_ends_are_diagnosed_even_if_no_model_fits() {
    let tests_a_stale_value: Code = |_, numbers| {
        let [x, mut y, x2, y2] = numbers.try_into().unwrap();
        let (dx, dy) = (x2 - x, y2 - y);
        let mut values = [2 * dy - dx; 2];
        let step = |k| {
            let rises = i32::from(values[0] >= 0);
            (y, values) = (y + rises, [values[1], values[1] + 2 * dy - 2 * dx * rises]);
            (x + k, y)
        };
        (1..=dx + 1).map(step).collect()
    };
    let found = graded(Exercise::Bres, Scope::FirstOctant, tests_a_stale_value, &[]).mistakes;
    let found: Vec<_> = found.iter().map(|mistake| mistake.diagnosis).collect();
    assert_eq!(found, [D::ErrorMisscaled, D::FirstPixelMissing, D::Overshoots]);
}

#[test]
fn a_loop_that_plots_the_new_row_in_the_old_column_is_not_diagnosed_as_truncating() {
    let moves_x_last: Code = |_, numbers| {
        let line = bres(&|_| false, numbers);
        line.first().copied().into_iter().chain(line.windows(2).map(|pair| (pair[0].0, pair[1].1))).collect()
    };
    for exercise in [Exercise::Bres, Exercise::Dda] {
        let found = graded(exercise, Scope::FirstOctant, moves_x_last, &[]).mistakes;
        let found: Vec<_> = found.iter().map(|mistake| mistake.diagnosis).collect();
        assert_eq!(found, [D::ErrorMisscaled, D::LastPixelMissing]);
    }
}

#[test]
fn a_line_whose_y_step_is_subtracted_is_upside_down() {
    let subtracts: Code =
        |_, numbers| dda(&|it| it == D::Truncates, numbers).into_iter().map(|(x, y)| (x, 2 * numbers[1] - y)).collect();
    assert_eq!(diagnoses(Exercise::Dda, subtracts), [D::UpsideDown]);
}

#[test]
fn a_step_back_from_the_last_pixel_is_not_blamed_on_negative_slopes() {
    let steps_back: Code = |_, numbers| {
        let mut line = bres(&|_| false, numbers);
        line.push((numbers[2] - 1, numbers[3] - 1));
        line
    };
    let found = diagnoses(Exercise::Bres, steps_back);
    assert!(!found.is_empty() && !found.iter().any(|it| D::DIRECTION_MISTAKES.contains(it)), "{found:?}");
}

#[test]
fn a_line_with_too_many_or_too_few_steps_is_thick_or_skips_pixels() {
    fn in_steps(numbers: &[i32], count: impl Fn(i32) -> i32) -> Vec<(i32, i32)> {
        let [x, y, x2, y2] = numbers.try_into().unwrap();
        let count = count((x2 - x).abs().max((y2 - y).abs())).max(1);
        let at = |from: i32, to: i32, k: i32| from + (f64::from((to - from) * k) / f64::from(count)).round() as i32;
        (0..=count).map(|k| (at(x, x2, k), at(y, y2, k))).collect()
    }
    assert_eq!(diagnoses(Exercise::Dda, |_, numbers| in_steps(numbers, |count| 20 * count)), [D::TooThick]);
    assert_eq!(diagnoses(Exercise::Dda, |_, numbers| in_steps(numbers, |count| count / 2))[0], D::SkipsPixels);
}

#[test]
fn horizontal_lines_that_are_not_drawn_are_named() {
    let needs_a_slope: Code = |_, numbers| {
        if numbers[1] == numbers[3] && numbers[0] != numbers[2] { Vec::new() } else { bres(&|_| false, numbers) }
    };
    assert_eq!(diagnoses(Exercise::Bres, needs_a_slope), [D::DirectionMissing]);
}

#[test]
fn a_loop_that_counts_from_two_is_missing_pixels_at_both_ends() {
    let counts_from_two: Code = |_, numbers| {
        let line = bres(&|_| false, numbers);
        line.iter().copied().take(line.len().saturating_sub(2)).skip(1).collect()
    };
    assert_eq!(diagnoses(Exercise::Bres, counts_from_two), [D::FirstPixelMissing, D::LastPixelMissing]);
}

/// Bresenham's loop, which steps along x in `count` steps whatever the slope is.
fn along_x(numbers: &[i32], count: i32) -> Vec<(i32, i32)> {
    let [x, mut y, x2, y2] = numbers.try_into().unwrap();
    let (dx, dy, y_step) = ((x2 - x).abs(), (y2 - y).abs(), if y2 < y { -1 } else { 1 });
    let mut p = 2 * dy - dx;
    let step = |k| {
        let (pixel, rises) = ((if x2 < x { x - k } else { x + k }, y), i32::from(p >= 0));
        (y, p) = (y + rises * y_step, p + 2 * dy - 2 * dx * rises);
        pixel
    };
    (0..=count).map(step).collect()
}

#[test]
fn steep_lines_at_45_degrees_are_not_blamed_on_a_missing_update() {
    let has_no_steep_branch: Code = |_, it| along_x(it, (it[2] - it[0]).abs().max((it[3] - it[1]).abs()));
    assert_eq!(diagnoses(Exercise::Bres, has_no_steep_branch), [D::SteepAsDiagonal]);
}

#[test]
fn steep_lines_that_are_mostly_refused_are_not_said_to_go_in_the_wrong_direction() {
    // With integers, this test lets slopes between 1 and 2 through.
    let refuses_steep_lines: Code = |_, it| {
        let (dx, dy) = ((it[2] - it[0]).abs(), (it[3] - it[1]).abs());
        if dx > 0 && dy / dx > 1 { Vec::new() } else { along_x(it, dx) }
    };
    assert_eq!(diagnoses(Exercise::Bres, refuses_steep_lines)[0], D::DirectionMissing);
}

#[test]
fn a_loop_for_steep_lines_only_is_on_the_wrong_axis() {
    let along_y: Code = |_, it| {
        along_x(&[it[1], it[0], it[3], it[2]], (it[3] - it[1]).abs()).into_iter().map(|(y, x)| (x, y)).collect()
    };
    assert_eq!(diagnoses(Exercise::Bres, along_y), [D::WrongAxis]);
}

#[test]
fn a_short_line_with_several_pixels_in_a_row_is_not_on_the_wrong_axis() {
    // The loop ends at the last row, and the update for a diagonal step has the wrong sign.
    let ends_at_the_last_row: Code = |_, it| {
        let (dx, dy) = (it[2] - it[0], it[3] - it[1]);
        let (mut pixels, mut x, mut y, mut p) = (Vec::new(), it[0], it[1], 2 * dy - dx);
        while y < it[3] && pixels.len() < 500 {
            pixels.push((x, y));
            (x, y, p) = if p >= 0 { (x + 1, y + 1, p + 2 * (dx - dy)) } else { (x + 1, y, p + 2 * dy) };
        }
        pixels
    };
    assert!(!diagnoses(Exercise::Bres, ends_at_the_last_row).contains(&D::WrongAxis));
}

#[test]
fn a_line_whose_differences_are_reversed_goes_in_the_wrong_direction() {
    let reversed: Code = |_, it| dda(&|_| false, &[it[0], it[1], 2 * it[0] - it[2], 2 * it[1] - it[3]]);
    assert_eq!(diagnoses(Exercise::Dda, reversed), [D::WrongDirection]);
}

#[test]
fn a_loop_that_skips_its_first_two_pixels_is_not_said_to_stop_early() {
    let starts_late: Code = |_, numbers| dda(&|_| false, numbers).into_iter().skip(2).collect();
    assert_eq!(diagnoses(Exercise::Dda, starts_late), [D::FirstPixelMissing]);
}

#[test]
fn code_for_another_octant_is_not_blamed_for_a_missing_update() {
    let falls: Code = |_, it| {
        let rise = it[1] - it[3];
        let line = along_x(&[it[0], it[1], it[2], it[1] - rise.max(0)], it[2] - it[0]);
        if it[2] < it[0] { Vec::new() } else { line }
    };
    assert_eq!(diagnoses(Exercise::Bres, falls)[0], D::WrongDirection);
    assert!(evidence(Exercise::Bres, falls).contains("octant 8 have"));
}

#[test]
fn a_dda_that_always_moves_both_coordinates_goes_in_the_wrong_direction() {
    let diagonal: Code = |_, it| dda(&|_| false, &[it[0], it[1], it[2], it[1] + it[2] - it[0]]);
    assert_eq!(diagnoses(Exercise::Dda, diagonal), [D::WrongDirection]);
}

#[test]
fn truncation_is_named_even_if_only_some_lines_go_too_far() {
    let code: Code =
        |_, it| dda(&|mistake| mistake == D::Truncates || (mistake == D::Overshoots && it[2] % 2 == 0), it);
    assert_eq!(diagnoses(Exercise::Dda, code)[..2], [D::Truncates, D::Overshoots]);
}

#[test]
fn one_mistake_in_the_steep_branch_is_reported_once_for_all_steep_octants() {
    let never_subtracts: Code = |_, it| {
        let is_steep = (it[3] - it[1]).abs() > (it[2] - it[0]).abs();
        let [x, y, x2, y2] = if is_steep { [it[1], it[0], it[3], it[2]] } else { it.try_into().unwrap() };
        let (dx, dy, mut row) = ((x2 - x).abs(), (y2 - y).abs(), y);
        let mut p = 2 * dy - dx;
        let step = |k: i32| {
            let (column, own_row, rises) = (x + k * (x2 - x).signum(), row, p >= 0);
            row += i32::from(rises) * (y2 - y).signum();
            p += if !rises {
                2 * dy
            } else if is_steep {
                0
            } else {
                2 * (dy - dx)
            };
            if is_steep { (own_row, column) } else { (column, own_row) }
        };
        (0..=dx).map(step).collect()
    };
    assert_eq!(diagnoses(Exercise::Bres, never_subtracts), [D::ErrorNotUpdated]);
    assert!(evidence(Exercise::Bres, never_subtracts).contains("octants 2, 3, 6 and 7"));
}

#[test]
fn a_loop_that_only_counts_upwards_is_reported_with_all_four_of_its_octants() {
    let only_upwards: Code = |_, it| {
        let [dx, dy] = [it[2] - it[0], it[3] - it[1]];
        if (if dy.abs() > dx.abs() { dy } else { dx }) < 0 { Vec::new() } else { dda(&|_| false, it) }
    };
    assert!(evidence(Exercise::Dda, only_upwards).contains("octants 4, 5, 6 and 7"));
}

#[test]
fn a_dotted_line_is_not_said_to_step_along_the_wrong_axis() {
    let dotted: Code = |_, it| dda(&|_| false, it).into_iter().step_by(2).collect();
    assert_eq!(diagnoses(Exercise::Dda, dotted)[0], D::SkipsPixels);
}

#[test]
fn code_that_cannot_decrease_y_is_reported_with_all_four_of_its_octants() {
    let only_upwards: Code = |_, it| if it[3] < it[1] { Vec::new() } else { dda(&|_| false, it) };
    assert_eq!(diagnoses(Exercise::Dda, only_upwards), [D::NegativeSlope]);
    assert!(evidence(Exercise::Dda, only_upwards).contains("octants 5, 6, 7 and 8"));
}

#[test]
fn a_line_that_stays_in_its_row_is_not_said_to_change_row() {
    let stalls: Code = |makes, numbers| {
        let [x, y, _, y2] = numbers.try_into().unwrap();
        let count = bres(makes, numbers).len() - (y2 - y).unsigned_abs() as usize;
        (x..).take(count).map(|x| (x, y)).collect()
    };
    assert_eq!(evidence(Exercise::Bres, stalls), "In octant 1, the code never changes row.");
}

#[test]
fn a_second_pixel_in_the_first_column_does_not_hide_wrong_rows() {
    let early: Code = |_, numbers| {
        let [x, y, x2, y2] = numbers.try_into().unwrap();
        let row = |step: i32| y + (((step + 2) * 2 * (y2 - y) + (x2 - x)) / (2 * (x2 - x)).max(1)).min(step + 1);
        std::iter::once((x, y)).chain((0..=x2 - x).map(|step| (x + step, row(step)))).collect()
    };
    assert_eq!(diagnoses(Exercise::Bres, early)[0], D::ErrorMisscaled);
}

#[test]
fn an_endpoint_that_is_drawn_after_the_loop_does_not_hide_that_it_stops_early() {
    let stops_in_the_last_row: Code = |makes, numbers| {
        let mut pixels = dda(makes, numbers);
        pixels.retain(|(_, y)| *y != numbers[3]);
        pixels.push((numbers[2], numbers[3]));
        pixels
    };
    assert_eq!(diagnoses(Exercise::Dda, stops_in_the_last_row)[0], D::StopsEarly);
}

#[test]
fn a_first_pixel_that_is_not_swapped_back_is_a_stray_pixel() {
    let forgets_the_start: Code = |_, it| {
        let is_steep = (it[3] - it[1]).abs() > (it[2] - it[0]).abs();
        let swap_the_start = |(x, y)| if is_steep && (x, y) == (it[0], it[1]) { (y, x) } else { (x, y) };
        bres(&|_| false, it).into_iter().map(swap_the_start).collect()
    };
    assert_eq!(diagnoses(Exercise::Bres, forgets_the_start), [D::StrayPixel]);
}

#[test]
fn steep_lines_are_mirrored_even_if_their_start_is_drawn_before_the_swap() {
    let swaps_the_rest: Code = |_, it| {
        let is_steep = (it[3] - it[1]).abs() > (it[2] - it[0]).abs();
        let swap = |(x, y)| if is_steep && (x, y) != (it[0], it[1]) { (y, x) } else { (x, y) };
        bres(&|_| false, it).into_iter().map(swap).collect()
    };
    assert_eq!(diagnoses(Exercise::Bres, swaps_the_rest), [D::AxesNotSwappedBack]);
}

#[test]
fn an_endpoint_that_is_lost_in_a_swap_is_not_blamed_on_the_end_of_the_loop() {
    let draws_before_the_swap: Code = |_, it| {
        let is_swapped = it[3] < it[1];
        bres(&|_| false, it).into_iter().filter(|pixel| !is_swapped || *pixel != (it[2], it[3])).collect()
    };
    let said = evidence(Exercise::Bres, draws_before_the_swap);
    assert_eq!(said, "In octants 5, 6, 7 and 8, the code does not draw the second endpoint.");
}

#[test]
fn a_wrong_update_is_named() {
    /// `next` gets the decision value, dx, dy and the number of the step. It returns the next decision value.
    fn with(numbers: &[i32], next: fn(i32, i32, i32, i32) -> i32) -> Vec<(i32, i32)> {
        let [x, mut y, x2, y2] = numbers.try_into().unwrap();
        let (dx, dy) = (x2 - x, y2 - y);
        let mut p = 2 * dy - dx;
        let step = |k| {
            let pixel = (x + k, y);
            (y, p) = (y + i32::from(p >= 0), next(p, dx, dy, k));
            pixel
        };
        (0..=dx).map(step).collect()
    }
    let cases: [(Code, &str); 6] = [
        (|_, it| with(it, |p, dx, dy, k| p + 2 * dy - if p >= 0 { 2 * (dx - k) } else { 0 }), "a dx that gets smaller"),
        (
            |_, it| with(it, |p, dx, dy, _| p + if p >= 0 { 2 * dy - 2 * dx } else { dy }),
            "a step that stays in its row",
        ),
        (|_, it| with(it, |p, dx, dy, _| p + 2 * dy - if p >= 0 { dx } else { 0 }), "a diagonal step"),
        (|_, it| with(it, |p, dx, dy, _| 2 * dy + if p >= 0 { -2 * dx } else { p }), "replaces the decision value"),
        (|_, it| with(it, |p, dx, dy, _| 2 * dy + if p >= 0 { p - 2 * dx } else { 0 }), "replaces the decision value"),
        (|_, it| with(it, |p, dx, dy, _| 4 * dy - dx - if p >= 0 { 2 * dx } else { 0 }), "add to the initial"),
    ];
    for (code, words) in cases {
        let said = evidence(Exercise::Bres, code);
        assert!(said.contains(words), "{said}");
    }
}

#[test]
fn drawing_in_only_one_branch_is_not_blamed_on_the_axis_of_the_loop() {
    let draws_when_y_moves: Code = |_, it| {
        let line = bres(&|_| false, it);
        line.windows(2).filter(|pair| pair[0].1 != pair[1].1).map(|pair| pair[1]).collect()
    };
    assert_eq!(diagnoses(Exercise::Bres, draws_when_y_moves), [D::SkipsPixels, D::ZeroLength]);
}

#[test]
fn a_wrong_update_in_the_first_octant_does_not_hide_a_negative_slope() {
    let never_subtracts: Code = |_, it| {
        let (dx, dy) = (it[2] - it[0], it[3] - it[1]);
        let (mut y, mut p) = (it[1], 2 * dy - dx);
        let step = |x| {
            let pixel = (x, y);
            (y, p) = (y + i32::from(p >= 0), p + if p >= 0 { 0 } else { 2 * dy });
            pixel
        };
        (it[0]..=it[2]).map(step).collect()
    };
    let said = evidence(Exercise::Bres, never_subtracts);
    assert!(said.starts_with("In octant 1, ") && !said.contains("octant 8"), "{said}");
}

#[test]
fn a_y_that_never_moves_is_not_blamed_on_a_lost_fraction() {
    let never_adds: Code = |_, it| dda(&|_| false, it).into_iter().map(|(x, _)| (x, it[1])).collect();
    assert_eq!(evidence(Exercise::Dda, never_adds), "In octant 1, the code never changes row.");
}

#[test]
fn the_order_of_the_endpoints_is_not_blamed_if_the_code_sorts_them() {
    let rounds_the_slope: Code = |_, it| {
        let [x, y, x2, y2] = if it[0] > it[2] { [it[2], it[3], it[0], it[1]] } else { [it[0], it[1], it[2], it[3]] };
        let slope = (f64::from(y2 - y) / f64::from((x2 - x).max(1))).round_ties_even() as i32;
        (0..=x2 - x).map(|k| (x + k, y + k * slope)).collect()
    };
    assert!(!diagnoses(Exercise::Dda, rounds_the_slope).contains(&D::NeedsLeftToRight));
}
