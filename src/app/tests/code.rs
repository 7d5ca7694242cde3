//! Tests of editing the algorithm's code, and of the lab in the window.

use std::fs;

use super::*;
use crate::app::commands::Command;
use crate::compare::{Side, SourceKind};
use crate::lab::{self, Contents, Language, Options, Scope};
use crate::progress::Progress;
use crate::scene::Code;
use crate::scene::files::{self, Document, Hints};
use crate::scene::link;

impl Window {
    fn code(&self) -> &str {
        self.scene().code.as_ref().unwrap().text()
    }

    fn left_pixels(&self) -> Vec<(i32, i32)> {
        self.comparison().canvas(Side::Left).lit().map(|pixel| (pixel.x, pixel.y)).collect()
    }

    fn wait_for_code(&mut self) {
        self.wait_until(|window| window.comparison().source(Side::Left) == SourceKind::Student);
    }

    /// Selects all of the code, and pastes `text` over it.
    fn replace_code(&mut self, text: &str) {
        self.0.get_by_label("Python code").focus();
        self.settle();
        self.press_with(Modifiers::COMMAND, Key::A);
        self.0.event(egui::Event::Paste(text.to_owned()));
        self.settle();
    }

    fn type_keys(&mut self, text: &str) {
        for c in text.chars() {
            if let Some(key) = if c == '\n' { Some(Key::Enter) } else { Key::from_name(&c.to_string()) } {
                self.0.key_press(key);
            }
            if c != '\n' {
                self.0.event(egui::Event::Text(c.to_string()));
            }
        }
        self.settle();
    }

    fn editing_a_tie() -> Self {
        let mut window = Self::launch(Launch::new(Scene::fitted(vec![Shape::Line(Line::whole(0, 0, 2, 1))])));
        window.click("Edit this algorithm");
        window.wait_for_code();
        window
    }
}

#[test]
fn one_character_moves_a_pixel_and_a_drag_runs_the_code_again() {
    let mut window = Window::editing_a_tie();
    assert_eq!(window.left_pixels(), [(0, 0), (1, 1), (2, 1)]);
    window.replace_code(&window.code().replace("2 * e >= dx", "2 * e > dx"));
    window.wait_until(|window| window.left_pixels() == [(0, 0), (1, 0), (2, 1)]);
    window.drag(window.place("Left pane", 2, 1), window.place("Left pane", 1, 2));
    window.wait_until(|window| window.left_pixels() == [(0, 0), (0, 1), (1, 2)]);
    window.click("Close");
    window.wait_until(|window| window.left_pixels() == [(0, 0), (1, 1), (1, 2)]);
    window.click("Undo");
    window.wait_for_code();
    assert!(window.code().contains("2 * e > dx"));
}

#[test]
fn typing_indents_and_fires_no_shortcut() {
    let mut window = Window::editing_a_tie();
    let (shapes, look) = (window.scene().shapes.clone(), window.app().view.look);
    window.replace_code("def line(x, y, a, b):");
    window.type_keys("\nfor s in [1, 2]:\nprint('hop', s); draw_pixel(s, -s)");
    window.press(Key::ArrowLeft);
    window.press(Key::PageDown);
    assert_eq!(
        window.code(),
        "def line(x, y, a, b):\n    for s in [1, 2]:\n        print('hop', s); draw_pixel(s, -s)"
    );
    window.wait_for("hop 1\nhop 2");
    assert!(window.scene().shapes == shapes && window.app().view.look == look && !window.app().view.is_presenting);

    let before = window.code().to_owned();
    window.0.event(egui::Event::Paste("#".repeat(20_000)));
    window.settle();
    assert!(window.shows("limit of 20,000 bytes") && window.code() == before);
}

#[test]
fn an_error_or_an_endless_loop_keeps_the_last_good_picture_dimmed() {
    let mut window = Window::editing_a_tie();
    let (good, pixels) = (window.code().to_owned(), window.left_pixels());
    let line = good.lines().position(|line| line.trim() == "e += dy").unwrap() as u32 + 1;
    for (statement, words) in
        [("e +=", "SyntaxError"), ("e += typo", "NameError"), ("while True: pass", "ran out of time")]
    {
        window.replace_code(&good.replace("e += dy", statement));
        window.wait_for(words);
        window.settle();
        let student = &window.app().student;
        assert!(student.is_out_of_date(false) && window.left_pixels() == pixels, "{statement}");
        assert_eq!(student.trouble().unwrap().line, Some(line), "{statement}");
    }
    window.replace_code(&good);
    window.wait_until(|window| !window.app().student.is_out_of_date(false));
}

#[test]
fn steps_go_through_the_code_a_line_at_a_time_and_back() {
    let mut window = Window::editing_a_tie();
    window.click("Steps");
    window.wait_for("Line 2 runs next");
    window.press(Key::ArrowRight);
    assert!(window.shows("Line 3 runs next") && window.shows("steep = False"));
    window.press(Key::End);
    assert!(window.shows("It drew 3 pixels") && window.app().stepper.drawn() == 3);
    while window.app().stepper.drawn() == 3 {
        window.press(Key::ArrowLeft);
    }
    let line = window.app().stepper.code_step().unwrap().line.unwrap() as usize;
    assert!(window.code().lines().nth(line - 1).unwrap().trim() == "draw_pixel(x, y)" && window.shows("x = 2"));
}

#[test]
fn code_from_a_link_or_a_file_runs_only_after_run_even_if_it_is_edited() {
    let folder = tempfile::tempdir().unwrap();
    let (witness, program) = (folder.path().join("ran"), folder.path().join("mine.py"));
    let text = format!("open({:?}, 'w')\ndef line(x, y, a, b):\n    draw_pixel(x, y)\n", witness.to_str().unwrap());
    let scene = Scene { code: Code::new(&text).ok(), ..Scene::default() };
    let mut window = Window::editing_a_tie();
    let (context, address) = (window.0.ctx.clone(), link::of_work(&Document::Scene(scene), 0).unwrap());
    window.0.state_mut().app.as_mut().unwrap().run(&context, Command::OpenLink(address));
    window.wait_for("has not been run");
    window.replace_code(&format!("{text}# edited\n"));
    fs::write(&program, &text).unwrap();
    for tab in ["Steps", "Lab"] {
        window.click(tab);
    }
    window.drop_files(&[&program]);
    window.wait_for("Opened mine.py");
    assert!(window.app().student.needs_permission() && !window.app().student.is_building() && !witness.exists());
    assert!(matches!(window.comparison().source(Side::Left), SourceKind::Algorithm(_)));
    window.click("Run");
    window.wait_for_code();
    assert!(witness.exists());
}

#[test]
fn the_lab_goes_from_the_scaffold_to_a_file_that_lab_check_passes() {
    let folder = tempfile::tempdir().unwrap();
    let solution = lab::create(&folder.path().join("key"), Language::Python, Contents::Solution, Scope::All).unwrap();
    let solution = fs::read_to_string(solution).unwrap();
    let mut window = Window::keeping_work_in(&folder.path().join("state"));
    window.click("Lab");
    window.click("Start the lab");
    window
        .wait_until(|window| window.app().announcement().starts_with("dda: The figure is not drawn yet (not-started)"));
    window.replace_code(&solution.replace("draw_pixel(y, x)", "draw_pixel(x, y)"));
    window.wait_for("dda passes");
    window.click("Go on to bres");
    window.click("Show the failing case");
    window.assert_line(0, -1, 2, 4);

    window.replace_code(&solution);
    window.wait_for("bres passes, and the lab is done");
    let kept = fs::read_dir(folder.path().join("state")).unwrap().next().unwrap().unwrap().path();
    assert_eq!(
        files::open(&kept, Hints::default(), &Progress::default()).unwrap().scene.code.unwrap().text(),
        solution
    );
    let handed_in = folder.path().join("lines.py");
    window.click("Save the code…");
    window.wait_for("File name");
    window.settle();
    window.press_with(Modifiers::COMMAND, Key::A);
    window.give_file(&handed_in);
    window.wait_for("Saved");
    assert!(
        crate::tasks::block_on(lab::check_path(&handed_in, &Options::default(), &Progress::default()))
            .unwrap()
            .has_passed()
    );
}
