//! Tests of practice mode.

use super::*;
use crate::app::commands::Command;
use crate::raster::{Algorithm, Octant};
use crate::report::figure::Item;
use crate::report::page::Page;
use crate::report::palette::Palette;
use crate::report::panes::Question;
use crate::report::panes::close_up::Layout;

/// The example line from Foley and van Dam. Its values of F are 2, 0, 6, 4.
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
    for answer in ["6 9", "F(M)", "F = 2,", "F(6,9)", "is NE", "Right pane"] {
        assert!(!window.shows(answer), "{answer}");
    }
    window.press(Key::End);
    window.press(Key::Space);
    assert_eq!(window.app().stepper.row(), Some(0));
}

#[test]
fn a_wrong_answer_stays_on_its_step_with_the_pixel_marked_and_only_first_tries_count() {
    let mut window = practising();
    window.type_into("Decision value", "two");
    window.click_pixel(6, 9);
    assert!(window.shows("'two' is not a number"));
    window.type_into("Decision value", "2");
    window.click_pixel(6, 9);
    assert!(window.shows("Right: F = 2 is positive, so the step is NE") && window.shows("0 5 8 2 NE"));
    window.click_pixel(7, 10);
    assert!(window.shows("The next pixel is not (7,10). Both pixels are equally near") && window.shows("1 6 9 ? ?"));
    assert_eq!(window.question(), Question::Missed(Pixel::new(7, 10)));
    window.click("E");
    assert!(window.shows("1 of 2 correct at the first try") && window.question() == Question::Open);

    let moment = window.app().stepper.moment().unwrap();
    let layout = Layout::new(window.0.get_by_label("Close-up pane").rect(), moment.trace(), &moment.step().unwrap());
    let place = layout.board.centre(Pixel::new(8, 10));
    window.drag(place, place);
    // Going back and answering again gives no extra marks.
    window.press(Key::Escape);
    window.press(Key::ArrowLeft);
    window.press(Key::ArrowLeft);
    window.click_pixel(7, 9);
    window.click_pixel(8, 10);
    window.click("Show me");
    assert!(window.shows("At (8,10): F = 4 is positive, so the step is NE."));
    window.click("Go on");
    assert!(window.shows("You had 2 of 4 steps correct at the first try."));
}

impl Window {
    fn question(&self) -> Question {
        self.app().practice.question
    }

    /// Gives the current step's right answer, with keys alone.
    fn answer_by_keyboard(&mut self) {
        let step = self.app().stepper.step().unwrap();
        self.0.event(egui::Event::Text(step.value_text()));
        self.press(Key::Enter);
        if step.is_diagonal() {
            self.press(Key::Tab);
        }
        self.press(Key::Enter);
    }

    fn open_sheet(&mut self, seed: u64) {
        let context = self.0.ctx.clone();
        self.0.state_mut().app.as_mut().unwrap().run(&context, Command::OpenSheet(seed));
        self.settle();
    }
}

#[test]
fn past_the_first_level_the_line_is_hidden_and_the_value_is_needed() {
    let mut window = practising();
    let has_true_line = |window: &Window| {
        let content = window.app().pane_inputs().content();
        let page = Page {
            content,
            panes: content.kinds(),
            area: content.scene.grid,
            caption: "",
            working: &[],
            renderer: None,
        };
        page.figure()
            .items
            .iter()
            .any(|item| matches!(item, Item::Lines(_, colour, _) if *colour == Palette::LIGHT.true_line))
    };
    window.click("Another line");
    assert!(Octant::of(window.app().editor.first_side().unwrap()).number() == 1 && has_true_line(&window));
    for level in ["any octant", "ties", "circle"] {
        window.choose("Level", level);
        let next = window.app().stepper.step().unwrap().next;
        window.click_pixel(next.x, next.y);
        assert!(
            window.shows("Type the value of") && window.app().stepper.row() == Some(0) && !has_true_line(&window),
            "{level}"
        );
    }
    assert!(window.scene().has_circles());
    window.type_into("Sheet number", "7");
    window.click("Open");
    assert_eq!(*window.scene(), crate::practice::exercises::pick(7)[0].scene);
    assert!(window.shows("Sheet 7, exercise 1") && window.shows("? ?") && !has_true_line(&window));
}

#[test]
fn a_sheet_is_done_by_keyboard_survives_a_page_turn_and_a_restart_and_is_handed_in() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::keeping_work_in(folder.path());
    window.open_sheet(7);
    window.0.get_by_label("Decision value").focus();
    window.settle();
    (0..3).for_each(|_| window.answer_by_keyboard());
    window.press(Key::Escape);
    window.press(Key::CloseBracket);
    window.press(Key::OpenBracket);
    assert!(window.shows("3 of 3 correct") && window.app().stepper.row() == Some(3));
    drop(window);

    let mut window = Window::keeping_work_in(folder.path());
    window.click("Lessons");
    window.click("Practise");
    assert!(
        window.shows("Sheet 7, exercise 1") && window.shows("3 of 3 correct") && window.app().stepper.row() == Some(3)
    );
    window.0.get_by_label("Decision value").focus();
    window.settle();
    (3..10).for_each(|_| window.answer_by_keyboard());
    window.click("Save to hand in…");
    window.wait_for("File name");
    window.settle();
    window.press_with(Modifiers::COMMAND, Key::A);
    window.give_file(&folder.path().join("mine"));
    window.wait_for("Exported");
    let page = std::fs::read_to_string(folder.path().join("mine.html")).unwrap();
    assert!(
        page.contains("first try: 10 of 10.")
            && page.matches("<h3>").count() == 6
            && page.matches(">right<").count() == 10
    );
}

#[test]
fn a_clicker_shows_each_steps_working_before_the_next_question() {
    let mut window = Window::at_example("midpoint-exercise");
    for words in ["At (0,0): F = −1 is negative, so the step is E.", "At (1,0): which", "At (1,0): F = 3 is positive"]
    {
        window.press(Key::PageDown);
        assert!(window.shows(words), "{words}");
    }
}
