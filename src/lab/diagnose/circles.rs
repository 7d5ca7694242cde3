//! Finds the mistakes in a circle function. All pixels are mirrored into the octant that starts at (0, r). There, the
//! start, the end and the choice of rows can be checked separately.

use std::collections::{BTreeMap, BTreeSet};

use super::{Diagnosis, Evidence, Finding, MIN_CASES, Observed, circle_rows, density, has_any};
use crate::lab::judge::{CircleTest, distance_from_rim, octant_rows};
use crate::lab::{Ending, Position, Task};
use crate::raster::{Circle, Grid, Pixel};
use crate::sorting::distinct;

/// If more pixels than this are far from the circle, a whole group of mirror images may be wrong.
const MOST_STRAYS: usize = 2;

/// Is this a pixel on an axis, such as (0, r), to which the centre was not added?
fn is_uncentred_start(pixel: Pixel, radius: i32) -> bool {
    [(0, radius), (radius, 0), (0, -radius), (-radius, 0)].contains(&(pixel.x, pixel.y))
}

struct Folded<'a> {
    case: &'a Observed,
    radius: i32,
    /// The pixels, relative to the centre.
    pixels: Vec<Pixel>,
    /// A few pixels that are far from the circle. They are not among `pixels`.
    strays: Vec<Pixel>,
    /// The rows in each column of the octant.
    columns: BTreeMap<i32, BTreeSet<i32>>,
}

impl<'a> Folded<'a> {
    /// Returns `None` if the code did not return, or if the circle is too small to distinguish the mistakes.
    fn new(case: &'a Observed) -> Option<Self> {
        let Task::Circle(circle) = case.task else { return None };
        let is_far = |pixel: &Pixel| distance_from_rim(circle, *pixel) >= 3.0;
        let far: Vec<_> = case.faults.extra.iter().filter(|pixel| is_far(pixel)).collect();
        // An octant with wrong rows can move that far from the circle too.
        let is_joined = |pixel: &&Pixel| case.drawn.iter().any(|near| near.distance(**pixel) == 1 && !is_far(near));
        let are_few = far.len() <= MOST_STRAYS && !far.iter().any(is_joined);
        let is_a_stray = |pixel: &Pixel| is_uncentred_start(*pixel, circle.radius) || (are_few && is_far(pixel));
        let strays: Vec<_> = case.faults.extra.iter().copied().filter(is_a_stray).collect();
        let kept = case.drawn.iter().filter(|pixel| !strays.contains(pixel));
        let pixels: Vec<_> = kept.map(|pixel| pixel.offset(-circle.centre.x, -circle.centre.y)).collect();
        let mut columns = BTreeMap::<_, BTreeSet<_>>::new();
        for [x, y] in pixels.iter().map(|pixel| [pixel.x.abs(), pixel.y.abs()]) {
            columns.entry(x.min(y)).or_default().insert(x.max(y));
        }
        (circle.radius >= 5 && case.ending == Ending::Returned).then_some(Self {
            case,
            radius: circle.radius,
            strays,
            pixels,
            columns,
        })
    }

    /// One pixel for each column, starting at column 1. A step past the diagonal is mirrored to just outside the
    /// previous pixel, so the inner pixel is the one that counts.
    fn path(&self) -> Vec<Pixel> {
        self.columns.range(1..).filter_map(|(x, rows)| Some(Pixel::new(*x, *rows.first()?))).collect()
    }

    /// Is there one pixel in each column, as an incremental algorithm draws? A few columns at the diagonal may have
    /// two.
    fn is_a_staircase(&self) -> bool {
        self.is_unbroken() && self.path().last().is_some_and(|last| last.y - last.x <= 3)
    }

    /// Is it a staircase as far as it goes?
    fn is_unbroken(&self) -> bool {
        let path: Vec<_> = std::iter::once(Pixel::new(0, self.radius)).chain(self.path()).collect();
        let last = path[path.len() - 1];
        path.windows(2).all(|pair| pair[1].x == pair[0].x + 1 && matches!(pair[0].y - pair[1].y, 0 | 1))
            && self.columns.iter().all(|(x, rows)| rows.len() == 1 || (rows.len() == 2 && x + 2 >= last.x))
    }

    fn follows(&self, row: impl Fn(i32) -> i32) -> bool {
        self.path().iter().all(|pixel| pixel.y == row(pixel.x))
    }

    fn has_right_rows(&self) -> bool {
        self.has_rows_moved(0)
    }

    /// The octants that have a pixel away from their edges. Each is given as the sign of x, the sign of y, and whether
    /// it is steep.
    fn octants(&self) -> Vec<(i32, i32, bool)> {
        let inside = self.pixels.iter().filter(|pixel| matches!(pixel.x.abs().min(pixel.y.abs()), 1 | 2));
        let inside = inside.filter(|pixel| pixel.x.abs().abs_diff(pixel.y.abs()) > 1);
        distinct(inside.map(|pixel| (pixel.x.signum(), pixel.y.signum(), pixel.y.abs() > pixel.x.abs())))
    }

    /// A pixel on the axis counts if it is no more than `slack` rows from its place.
    fn lacks_an_axis_pixel(&self, slack: u32) -> bool {
        let start =
            |(x, y, is_steep)| if is_steep { Pixel::new(0, y * self.radius) } else { Pixel::new(x * self.radius, 0) };
        let is_drawn =
            |start: Pixel| self.pixels.iter().any(|it| (it.x == 0 || it.y == 0) && it.distance(start) <= slack);
        !self.octants().into_iter().map(start).all(is_drawn)
    }

    fn stops_short(&self) -> bool {
        self.path().last().is_some_and(|last| last.y - last.x >= 2)
    }

    /// This is also true if some of the mirror images do have the pixel on the diagonal.
    fn lacks_only_diagonal_pixels(&self) -> bool {
        let centre = self.case.line().start.round();
        let is_on_the_diagonal = |pixel: &Pixel| pixel.x.abs_diff(centre.x) == pixel.y.abs_diff(centre.y);
        let missing = &self.case.faults.missing;
        !missing.is_empty() && missing.iter().all(is_on_the_diagonal)
    }

    /// Does each column have the row that is correct for the column `by` steps later?
    fn has_rows_moved(&self, by: i32) -> bool {
        CircleTest::ALL.into_iter().any(|test| {
            let rows = octant_rows(self.radius, test);
            self.path().iter().all(|pixel| rows.get((pixel.x + by) as usize).is_none_or(|row| *row == pixel.y))
        })
    }

    /// With wrong rows, the octant can reach the diagonal one column later. So a longer octant counts as an overshoot
    /// only if `rows_are_right`.
    fn overshoots(&self, rows_are_right: bool) -> bool {
        let is_past_the_end =
            |last: &Pixel| rows_are_right && last.x as usize >= octant_rows(self.radius, CircleTest::ALL[1]).len();
        self.columns.values().any(|rows| rows.len() > 1) || self.path().last().is_some_and(is_past_the_end)
    }
}

/// The centre of the pixels, if they have the circle's size but are somewhere else.
fn other_centre(it: &Folded) -> Option<Pixel> {
    let bounds = Grid::around(it.case.drawn.iter().copied())?;
    let centre = bounds.origin.offset(it.radius, it.radius);
    let mut outline = it.case.drawn.iter().filter(|pixel| **pixel != centre);
    let is_round = outline.all(|pixel| distance_from_rim(Circle { centre, radius: it.radius }, *pixel) < 2.5);
    let has_the_size = [bounds.width, bounds.height] == [2 * it.radius as u32 + 1; 2];
    (has_the_size && is_round && centre != it.case.line().start.round()).then_some(centre)
}

fn wrong_centre<'a>(all: &[Folded<'a>]) -> Option<Finding<'a>> {
    let moved: Vec<_> = all.iter().filter_map(|it| Some((it.case, other_centre(it)?))).collect();
    let (case, centre) = moved.first().filter(|_| moved.len() >= MIN_CASES)?;
    let words =
        format!("The circle has the right size, but its centre is {centre} instead of {}.", case.line().start.round());
    Finding::new(Diagnosis::WrongCentre, words, &[case])
}

/// Is a part of each circle in its place, while the other pixels are far from it?
fn misplaced_octants<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let is_large = |case: &&Observed| matches!(case.task, Task::Circle(circle) if circle.radius >= 8);
    let is_in_pieces = |case: &&Observed| {
        let Task::Circle(circle @ Circle { centre, radius }) = case.task else { return false };
        let count = |test: fn(f64) -> bool| {
            case.drawn.iter().filter(|pixel| test(distance_from_rim(circle, **pixel))).count() as i32
        };
        // A square or a diamond touches the circle too, but only near the axes.
        let near = case.drawn.iter().filter(|pixel| distance_from_rim(circle, **pixel) < 1.5);
        let reaches_a_diagonal =
            near.map(|it| it.x.abs_diff(centre.x).abs_diff(it.y.abs_diff(centre.y))).any(|gap| gap <= 2);
        case.ending == Ending::Returned
            && reaches_a_diagonal
            // A whole circle has about 5.7 r pixels, and seven octants have 5 r.
            && (radius / 2..11 * radius / 2).contains(&count(|distance| distance < 1.5))
            && count(|distance| distance >= 3.0) >= radius / 3
    };
    let cases: Vec<_> = evidence.small.iter().copied().filter(is_large).collect();
    let words = "Only a part of the circle is in the right place. Many other pixels are far from the circle.";
    let hint = "Mirror x and y first, and add the centre afterwards. Does each of your eight pixels do it in that order? Does each use both x and y?";
    let finding = Finding::new(Diagnosis::OctantsMissing, words, &cases)?.with_hint(Some(hint));
    (cases.len() >= MIN_CASES && cases.iter().all(is_in_pieces)).then_some(finding)
}

/// Diagnoses octants that start well, but end far from the diagonal.
fn short_octants<'a>(all: &[Folded<'a>]) -> Option<Finding<'a>> {
    let short: Vec<_> = all.iter().filter(|it| !it.is_a_staircase()).map(|it| it.case).collect();
    if short.len() < MIN_CASES || !all.iter().all(Folded::is_unbroken) {
        return None;
    }
    let (diagnosis, words, hint) = if all.iter().all(Folded::has_right_rows) {
        (
            Diagnosis::StopsEarly,
            "The code stops well before the diagonal, so each octant is too short.",
            "An octant ends at the diagonal, where x and y meet. Which test ends your loop? Print x and y when it ends.",
        )
    } else if all.iter().all(|it| it.follows(|_| it.radius)) {
        (
            Diagnosis::ErrorNotUpdated,
            "The pixels never leave the row in which they start, so the circle has straight sides.",
            "Does the coordinate that starts at r change in your loop? Do you draw with that coordinate, or with the radius?",
        )
    } else {
        return None;
    };
    Finding::new(diagnosis, words, &short).map(|finding| finding.with_hint(Some(hint)))
}

/// Describes how the rows differ from the correct ones. Every circle in `all` must be a staircase.
fn describe_rows(all: &[Folded]) -> (Diagnosis, String, Option<&'static str>) {
    let floor = |folded: &Folded, x: i32| (i64::from(folded.radius).pow(2) - i64::from(x).pow(2)).max(0).isqrt() as i32;
    let is_straight = |it: &Folded| it.follows(|_| it.radius) || it.follows(|x| it.radius - x);
    if all.iter().all(is_straight) {
        let words = "The pixels go in the same direction at every step, so the circle has straight sides.";
        let hint = "Print your decision value at each step of this case. Does its sign ever change? Does the coordinate that starts at r move in exactly one of your branches?";
        (Diagnosis::ErrorNotUpdated, words.to_owned(), Some(hint))
    } else if all.iter().all(|it| it.follows(|x| floor(it, x))) {
        let words = "The pixels are where they would be if a coordinate lost its fraction, instead of being rounded.";
        (Diagnosis::Truncates, words.to_owned(), None)
    } else if [-1, 1].into_iter().any(|by| all.iter().all(|it| it.has_rows_moved(by))) {
        let words = "Each pixel is in the row that its neighbour should be in. The code may be drawing after it has moved only one of x and y.";
        let hint = "In one pass of your loop, do both coordinates move before the pixels are drawn, or only one?";
        (Diagnosis::ErrorMisscaled, words.to_owned(), Some(hint))
    } else if all.iter().all(|it| it.columns.get(&0).is_some_and(|rows| !rows.contains(&it.radius))) {
        let words = "The first pixel, on the axis, is already in a wrong row.";
        let hint = "Does one coordinate start at r? Do you draw the first pixel before that coordinate can change?";
        (Diagnosis::ErrorMisscaled, words.to_owned(), Some(hint))
    } else {
        let rows: Vec<_> = all.iter().map(|it| (it.radius, it.path().iter().map(|pixel| pixel.y).collect())).collect();
        let cause = circle_rows::cause(&rows)
            .unwrap_or("The decision value may have a wrong start, increment or test, or x and y may change at the wrong point in the loop.");
        let hint = "Print your decision value for r = 10. It should be −9, −6, −1, 6, −3, 8 if it starts at 1 − r, or −17, −11, −1, 13, −5, 17 if it starts at 3 − 2r. Do your increments need the values of x and y from before the step, or from after it?";
        (Diagnosis::ErrorMisscaled, format!("The code changes row too early or too late. {cause}"), Some(hint))
    }
}

pub fn diagnose<'a>(evidence: &Evidence<'a>) -> Vec<Finding<'a>> {
    let mut all: Vec<_> = evidence.small.iter().filter_map(|case| Folded::new(case)).collect();
    let most = all.iter().map(|it| it.case.drawn.len()).max().unwrap_or(0);
    if all.len() >= MIN_CASES && most <= 12 {
        let words = format!("Even for a large circle, the number of pixels is never more than {most}.");
        let hint = "Is your loop's test true at the start? Do you draw the pixels inside the loop?";
        let cases: Vec<_> = all.iter().map(|it| it.case).collect();
        return Vec::from_iter(Finding::new(Diagnosis::StopsEarly, words, &cases).map(|it| it.with_hint(Some(hint))));
    }
    if let Some(finding) = wrong_centre(&all) {
        return vec![finding];
    }
    // Swapping the centre's coordinates together with x and y has no effect when cx equals cy.
    let is_half_misplaced = |it: &Folded| {
        let is_on_the_circle =
            |pixel: &&Pixel| distance_from_rim(Circle { centre: Pixel::default(), radius: it.radius }, **pixel) < 3.0;
        let numbers = it.case.task.numbers();
        numbers[0] != numbers[1]
            && !it.is_a_staircase()
            && 3 * it.pixels.iter().filter(is_on_the_circle).count() > it.pixels.len()
    };
    let displaced: Vec<_> = all.extract_if(.., |it| is_half_misplaced(it)).map(|it| it.case).collect();
    let is_incremental = all.len() >= MIN_CASES && all.iter().all(Folded::is_a_staircase);
    if !is_incremental || !(displaced.is_empty() || displaced.len() == all.len()) {
        let finding = misplaced_octants(evidence).or_else(|| short_octants(&all));
        return finding.map_or_else(|| density::diagnose(evidence), |finding| vec![finding]);
    }
    let finding = |diagnosis, words: &str, test: &dyn Fn(&Folded) -> bool| {
        let examples: Vec<_> = all.iter().filter(|it| !it.case.is_right() && test(it)).map(|it| it.case).collect();
        Finding::new(diagnosis, words, &examples)
    };
    let (diagnosis, words, hint) = describe_rows(&all);
    let rows = finding(diagnosis, &words, &|it| !it.has_right_rows()).map(|finding| finding.with_hint(hint));
    // A small circle with wrong rows can reach a second octant by chance.
    let count = all.iter().max_by_key(|it| it.radius).map_or(0, |it| it.octants().len());
    let octants = match count {
        1 => finding(Diagnosis::FirstOctantOnly, "The code draws only one eighth of the circle.", &|_| true),
        8 => Finding::new(
            Diagnosis::OctantsMissing,
            "Some octants are in the wrong place when cx and cy are different.",
            &displaced,
        )
        .map(|finding| {
            finding
                .with_hint(Some("When you swap x and y to mirror a pixel, do not swap the coordinates of the centre."))
        }),
        _ => finding(
            Diagnosis::OctantsMissing,
            &format!("Only {count} of the eight octants are drawn in the right place."),
            &|_| true,
        ),
    };
    let rows_are_right = rows.is_none();
    let uncentred =
        "Your code draws the first pixel without adding the centre. Does it also draw the mirror images of that pixel?";
    let past_the_diagonal = "An octant ends at the diagonal, where x and y meet. Do you test whether they have passed each other before you draw?";
    let found = [
        octants,
        rows,
        finding(
            Diagnosis::AxisPixelsMissing,
            "The code leaves out pixels on the axes, where the octants start.",
            &|it| it.lacks_an_axis_pixel(u32::from(!rows_are_right)),
        )
        .map(|finding| {
            let has_one = |it: &&Folded| it.strays.iter().any(|pixel| is_uncentred_start(*pixel, it.radius));
            finding.with_hint((4 * all.iter().filter(has_one).count() > all.len()).then_some(uncentred))
        }),
        finding(
            Diagnosis::DiagonalPixelMissing,
            "The code stops before the diagonal, and leaves a gap there.",
            &|it| it.stops_short() || (rows_are_right && it.lacks_only_diagonal_pixels()),
        ),
        finding(Diagnosis::Overshoots, "The code draws a pixel after it has stepped past the diagonal.", &|it| {
            it.overshoots(rows_are_right)
        })
        .map(|finding| finding.with_hint(Some(past_the_diagonal))),
    ];
    let mut found: Vec<_> = found.into_iter().flatten().collect();
    if !has_any(&found, &[Diagnosis::AxisPixelsMissing]) {
        found.extend(stray_pixel(&all));
    }
    found
}

fn stray_pixel<'a>(all: &[Folded<'a>]) -> Option<Finding<'a>> {
    let examples: Vec<_> = all.iter().filter(|it| !it.strays.is_empty()).collect();
    let first =
        examples.first().filter(|it| 4 * examples.len() > all.len() && !Position::may_be_clamped(it.strays[0]))?;
    let words = format!("On {} the code also draws {}, which is not on the circle.", first.case.task, first.strays[0]);
    Finding::new(Diagnosis::StrayPixel, words, &[first.case])
}
