//! Tests of the suggested fixes and the warning in the window.

use super::*;
use crate::raster::{Coord, YAxis};
use crate::report::fixes;

fn advised(scene: Scene) -> Window {
    let mut window = Window::launch(Launch::new(scene));
    window.wait_until(|window| window.app().advice().is_some());
    window.settle();
    window
}

#[test]
fn the_opening_scene_offers_a_fix_only_when_its_last_pixel_is_selected() {
    let mut window = advised(Scene::default());
    assert!(!window.shows("Fix:") && !window.shows("Show me"));
    window.click("(3,3)");
    assert!(window.shows("is short: it does not light (3,3)") && window.shows("Fix: longer end"));
}

#[test]
fn one_click_applies_a_fix_and_undo_takes_it_back() {
    let lines = [[0, 0, 4, 0], [4, 3, 4, 0], [0, 0, 0, 3], [0, 3, 4, 3]];
    let scene = Scene::fitted(lines.map(|[x0, y0, x1, y1]| Shape::Line(Line::whole(x0, y0, x1, y1))).into());
    let mut window = advised(scene.clone());
    let fix = window.app().advice().unwrap().fixes[0].clone();
    window.click(&fixes::label(&fix));
    assert!(*window.scene() == fix.scene && window.shows("In your program:") && !window.shows("missing corner"));
    window.click("Undo");
    assert_eq!(*window.scene(), scene);
}

#[test]
fn one_click_shows_a_line_that_a_real_window_would_lose() {
    // At offset 0 a line along y = 0 is on the window's edge. A driver loses it with y up or with y down.
    let mut warned = 0;
    for y_axis in [YAxis::Up, YAxis::Down] {
        let mut scene = Scene::fitted(vec![Shape::Line(Line::whole(1, 0, 7, 0))]);
        (scene.settings.gl_offset, scene.settings.y_axis) = (Coord::ZERO, y_axis);
        let mut window = advised(scene);
        if window.shows("In a window of 640×480, this driver loses the line (1,0)→(7,0).") {
            window.click("Show me");
            assert_eq!(window.comparison().canvas(crate::compare::Side::Right).lit().count(), 0);
            window.wait_for("Fix: offset");
            warned += 1;
        }
    }
    assert_eq!(warned, 1);
}
