//! Missing corners, and pixels that are drawn twice.

use super::*;

#[test]
fn by_the_rule_a_loop_without_the_offset_loses_one_corner() {
    let scene = lessons::example("missing-corner");
    let segments: Vec<_> = scene.segments().collect();
    let mut canvases = [Canvas::new(scene.grid), Canvas::new(scene.grid)];
    for segment in &segments {
        let seen = scene.transform().seen(segment.line);
        Algorithm::Bresenham.draw(segment.line, scene.settings.conventions(), &mut canvases[0]);
        Algorithm::DiamondExit
            .pixels(seen, None, LastPixel::Omit)
            .into_iter()
            .for_each(|pixel| canvases[1].plot(pixel));
    }
    let corner = Joint {
        pixel: Pixel::new(-6, -3),
        sides: Sides::Only(Side::Right),
        flaw: Flaw::MissingCorner(Corner { vertex: Pixel::new(-5, -2).centre(), has_start: true, notch: None }),
    };
    assert_eq!(
        joints::find(
            &scene,
            [SourceKind::Algorithm(Algorithm::DiamondExit), SourceKind::Driver],
            &segments,
            &canvases,
            None
        ),
        [corner]
    );
}

#[test]
fn closed_segments_draw_each_joint_of_a_strip_twice() {
    let points = [(0, 0), (3, 0), (3, 3)].map(|(x, y)| Pixel::new(x, y).centre());
    let mut scene = Scene::fitted(vec![Shape::Strip(points.into())]);
    scene.settings.against = Against::Cpu(Algorithm::DiamondExit);
    let joints = on_cpu(&scene).joints;
    assert_eq!(joints, [Joint { pixel: Pixel::new(3, 0), sides: Sides::Only(Side::Left), flaw: Flaw::Overdrawn(2) }]);
}

/// The corners that OpenGL's rule leaves out of a scene.
fn corners_by_rule(scene: &Scene) -> Vec<Pixel> {
    let segments: Vec<_> = scene.segments().collect();
    let mut canvases = [Canvas::new(scene.grid), Canvas::new(scene.grid)];
    canvases[0].values_mut().fill(Canvas::LIT);
    for segment in &segments {
        Rule::OpenGl.draw(scene.transform().seen(segment.line), scene.settings.y_axis, &mut canvases[1]);
    }
    joints::find(scene, [SourceKind::Algorithm(Algorithm::DiamondExit), SourceKind::Driver], &segments, &canvases, None)
        .iter()
        .map(|joint| joint.pixel)
        .collect()
}

#[test]
fn a_corner_is_missing_whatever_the_order_and_direction_of_its_lines() {
    let (across, up, apart) = (Line::whole(0, 0, 4, 0), Line::whole(0, 0, 0, 4), Line::whole(-5, 1, -3, 2));
    for [first, second] in [across, across.reversed()].into_iter().flat_map(|a| [[a, up], [a, up.reversed()]]) {
        for lines in [[first, second, apart], [second, apart, first]] {
            let scene = scene(&lines, |settings| settings.gl_offset = Coord::ZERO);
            assert_eq!(corners_by_rule(&scene), [Pixel::new(-1, -1)], "{lines:?}");
        }
    }
    assert_eq!(corners_by_rule(&scene(&[across.reversed(), up.reversed()], |_| {})), [Pixel::new(0, 0)]);
}

#[test]
fn a_whole_cross_and_a_repeated_line_have_no_missing_corner() {
    let arms = [(4, 0), (-4, 0), (0, 4), (0, -4)].map(|(x, y)| Line::whole(0, 0, x, y));
    for lines in [&arms[..], &arms[..3], &arms[1..]] {
        assert_eq!(corners_by_rule(&scene(lines, |settings| settings.gl_offset = Coord::ZERO)), []);
    }
    assert_eq!(corners_by_rule(&scene(&[arms[0], arms[0]], |_| {})), []);
}

#[test]
fn with_y_down_a_rectangle_without_the_offset_loses_its_bottom_left_corner() {
    let corners = [(2, 2), (8, 2), (8, 5), (2, 5)].map(|(x, y)| Pixel::new(x, y).centre());
    let mut scene = Scene::fitted(vec![Shape::Loop(corners.into())]);
    scene.settings.gl_offset = Coord::ZERO;
    assert_eq!(corners_by_rule(&scene), [Pixel::new(1, 1)]);
    scene.settings.y_axis = YAxis::Down;
    assert_eq!(corners_by_rule(&scene), [Pixel::new(1, 5)]);
}

#[test]
fn only_a_figures_own_overdraw_counts_and_once_for_both_sides() {
    let gpu = Gpu::headless(Api::Any).unwrap();
    let strip = |points: &[(i32, i32)]| Shape::Strip(points.iter().map(|(x, y)| Pixel::new(*x, *y).centre()).collect());
    // The first strip crosses itself at (0,0), where the others cross it too. They also cross it at (−2,0) and (0,−2).
    let knot = strip(&[(-4, 0), (3, 0), (3, 3), (0, 3), (0, -4)]);
    let others = [Shape::Line(Line::whole(-2, -2, -2, 2)), strip(&[(-2, -2), (2, 2)]), strip(&[(-1, -2), (4, -2)])];
    for (place, target) in (0..=others.len()).flat_map(|place| Target::ALL.map(|target| (place, target))) {
        let mut scene = Scene::fitted([&others[..place], std::slice::from_ref(&knot), &others[place..]].concat());
        (scene.settings.last, scene.settings.target) = (LastPixel::Omit, target);
        // A driver may draw a right-angled joint twice, or not at all.
        let mut joints = compare(&scene, &gpu).joints;
        joints.retain(|joint| ![(3, 0), (3, 3), (0, 3), (-2, -2)].contains(&(joint.pixel.x, joint.pixel.y)));
        assert_eq!(joints, [Joint { pixel: Pixel::new(0, 0), sides: Sides::Both, flaw: Flaw::Overdrawn(2) }]);
    }
}
