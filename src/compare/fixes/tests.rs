//! Each fix is checked by drawing its scene again. No test says which fix a driver needs.

use super::*;
use crate::compare::tests::compare;
use crate::compare::{FlawKind, Side};
use crate::gpu::{Api, DriverInfo, Frame, Gpu, Pass};
use crate::raster::{Algorithm, LastPixel, Line, Pixel, Ties, YAxis};
use crate::scene::Shape;

fn advice(scene: &Scene, driver: &dyn Driver) -> Advice {
    crate::tasks::block_on(Advice::new(scene, Some(driver), &Progress::default())).unwrap()
}

fn lines(lines: &[[i32; 4]]) -> Scene {
    Scene::fitted(lines.iter().map(|[x0, y0, x1, y1]| Shape::Line(Line::whole(*x0, *y0, *x1, *y1))).collect())
}

fn rectangle([left, low, right, high]: [i32; 4]) -> Scene {
    let corners = [(left, low), (right, low), (right, high), (left, high)];
    Scene::fitted(vec![Shape::Loop(corners.map(|(x, y)| Pixel::new(x, y).centre()).into())])
}

/// The driver's pixels for the fixed scene, in each window that the fix names.
fn redrawn(fix: &Fix, gpu: &Gpu) -> Vec<Vec<Pixel>> {
    assert!(fix.tried.len() >= 6);
    let pixels = |window: &Grid| compare(&fix.scene.in_window(Some(*window)), gpu).canvas(Side::Right).lit().collect();
    fix.tried.iter().map(pixels).collect()
}

/// Are these exactly the pixels on the border of a rectangle of `size`?
fn is_outline(pixels: &[Pixel], size: [u32; 2]) -> bool {
    let bounds = Grid::around(pixels.iter().copied()).unwrap();
    let (low, high) = (bounds.origin, bounds.last());
    let border =
        bounds.pixels().filter(|pixel| [low.x, high.x].contains(&pixel.x) || [low.y, high.y].contains(&pixel.y));
    bounds.size() == size && border.eq(pixels.iter().copied())
}

#[test]
fn a_rectangle_that_loses_a_corner_gets_a_fix_that_closes_it_in_every_window() {
    let (gpu, mut fixed) = (Gpu::headless(Api::Any).unwrap(), 0);
    for (corners, size) in [([2, 2, 8, 5], [7, 4]), ([1, 1, 101, 101], [101, 101])] {
        for (offset, y_axis) in [(Coord::ZERO, YAxis::Down), (Coord::ZERO, YAxis::Up), (Coord::HALF, YAxis::Down)] {
            let mut scene = rectangle(corners).in_window(Some(Grid::from_zero([800, 600])));
            (scene.settings.gl_offset, scene.settings.y_axis) = (offset, y_axis);
            let comparison = compare(&scene, &gpu);
            let is_broken = comparison.joints.iter().any(|joint| joint.flaw.kind() == FlawKind::MissingCorner);
            let advice = advice(&scene, &gpu);
            let fix = advice.fixes_for(FaultKind::MissingCorner).next();
            // Some drivers have no fix that holds in every window.
            assert!(is_broken || fix.is_none());
            if let Some(fix) = fix {
                assert!(redrawn(fix, &gpu).iter().all(|pixels| is_outline(pixels, size)), "{fix:?}");
                fixed += 1;
            }
        }
    }
    assert!(fixed >= 2);
}

#[test]
fn a_square_of_lines_that_all_go_right_or_down_gets_one_fix_for_all_its_corners() {
    let gpu = Gpu::headless(Api::Any).unwrap();
    let mut scene = lines(&[[2, 2, 12, 2], [2, 12, 12, 12], [2, 2, 2, 12], [12, 2, 12, 12]]);
    (scene.settings.gl_offset, scene.settings.y_axis) = (Coord::ZERO, YAxis::Down);
    let best = &advice(&scene, &gpu).fixes[0];
    assert!(redrawn(best, &gpu).iter().all(|pixels| is_outline(pixels, [11, 11])), "{best:?}");
}

#[test]
fn a_line_on_the_windows_edge_is_moved_inside() {
    let gpu = Gpu::headless(Api::Any).unwrap();
    let scene = lines(&[[-200, 150, 200, 150]]).in_window(Some(Grid::centred(400, 300)));
    let advice = advice(&scene, &gpu);
    assert_eq!(advice.faults[0].kind, FaultKind::VanishingLine);
    let in_row = |pixels: &Vec<Pixel>| pixels.iter().filter(|pixel| pixel.y == 149).count();
    assert!(redrawn(&advice.fixes[0], &gpu).iter().all(|pixels| in_row(pixels) >= 399));
    let mut without_offset = scene;
    without_offset.settings.gl_offset = Coord::ZERO;
    let fix = self::advice(&without_offset, &gpu).fixes_for(FaultKind::OnEdge).next().cloned().unwrap();
    assert!(redrawn(&fix, &gpu).iter().all(|pixels| pixels.len() >= 398 && pixels.iter().all(|pixel| pixel.y < 150)));
}

#[test]
fn a_short_line_gets_exactly_its_own_pixels() {
    let gpu = Gpu::headless(Api::Any).unwrap();
    for line in [[3, 4, 9, 4], [9, 4, 3, 4], [5, 9, 5, 2], [2, 9, 8, 3]] {
        let advice = advice(&lines(&[line]), &gpu);
        let [x0, y0, x1, y1] = line;
        let mut expected = Algorithm::Bresenham.pixels(Line::whole(x0, y0, x1, y1), None, LastPixel::Draw);
        expected.sort_by_key(|pixel| pixel.row_first());
        let fix = advice.fixes_for(FaultKind::ShortLine).next().unwrap();
        assert!(redrawn(fix, &gpu).iter().all(|pixels| *pixels == expected), "{fix:?}");
    }
}

#[test]
fn two_lines_that_start_at_one_pixel_are_told_to_draw_it_once() {
    let gpu = Gpu::headless(Api::Any).unwrap();
    let mut scene = lines(&[[4, 4, 9, 4], [4, 4, 4, 9]]);
    scene.settings.gl_offset = Settings::THREE_EIGHTHS;
    let advice = advice(&scene, &gpu);
    assert_eq!((advice.faults[0].kind, advice.faults[0].pixel), (FaultKind::DoubledPixel, Pixel::new(4, 4)));
    let segments: Vec<_> = advice.fixes[0].scene.segments().collect();
    assert_eq!(segments.iter().filter(|segment| segment.line.start.round() == Pixel::new(4, 4)).count(), 1);
}

#[test]
fn a_tie_rule_that_depends_on_the_direction_gets_a_symmetric_one() {
    let mut scene = lines(&[[2, 1, 0, 0]]);
    scene.settings.ties = Some(Ties::End);
    let on_cpu = |scene: &Scene| crate::tasks::block_on(Advice::new(scene, None, &Progress::default())).unwrap();
    let advice = on_cpu(&scene);
    assert_eq!((advice.faults[0].kind, advice.faults[0].pixel), (FaultKind::CpuDirection, Pixel::new(1, 0)));
    assert_eq!(advice.fixes[0].changes, [Change::Ties(Algorithm::Bresenham, Ties::Left)]);
    assert_eq!(on_cpu(&advice.fixes[0].scene), Advice::default());
}

/// The real driver, except that it draws nothing in a framebuffer 800 pixels wide.
struct BlankAt800<'a>(&'a Gpu);

impl Driver for BlankAt800<'_> {
    fn info(&self) -> &DriverInfo {
        self.0.info()
    }

    fn draw(&self, pass: Pass, progress: &Progress) -> Result<Frame, GpuError> {
        let is_blank = pass.transform.framebuffer().width == 800;
        let mut frame = self.0.draw(pass, progress)?;
        if is_blank {
            frame.bytes.fill(0);
        }
        Ok(frame)
    }
}

#[test]
fn a_loss_in_one_common_window_is_a_risk_and_nothing_is_offered_that_fails_there() {
    let gpu = Gpu::headless(Api::Any).unwrap();
    let advice = advice(&lines(&[[2, 2, 9, 2]]), &BlankAt800(&gpu));
    let risk = advice.risk.unwrap();
    assert_eq!((risk.window.size(), risk.fault.kind), ([800, 600], FaultKind::VanishingLine));
    assert_eq!(advice.fixes_for(FaultKind::VanishingLine).count(), 0);
}

#[test]
fn a_large_scene_is_not_tried() {
    let scene = lines(&vec![[0, 0, 3, 1]; MOST_SEGMENTS + 1]);
    assert_eq!(advice(&scene, &Gpu::headless(Api::Any).unwrap()).untried, Some(Untried::TooLarge));
}
