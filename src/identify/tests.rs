use std::collections::BTreeSet;

use fastrand::Rng;

use super::*;
use crate::compare::Cause;
use crate::compare::tests::{compare, on_cpu};
use crate::gpu::{Api, Gpu};
use crate::raster::rectangle::Stroke;
use crate::raster::{Algorithm, Ties};
use crate::scene::{Against, Colour, Distortion, Screenshot};

fn of_lines(lines: &[[i32; 4]]) -> Vec<Shape> {
    lines.iter().map(|&[x0, y0, x1, y1]| Shape::Line(Line::whole(x0, y0, x1, y1))).collect()
}

fn pictured(picture: Picture, shapes: Vec<Shape>) -> Scene {
    Scene { shapes: shapes.into(), ..Scene::of_picture(picture) }
}

fn drawn(rows: &[&str]) -> Picture {
    Picture::new([rows[0].len() as u32, rows.len() as u32], rows.concat().chars().map(|c| c == '#'))
}

/// What a program that draws as `like` would show of `shapes`.
fn screenshot(like: &Match, shapes: Vec<Shape>) -> Scene {
    let (grid, mut pixels) = (Grid::from_zero([card::SIDE; 2]), Vec::new());
    like.convention.draw(&Scene::new(grid, shapes.clone()), like.y_axis, &mut pixels);
    let row = |y| if like.y_axis == YAxis::Down { y } else { grid.last().y - y };
    let lit: BTreeSet<_> = pixels.iter().map(|it| Pixel::new(it.x + like.shift.x, row(it.y + like.shift.y))).collect();
    pictured(Picture::new(grid.size(), grid.pixels().map(|pixel| lit.contains(&pixel))), shapes)
}

fn identified(scene: &Scene) -> Identity {
    crate::tasks::block_on(Identity::of(scene, None, &Progress::default())).unwrap()
}

fn exactly(convention: Convention, y_axis: YAxis, shift: Pixel) -> Match {
    Match { convention, y_axis, shift, moved: shift, wrong: 0, wrong_between: 0, is_far_fetched: false }
}

fn pillow() -> Match {
    let convention = Convention { ties: Some(Ties::End), ..Convention::plain(Algorithm::Bresenham, Coord::ONE) };
    exactly(convention, YAxis::Down, Pixel::default())
}

/// Each convention with a random shift, and with y down and y up.
fn every_way(rng: &mut Rng) -> Vec<Match> {
    let all = [Convention::stepping(Coord::ONE), Convention::rectangles(Coord::ONE)].concat();
    let ways = all.into_iter().flat_map(|convention| [YAxis::Down, YAxis::Up].map(|y_axis| (convention, y_axis)));
    let way = |(convention, y_axis): (Convention, _)| {
        let shift = Pixel::new(rng.i32(-2..=2), rng.i32(-2..=2));
        if convention.ends.is_usual() {
            exactly(convention, y_axis, shift)
        } else {
            exactly(convention, YAxis::Down, Pixel::default())
        }
    };
    ways.map(way).collect()
}

#[test]
fn the_card_tells_every_convention_shift_and_flip_from_every_other() {
    let is_opengls = |Convention { algorithm, ties, ends, gl_offset, .. }| {
        (algorithm, gl_offset) == (Algorithm::DiamondExit, Coord::HALF)
            || (ties, ends) == (Some(Ties::OpenGl), Ends::NoLast)
    };
    for like in every_way(&mut Rng::with_seed(1)) {
        let matches = identified(&screenshot(&like, card::shapes())).matches;
        assert!(
            matches.contains(&like) && matches.len() == 1 + usize::from(is_opengls(like.convention)),
            "{like:?}: {matches:?}"
        );
    }
}

#[test]
fn a_picture_of_the_older_card_is_still_read() {
    let scene = screenshot(&pillow(), card::older_shapes());
    let identity = crate::tasks::block_on(Identity::of_card(&scene, None, &Progress::default())).unwrap();
    assert_eq!(identity.matches, [pillow()]);
}

#[test]
fn once_a_match_is_taken_its_lines_account_for_every_pixel() {
    for like in every_way(&mut Rng::with_seed(2)).into_iter().filter(|like| like.convention.ends.is_usual()) {
        for against in
            [Algorithm::DiamondExit, Algorithm::Dda, Algorithm::Direct3d, Algorithm::Rectangle, Algorithm::Wu]
        {
            let mut scene = like.applied_to(&screenshot(&like, card::shapes()));
            scene.settings.against = Against::Cpu(against);
            let causes = on_cpu(&scene).counts.by_cause;
            assert!(
                !causes.contains_key(&Cause::Picture) && !causes.contains_key(&Cause::Driver),
                "{like:?}: {causes:?}"
            );
        }
    }
}

/// The pixels are Pillow's.
#[test]
fn several_matches_come_with_a_line_that_parts_them() {
    let picture = drawn(&["......", "#.....", ".##...", "...##."]);
    let identity = identified(&pictured(picture, of_lines(&[[-1, 2, 3, 4]])));
    let (best, (line, ways)) = (identity.best(), identity.distinguishing_line.unwrap());
    assert_eq!((best.convention.ties, best.shift, best.wrong), (Some(Ties::End), Pixel::new(1, -1), 0));
    assert!(identity.matches.len() > 3 && ways > 3);
    let line = line.to_f64().map(|value| value as i32);
    let again = identified(&screenshot(best, of_lines(&[[4, 50, 8, 52], line])));
    assert!(again.matches.contains(best) && again.matches.len() < identity.matches.len());
}

#[test]
fn a_lone_line_is_found_whichever_way_it_was_drawn() {
    let mut rng = Rng::with_seed(3);
    for like in every_way(&mut rng).into_iter().filter(|like| like.convention.libraries().count() > 0) {
        for _ in 0..4 {
            let line = [(); 4].map(|()| rng.i32(4..60));
            let identity = identified(&Scene { shapes: Vec::new().into(), ..screenshot(&like, of_lines(&[line])) });
            assert_eq!((identity.best().wrong, identity.best().shift), (0, Pixel::default()), "{like:?}, {line:?}");
        }
    }
    let two = pictured(drawn(&["####", "....", "....", "####"]), Vec::new());
    assert!(matches!(
        crate::tasks::block_on(Identity::of(&two, None, &Progress::default())),
        Err(IdentifyError::NoLines)
    ));
}

#[test]
fn a_stray_that_touches_a_line_is_reported_and_one_far_away_is_ignored() {
    let rows =
        ["#####.########", "........#.....", "..............", "..............", "..............", "...#.........."];
    let identity = identified(&pictured(drawn(&rows), of_lines(&[[0, 0, 13, 0]])));
    assert_eq!((identity.best().wrong, identity.location.ignored), (2, 1));
    assert_eq!((identity.extra, identity.missing), (vec![Pixel::new(8, 1)], vec![Pixel::new(5, 0)]));
}

#[test]
fn the_ends_are_judged_apart_from_the_pixels_between_them() {
    let mut square =
        pictured(drawn(&["#######", "#.....#", "#.....#", "#.....#", "#.....#", "#.....#", "######."]), Vec::new());
    square
        .shapes_mut()
        .push(Shape::Loop([(0, 0), (6, 0), (6, 6), (0, 6)].map(|(x, y)| Pixel::new(x, y).centre()).into()));
    let best = *identified(&square).best();
    assert_eq!(
        (best.convention.algorithm, best.convention.ends, best.wrong),
        (Algorithm::Bresenham, Ends::NoLarger, 0)
    );

    // The line's end is outside the picture, and the pixel before it is missing. Nothing has moved.
    let column = identified(&pictured(drawn(&[[".#."; 11].as_slice(), &["..."]].concat()), of_lines(&[[1, 0, 1, 12]])));
    assert_eq!((column.best().moved, column.best().wrong_between), (Pixel::default(), 0));
    assert_eq!(column.missing, [Pixel::new(1, 11)]);
}

#[test]
fn a_library_is_named_only_if_nothing_else_fits() {
    let names =
        |shapes| identified(&screenshot(&pillow(), shapes)).libraries().iter().map(|it| it.id).collect::<Vec<_>>();
    assert_eq!(names(card::shapes()), ["pillow", "scikit-image"]);
    assert_eq!(names(of_lines(&[[3, 4, 23, 14]])), [""; 0]);
}

#[test]
fn a_rectangles_width_is_found() {
    let lines = of_lines(&[[8, 9, 55, 20], [50, 30, 12, 52], [56, 34, 56, 58]]);
    for halves in 3..=9 {
        let stroke = Stroke { width: Coord::from_units(128 * halves), ..Stroke::default() };
        let convention =
            Convention { stroke, gl_offset: Coord::ZERO, ..Convention::plain(Algorithm::Rectangle, stroke.width) };
        let like = exactly(convention, YAxis::Down, Pixel::default());
        assert!(identified(&screenshot(&like, lines.clone())).matches.contains(&like), "{}", stroke.width);
    }
}

#[test]
fn the_drivers_own_lines_are_recognised() {
    let (gpu, mut scene) =
        (Gpu::headless(Api::Any).unwrap(), Scene::new(Grid::from_zero([card::SIDE; 2]), card::shapes()));
    scene.settings.y_axis = YAxis::Down;
    scene.picture = Some(Picture::of_canvas(compare(&scene, &gpu).canvas(crate::compare::Side::Right)));
    let identity = crate::tasks::block_on(Identity::of(&scene, Some(&gpu), &Progress::default())).unwrap();
    let is_the_drivers =
        |found: &Match| found.convention.maker == DrawnBy::Driver(None) && found.convention.gl_offset == Coord::HALF;
    assert!(identity.best().wrong == 0 && identity.matches.iter().any(is_the_drivers));
}

/// A picture of the card with these colours, enlarged by `quarters` / 4 without smoothing.
fn coloured(size: [u32; 2], quarters: u32, colour_at: impl Fn(Pixel) -> [u8; 3]) -> Scene {
    let grid = Grid::from_zero(size.map(|side| side * quarters / 4));
    let colour = |pixel: Pixel| {
        let [x, y] = [pixel.x, pixel.y].map(|it| (4 * it + 2) / quarters as i32);
        let [red, green, blue] = colour_at(Pixel::new(x, y)).map(|channel| u16::from(channel) * Colour::STEP);
        Colour([red, green, blue, u16::MAX])
    };
    let colours: Vec<_> = grid.pixels().map(colour).collect();
    let shot = Screenshot { grid, backgrounds: vec![colours[0]], colours, enlargement: 1, is_lossy: false };
    pictured(Picture::new(grid.size(), std::iter::empty()).with_source(Some(shot.into())), card::shapes())
}

#[test]
fn a_frame_text_colours_a_gradient_and_scaling_do_no_harm() {
    let (lines, corner) = (screenshot(&pillow(), card::shapes()).pictured(), Pixel::new(37, 51));
    let colour_at = |pixel: Pixel| {
        let Pixel { x, y } = pixel.offset(-corner.x, -corner.y);
        match (x, y) {
            _ if lines.get(Pixel::new(x, y)) > 0 => [255, 255, if y < 35 { 0 } else { 255 }],
            (70..110, 10..18) if (x * 7 + y * 3) % 5 < 2 => [255; 3],
            (0..120, 0..90) => [20, 20 + y as u8 / 2, 60 + x as u8 / 3],
            (-1..121, -20..91) => [150, 180, 220],
            _ => [0; 3],
        }
    };
    for quarters in [4, 5, 6, 7, 8] {
        let identity = identified(&coloured([200, 160], quarters, colour_at));
        let Location { origin, scale, ignored, .. } = identity.location;
        assert_eq!(identity.matches, [Match { shift: corner, ..pillow() }], "{quarters}");
        assert!(origin == Some(corner) && scale.percent() == 25 * quarters && ignored > 100);
    }
}

#[test]
fn smoothed_scaling_is_said_to_be_so() {
    let lines = screenshot(&pillow(), card::shapes()).pictured();
    let crisp = image::GrayImage::from_raw(card::SIDE, card::SIDE, lines.values().to_vec()).unwrap();
    let smooth = image::imageops::resize(&crisp, 96, 96, image::imageops::FilterType::Triangle);
    let identity = identified(&coloured([96, 96], 4, |pixel| [smooth[(pixel.x as u32, pixel.y as u32)].0[0]; 3]));
    assert_eq!(
        (identity.scene.picture.unwrap().doubt, identity.location.scale.percent()),
        (Some(Distortion::Smoothed), 150)
    );
}

#[test]
fn a_blurry_line_on_a_pixel_edge_keeps_its_greys_and_gets_a_fix() {
    let is_shared = |pixel: Pixel| (4..=5).contains(&pixel.x) && pixel.y < 10;
    let mut scene = coloured([20, 12], 4, |pixel| if is_shared(pixel) { [255, 127, 127] } else { [255; 3] });
    scene.shapes = of_lines(&[[5, 0, 5, 10]]).into();
    let identity = identified(&scene);
    assert_eq!(identity.blur, Some(Blur { line: Line::whole(5, 0, 5, 10), count: 1, half_a_pixel_fixes_it: true }));
    assert_eq!((identity.best().convention.gl_offset, identity.best().wrong), (Coord::ZERO, 0));
    crate::tasks::block_on(isolate(&mut scene, &Progress::default())).unwrap();
    scene.settings.against = Against::Cpu(Algorithm::Bresenham);
    assert_eq!(on_cpu(&scene).canvas(crate::compare::Side::Left).get(Pixel::new(4, 3)), 128);
}

#[test]
fn a_line_of_the_wrong_width_is_said_to_be_so() {
    let mut scene = pictured(drawn(&["...###....."; 11]), of_lines(&[[4, 0, 4, 10]]));
    (scene.settings.width, scene.settings.against) = (Coord::whole(2), Against::Cpu(Algorithm::DiamondExit));
    assert_eq!(identified(&scene).thickness, Some(Thickness { line: Line::whole(4, 0, 4, 10), pictured: 3, drawn: 2 }));
    assert!(!on_cpu(&scene).counts.by_cause.contains_key(&Cause::RoundedEndpoint));
}

#[test]
fn a_picture_of_a_gpus_lines_has_its_corners_at_the_offset() {
    // OpenGL's rule for this loop at offset 0, with y down. Only (0,3) is a gap.
    let mut scene = pictured(drawn(&["......", "#####.", "#...#.", ".####.", "......"]), Vec::new());
    scene
        .shapes_mut()
        .push(Shape::Loop([(1, 1), (5, 1), (5, 3), (1, 3)].map(|(x, y)| Pixel::new(x, y).centre()).into()));
    (scene.settings.algorithm, scene.settings.gl_offset) = (Algorithm::DiamondExit, Coord::ZERO);
    scene.settings.against = Against::Cpu(Algorithm::Bresenham);
    let comparison = on_cpu(&scene);
    let gaps = comparison.joints.iter().filter(|joint| joint.flaw.kind() == crate::compare::FlawKind::MissingCorner);
    assert_eq!(gaps.map(|joint| joint.pixel).collect::<Vec<_>>(), [Pixel::new(0, 3)]);
}

#[test]
fn a_picture_that_is_not_yet_identified_keeps_its_own_ties_and_last_pixel() {
    let mut scene = pictured(drawn(&["##....", "..##..", ".....#"]), of_lines(&[[0, 0, 4, 2]]));
    scene.settings.against = Against::Cpu(Algorithm::Bresenham);
    let causes: Vec<_> = on_cpu(&scene).differences.iter().map(|difference| difference.cause).collect();
    assert_eq!(causes, [[Cause::Tie; 4].as_slice(), &[Cause::LastPixel, Cause::Picture]].concat());
}
