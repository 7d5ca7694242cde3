//! What must hold for every line, checked on seeded random ones.

use fastrand::Rng;

use super::{random_line, sorted};
use crate::raster::{
    Algorithm, Axis, Canvas, Circle, Conventions, Coord, Family, Grid, LastPixel, Line, Pixel, Point, Rule, Sink,
    Subject, Ties, Trace, YAxis, circle, coverage,
};

fn closed_algorithms() -> impl Iterator<Item = Algorithm> {
    Algorithm::ALL.into_iter().filter(|algorithm| algorithm.draws_both_endpoints())
}

fn lines(seed: u64, count: usize, reach: i32, parts: i32) -> impl Iterator<Item = Line> {
    let mut rng = Rng::with_seed(seed);
    std::iter::repeat_with(move || random_line(&mut rng, reach, parts)).take(count)
}

/// Twice the distance from the line along the minor axis, and the major length that scales it.
fn scaled_error(line: Line, pixel: Pixel) -> (i32, i32) {
    let (a, b) = (line.start.round(), line.end.round());
    let cross = (pixel.x - a.x) * (b.y - a.y) - (pixel.y - a.y) * (b.x - a.x);
    (2 * cross.abs(), line.steps() as i32)
}

#[test]
fn every_pixel_is_a_nearest_one_with_both_endpoints_and_no_gaps() {
    for line in lines(1, 2000, 20, 1) {
        for algorithm in closed_algorithms() {
            let pixels = algorithm.pixels(line, None, LastPixel::Draw);
            assert!(pixels.contains(&line.start.round()) && pixels.contains(&line.end.round()), "{algorithm:?} {line}");
            assert!(pixels.iter().map(|pixel| scaled_error(line, *pixel)).all(|(error, length)| error <= length));
            if algorithm != Algorithm::NaiveX {
                assert_eq!(pixels.len() as u32, line.steps() + 1);
                assert!(pixels.windows(2).all(|pair| pair[0].distance(pair[1]) == 1), "{algorithm:?} {line}");
            }
        }
    }
}

#[test]
fn a_tie_goes_to_the_side_of_the_named_endpoint() {
    let mut ties_seen = 0;
    for line in lines(2, 1000, 8, 1) {
        let (axis, a, b) = (line.major_axis(), line.start.round(), line.end.round());
        let [left, right] = if a.x < b.x { [a, b] } else { [b, a] };
        let [low, high] = if a.along(axis).x < b.along(axis).x { [a, b] } else { [b, a] };
        let opengl = if axis == Axis::X { high } else { left };
        for (ties, target) in Ties::ALL.into_iter().zip([b, a, left, right, low, high, opengl]) {
            let pixels = Algorithm::Bresenham.pixels(line, Some(ties), LastPixel::Draw);
            assert_eq!(pixels, Algorithm::Midpoint.pixels(line, Some(ties), LastPixel::Draw));
            if a == b {
                continue;
            }
            for pixel in pixels {
                let (error, length) = scaled_error(line, pixel);
                if error == length {
                    ties_seen += 1;
                    let Pixel { x, y } = pixel.along(axis);
                    let rival = [y - 1, y + 1].into_iter().find(|y| scaled_error(line, axis.pixel(x, *y)).0 == length);
                    let goal = target.along(axis).y;
                    assert!(y.abs_diff(goal) < rival.unwrap().abs_diff(goal), "{ties:?} {line} {pixel}");
                }
            }
        }
    }
    assert!(ties_seen > 1000);
}

#[test]
fn omit_last_drops_the_second_endpoint_and_nothing_else() {
    for line in lines(3, 500, 9, 1) {
        for algorithm in closed_algorithms() {
            let mut expected = algorithm.pixels(line, None, LastPixel::Draw);
            expected.retain(|pixel| *pixel != line.end.round());
            assert_eq!(algorithm.pixels(line, None, LastPixel::Omit), expected, "{algorithm:?} {line}");
        }
    }
}

#[test]
fn cropping_changes_nothing() {
    let small = Grid { origin: Pixel::new(0, 0), width: 32, height: 32 };
    for line in lines(4, 200, 45, 4).chain([Line::whole(13, -2, 0, 5)]) {
        for algorithm in Algorithm::ALL {
            let [part, whole] = [small, Grid::centred(101, 101)].map(|grid| {
                let mut canvas = Canvas::new(grid);
                algorithm.draw(line, Conventions::default(), &mut canvas);
                canvas
            });
            assert!(small.pixels().all(|pixel| part.get(pixel) == whole.get(pixel)), "{algorithm:?} {line}");
        }
    }
}

/// The rule read word for word, with ε a real, tiny number: everything is scaled by 1/ε².
fn by_brute_force(line: Line) -> Vec<Pixel> {
    const EPSILON: i128 = 1 << 20;
    const SCALE: i128 = EPSILON * EPSILON;
    let half = 128 * SCALE;
    let lit = |pixel: &Pixel| {
        // In u = x + y and v = x − y, a diamond is the square |u| < ½, |v| < ½.
        let [a, b] = [line.start, line.end].map(|point| {
            let x = i128::from(point.x.units() - pixel.centre().x.units()) * SCALE - EPSILON;
            let y = i128::from(point.y.units() - pixel.centre().y.units()) * SCALE - 1;
            [x + y, x - y]
        });
        let overlaps = (0..2).all(|i| a[i].min(b[i]) < half && a[i].max(b[i]) > -half);
        let (du, dv) = (b[0] - a[0], b[1] - a[1]);
        let straddles = (a[0] * dv - a[1] * du).abs() < half * (du.abs() + dv.abs());
        overlaps && straddles && !b.iter().all(|value| value.abs() < half)
    };
    sorted(Grid::centred(13, 13).pixels().filter(lit).collect())
}

#[test]
fn diamond_exit_equals_a_brute_force_reading_of_the_rule() {
    for parts in [1, 2, 4, 256] {
        for line in lines(5, 4000, 4, parts).chain(lines(6, 2000, 1, parts)) {
            assert_eq!(
                sorted(Algorithm::DiamondExit.pixels(line, None, LastPixel::Draw)),
                by_brute_force(line),
                "{line}"
            );
        }
    }
}

/// Direct3D's rule read word for word. Whether a point is in a test area changes only where the
/// segment crosses one of the four lines that bound it, so those points and the ones between are tried.
fn direct3d_by_brute_force(line: Line) -> Vec<Pixel> {
    let is_y_major = line.dy().units().abs() > line.dx().units().abs();
    let lit = |pixel: &Pixel| {
        let [x0, y0] = [line.start.x - pixel.centre().x, line.start.y - pixel.centre().y].map(Coord::units);
        let (dx, dy) = (line.dx().units(), line.dy().units());
        // The segment is t from 0 to `whole`, which puts every crossing at an even t.
        let whole = 2 * (dx + dy).abs().max(1) * (dx - dy).abs().max(1);
        let is_in_area = |t: i64| {
            let (x, y, half) = (x0 * whole + dx * t, y0 * whole + dy * t, 128 * whole);
            let is_on_lower_edge = x.abs() - y == half && x != 0 && y < 0;
            let (is_bottom, is_right) = ((x, y) == (0, -half), (x, y) == (half, 0));
            x.abs() + y.abs() < half || is_on_lower_edge || is_bottom || (is_y_major && is_right)
        };
        let sides = [(x0 + y0, dx + dy), (x0 - y0, dx - dy)].into_iter().filter(|(_, change)| *change != 0);
        let crossings = sides.flat_map(|(start, change)| [-128, 128].map(|side| (side - start) * whole / change));
        let mut tried = crossings.flat_map(|t| [t - 1, t, t + 1]).chain([0]).filter(|t| (0..=whole).contains(t));
        tried.any(is_in_area) && !is_in_area(whole)
    };
    sorted(Grid::centred(13, 13).pixels().filter(lit).collect())
}

#[test]
fn direct3d_equals_a_brute_force_reading_of_its_rule() {
    for parts in [1, 2, 4, 256] {
        for line in lines(12, 4000, 4, parts).chain(lines(13, 2000, 1, parts)) {
            let pixels = sorted(Algorithm::Direct3d.pixels(line, None, LastPixel::Draw));
            assert_eq!(pixels, direct3d_by_brute_force(line), "{line}");
            assert!(Rule::may_differ(line, YAxis::Up) || pixels == by_brute_force(line), "{line}");
        }
    }
}

#[test]
fn with_y_down_the_rules_follow_the_screen_and_the_textbook_algorithms_the_numbers() {
    let y_down = Conventions { y_axis: YAxis::Down, ..Conventions::default() };
    for line in lines(14, 4000, 2, 2).chain(lines(15, 2000, 4, 4)) {
        let on_screen = line.map(|point| Point { y: Coord::ZERO - point.y, ..point });
        let mirrored = |pixels: Vec<Pixel>| pixels.into_iter().map(|pixel| Pixel::new(pixel.x, -pixel.y)).collect();
        for algorithm in Algorithm::ALL {
            let expected = match algorithm.rule() {
                Some(Rule::OpenGl) => mirrored(by_brute_force(on_screen)),
                Some(Rule::Direct3d) => mirrored(direct3d_by_brute_force(on_screen)),
                None if algorithm == Algorithm::Rectangle => {
                    mirrored(algorithm.pixels(on_screen, None, LastPixel::Draw))
                }
                None => algorithm.pixels(line, None, LastPixel::Draw),
            };
            let mut pixels = Vec::new();
            algorithm.draw(line, y_down, &mut pixels);
            assert_eq!(sorted(pixels), sorted(expected), "{algorithm:?} {line}");
        }
    }
}

#[test]
fn between_centres_the_rule_is_bresenham_without_its_last_pixel() {
    for line in lines(7, 2000, 12, 1) {
        let bresenham = Algorithm::Bresenham.pixels(line, Some(Ties::OpenGl), LastPixel::Omit);
        assert_eq!(sorted(Algorithm::DiamondExit.pixels(line, None, LastPixel::Draw)), sorted(bresenham));
    }
}

#[test]
fn an_algorithm_leaves_its_ideal_only_where_floats_meet_a_tie() {
    for line in lines(8, 1500, 9, 1).chain(lines(9, 1500, 9, 4)) {
        for algorithm in closed_algorithms() {
            let ideal = algorithm.ideal(line, None).unwrap();
            let mut exact = Vec::new();
            ideal.draw(LastPixel::Draw, &mut exact);
            let drawn = algorithm.pixels(line, None, LastPixel::Draw);
            assert_eq!(drawn.len(), exact.len(), "{algorithm:?} {line}");
            for pixel in drawn.iter().filter(|pixel| !exact.contains(pixel)) {
                assert!(matches!(algorithm.method().family, Family::Float(_)));
                let on_an_edge = algorithm == Algorithm::DdaSteps && !line.is_whole();
                assert!(
                    on_an_edge || ideal.true_line().tie(pixel.along(ideal.axis).x).is_some(),
                    "{algorithm:?} {line}"
                );
            }
        }
    }
}

#[test]
fn coverage_adds_up_to_the_area_of_the_rectangle() {
    struct Total(f64);
    impl Sink for Total {
        fn plot(&mut self, _: Pixel) {}
        fn shade(&mut self, _: Pixel, coverage: f64) {
            self.0 += coverage;
        }
    }
    for (line, width) in lines(10, 300, 9, 16).zip([0.5, 1.0, 2.5, 7.0].into_iter().cycle()) {
        let mut total = Total(0.0);
        coverage::draw(line, width, &mut total);
        assert!((total.0 - width * line.dx().to_f64().hypot(line.dy().to_f64())).abs() < 1e-6, "{line}");
    }
}

#[test]
fn circle_pixels_are_within_half_a_pixel_of_the_circle() {
    for radius in 0..200 {
        let mut pixels = Vec::new();
        circle::draw(Circle { centre: Pixel::new(3, -2), radius }, &mut pixels);
        assert!(pixels.iter().all(|p| (f64::from(p.x - 3).hypot(f64::from(p.y + 2)) - f64::from(radius)).abs() < 0.5));
    }
}

#[test]
fn the_longest_lines_do_not_overflow() {
    let line = Line::whole(-1 << 20, -1 << 20, 1 << 20, (1 << 20) - 2);
    for algorithm in [Algorithm::Bresenham, Algorithm::Midpoint, Algorithm::Naive, Algorithm::DiamondExit] {
        let mut canvas = Canvas::new(Grid::centred(3, 3));
        algorithm.draw(line, Conventions::default(), &mut canvas);
        assert_eq!(canvas.lit().collect::<Vec<_>>(), super::pixels("0,-1 1,0"), "{algorithm:?}");
    }
}

#[test]
fn a_trace_has_the_algorithms_pixels_and_a_sentence_for_each_step() {
    for line in lines(11, 100, 6, 2) {
        for algorithm in Algorithm::ALL {
            let trace = Trace::new(Subject::Line {
                line,
                algorithm,
                conventions: Conventions { last: LastPixel::Omit, ..Conventions::default() },
            });
            assert!(trace.rows.iter().map(|row| row.pixel).eq(algorithm.pixels(line, None, LastPixel::Omit)));
            assert!(trace.steps().map(|step| (trace.method().explain)(&step)).all(|text| !text.contains("NaN")));
        }
    }
}
