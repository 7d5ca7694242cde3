//! Practice.

use super::*;
use crate::raster::{Algorithm, Octant};
use crate::report::panes::close_up::Layout;

/// Foley and van Dam's line, on which F runs 2, 0, 6, 4.
fn practising() -> Window {
    let mut scene = Scene::fitted(vec![Shape::Line(Line::whole(5, 8, 9, 11))]);
    (scene.settings.algorithm, scene.settings.ties) = (Algorithm::Midpoint, Some(crate::raster::Ties::Start));
    let mut window = Window::launch(Launch::new(scene));
    window.click("Steps");
    window.click("GPU");
    window.click("Practice");
    window
}

#[test]
fn practice_hides_every_answer_until_it_is_given() {
    let mut window = practising();
    window.hover(6, 9);
    assert!(window.shows("0 5 8 ? ?") && window.shows("Close-up pane"));
    for answer in ["6 9", "F(M)", "F = 2,", "F(6,9)", "NE", "Right pane"] {
        assert!(!window.shows(answer), "{answer}");
    }
    window.press(Key::End);
    window.press(Key::Space);
    assert_eq!(window.app().stepper.row(), Some(0));
}

#[test]
fn each_answer_is_marked_at_once_and_the_end_has_a_score() {
    let mut window = practising();
    window.type_into("Decision value", "two");
    window.click_pixel(6, 9);
    assert!(window.shows("'two' is not a number"));
    window.type_into("Decision value", "2");
    window.click_pixel(6, 9);
    assert!(window.shows("Right: NE, to (6,9)") && window.shows("0 5 8 2 NE"));
    window.press(Key::Num4);
    assert!(window.app().view.is_stepping());
    window.click_pixel(7, 10);
    assert!(window.shows("Not (7,10), but (7,9). Both are equally near") && window.shows("F(M) = 0"));

    let moment = window.app().stepper.moment().unwrap();
    let layout = Layout::new(window.0.get_by_label("Close-up pane").rect(), moment.trace(), &moment.step().unwrap());
    let place = layout.board.centre(Pixel::new(8, 10));
    window.drag(place, place);
    // Going back to answer again earns nothing.
    window.press(Key::ArrowLeft);
    window.press(Key::ArrowLeft);
    window.click_pixel(7, 9);
    window.click("Show me");
    window.type_into("Decision value", "12");
    window.click_pixel(9, 11);
    assert!(window.shows("the other branch's increment") && window.shows("Score: 3 of 4 pixels, 1 of 2 values."));
}

#[test]
fn another_line_follows_the_level_and_a_handout_opens_by_its_seed() {
    let mut window = practising();
    window.click("Another line");
    assert!(Octant::of(window.app().editor.first_side().unwrap()).number() == 1 && !window.shows(" pixels"));
    window.choose("Level", "circle");
    assert!(window.scene().has_circles() && window.shows("? ?"));
    window.type_into("Sheet number", "7");
    window.click("Open");
    assert_eq!(*window.scene(), crate::practice::exercises::pick(7)[0].scene);
    assert!(window.shows("Sheet 7, exercise 1") && window.shows("? ?"));
}
