//! Tests of the Steps tab, the examples and the lab.

use egui::OutputCommand;
use egui_kittest::kittest::NodeT as _;

use super::*;
use crate::app::{Watched, lab_scene};
use crate::compare::Side;
use crate::lab::{self, Contents, Exercise, Language, Options, Scope};
use crate::raster::Algorithm;
use crate::scene::lessons::SlideRef;
use crate::scene::look::{Tab, ViewSettings};

fn lit_code(window: &Window) -> Vec<String> {
    let lines = window.0.query_all_by_role(Role::Code).map(|line| line.accesskit_node());
    lines
        .filter(|line| line.toggled() == Some(egui::accesskit::Toggled::True) || line.is_selected() == Some(true))
        .filter_map(|line| line.label())
        .collect()
}

#[test]
fn stepping_lights_the_code_and_a_row_and_its_pixel_select_each_other() {
    let mut window = Window::at_example("textbook");
    assert!(window.shows("p runs 6, 2, −2"));
    window.press(Key::H);
    window.click("Step");
    window.press(Key::PageDown);
    assert!(window.shows("p = −2 is negative, so E; adding 2·dy = 16"));
    assert_eq!(lit_code(&window), ["p += 2·dy"]);
    window.click("4 24 13 10 NE");
    assert!(window.shows("At (24,13)"));
    window.click_pixel(21, 11);
    assert_eq!(window.app().stepper.row(), Some(1));
    window.press(Key::Space);
    window.wait_for("(30,18) is the last pixel");
}

#[test]
fn on_a_steep_line_the_variables_and_the_table_are_the_swapped_ones_of_the_code() {
    let mut window = Window::launch(Launch::new(Scene::fitted(vec![Shape::Line(Line::whole(2, 4, -1, -4))])));
    window.click("Steps");
    assert!(lit_code(&window).contains(&"if steep: swap(x0, y0); swap(x1, y1)".to_owned()));
    window.press(Key::ArrowRight);
    window.press(Key::ArrowRight);
    // The loop runs up from (−1,−4), with the grid's y as its x. 2·6 > 8 takes it from (−1,−3) to (0,−2).
    assert!(window.shows("steep = true, dx = 8, dy = 3, y_step = 1") && window.shows("x = −3, y = −1 → 0, e = 6 → −2"));
    assert!(window.shows("0 -4 -1 (-1,-4) 3 N") && window.shows("1 -3 -1 (-1,-3) 6 NE"));
}

#[test]
fn hovering_gives_the_midpoint_algorithms_f_anywhere() {
    let mut scene = Scene::new(crate::raster::Grid::centred(25, 25), vec![Shape::Line(Line::whole(3, 7, 9, 11))]);
    scene.settings.algorithm = Algorithm::Midpoint;
    let mut window = Window::launch(Launch::new(scene));
    window.click("Steps");
    for (x, y, text) in [(4, 4, "F(4,4) = 44"), (5, 9, "F(5,9) = −8")] {
        window.hover(x, y);
        assert!(window.shows(text));
    }
}

#[test]
fn the_table_can_be_copied() {
    let mut window = Window::new();
    window.click("Steps");
    window.click("Copy the table as…");
    window.0.get_by_label("csv").click();
    window.0.step();
    let is_table = |command: &_| matches!(command, OutputCommand::CopyText(text) if text.starts_with("k,x,y,e,choice\n0,-2,-3,5,NE\n"));
    assert!(window.0.output().platform_output.commands.iter().any(is_table));
}

#[test]
fn every_example_and_every_algorithm_can_be_stepped_to_its_end() {
    let mut window = Window::new();
    window.click("Steps");
    let walk = |window: &mut Window| {
        window.wait_until(|window| window.app().stepper.len() > 0 && window.comparison().scene == *window.scene());
        for key in [Key::ArrowRight, Key::ArrowRight, Key::End] {
            window.press(key);
        }
        let last_words = match window.scene().settings.algorithm {
            Algorithm::Rectangle => "its centre is",
            algorithm if algorithm.is_grey() => "%",
            _ => "is the last pixel",
        };
        assert!(window.shows(last_words));
    };
    for algorithm in Algorithm::ALL {
        window.0.state_mut().app.as_mut().unwrap().editor.scene.settings.algorithm = algorithm;
        walk(&mut window);
    }
    for place in SlideRef::all() {
        window.press(Key::CloseBracket);
        assert_eq!(window.app().editor.bookmark, Some(place.open()));
        let slide = place.open().slide().clone();
        if slide.scene.shapes.is_empty() || slide.scene.code.is_some() || slide.shows_fix {
            continue;
        }
        window.0.state_mut().app.as_mut().unwrap().view.look =
            ViewSettings { tab: Tab::Steps, ..ViewSettings::default() };
        walk(&mut window);
    }
    window.press(Key::Questionmark);
    assert!(window.shows("full screen, large text"));
}

#[test]
fn the_lab_follows_each_save() {
    let folder = tempfile::tempdir().unwrap();
    let file = lab::create(folder.path(), Language::Python, Contents::Solution, Scope::All).unwrap();
    let solution = std::fs::read_to_string(&file).unwrap();
    let mut window = Window::launch(Launch {
        lab: Some(Watched { path: folder.path().to_owned(), first: Exercise::Bres, options: Options::default() }),
        ..Launch::new(lab_scene(Exercise::Bres, Scope::All))
    });
    window.wait_for("bres passes");
    window.wait_until(|window| window.comparison().canvas(Side::Left).lit().count() == 12);
    assert!(window.shows("8 of 8 octants pass"));

    std::fs::write(&file, solution.replace("if steep:", "if steep")).unwrap();
    window.wait_for("SyntaxError");

    std::fs::write(&file, solution.replace("draw_pixel(y, x)", "print('steep at', x); draw_pixel(x, y)")).unwrap();
    window.wait_for("The axes are not swapped back");
    assert!(window.shows("4 of 8 octants pass"));
    window.wait_for("Your code draws this scene correctly, but (0,-1)→(2,4) is wrong.");
    window.click("Show the failing case");
    window.assert_line(0, -1, 2, 4);
    window.wait_for("steep at 2");
    window.click("Steps");
    window.wait_for("runs next");
    window.press(Key::End);
    assert!(window.shows("The function has returned. It drew 6 pixels."));

    std::fs::write(&file, solution.replace("error += dy", "while True: pass")).unwrap();
    window.click("Lab");
    window.wait_for("your bres ran out of time");
}
