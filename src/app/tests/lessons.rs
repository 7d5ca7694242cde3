//! Tests of presenting a lesson and of creating one.

use std::fs;

use super::*;
use crate::compare::{FlawKind, Side, SourceKind};
use crate::progress::Progress;
use crate::scene::files;
use crate::scene::lessons::{self, SlideRef};
use crate::scene::look::Tab;

impl Window {
    /// The slide, how much of its working is showing, and the step.
    fn position(&self) -> (usize, usize, Option<usize>) {
        let app = self.app();
        (
            app.editor.bookmark.as_ref().unwrap().index,
            app.view.revealed,
            if app.view.is_stepping() { app.stepper.row() } else { None },
        )
    }

    fn captions(&self) -> Vec<String> {
        self.app().editor.bookmark.as_ref().unwrap().lesson.slides.iter().map(|slide| slide.caption.clone()).collect()
    }

    fn type_caption(&mut self, text: &str) {
        for letter in text.chars() {
            self.0.event(egui::Event::Text(letter.into()));
            self.0.step();
        }
        self.press(Key::Escape);
    }
}

#[test]
fn a_clicker_goes_through_the_working_then_the_steps_then_the_slides_and_back() {
    let text = "format = 2\n[[slide]]\nshapes = ['line 0,0,5,2']\nworking = ['first', 'second']\nstep = 1\nuntil = 2\n\
                [[slide]]\ncaption = 'The end'\nshapes = ['line 0,0,1,3']";
    let bookmark = crate::scene::lesson::Bookmark::new(files::lesson_from(text).unwrap());
    let mut window =
        Window::launch(Launch { bookmark: Some(bookmark.clone()), ..Launch::new(bookmark.slide().scene.clone()) });
    let route = [(0, 0, Some(1)), (0, 1, Some(1)), (0, 2, Some(1)), (0, 2, Some(2)), (1, 0, None)];
    for position in route {
        assert_eq!(window.position(), position);
        assert_eq!(window.shows("second"), position.1 == 2);
        window.press(Key::PageDown);
    }
    assert!(window.shows("The end") && window.shows("end of the lesson"));
    for position in route.into_iter().rev().chain([route[0]]) {
        assert_eq!(window.position(), position);
        window.press(Key::PageUp);
    }
}

#[test]
fn every_built_in_lesson_can_be_presented_with_one_key() {
    let mut window = Window::new();
    for lesson in lessons::ALL.iter() {
        window.click("Lessons");
        window.click(&lesson.title);
        for slide in lesson.slides.iter() {
            assert!(slide.shows_fix || *window.scene() == slide.scene, "{}", slide.caption);
            // A subscript is shown as a small ordinary letter, so the text is compared between subscripts.
            assert!(slide.caption.split(|c: char| !c.is_ascii()).all(|part| window.shows(part)), "{}", slide.caption);
            let index = window.position().0;
            while window.position().0 == index && !window.shows("end of the lesson") {
                window.0.key_press(Key::PageDown);
                window.0.step();
            }
        }
        assert!(window.shows("end of the lesson"));
    }
    assert!(SlideRef::all().all(|place| !place.name().is_empty() && SlideRef::named(place.name()) == Some(place)));
}

#[test]
fn a_caption_stays_while_the_grid_is_pointed_at_and_played_with() {
    let mut window = Window::at_example("which-pixels");
    window.hover(4, 7);
    assert!(window.shows("(4,7): unlit") && window.shows("jaggies"));
    window.press(Key::ArrowUp);
    assert!(window.shows("jaggies"));
}

#[test]
fn escape_closes_a_menu_without_ending_the_presentation() {
    let mut window = Window::new();
    window.press(Key::P);
    window.0.hover_at(Pos2::new(400.0, 200.0));
    window.settle();
    assert!(!window.shows("Lessons"));
    window.0.hover_at(Pos2::new(400.0, 2.0));
    window.settle();
    window.click("Lessons");
    window.press(Key::Escape);
    assert!(window.app().view.is_presenting && !window.shows("Circles"));
    window.press(Key::Escape);
    assert!(!window.app().view.is_presenting);
}

#[test]
fn a_lesson_is_made_from_views_reordered_undone_and_saved() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::new();
    window.press_with(Modifiers::COMMAND, Key::M);
    window.type_caption("One");
    window.press(Key::ArrowUp);
    window.click("Steps");
    window.press(Key::ArrowRight);
    window.click("Add this view as a slide");
    window.type_caption("Two");
    window.click("Up");
    assert_eq!(window.captions(), ["Two", "One"]);
    window.click("Delete");
    assert!(window.captions() == ["One"] && *window.scene() == Scene::default());
    for captions in [["Two", "One"], ["One", "Two"], ["One", ""]] {
        window.click("Undo");
        assert_eq!(window.captions(), captions);
    }
    window.click("Redo");

    window.press_with(Modifiers::COMMAND, Key::S);
    window.give_file(&folder.path().join("week"));
    window.wait_for("Saved");
    let saved = files::open(&folder.path().join("week.toml"), files::Hints::default(), &Progress::default())
        .unwrap()
        .lesson
        .unwrap();
    let [first, second] = &saved.slides[..] else { panic!("{saved:?}") };
    assert_eq!((&first.scene, first.look.tab), (&Scene::default(), Tab::Compare));
    assert_eq!(
        (&second.scene, &*second.caption, second.look.tab, second.step),
        (window.scene(), "Two", Tab::Steps, Some(0))
    );

    window.click("File");
    window.click("Export the panes as SVG…");
    window.give_file(&folder.path().join("slide"));
    window.wait_for("Exported");
    let svg = fs::read_to_string(folder.path().join("slide.svg")).unwrap();
    assert!(svg.contains(">Two<") && svg.contains(">e/dx = 5/5<") && !svg.contains("GPU"));
}

#[test]
fn an_unsaved_lesson_survives_closing_with_any_view_that_was_not_yet_a_slide() {
    let folder = tempfile::tempdir().unwrap();
    let mut first = Window::keeping_work_in(folder.path());
    first.press_with(Modifiers::COMMAND, Key::M);
    first.type_caption("Kept");
    first.press(Key::ArrowUp);
    drop(first);
    let mut second = Window::keeping_work_in(folder.path());
    second.click("Restore unsaved work");
    second.wait_for("Restored");
    assert_eq!(second.captions(), ["Kept", "Not yet in a slide"]);
    second.press(Key::CloseBracket);
    second.assert_line(-2, -2, 3, 3);
}

#[test]
fn a_copied_link_opens_the_same_slide_and_a_damaged_one_changes_nothing() {
    let mut window = Window::at_example("textbook");
    let link = window.app().editor.link(&window.app().editor.work()).unwrap();
    window.click("File");
    window.click("Copy link");
    assert!(window.shows("Copied"));
    let mut other = Window::new();
    for (link, is_whole) in [(&link[..link.len() - 4], false), (&link, true)] {
        let context = other.0.ctx.clone();
        other
            .0
            .state_mut()
            .app
            .as_mut()
            .unwrap()
            .run(&context, crate::app::commands::Command::OpenLink(link.to_owned()));
        other.settle();
        assert_eq!(
            [other.shows("cannot be opened"), other.app().editor.bookmark == window.app().editor.bookmark],
            [!is_whole, is_whole]
        );
    }
}

#[test]
fn when_presenting_the_arrows_and_space_are_a_clicker_and_b_blanks() {
    let mut window = Window::at_example("line-equation");
    let scene = window.scene().clone();
    window.press(Key::P);
    for (key, revealed) in
        [(Key::ArrowRight, 1), (Key::Space, 2), (Key::ArrowDown, 3), (Key::ArrowLeft, 2), (Key::ArrowUp, 1)]
    {
        window.press(key);
        assert!(window.position().1 == revealed && *window.scene() == scene, "{key:?}");
    }
    window.press(Key::B);
    assert!(!window.shows("The slope and one endpoint"));
    window.press(Key::ArrowRight);
    assert!(window.shows("The slope and one endpoint") && window.position().1 == 1);
}

#[test]
fn the_working_is_hidden_while_the_figure_is_changed() {
    let mut window = Window::at_example("line-equation");
    (0..2).for_each(|_| window.press(Key::PageDown));
    assert!(window.shows("m = 4 / 6"));
    window.press(Key::ArrowRight);
    assert!(
        !window.shows("m = 4 / 6")
            && window.shows("The working is hidden")
            && window.shows("Before the figure was changed")
    );
    window.click("Reset");
    window.assert_line(3, 2, 9, 6);
    assert!(window.shows("m = 4 / 6"));
}

#[test]
fn the_gpu_lesson_ends_with_a_fix_tested_on_this_driver() {
    let mut window = Window::at_example("tried-fix");
    window.wait_until(|window| window.shows("This fix worked on this driver") || window.shows("No fix was found"));
    window.wait_until(|window| window.comparison().scene == *window.scene());
    let has_all_corners = window.comparison().joints.iter().all(|joint| joint.flaw.kind() != FlawKind::MissingCorner);
    assert_eq!(window.shows("This fix worked on this driver"), has_all_corners);
}

#[test]
fn the_code_of_a_built_in_slide_runs_and_draws_the_algorithms_pixels() {
    for name in ["change-dda", "change-bresenham", "change-circle"] {
        let mut window = Window::at_example(name);
        let built_in = window.comparison().canvas(Side::Left).clone();
        window.wait_until(|window| window.comparison().source(Side::Left) == SourceKind::Student);
        assert!(window.comparison().canvas(Side::Left).lit().eq(built_in.lit()), "{name}");
    }
}

#[test]
fn subscripts_are_drawn_and_the_colours_are_remembered() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::keeping_work_in(folder.path());
    window.press_with(Modifiers::COMMAND, Key::M);
    window.type_caption("p");
    window.0.state_mut().app.as_mut().unwrap().view.edits_lesson = false;
    window.0.state_mut().app.as_mut().unwrap().editor.bookmark.as_mut().unwrap().slide_mut().caption += "ₖ₊₁ and yᵢ";
    window.click("View");
    window.click("Light");
    assert!(window.shows("pk+1 and yi"));
    assert_eq!(
        Window::keeping_work_in(folder.path()).0.ctx.options(|it| it.theme_preference),
        egui::ThemePreference::Light
    );
}
