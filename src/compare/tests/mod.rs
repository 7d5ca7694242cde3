//! Causes, on whichever driver is at hand. No test pins the driver's own pixels.

mod corners;
mod triangles;
mod windows;

use fastrand::Rng;

use super::allowance::Judge;
use super::*;
use crate::gpu::{Api, Driver, DriverInfo, Frame, Gpu, OutputMode, Pass};
use crate::raster::tests::{line, random_line};
use crate::raster::{Algorithm, Circle, Coord, Grid, LastPixel, Line, Rounding, Sink as _, YAxis};
use crate::scene::{Antialiasing, Settings, Shape, Target, lessons};

pub fn compare(scene: &Scene, driver: &dyn Driver) -> Comparison {
    crate::tasks::block_on(Comparison::new(&Sources::new(scene, driver).unwrap(), &Progress::default())).unwrap()
}

pub fn on_cpu(scene: &Scene) -> Comparison {
    crate::tasks::block_on(Comparison::new(&Sources::on_cpu(scene).unwrap(), &Progress::default())).unwrap()
}

fn scene(lines: &[Line], change: impl FnOnce(&mut Settings)) -> Scene {
    let mut scene = Scene::fitted(lines.iter().copied().map(Shape::Line).collect());
    change(&mut scene.settings);
    scene
}

/// The causes of the differences between the scene's algorithm and the ideal rule, as text.
fn causes_against_rule(mut scene: Scene) -> String {
    scene.settings.against = Against::Cpu(Algorithm::DiamondExit);
    let comparison = on_cpu(&scene);
    let causes =
        comparison.differences.iter().map(|difference| format!("{} {}", difference.pixel, difference.cause.id()));
    causes.collect::<Vec<_>>().join(", ")
}

#[test]
fn the_opening_scene_has_a_tie_and_a_last_pixel() {
    assert_eq!(causes_against_rule(Scene::default()), "(0,0) tie, (1,0) tie, (3,3) last-pixel");
}

#[test]
fn skipped_rows_are_gaps_even_at_a_tie() {
    let scene = scene(&[Line::whole(0, 0, 2, 4)], |settings| settings.algorithm = Algorithm::NaiveX);
    assert_eq!(causes_against_rule(scene), "(0,1) gap, (1,3) gap, (2,4) last-pixel");
}

#[test]
fn the_end_of_a_vertical_line_along_x_is_still_a_last_pixel() {
    let scene = scene(&[Line::whole(0, 0, 0, 2)], |settings| settings.algorithm = Algorithm::NaiveX);
    assert_eq!(causes_against_rule(scene), "(0,1) gap, (0,2) last-pixel");
}

#[test]
fn rows_skipped_on_a_fractional_line_are_gaps_too() {
    let scene = scene(&[line(4.6875, -4.8125, 5.5625, 0.1875)], |settings| settings.algorithm = Algorithm::NaiveX);
    assert!(causes_against_rule(scene).contains("(5,-4) gap, (5,-3) gap, (5,-2) gap, (5,-1) gap"));
}

#[test]
fn two_algorithms_that_draw_both_endpoints_never_differ_by_the_last_pixel() {
    let mut rng = Rng::with_seed(5);
    let closed: Vec<_> = Algorithm::ALL.into_iter().filter(|algorithm| algorithm.draws_both_endpoints()).collect();
    for _ in 0..3000 {
        let mut scene = random_scene(&mut rng);
        let [left, right] = [(); 2].map(|()| *rng.choice(&closed).unwrap());
        (scene.settings.algorithm, scene.settings.against) = (left, Against::Cpu(right));
        for difference in on_cpu(&scene).differences {
            assert!(
                matches!(
                    difference.cause,
                    Cause::Tie | Cause::FloatError | Cause::Rounding | Cause::RoundedEndpoint | Cause::Gap
                ),
                "{scene:?}"
            );
            let culprit = [left, right][difference.culprit as usize];
            assert!(
                difference.cause != Cause::RoundedEndpoint || ![Algorithm::Dda, Algorithm::Naive].contains(&culprit)
            );
        }
    }
}

#[test]
fn the_two_rules_differ_only_by_ties() {
    let direct3d = |line| causes_against_rule(scene(&[line], |settings| settings.algorithm = Algorithm::Direct3d));
    assert_eq!(direct3d(Line::whole(0, 2, 4, 0)), "(3,0) tie, (1,1) tie, (3,1) tie, (1,2) tie");
    assert_eq!(direct3d(line(0.0, 0.0, 3.5, 0.0)), "(3,0) tie");
}

#[test]
fn an_algorithm_beside_direct3d_is_the_one_that_departs() {
    let mut rng = Rng::with_seed(8);
    for _ in 0..500 {
        let mut scene = random_scene(&mut rng);
        scene.settings.algorithm = rng.choice([Algorithm::Bresenham, Algorithm::Dda, Algorithm::NaiveX]).unwrap();
        scene.settings.against = Against::Cpu(Algorithm::Direct3d);
        let differences = on_cpu(&scene).differences;
        assert!(differences.iter().all(|difference| difference.culprit == Side::Left), "{scene:?}");
    }
}

#[test]
fn rounding_an_endpoint_is_named() {
    // At x = 2 the true line is at 0.625, and the rounded one, (0,0)→(5,1), at 0.4.
    let scene = scene(&[line(0.0, 0.375, 5.0, 1.0)], |settings| settings.last = LastPixel::Omit);
    assert!(causes_against_rule(scene).contains("(2,0) rounded-endpoint"));
}

#[test]
fn truncating_and_pythons_round_are_causes_of_their_own() {
    let causes = |rounding| {
        causes_against_rule(scene(&[Line::whole(0, 0, 4, 1)], |settings| {
            (settings.algorithm, settings.rounding, settings.last) = (Algorithm::Dda, rounding, LastPixel::Omit);
        }))
    };
    // y goes 0, 0.25, 0.5, 0.75.
    assert_eq!(causes(Rounding::Nearest), "");
    assert_eq!(causes(Rounding::HalfEven), "(2,0) rounding, (2,1) rounding");
    assert_eq!(causes(Rounding::Truncate), "(2,0) rounding, (3,0) rounding, (2,1) rounding, (3,1) rounding");
}

#[test]
fn a_sum_that_falls_short_of_a_half_is_float_error() {
    // Seven times 1/14 is exactly a half, but adding 1/14 seven times in f64 gives 0.4999999999999999.
    let scene = scene(&[Line::whole(0, 0, 14, 1)], |settings| settings.algorithm = Algorithm::Dda);
    assert_eq!(causes_against_rule(scene), "(7,0) float-error, (7,1) float-error, (14,1) last-pixel");
}

#[test]
fn a_last_pixel_that_another_line_covers_is_no_difference() {
    let scene = scene(&[Line::whole(0, 0, 3, 0), Line::whole(3, -2, 3, 2)], |_| {});
    assert_eq!(causes_against_rule(scene), "(3,2) last-pixel");
}

#[test]
fn a_students_wrong_pixel_is_a_mistake_but_their_tie_is_not() {
    let line = Line::whole(0, 0, 4, 2);
    let mut work = StudentPixels::default();
    work.lines.insert(line, crate::raster::tests::pixels("0,0 1,0 2,2 3,2 4,2"));
    let scene = scene(&[line], |settings| settings.against = Against::Cpu(Algorithm::Bresenham));
    let comparison = crate::tasks::block_on(Comparison::new(
        &Sources::on_cpu(&scene).unwrap().with_student(&work),
        &Progress::default(),
    ))
    .unwrap();
    let causes: Vec<_> = comparison.differences.iter().map(|difference| difference.cause).collect();
    assert_eq!(causes, [Cause::Tie, Cause::Tie, Cause::Mistake, Cause::Mistake]);
}

fn random_scene(rng: &mut Rng) -> Scene {
    let parts = rng.choice([1, 1, 2, 256]).unwrap();
    let shapes = (0..rng.usize(1..5)).map(|_| match rng.u8(..6) {
        0 => Shape::Circle(Circle { centre: random_line(rng, 3, 1).start.round(), radius: rng.i32(0..5) }),
        1 => Shape::Loop((0..4).map(|_| random_line(rng, 9, parts).start).collect()),
        _ => Shape::Line(random_line(rng, 9, parts)),
    });
    let mut scene = Scene::new(Grid::CLASSROOM, shapes.collect());
    scene.settings.algorithm = rng.choice(Algorithm::ALL).unwrap();
    scene.settings.last = rng.choice([LastPixel::Draw, LastPixel::Omit]).unwrap();
    scene.settings.gl_offset = Coord::from_units(rng.choice([128, 128, 0, 96]).unwrap());
    scene.settings.width = Coord::whole(rng.choice([1, 1, 1, 2, 3]).unwrap());
    let rounding = rng.choice(Rounding::ALL).unwrap();
    scene.settings.rounding = if rng.bool() { rounding } else { Rounding::Nearest };
    scene.settings.y_axis = rng.choice([YAxis::Up, YAxis::Down]).unwrap();
    scene.settings.target = rng.choice(Target::ALL).unwrap();
    scene
}

/// A random scene that the driver can draw.
fn supported_scene(rng: &mut Rng, info: &DriverInfo) -> Scene {
    std::iter::repeat_with(|| random_scene(rng)).find(|scene| info.check(scene).is_ok()).unwrap()
}

#[test]
fn the_cause_is_the_driver_exactly_where_it_leaves_the_rule() {
    let (gpu, mut rng) = (Gpu::headless(Api::Any).unwrap(), Rng::with_seed(1));
    for _ in 0..600 {
        let scene = supported_scene(&mut rng, gpu.info());
        let comparison = compare(&scene, &gpu);
        let aliased = if scene.settings.is_grey() { &[][..] } else { &comparison.differences };
        for difference in aliased {
            let departs = comparison.canvas(Side::Right).get(difference.pixel)
                != comparison.gpu.as_ref().unwrap().rule.get(difference.pixel);
            assert_eq!(difference.cause == Cause::Driver, departs, "{scene:?}");
            assert_eq!(difference.outcome.is_some(), departs);
            assert!(comparison.segment(difference).is_some(), "{difference:?} in {scene:?}");
        }
    }
}

#[test]
fn match_opengl_leaves_only_the_driver() {
    let (gpu, mut rng) = (Gpu::headless(Api::Any).unwrap(), Rng::with_seed(2));
    for _ in 0..400 {
        let mut scene = supported_scene(&mut rng, gpu.info());
        let smooth = gpu.info().lacks(Antialiasing::Smooth).is_none() && rng.u8(..5) == 0;
        scene.settings.antialiasing = if smooth { Antialiasing::Smooth } else { Antialiasing::Off };
        Remedy::MatchOpenGl.apply(&mut scene);
        assert!(
            compare(&scene, &gpu).differences.iter().all(|difference| difference.cause == Cause::Driver),
            "{scene:?}"
        );
    }
}

#[test]
fn a_remedy_removes_its_cause() {
    let (gpu, mut rng) = (Gpu::headless(Api::Any).unwrap(), Rng::with_seed(3));
    let mut tried = std::collections::BTreeSet::new();
    for _ in 0..400 {
        let scene = supported_scene(&mut rng, gpu.info());
        for cause in compare(&scene, &gpu).counts.by_cause.into_keys() {
            let mut mended = scene.clone();
            // A grey algorithm and a circle are two causes of `shape`, with a remedy each.
            for _ in 0..if cause == Cause::Shape { 2 } else { 1 } {
                cause.remedy(&mended.clone()).inspect(|remedy| remedy.apply(&mut mended));
            }
            let remains = compare(&mended, &gpu).counts.by_cause.contains_key(&cause);
            assert_eq!(remains, matches!(cause, Cause::Driver | Cause::Offset), "{cause:?} in {scene:?}");
            tried.insert(cause);
        }
    }
    assert!(tried.len() >= 7, "{tried:?}");
}

#[test]
fn a_line_in_a_crowd_is_judged_as_it_is_alone() {
    let (gpu, mut rng) = (Gpu::headless(Api::Any).unwrap(), Rng::with_seed(4));
    let lines: Vec<Line> = (0..150).map(|_| random_line(&mut rng, 60, 4)).collect();
    let crowd = scene(&lines, |settings| settings.algorithm = Algorithm::DiamondExit);
    let gpu = Shifted(&gpu);
    let comparison = compare(&crowd, &gpu);
    assert!(comparison.differences.len() > 100);
    for difference in &comparison.differences {
        let line = comparison.segment(difference).unwrap().line;
        let alone = compare(&Scene { shapes: vec![Shape::Line(line)].into(), ..crowd.clone() }, &gpu);
        let same = alone.difference_at(difference.pixel).unwrap();
        assert_eq!((same.only, same.outcome), (difference.only, difference.outcome), "{line}");
    }
}

/// The real driver, with each vertex moved a little. So even a perfect driver departs from the rule.
struct Shifted<'a>(&'a dyn Driver);

impl Driver for Shifted<'_> {
    fn info(&self) -> &DriverInfo {
        self.0.info()
    }

    fn draw(&self, mut pass: Pass, progress: &Progress) -> Result<Frame, GpuError> {
        pass.move_vertices(0.125);
        self.0.draw(pass, progress)
    }
}

/// The real driver, with one pixel of its picture flipped.
struct Faulty<'a>(&'a dyn Driver, usize);

impl Driver for Faulty<'_> {
    fn info(&self) -> &DriverInfo {
        self.0.info()
    }

    fn draw(&self, pass: Pass, progress: &Progress) -> Result<Frame, GpuError> {
        let is_picture = pass.output == OutputMode::Coverage;
        let mut frame = self.0.draw(pass, progress)?;
        if is_picture {
            frame.bytes[self.1] ^= Canvas::LIT;
        }
        Ok(frame)
    }
}

/// The real driver, but deaf to `GL_LINE_SMOOTH`.
struct IgnoresSmooth<'a>(&'a dyn Driver, DriverInfo);

impl Driver for IgnoresSmooth<'_> {
    fn info(&self) -> &DriverInfo {
        &self.1
    }

    fn draw(&self, mut pass: Pass, progress: &Progress) -> Result<Frame, GpuError> {
        pass.antialiasing = Antialiasing::Off;
        self.0.draw(pass, progress)
    }
}

#[test]
fn a_driver_that_ignores_smoothing_gets_one_sentence() {
    let gpu = Gpu::headless(Api::Any).unwrap();
    let driver = IgnoresSmooth(&gpu, DriverInfo { smooth_widths: Some(1.0..=1.0), ..gpu.info().clone() });
    let smooth = scene(&[Line::whole(-6, -3, 7, 2)], |settings| settings.set_antialiasing(Antialiasing::Smooth));
    let mut text = Vec::new();
    crate::report::text::comparison(&mut text, &compare(&smooth, &driver), Some("deaf")).unwrap();
    let text = String::from_utf8(text).unwrap();
    assert!(text.ends_with("this driver ignores GL_LINE_SMOOTH, and draws whole pixels\n"), "{text}");
    assert!(!text.contains("differs ("));
}

#[test]
fn a_borderline_is_where_the_two_rules_differ() {
    let (gpu, mut rng, mut found) = (Gpu::headless(Api::Any).unwrap(), Rng::with_seed(10), 0);
    for _ in 0..300 {
        let parts = rng.choice([1, 2]).unwrap();
        let lines = [(); 2].map(|()| random_line(&mut rng, 4, parts));
        let scene = scene(&lines, |settings| settings.gl_offset = Coord::from_units(128 * rng.i32(0..2)));
        let lights = |algorithm: Algorithm, pixel: &Pixel| {
            let seen = lines.map(|line| scene.transform().seen(line));
            seen.iter().any(|line| algorithm.pixels(*line, None, LastPixel::Omit).contains(pixel))
        };
        let differs = |pixel: &Pixel| lights(Algorithm::DiamondExit, pixel) != lights(Algorithm::Direct3d, pixel);
        let side = compare(&scene, &gpu).gpu.unwrap();
        assert!(side.borderlines.iter().map(|borderline| borderline.pixel).eq(scene.grid.pixels().filter(differs)));
        found += side.borderlines.len();
    }
    assert!(found > 50, "{found}");
}

#[test]
fn a_stray_pixel_is_the_drivers_and_is_not_allowed() {
    let gpu = Gpu::headless(Api::Any).unwrap();
    for lines in [&[Line::whole(0, 2, 5, 2)][..], &[Line::whole(0, 2, 5, 2), Line::whole(0, 3, 5, 3)]] {
        let stray = compare(&scene(lines, |_| {}), &Faulty(&gpu, 0)).differences[0];
        assert_eq!((stray.pixel, stray.cause), (Pixel::new(-8, -4), Cause::Driver));
        assert_eq!(stray.outcome, Some(Outcome::Violation(Allowance::Distance)));
    }
}

#[test]
fn the_pixels_said_to_depend_on_the_target_are_those_that_change_with_it() {
    let (gpu, mut rng) = (Gpu::headless(Api::Any).unwrap(), Rng::with_seed(6));
    for _ in 0..200 {
        let mut scene = supported_scene(&mut rng, gpu.info());
        scene.settings.algorithm = Algorithm::Bresenham;
        let first = compare(&scene, &gpu);
        Remedy::DrawInto(scene.settings.target.other()).apply(&mut scene);
        let second = compare(&scene, &gpu);
        let changes = |pixel: &Pixel| first.canvas(Side::Right).get(*pixel) != second.canvas(Side::Right).get(*pixel);
        let changed: Vec<_> = scene.grid.pixels().filter(changes).collect();
        assert_eq!([first.gpu.unwrap().target_bound, second.gpu.unwrap().target_bound], [changed.clone(), changed]);
    }
}

#[test]
fn the_driver_draws_a_y_down_scene_as_it_does_the_same_picture_with_y_up() {
    let (gpu, mut rng) = (Gpu::headless(Api::Any).unwrap(), Rng::with_seed(9));
    for _ in 0..200 {
        let shapes = (0..3).map(|_| Shape::Line(random_line(&mut rng, 6, 4))).collect();
        let mut down = Scene::new(Grid { origin: Pixel::new(-7, -5), width: 16, height: 12 }, shapes);
        let modes = [Antialiasing::Off, Antialiasing::Msaa(4)].into_iter();
        down.settings.set_antialiasing(
            rng.choice(modes.filter(|mode| gpu.info().lacks(*mode).is_none()).collect::<Vec<_>>()).unwrap(),
        );
        let mut up = down.clone();
        up.turn_y_axis();
        down.settings.y_axis = YAxis::Down;
        let [down, up] = [down, up].map(|scene| compare(&scene, &gpu));
        let screen = |comparison: &Comparison, canvas: &Canvas| {
            let rows = canvas.grid().rows_from_top(comparison.scene.settings.y_axis);
            rows.flat_map(|y| canvas.row(y).to_vec()).collect::<Vec<_>>()
        };
        assert_eq!(screen(&down, down.canvas(Side::Right)), screen(&up, up.canvas(Side::Right)));
        assert_eq!(screen(&down, &down.gpu.as_ref().unwrap().rule), screen(&up, &up.gpu.as_ref().unwrap().rule));
    }
}

#[test]
fn a_pass_that_another_interrupts_gives_the_same_pixels() {
    let (gpu, mut rng) = (Gpu::headless(Api::Any).unwrap(), Rng::with_seed(7));
    let lines: Vec<Line> = (0..9000).map(|_| random_line(&mut rng, 300, 1)).collect();
    let large = scene(&lines, |_| {});
    let pass = || Pass::of_shapes(&large, large.shapes.iter(), OutputMode::Coverage);
    let (mut server, remote) = crate::gpu::Server::new(&gpu, || {});
    let interrupted = std::thread::scope(|scope| {
        let worker = scope.spawn(|| remote.draw(pass(), &Progress::default()).unwrap());
        while !server.serve(&gpu) {}
        compare(&Scene::default(), &gpu);
        while server.serve(&gpu) {}
        worker.join().unwrap()
    });
    assert!(interrupted.bytes == gpu.draw(pass(), &Progress::default()).unwrap().bytes);
}

#[test]
fn a_wide_line_follows_the_specifications_rule() {
    // Width 2 shifts y = 0 down to −0.5, which the rule gives to row −1, and adds the row above.
    let scene = scene(&[Line::whole(0, 0, 3, 0)], |settings| {
        settings.width = Coord::whole(2);
        settings.algorithm = Algorithm::DiamondExit;
        settings.against = Against::Cpu(Algorithm::DiamondExit);
    });
    let comparison = on_cpu(&scene);
    let pixels: Vec<_> = comparison.canvas(Side::Left).lit().collect();
    assert_eq!(pixels, crate::raster::tests::pixels("0,-1 1,-1 2,-1 0,0 1,0 2,0"));
    assert_eq!(Judge::of(&scene).judge(&[Line::whole(0, 0, 3, 0)], &pixels), Outcome::Exact);
}

#[test]
fn looking_only_where_pixels_disagree_finds_what_redrawing_everything_does() {
    let (gpu, mut rng, mut causes) =
        (Gpu::headless(Api::Any).unwrap(), Rng::with_seed(11), std::collections::BTreeSet::new());
    for _ in 0..400 {
        let mut scene = supported_scene(&mut rng, gpu.info());
        let (parts, far) = (rng.choice([1, 1, 2, 256]).unwrap(), Coord::whole(rng.choice([0, 0, 900_000]).unwrap()));
        let lines = (0..rng.usize(1..60)).map(|_| random_line(&mut rng, 50, parts).map(|point| point.offset(far, far)));
        scene.shapes_mut().extend(lines.map(Shape::Line));
        scene.grid = Grid { origin: Pixel::new(far.round() - 40, far.round() - 35), width: 80, height: 70 };
        let against = rng.choice(Against::all()).unwrap();
        scene.settings.against = if rng.bool() { against } else { Against::Gpu };
        let mode = rng.choice([Antialiasing::Smooth, Antialiasing::Msaa(4)]).unwrap();
        scene.settings.antialiasing =
            if rng.u8(..6) == 0 && gpu.info().lacks(mode).is_none() { mode } else { Antialiasing::Off };
        let sources = Sources::new(&scene, &gpu).unwrap();
        let [quick, plain] = [Strategy::Optimized, Strategy::Reference]
            .map(|way| tasks::block_on(Comparison::by(way, &sources, &Progress::default())).unwrap());
        assert!(quick.canvases == plain.canvases && quick.differences == plain.differences, "{scene:?}");
        causes.extend(quick.counts.by_cause.into_keys());
        let [quick, plain] = [quick.gpu, plain.gpu].map(|side| side.map(|side| (side.rule, side.borderlines)));
        assert!(quick == plain, "{scene:?}");
    }
    assert_eq!(causes.len(), 13, "{causes:?}");
}

#[test]
fn a_wide_circle_differs_by_its_width() {
    let mut scene = Scene::fitted(vec![Shape::Circle(Circle { centre: Pixel::default(), radius: 3 })]);
    scene.settings.width = Coord::whole(3);
    let comparison = compare(&scene, &Gpu::headless(Api::Any).unwrap());
    // One pixel inside and outside the circle, on the axes, where a thin polygon does not reach.
    for pixel in crate::raster::tests::pixels("0,4 4,0 0,-2 -2,0") {
        assert_eq!(comparison.difference_at(pixel).unwrap().cause, Cause::Width);
    }
}
