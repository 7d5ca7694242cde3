use fastrand::Rng;

use super::*;
use crate::compare::Cause;
use crate::compare::tests::on_cpu;
use crate::raster::{Algorithm, LastPixel, Ties};
use crate::scene::Against;

fn of_lines(lines: &[[i32; 4]]) -> Vec<Shape> {
    lines.iter().map(|&[x0, y0, x1, y1]| Shape::Line(Line::whole(x0, y0, x1, y1))).collect()
}

fn pictured(picture: Picture, shapes: Vec<Shape>) -> Scene {
    Scene { shapes: shapes.into(), ..Scene::of_picture(picture) }
}

fn drawn(rows: &[&str]) -> Picture {
    Picture::new([rows[0].len() as u32, rows.len() as u32], rows.concat().chars().map(|c| c == '#'))
}

/// What a program that draws as `like` would show of `lines`.
fn screenshot(like: &Match, lines: &[[i32; 4]]) -> Scene {
    let (grid, mut pixels) = (Grid { origin: Pixel::default(), width: CARD_SIDE, height: CARD_SIDE }, Vec::new());
    like.convention.draw(&Scene::new(grid, of_lines(lines)), like.y_axis, &mut pixels);
    let row = |y| if like.y_axis == YAxis::Down { y } else { grid.last().y - y };
    let lit: BTreeSet<_> = pixels.iter().map(|it| Pixel::new(it.x + like.shift.x, row(it.y + like.shift.y))).collect();
    pictured(Picture::new([CARD_SIDE; 2], grid.pixels().map(|pixel| lit.contains(&pixel))), of_lines(lines))
}

fn identified(scene: &Scene) -> Identity {
    crate::tasks::now(Identity::of(scene, &Progress::default())).unwrap()
}

fn every_way(rng: &mut Rng) -> Vec<Match> {
    let all = Convention::all()
        .into_iter()
        .flat_map(|convention| [YAxis::Down, YAxis::Up].map(|y_axis| (convention, y_axis)));
    all.map(|(convention, y_axis)| Match {
        convention,
        y_axis,
        shift: Pixel::new(rng.i32(-2..=2), rng.i32(-2..=2)),
        wrong: 0,
    })
    .collect()
}

#[test]
fn the_card_tells_every_convention_shift_and_flip_from_every_other() {
    let is_opengls = |Convention { algorithm, ties, last, gl_offset, .. }| {
        (algorithm, gl_offset) == (Algorithm::DiamondExit, Coord::HALF)
            || (ties, last) == (Some(Ties::OpenGl), LastPixel::Omit)
    };
    for like in every_way(&mut Rng::with_seed(1)) {
        let matches = identified(&screenshot(&like, &CARD)).matches;
        assert!(
            matches.contains(&like) && matches.len() == 1 + usize::from(is_opengls(like.convention)),
            "{like:?}: {matches:?}"
        );
    }
}

#[test]
fn once_a_match_is_taken_its_lines_account_for_every_pixel() {
    for like in every_way(&mut Rng::with_seed(2)) {
        for against in [Algorithm::DiamondExit, Algorithm::Dda, Algorithm::Direct3d, Algorithm::Wu] {
            let mut scene = like.applied_to(&screenshot(&like, &CARD));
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
    let (best, (line, ways)) = (identity.best(), identity.telling.unwrap());
    assert_eq!((best.convention.ties, best.shift, best.wrong), (Some(Ties::End), Pixel::new(1, -1), 0));
    assert!(identity.matches.len() > 3 && ways > 3);
    let line = line.to_f64().map(|value| value as i32);
    let again = identified(&screenshot(best, &[[4, 50, 8, 52], line]));
    assert!(again.matches.contains(best) && again.matches.len() < identity.matches.len());
}

#[test]
fn a_lone_line_is_found_whichever_way_it_was_drawn() {
    let mut rng = Rng::with_seed(3);
    for like in every_way(&mut rng).into_iter().filter(|like| like.convention.libraries().count() > 0) {
        for _ in 0..10 {
            let line = [(); 4].map(|()| rng.i32(4..60));
            let identity = identified(&Scene { shapes: Vec::new().into(), ..screenshot(&like, &[line]) });
            assert_eq!((identity.best().wrong, identity.best().shift), (0, Pixel::default()), "{like:?}, {line:?}");
        }
    }
    let two = pictured(drawn(&["####", "....", "....", "####"]), Vec::new());
    assert!(matches!(crate::tasks::now(Identity::of(&two, &Progress::default())), Err(IdentifyError::NoLines)));
}

#[test]
fn what_fits_nothing_gets_the_nearest_and_the_pixels_left_over() {
    let scene = pictured(drawn(&["###.####", "........", "......#."]), of_lines(&[[0, 0, 7, 0]]));
    let identity = identified(&scene);
    assert_eq!(
        (identity.best().wrong, identity.extra, identity.missing),
        (2, vec![Pixel::new(6, 2)], vec![Pixel::new(3, 0)])
    );
}

#[test]
fn a_margin_round_a_screenshot_is_allowed_for() {
    let like = Match { shift: Pixel::new(30, 17), ..every_way(&mut Rng::with_seed(4))[0] };
    assert!(identified(&screenshot(&like, &[[0, 0, 8, 4], [2, 12, 0, 6]])).matches.contains(&like));
}

#[test]
fn a_picture_that_is_not_yet_identified_keeps_its_own_ties_and_last_pixel() {
    let mut scene = pictured(drawn(&["##....", "..##..", ".....#"]), of_lines(&[[0, 0, 4, 2]]));
    scene.settings.against = Against::Cpu(Algorithm::Bresenham);
    let causes: Vec<_> = on_cpu(&scene).differences.iter().map(|difference| difference.cause).collect();
    assert_eq!(causes, [[Cause::Tie; 4].as_slice(), &[Cause::LastPixel, Cause::Picture]].concat());
}
