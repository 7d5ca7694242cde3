//! Programs in the shapes that students write, with every mistake and every pair of them.

use super::{Context, Diagnosis as D};
use crate::lab::check::grade;
use crate::lab::judge::Attempt;
use crate::lab::screen::Screen;
use crate::lab::{Ending, Exercise, Form, Grade, Language, Observed, Scope, Task};
use crate::raster::{Pixel, Ties};

/// A simulated program. Its first argument says which mistakes it makes.
type Code = fn(&dyn Fn(D) -> bool, &[i32]) -> Vec<(i32, i32)>;

fn graded(exercise: Exercise, scope: Scope, code: Code, mistakes: &[D]) -> Grade {
    // Every slope is still there, at several places.
    let is_kept = |task: &Task| task.size() < 400 && (exercise == Exercise::Circle || task.numbers()[0] % 4 == 0);
    let tasks: Vec<_> = exercise.tasks(scope, Form::Scaffold).into_iter().filter(is_kept).collect();
    let run = |task: &Task| {
        let narrow = |value: i32| if mistakes.contains(&D::Overflow) { i32::from(value as i16) } else { value };
        let numbers: Vec<_> = task.numbers().into_iter().map(narrow).collect();
        let pixels = code(&|it| mistakes.contains(&it), &numbers).into_iter().map(|(x, y)| Pixel::new(x, y));
        let divides_by_zero = mistakes.contains(&D::ZeroLength) && task.size() == 1;
        let ending = if divides_by_zero { Ending::Crashed(String::new()) } else { Ending::Returned };
        let attempt =
            Attempt { task: *task, pixels: pixels.collect(), printed: String::new(), ending, fault: None, line: None };
        // `bres` leans towards the high end, so it has the wrong ties when the low one is asked for.
        Observed::new(exercise, attempt, mistakes.contains(&D::WrongTie).then_some(Ties::Low))
    };
    grade(
        Context::new(exercise, Some(Language::C), Screen::default()),
        scope,
        &tasks,
        &tasks.iter().map(run).collect::<Vec<_>>(),
    )
}

fn steps(makes: &dyn Fn(D) -> bool, count: i32) -> std::ops::RangeInclusive<i32> {
    i32::from(makes(D::FirstPixelMissing))
        ..=count - i32::from(makes(D::LastPixelMissing)) + i32::from(makes(D::Overshoots))
}

fn dda(makes: &dyn Fn(D) -> bool, numbers: &[i32]) -> Vec<(i32, i32)> {
    let [x, y, x2, y2] = numbers.try_into().unwrap();
    let dx = if makes(D::NeedsLeftToRight) { (x2 - x).abs() } else { x2 - x };
    let dy = if makes(D::NegativeSlope) { (y2 - y).abs() } else { y2 - y };
    let count = if makes(D::SteepGaps) { dx.abs() } else { dx.abs().max(dy.abs()) };
    let at = |start: i32, delta: i32, k: i32| {
        let step = f64::from(delta) / f64::from(count.max(1));
        let value = f64::from(start) + f64::from(k) * if makes(D::IntegerDivision) { step.trunc() } else { step };
        (if makes(D::Truncates) { value } else { value.round() }) as i32
    };
    steps(makes, count).map(|k| (at(x, dx, k), at(y, dy, k))).collect()
}

fn bres(makes: &dyn Fn(D) -> bool, numbers: &[i32]) -> Vec<(i32, i32)> {
    let [mut x, mut y, mut x2, mut y2] = numbers.try_into().unwrap();
    let is_steep = (y2 - y).abs() > (x2 - x).abs() && !makes(D::SteepGaps);
    if is_steep {
        (x, y, x2, y2) = (y, x, y2, x2);
    }
    if x > x2 && !makes(D::NeedsLeftToRight) {
        (x, y, x2, y2) = (x2, y2, x, y);
    }
    let (dx, dy, y_step) = (x2 - x, (y2 - y).abs(), if y2 < y && !makes(D::NegativeSlope) { -1 } else { 1 });
    let (mut pixels, mut p) = (Vec::new(), if makes(D::ErrorMisscaled) { dy - dx } else { 2 * dy - dx });
    for k in 0..=*steps(makes, dx).end() {
        if steps(makes, dx).contains(&k) {
            pixels.push(if is_steep && !makes(D::AxesNotSwappedBack) { (y, x + k) } else { (x + k, y) });
        }
        if p >= 0 {
            y += y_step;
            p -= if makes(D::ErrorNotUpdated) { 0 } else { 2 * dx };
        }
        p += 2 * dy;
    }
    pixels
}

fn circle(makes: &dyn Fn(D) -> bool, numbers: &[i32]) -> Vec<(i32, i32)> {
    let [cx, cy, radius] = numbers.try_into().unwrap();
    let (mut x, mut y, mut p, mut octant) = (0, radius, 1 - radius, Vec::new());
    while x + i32::from(makes(D::DiagonalPixelMissing)) <= y {
        octant.extend((x > 0 || !makes(D::AxisPixelsMissing)).then_some((x, y)));
        x += 1;
        y -= i32::from(p >= 0);
        p += 2 * x + if makes(D::ErrorMisscaled) { 3 } else { 1 } - if p >= 0 { 2 * y } else { 0 };
    }
    octant.extend(makes(D::Overshoots).then_some((x, y)));
    let mirrors = octant
        .into_iter()
        .flat_map(|(x, y)| [(x, y), (y, x)].into_iter().take(if makes(D::OctantsMissing) { 1 } else { 2 }));
    mirrors.flat_map(|(x, y)| [(cx + x, cy + y), (cx - x, cy + y), (cx + x, cy - y), (cx - x, cy - y)]).collect()
}

const OF_ANY_LINE: [D; 6] =
    [D::FirstPixelMissing, D::LastPixelMissing, D::Overshoots, D::SteepGaps, D::NegativeSlope, D::NeedsLeftToRight];

/// Of each pair, the first leaves no trace of the second.
const HIDES: [[D; 2]; 5] = [
    // In this circle, whose step past the diagonal lands on a mirror image.
    [D::ErrorMisscaled, D::Overshoots],
    [D::IntegerDivision, D::Truncates],
    [D::IntegerDivision, D::NegativeSlope],
    [D::ErrorNotUpdated, D::ErrorMisscaled],
    [D::SteepGaps, D::AxesNotSwappedBack],
];

fn assert_every_pair(exercise: Exercise, scope: Scope, code: Code, mistakes: &[D]) {
    assert_eq!(graded(exercise, scope, code, &[]).diagnosis(), None);
    let alone: Vec<_> = mistakes.iter().map(|mistake| graded(exercise, scope, code, &[*mistake]).credit()).collect();
    let mut faults = Vec::new();
    for (first, second) in (0..mistakes.len()).flat_map(|first| (first..mistakes.len()).map(move |it| (first, it))) {
        let mut made = vec![mistakes[first], mistakes[second]];
        made.dedup();
        let has = |pair: &[D; 2]| pair.iter().all(|it| made.contains(it));
        if [[D::LastPixelMissing, D::Overshoots], [D::DiagonalPixelMissing, D::Overshoots]].iter().any(has) {
            continue;
        }
        let grade = graded(exercise, scope, code, &made);
        let found: Vec<_> = grade.mistakes.iter().map(|mistake| mistake.diagnosis).collect();
        let is_hidden = |mistake: &D| {
            HIDES.iter().skip(usize::from(exercise != Exercise::Circle)).any(|pair| has(pair) && pair[1] == *mistake)
        };
        let is_named =
            made.iter().all(|it| found.contains(it) || is_hidden(it)) && found.iter().all(|it| made.contains(it));
        let shows_it = grade
            .mistakes
            .iter()
            .all(|it| it.example.as_ref().is_some_and(|case| !case.is_right() && case.task.size() > 4));
        if !is_named || !shows_it || grade.credit() > alone[first].min(alone[second]) {
            faults.push(format!(
                "{made:?}: {found:?}, {} against {} and {}",
                grade.credit(),
                alone[first],
                alone[second]
            ));
        }
    }
    assert!(faults.is_empty(), "{exercise:?}, {scope:?}: {faults:#?}");
}

#[test]
fn every_pair_of_mistakes_in_dda_is_named_and_earns_no_more_than_either() {
    for scope in [Scope::All, Scope::Positive] {
        assert_every_pair(Exercise::Dda, scope, dda, &[&[D::Truncates, D::IntegerDivision], &OF_ANY_LINE[..]].concat());
    }
}

#[test]
fn every_pair_of_mistakes_in_bresenham_is_named_and_earns_no_more_than_either() {
    let own = [D::ErrorNotUpdated, D::ErrorMisscaled, D::AxesNotSwappedBack];
    assert_every_pair(Exercise::Bres, Scope::All, bres, &[&own, &OF_ANY_LINE[..]].concat());
}

#[test]
fn every_pair_of_mistakes_in_a_circle_is_named_and_earns_no_more_than_either() {
    let all = [D::AxisPixelsMissing, D::DiagonalPixelMissing, D::Overshoots, D::OctantsMissing, D::ErrorMisscaled];
    assert_every_pair(Exercise::Circle, Scope::All, circle, &all);
}

#[test]
fn mistakes_that_show_only_in_rare_cases_are_named_beside_each_other_one() {
    let rare = [D::WrongTie, D::ZeroLength, D::Overflow];
    let wrong_rows = [D::ErrorNotUpdated, D::ErrorMisscaled];
    let others = [&rare, &wrong_rows[..], &[D::AxesNotSwappedBack], &OF_ANY_LINE].concat();
    let pairs = rare.into_iter().flat_map(|first| others.iter().map(move |second| [first, *second]));
    let faults = pairs.filter_map(|made| {
        let grade = graded(Exercise::Bres, Scope::All, bres, &made);
        let found: Vec<_> = grade.mistakes.iter().map(|mistake| mistake.diagnosis).collect();
        // Nothing is said of ties or of long lines while there are pixels that are plainly wrong.
        let is_hidden = |it: &D| match it {
            D::WrongTie => wrong_rows.contains(&made[1]) || made[1] == D::Overshoots,
            _ => *it == D::Overflow && wrong_rows.contains(&made[1]),
        };
        let is_named =
            made.iter().all(|it| found.contains(it) || is_hidden(it)) && found.iter().all(|it| made.contains(it));
        let earns_less = grade.credit() <= graded(Exercise::Bres, Scope::All, bres, &made[..1]).credit();
        (!is_named || !earns_less).then(|| format!("{made:?}: {found:?}, {earns_less}"))
    });
    assert_eq!(faults.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn fixing_one_of_several_mistakes_never_lowers_the_credit() {
    let exercises: [(_, Code, _); 3] = [
        (Exercise::Dda, dda, [&[D::Truncates, D::IntegerDivision], &OF_ANY_LINE[..]].concat()),
        (
            Exercise::Bres,
            bres,
            [&[D::ErrorNotUpdated, D::ErrorMisscaled, D::AxesNotSwappedBack], &OF_ANY_LINE[..]].concat(),
        ),
        (
            Exercise::Circle,
            circle,
            vec![D::AxisPixelsMissing, D::DiagonalPixelMissing, D::OctantsMissing, D::ErrorMisscaled],
        ),
    ];
    let (mut rng, mut faults) = (fastrand::Rng::with_seed(1), Vec::new());
    for (exercise, code, mut made) in exercises.into_iter().cycle().take(30) {
        rng.shuffle(&mut made);
        // One loop cannot both stop short and go too far.
        let dropped = rng.choice([D::Overshoots, D::LastPixelMissing]);
        made.retain(|mistake| Some(*mistake) != dropped);
        let credits: Vec<_> =
            (2..=4).map(|count| graded(exercise, Scope::All, code, &made[..count]).credit()).collect();
        faults.extend((!credits.iter().rev().is_sorted()).then(|| format!("{:?}: {credits:?}", &made[..4])));
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn nearly_right_code_earns_most_of_the_credit_and_more_than_code_that_never_rounds() {
    let credit = |code, mistakes: &[D]| graded(Exercise::Dda, Scope::All, code, mistakes).credit();
    let right_above_zero: Code = |_, numbers| {
        let casts = |value: i32| if value < 0 { value + 1 } else { value };
        dda(&|_| false, numbers).into_iter().map(|(x, y)| (casts(x), casts(y))).collect()
    };
    let never_rounds = credit(dda, &[D::Truncates]);
    for nearly_right in [credit(dda, &[D::LastPixelMissing]), credit(right_above_zero, &[])] {
        assert!(
            nearly_right > 0.75 && nearly_right > never_rounds && nearly_right < 1.0,
            "{nearly_right}, {never_rounds}"
        );
    }
    assert!(credit(|_, _| Vec::new(), &[]) < 0.001);
}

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
    for (exercise, early) in [(Exercise::Bres, D::ErrorMisscaled), (Exercise::Dda, D::FirstPixelMissing)] {
        let found = graded(exercise, Scope::FirstOctant, moves_x_last, &[]).mistakes;
        let found: Vec<_> = found.iter().map(|mistake| mistake.diagnosis).collect();
        assert_eq!(found, [early, D::LastPixelMissing]);
    }
}

fn diagnoses(exercise: Exercise, code: Code) -> Vec<D> {
    graded(exercise, Scope::Positive, code, &[]).mistakes.iter().map(|mistake| mistake.diagnosis).collect()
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

fn evidence(exercise: Exercise, code: Code) -> String {
    graded(exercise, Scope::Positive, code, &[]).mistakes.remove(0).evidence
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
fn a_loop_for_steep_lines_only_is_on_the_wrong_axis() {
    let along_y: Code = |_, it| {
        along_x(&[it[1], it[0], it[3], it[2]], (it[3] - it[1]).abs()).into_iter().map(|(y, x)| (x, y)).collect()
    };
    assert_eq!(diagnoses(Exercise::Bres, along_y), [D::WrongAxis]);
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
    let cases: [(Code, &str); 3] = [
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
    ];
    for (code, words) in cases {
        let said = evidence(Exercise::Circle, code);
        assert!(said.contains(words), "{said}");
    }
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
