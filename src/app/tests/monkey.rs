//! Runs thousands of random user actions on the window.

use egui_kittest::kittest::NodeT as _;
use fastrand::Rng;

use super::*;
use crate::app::state::chooser::Chooser;
use crate::app::system::Dialogs;
use crate::gpu::Driver as _;
use crate::raster::Grid;
use crate::report::fixes;
use crate::scene::lesson::Bookmark;
use crate::scene::lessons::SlideRef;
use crate::scene::{Picture, limits};

const KEYS: &str = "Down Left Right Up [ ] PageDown PageDown PageUp C D Delete E End Enter Escape F G H Home L Minus N 1 2 3 4 O \
    Plus Q R ? S Space Tab";

fn act(window: &mut Window, rng: &mut Rng) {
    let mut anywhere = || Pos2::new(rng.f32() * 900.0, 30.0 + rng.f32() * 570.0);
    let (from, to) = (anywhere(), anywhere());
    let is_control = |node: &egui_kittest::Node| {
        !matches!(node.accesskit_node().label().as_deref(), None | Some("File" | "Run the survey"))
    };
    // This closes any question about a file, so that the test writes none.
    window.0.state_mut().app.as_mut().unwrap().documents.chooser = Chooser::new(Dialogs::default());
    match rng.u8(..11) {
        10 => {
            window.0.query_by_label("Python code").inspect(egui_kittest::Node::focus);
            window.0.step();
            let text = rng.choice(["x", "'", "(", "\n", "# é", "\nwhile 1: pass", "\nprint(1)"]).unwrap();
            window.0.event(egui::Event::Paste(text.to_owned()));
        }
        0 => window.drag(from, to),
        1 => window.drag(from, from),
        2 | 3 => window.0.key_press(Key::from_name(rng.choice(KEYS.split(' ').collect::<Vec<_>>()).unwrap()).unwrap()),
        4 => {
            let fields: Vec<_> = window.0.query_all_by_role(Role::SpinButton).collect();
            rng.choice(fields).inspect(egui_kittest::Node::focus);
            window.0.step();
            let text = rng.choice(["0", "1", "-7", "2.5", "40", "nan", "-1e9", "x", ""]).unwrap();
            window.0.event(egui::Event::Text(text.to_owned()));
            window.0.key_press(Key::Enter);
        }
        _ => {
            let roles = [Role::Button, Role::CheckBox, Role::RadioButton, Role::ComboBox, Role::MenuItem, Role::Row];
            let controls: Vec<_> =
                roles.into_iter().flat_map(|role| window.0.query_all_by_role(role)).filter(is_control).collect();
            rng.choice(controls).inspect(egui_kittest::Node::click);
        }
    }
    window.0.step();
}

/// Starts from `launch` and does random actions. Returns how many of them left the app in a state that `is_counted`
/// accepts.
fn roam(seed: u64, actions: usize, launch: Launch, is_counted: fn(&Window) -> bool) -> usize {
    let (start, mut rng, mut edits, mut counted) = (launch.scene.clone(), Rng::with_seed(seed), 0, 0);
    let mut window = Window::launch(launch);
    for _ in 0..actions {
        let before = window.scene().clone();
        act(&mut window, &mut rng);
        assert_eq!(limits::check(window.scene()), Ok(()));
        assert_eq!(window.app().driver.info().check(window.scene()), Ok(()));
        edits += usize::from(*window.scene() != before);
        counted += usize::from(is_counted(&window));
    }
    assert!(edits >= actions / 60, "{edits}");
    let editor = &mut window.0.state_mut().app.as_mut().unwrap().editor;
    let last = editor.everything();
    let undone = std::iter::from_fn(|| editor.can_undo().then(|| editor.undo())).count();
    assert_eq!(editor.scene, start);
    (0..undone).for_each(|_| editor.redo());
    assert_eq!(editor.everything(), last);
    counted
}

fn at(bookmark: Bookmark) -> Launch {
    let scene = bookmark.slide().scene.clone();
    Launch { bookmark: Some(bookmark), ..Launch::new(scene) }
}

#[test]
fn random_actions_never_panic_and_undo_returns_to_the_start() {
    let compared = (0..3).map(|seed| roam(seed, 1000, Launch::new(Scene::default()), |it| it.app().shown.is_some()));
    assert!(compared.sum::<usize>() > 2500);
}

#[test]
fn random_actions_never_panic_in_a_users_lesson() {
    let own = |lesson| at(Bookmark { built_in: None, ..SlideRef { lesson, slide: 2 }.open() });
    let in_lessons =
        (0..4).map(|lesson| roam(lesson as u64, 300, own(lesson), |it| it.app().editor.bookmark.is_some()));
    assert!(in_lessons.sum::<usize>() > 300);
}

#[test]
fn nor_do_they_in_practice() {
    let sheet = |seed| at(Bookmark::new(crate::practice::exercises::lesson(seed)));
    let is_practising = |it: &Window| it.app().view.look.is_practice() && it.app().view.is_stepping();
    assert!((0..10).map(|seed| roam(seed, 50, sheet(seed), is_practising)).sum::<usize>() > 40);
}

#[test]
fn random_actions_never_panic_with_a_picture() {
    let picture = Picture::new([14, 8], (0..112).map(|index| index / 14 == index % 14 / 2));
    let launch = || Launch::new(Scene::of_picture(picture.clone()));
    assert!((0..10).map(|seed| roam(seed, 50, launch(), |it| it.scene().picture.is_some())).sum::<usize>() > 100);
}

#[test]
fn random_actions_never_panic_in_the_code_editor() {
    let scene =
        Scene { code: Scene::default().algorithms_as_code(crate::scene::Handle::default()), ..Scene::default() };
    let launch = || Launch { runs_code: true, ..Launch::new(scene.clone()) };
    let is_edited = |it: &Window| it.scene().code.as_ref().is_some_and(|code| !code.text().ends_with("e -= dx\n"));
    assert!((0..6).map(|seed| roam(seed, 120, launch(), is_edited)).sum::<usize>() > 30);
}

#[test]
fn random_actions_never_panic_among_the_fixes() {
    // Two lines end at each of two corners, so every driver leaves those corners out.
    let lines = [[2, 2, 8, 2], [8, 5, 8, 2], [2, 5, 2, 2], [2, 5, 8, 5]];
    let shapes = lines.map(|[x0, y0, x1, y1]| Shape::Line(Line::whole(x0, y0, x1, y1)));
    let scene = Scene::fitted(shapes.into()).in_window(Some(Grid::from_zero([640, 480])));
    let (mut rng, mut applied) = (Rng::with_seed(0), 0);
    for _ in 0..12 {
        let mut window = Window::launch(Launch::new(scene.clone()));
        window.wait_until(|window| window.app().advice().is_some());
        window.settle();
        for _ in 0..40 {
            let label = window.app().advice().and_then(|advice| rng.choice(&advice.fixes)).map(fixes::label);
            let (before, is_chosen) = (window.scene().clone(), rng.bool());
            match label.as_deref().and_then(|label| window.0.query_all_by_label(label).next()) {
                Some(button) if is_chosen => {
                    button.click();
                    window.0.step();
                    applied += usize::from(*window.scene() != before);
                }
                _ => act(&mut window, &mut rng),
            }
            assert_eq!(limits::check(window.scene()), Ok(()));
        }
        let editor = &mut window.0.state_mut().app.as_mut().unwrap().editor;
        while editor.can_undo() {
            editor.undo();
        }
        assert_eq!(editor.scene, scene);
    }
    assert!(applied >= 3, "{applied}");
}
