//! Tests of editing the line and of the list of differences.

use super::*;
use crate::compare::fixes::FaultKind;
use crate::compare::{Cause, Side};
use crate::gpu::Driver as _;
use crate::raster::tests::{line, pixels};
use crate::raster::{Algorithm, Coord, LastPixel, Ties};
use crate::scene::Antialiasing;

#[test]
fn the_panel_sets_the_algorithm_the_ties_and_the_endpoints() {
    let mut window = Window::new();
    window.choose("CPU algorithm", "midpoint");
    window.choose("Tie rule", "start");
    window.click("Omit the last pixel");
    for (field, value) in [("A x", "0"), ("A y", "0"), ("B x", "4"), ("B y", "2")] {
        window.type_into(field, value);
    }
    let settings = window.scene().settings;
    assert_eq!(
        (settings.algorithm, settings.ties, settings.last),
        (Algorithm::Midpoint, Some(Ties::Start), LastPixel::Omit)
    );
    assert_eq!(window.comparison().canvas(Side::Left).lit().collect::<Vec<_>>(), pixels("0,0 1,0 2,1 3,1"));
    window.click("Swap");
    window.assert_line(4, 2, 0, 0);
}

#[test]
fn the_panel_cannot_reach_a_bad_state() {
    let mut window = Window::new();
    for text in ["NaN", "inf", "three", ""] {
        window.type_into("A x", text);
        window.assert_line(-2, -3, 3, 3);
    }
    window.type_into("A x", "-1e30");
    window.assert_line(-Coord::LIMIT, -3, 3, 3);
    window.click("Options");
    window.type_into("Grid width", "99999");
    window.type_into("Grid height", "-5");
    assert_eq!(
        [window.scene().grid.width, window.scene().grid.height],
        [4096.min(window.app().driver.info().max_side), 1]
    );
    window.click("Fit to shapes");
    assert!(window.shows("This scene cannot be drawn") && window.scene().grid.height == 1);
}

#[test]
fn a_drag_in_either_pane_is_one_step_of_history() {
    let mut window = Window::new();
    window.drag(window.place("Right pane", 3, 3), window.place("Right pane", 7, -1));
    window.assert_line(-2, -3, 7, -1);
    window.drag(window.place("Left pane", -2, -3), window.place("Left pane", -6, 2));
    window.assert_line(-6, 2, 7, -1);
    window.click("Undo");
    window.assert_line(-2, -3, 7, -1);
    window.press_with(Modifiers::COMMAND, Key::Z);
    assert!(*window.scene() == Scene::default() && !window.app().editor.can_undo());
    window.click("Redo");
    window.assert_line(-2, -3, 7, -1);
}

#[test]
fn an_endpoint_stays_where_it_was_released_even_if_the_pointer_moves_on() {
    let mut window = Window::new();
    let (from, pos) = (window.place("Left pane", 3, 3), window.place("Left pane", 6, 0));
    window.0.hover_at(from);
    window.0.drag_at(from);
    window.0.hover_at(pos);
    window.settle();
    let release = egui::Event::PointerButton {
        pos,
        button: egui::PointerButton::Primary,
        pressed: false,
        modifiers: Modifiers::NONE,
    };
    window.0.input_mut().events.extend([release, egui::Event::PointerMoved(Pos2::ZERO)]);
    window.settle();
    window.assert_line(-2, -3, 6, 0);
}

#[test]
fn two_clicks_set_the_line_and_arrows_nudge_it_by_the_snap() {
    let mut window = Window::new();
    window.click_pixel(-7, 3);
    window.click_pixel(6, -2);
    window.press(Key::ArrowUp);
    window.assert_line(-7, 3, 6, -1);
    window.choose("Snapping", "1/16 pixel");
    window.press(Key::E);
    window.press(Key::ArrowLeft);
    assert_eq!(window.app().editor.shape(), Some(&Shape::Line(line(-7.0625, 3.0, 6.0, -1.0))));
}

#[test]
fn with_y_down_the_panes_turn_over_and_the_pointer_and_arrows_follow_the_screen() {
    let mut window = Window::new();
    let top = window.place("Left pane", 5, 4);
    window.click("Options");
    window.click("y counts down");
    assert_eq!(window.place("Left pane", 5, -4), top);
    window.drag(window.place("Left pane", 3, 3), top);
    window.press(Key::ArrowDown);
    window.assert_line(-2, -3, 5, -3);
}

#[test]
fn shapes_can_be_added_and_all_removed() {
    let mut window = Window::new();
    window.click("Add…");
    window.click("Circle");
    window.drag(window.place("Left pane", 3, 0), window.place("Left pane", 0, -4));
    assert_eq!(window.app().editor.shape().unwrap().numbers(), "0,0,4");
    window.click("Remove");
    window.click("Remove");
    assert!(window.scene().shapes.is_empty() && window.shows("The two sides agree"));
}

#[test]
fn a_pixel_is_explained_and_its_cause_can_be_removed() {
    let mut window = Window::new();
    window.choose("What the right pane shows", "CPU diamond-exit");
    window.hover(1, 0);
    assert!(window.shows("passes exactly between (0,0) and (1,0); bresenham takes (1,0)"));
    window.hover(2, 2);
    assert!(window.shows("(2,2): lit by both"));
    window.click("Use OpenGL's ties");
    assert_eq!(window.comparison().counts.by_cause.keys().collect::<Vec<_>>(), [&Cause::LastPixel]);
    window.press(Key::N);
    assert!(window.shows("(3,3) is bresenham only: it is the last pixel"));
    window.click("Match OpenGL");
    assert!(
        window.comparison().gpu.is_some()
            && window.comparison().differences.iter().all(|difference| difference.cause == Cause::Driver)
    );
}

#[test]
fn a_borderline_pixel_is_mentioned_only_there_and_one_click_avoids_it() {
    let mut window = Window::launch(Launch::new(Scene::fitted(vec![Shape::Line(Line::whole(0, 2, 4, 0))])));
    assert!(!window.shows("GPUs may differ"));
    window.click_pixel(1, 1);
    assert!(window.shows("GPUs may differ here: at the tie OpenGL's rule lights (1,1) and Direct3D's (1,2)"));
    window.wait_for("Another GPU may draw");
    let fix = window.app().advice().unwrap().fixes_for(FaultKind::Borderline).next().unwrap();
    window.click(&crate::report::fixes::label(fix));
    assert!(window.comparison().gpu.as_ref().unwrap().borderlines.is_empty());
}

#[test]
fn the_other_target_is_one_click_away_exactly_when_it_differs() {
    let mut window = Window::launch(Launch::new(Scene::fitted(vec![Shape::Line(Line::whole(2, 4, 2, 0))])));
    let in_window = window.comparison().canvas(Side::Right).clone();
    let is_offered = window.shows("Draw into a texture");
    window.click("Options");
    window.click("a texture");
    window.click("Compare");
    assert_eq!(window.comparison().gpu.as_ref().unwrap().target, crate::scene::Target::Texture);
    assert_eq!(is_offered, *window.comparison().canvas(Side::Right) != in_window);
    if is_offered {
        window.click("Draw into a window");
        assert_eq!(*window.comparison().canvas(Side::Right), in_window);
    }
}

#[test]
fn a_mode_that_the_driver_lacks_cannot_be_chosen() {
    let mut window = Window::new();
    window.click("Options");
    for samples in [4, 16] {
        let is_available = window.app().driver.info().samples(samples).is_some();
        window.choose("Antialiasing", &format!("MSAA, {samples} samples"));
        assert_eq!(window.scene().settings.antialiasing == Antialiasing::Msaa(samples), is_available);
        window.press(Key::Escape);
    }
}

#[test]
fn the_survey_runs_beside_the_window_and_its_examples_open() {
    let mut window = Window::new();
    window.click("Survey");
    window.click("Run the survey");
    window.click("Cancel");
    window.click("Run the survey");
    window.wait_for("The last pixel is");
    window.click("Show ties");
    assert_eq!(window.scene().settings.algorithm, Algorithm::DiamondExit);
    let map = window.0.get_by_label("Map of outcomes").rect();
    let corner = map.right_top() + vec2(-2.0, 2.0);
    window.drag(corner, corner);
    window.assert_line(0, 0, 8, 8);
}

#[test]
fn the_scene_can_be_timed() {
    let mut window = Window::new();
    window.click("Costs");
    window.click("Time this scene");
    window.wait_for("GPU read-back");
    assert!(window.shows("bresenham, tuned") && window.shows("GPU upload"));
}

#[test]
fn an_idle_window_asks_for_no_frames_and_a_tiny_one_survives() {
    let mut window = Window::new();
    window.wait_until(|window| window.app().advice().is_some());
    window.0.run();
    assert_eq!(window.0.output().viewport_output[&egui::ViewportId::ROOT].repaint_delay, Duration::MAX);
    for (size, key) in [[1.0, 1.0], [60.0, 900.0], [900.0, 330.0]]
        .into_iter()
        .flat_map(|size| [Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num1].map(|key| (size, key)))
    {
        window.0.set_size(size.into());
        window.press(key);
    }
    window.0.set_pixels_per_point(1.5).step();
    window.0.set_size(vec2(900.0, 600.0));
    window.settle();
    assert!(*window.scene() == Scene::default() && window.shows("Left pane"));
}
