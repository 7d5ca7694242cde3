//! Lines made of triangles: their causes, their notches and their fixes.

use super::*;
use crate::compare::fixes::{Advice, Change, FaultKind};
use crate::raster::rectangle::{Caps, Fill};
use crate::report::explain;

fn causes(line: Line, change: impl FnOnce(&mut Settings)) -> String {
    let mut scene = scene(&[line], change);
    scene.settings.against = Against::Cpu(Algorithm::Rectangle);
    let named = |difference: &Difference| format!("{} {}", difference.pixel, difference.cause.id());
    on_cpu(&scene).differences.iter().map(named).collect::<Vec<_>>().join(", ")
}

#[test]
fn bresenham_differs_from_a_rectangle_at_an_edge_at_a_cap_and_in_thickness() {
    assert_eq!(causes(Line::whole(0, 0, 3, 0), |_| ()), "(3,0) edge");
    let square = |settings: &mut Settings| (settings.width, settings.caps) = (Coord::whole(3), Caps::Square);
    assert_eq!(
        causes(Line::whole(0, 0, 3, 0), square),
        "(-1,-1) cap, (4,-1) cap, (-1,0) cap, (4,0) cap, (-1,1) cap, (4,1) cap"
    );
    // At slope 1/2 the rectangle covers 1.118 of each column, so it has both pixels of a tie.
    assert_eq!(causes(Line::whole(0, 0, 2, 1), |_| ()), "(1,0) thickness, (2,1) edge");
}

#[test]
fn every_difference_from_the_drivers_triangles_has_a_true_cause() {
    let (gpu, mut rng, mut seen) = (Gpu::headless(Api::Any).unwrap(), Rng::with_seed(1), BTreeMap::new());
    for _ in 0..400 {
        let parts = rng.choice([1, 1, 2, 16]).unwrap();
        let line = random_line(&mut rng, 6, parts);
        let scene = scene(&[line], |settings| {
            settings.primitive = rng.choice([Primitive::Triangles, Primitive::Triangles, Primitive::Lines]).unwrap();
            let others = [Algorithm::Bresenham, Algorithm::Dda, Algorithm::DiamondExit, Algorithm::Rectangle];
            let is_lines = settings.primitive == Primitive::Lines;
            settings.algorithm = if is_lines { Algorithm::Rectangle } else { rng.choice(others).unwrap() };
            settings.width = if is_lines { Coord::ONE } else { Coord::from_units(128 * rng.i32(1..8)) };
            (settings.caps, settings.fill) = (rng.choice(Caps::ALL).unwrap(), rng.choice(Fill::ALL).unwrap());
            settings.y_axis = rng.choice([YAxis::Up, YAxis::Down]).unwrap();
            settings.gl_offset = rng.choice([Coord::HALF, Coord::HALF, Coord::ZERO]).unwrap();
        });
        let comparison = compare(&scene, &gpu);
        for difference in &comparison.differences {
            let said = explain::sentence(&comparison, difference);
            let line = comparison.line_behind(difference, comparison.segment(difference).expect(&said));
            let edge = scene.settings.quad(line).deciding_edge(difference.pixel);
            let depth = edge.depth(difference.pixel);
            let from_an_end = line.ends().map(|end| end.round().distance(difference.pixel));
            let is_true = match difference.cause {
                Cause::Edge => depth == 0.0,
                Cause::Cap => {
                    from_an_end.iter().any(|distance| f64::from(*distance) <= scene.settings.width.to_f64() + 1.0)
                }
                Cause::Thickness => !scene.settings.width.is_whole() || line.slope() != 0.0,
                Cause::Driver if scene.settings.primitive == Primitive::Triangles => {
                    difference.outcome == Some(Outcome::Allowed)
                }
                Cause::Offset => scene.settings.gl_offset != Coord::HALF,
                Cause::RoundedEndpoint => !line.shifted_for_width(scene.settings.whole_width()).is_whole(),
                cause => [Cause::Driver, Cause::FloatError].contains(&cause),
            };
            assert!(is_true, "{}\n{said}", scene.command());
            *seen.entry(difference.cause).or_insert(0) += 1;
        }
    }
    assert!([Cause::Edge, Cause::Cap, Cause::Thickness].iter().all(|cause| seen[cause] > 20), "{seen:?}");
}

#[test]
fn a_notch_and_an_overlap_are_reported_and_square_caps_fill_the_notch() {
    let gpu = Gpu::headless(Api::Any).unwrap();
    let corners = [(2, 2), (9, 2), (9, 9)].map(|(x, y)| Pixel::new(x, y).centre());
    let mut scene = Scene::fitted(vec![Shape::Strip(corners.into())]);
    scene.settings.set_primitive(Primitive::Triangles);
    (scene.settings.width, scene.settings.gl_offset) = (Coord::whole(4), Coord::ZERO);
    scene.fit_grid();
    let comparison = compare(&scene, &gpu);
    let on_gpu = || comparison.joints.iter().filter(|joint| joint.sides.include(Side::Right));
    // The notch is the 2×2 square outside the corner, and the overlap is the one inside it.
    let notches: Vec<_> = on_gpu().filter(|joint| joint.flaw.kind() == FlawKind::MissingCorner).collect();
    assert!(matches!(notches[..], [Joint { flaw: Flaw::MissingCorner(Corner { notch: Some(4), .. }), .. }]));
    assert_eq!(on_gpu().filter(|joint| joint.flaw == Flaw::Overdrawn(2)).count(), 4);

    let advice = tasks::block_on(Advice::new(&scene, Some(&gpu), &Progress::default())).unwrap();
    let fix = advice.fixes_for(FaultKind::MissingCorner).next().unwrap();
    assert_eq!(fix.changes, [Change::SquareCaps]);
    assert!(compare(&fix.scene, &gpu).canvas(Side::Right).get(notches[0].pixel) > 0);
}
