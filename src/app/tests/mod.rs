//! Tests of the whole window, with `egui_kittest`. They use a real driver, but show nothing on a screen.
//!
//! The harness also panics on a glyph that no font has, and on a control with no name.

mod code;
mod editing;
mod fixes;
mod keeping;
mod lessons;
mod monkey;
mod pictures;
mod practice;
mod shape;
mod teaching;

use std::time::{Duration, Instant};

use egui::{Key, Modifiers, Pos2, Role, vec2};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable as _;

use super::root::{App, Launch};
use super::shell::Graphics;
use super::ui::theme;
use crate::compare::Comparison;
use crate::gpu::{Api, Gpu};
use crate::raster::{Line, Pixel};
use crate::scene::{Scene, Shape};

struct State {
    launch: Option<Launch>,
    app: Option<App>,
    graphics: Graphics,
}

struct Window(Harness<'static, State>);

impl Window {
    fn launch(launch: Launch) -> Self {
        let gpu = Gpu::headless(Api::Any).unwrap();
        let state = State { launch: Some(launch), app: None, graphics: Graphics::new(gpu, || {}).unwrap() };
        let builder = Harness::builder()
            .with_size(vec2(900.0, 600.0))
            .with_step_dt(0.02)
            .with_max_steps(200)
            .with_context_setup(theme::install);
        let frame = |ui: &mut egui::Ui, state: &mut State| {
            if let Some(launch) = state.launch.take() {
                state.app = Some(App::new(ui.ctx(), launch, &state.graphics));
            }
            state.app.as_mut().unwrap().frame(ui, &mut state.graphics);
            while state.graphics.serve() {}
        };
        let mut window = Self(builder.build_ui_state(frame, state));
        window.settle();
        window
    }

    fn new() -> Self {
        Self::launch(Launch::new(Scene::default()))
    }

    fn at_example(name: &str) -> Self {
        let bookmark = crate::scene::lessons::SlideRef::all().find(|place| place.name() == name).unwrap().open();
        Self::launch(Launch { bookmark: Some(bookmark.clone()), ..Launch::new(bookmark.slide().scene.clone()) })
    }

    fn app(&self) -> &App {
        self.0.state().app.as_ref().unwrap()
    }

    fn scene(&self) -> &Scene {
        &self.app().editor.scene
    }

    fn comparison(&self) -> &Comparison {
        &self.app().shown.as_ref().unwrap().comparison
    }

    #[track_caller]
    fn assert_line(&self, x0: i32, y0: i32, x1: i32, y1: i32) {
        assert_eq!(self.app().editor.shape(), Some(&Shape::Line(Line::whole(x0, y0, x1, y1))));
    }

    fn settle(&mut self) {
        self.0.run_steps(4);
    }

    /// Runs frames, and lets worker threads work, until `condition` is true.
    #[track_caller]
    fn wait_until(&mut self, condition: impl Fn(&Self) -> bool) {
        let start = Instant::now();
        while !condition(self) {
            assert!(start.elapsed() < Duration::from_mins(2), "gave up waiting");
            std::thread::sleep(Duration::from_millis(1));
            self.0.step();
        }
    }

    #[track_caller]
    fn wait_for(&mut self, text: &str) {
        self.wait_until(|window| window.shows(text));
    }

    fn shows(&self, text: &str) -> bool {
        self.0.query_all_by_label_contains(text).next().is_some()
    }

    #[track_caller]
    fn click(&mut self, label: &str) {
        self.0.get_by_label(label).click();
        self.settle();
    }

    #[track_caller]
    fn choose(&mut self, name: &str, option: &str) {
        self.0.get_by_role_and_label(Role::ComboBox, name).click();
        self.settle();
        self.click(option);
    }

    /// Replaces a field's text, and presses Enter.
    #[track_caller]
    fn type_into(&mut self, name: &str, text: &str) {
        self.0.get_by_label(name).focus();
        self.settle();
        self.press_with(Modifiers::COMMAND, Key::A);
        self.0.event(egui::Event::Text(text.to_owned()));
        self.press(Key::Enter);
    }

    fn press(&mut self, key: Key) {
        self.press_with(Modifiers::NONE, key);
    }

    fn press_with(&mut self, modifiers: Modifiers, key: Key) {
        self.0.key_press_modifiers(modifiers, key);
        self.settle();
    }

    fn place(&self, pane: &str, x: i32, y: i32) -> Pos2 {
        self.app().view.camera.projection(self.0.get_by_label(pane).rect()).square(Pixel::new(x, y)).center()
    }

    fn hover(&mut self, x: i32, y: i32) {
        self.0.hover_at(self.place("Left pane", x, y));
        self.settle();
    }

    /// If the two positions are the same, this is a click.
    fn drag(&mut self, from: Pos2, to: Pos2) {
        self.0.hover_at(from);
        self.0.drag_at(from);
        self.0.hover_at(from.lerp(to, 0.5));
        self.0.hover_at(to);
        self.0.drop_at(to);
        self.settle();
    }

    fn click_pixel(&mut self, x: i32, y: i32) {
        let place = self.place("Left pane", x, y);
        self.drag(place, place);
    }
}
