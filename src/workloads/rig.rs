//! The window's frames, drawn off screen, for the benchmarks.

use egui::{Event, Modifiers, PointerButton, Pos2, RawInput, Rect, pos2, vec2};

use super::offscreen::Offscreen;
use crate::app::{App, Graphics, Launch};
use crate::gpu::{Api, Gpu, GpuError};
use crate::raster::Pixel;
use crate::scene::{Handle, Scene};

const SIZE: [u32; 2] = [1280, 800];

pub struct OffscreenApp {
    app: App,
    context: egui::Context,
    frames: u32,
    screen: Offscreen,
    graphics: Graphics,
}

impl OffscreenApp {
    /// Returns once the panes are showing `scene`, zoomed in by `zoom`.
    pub fn new(scene: Scene, zoom: f32) -> Result<Self, GpuError> {
        let gpu = Gpu::headless(Api::Any)?;
        let (screen, graphics, context) =
            (Offscreen::new(&gpu, SIZE)?, Graphics::new(gpu, || {})?, egui::Context::default());
        let app = App::new(&context, Launch { runs_code: true, ..Launch::new(scene) }, &graphics);
        let mut rig = Self { app, context, frames: 0, screen, graphics };
        while rig.app.shown.is_none() {
            rig.frame(Vec::new());
            while rig.graphics.serve() {}
        }
        rig.frame(Vec::new());
        rig.app.view.camera.zoom(zoom, None);
        Ok(rig)
    }

    /// One whole frame, to the end of drawing, with the pointer circling over the left pane.
    pub fn move_pointer(&mut self, is_panning: bool) {
        let (sin, cos) = (self.frames as f32 / 5.0).sin_cos();
        let pos = pos2(200.0, 200.0) + vec2(cos, sin) * 60.0;
        let press = Event::PointerButton {
            pos,
            button: PointerButton::Middle,
            pressed: is_panning,
            modifiers: Modifiers::NONE,
        };
        let has_changed = self.context.input(|input| input.pointer.middle_down()) != is_panning;
        self.frame(std::iter::once(Event::PointerMoved(pos)).chain(has_changed.then_some(press)).collect());
    }

    /// Moves the first line's end, and draws frames until the left pane has the new line. Returns how many it took.
    pub fn move_endpoint(&mut self) -> usize {
        let end = Pixel::new(self.frames as i32 % 5 + 3, self.frames as i32 % 7 - 3).centre();
        self.app.editor.move_to(Handle { shape: 0, point: 1 }, end);
        let is_shown = |app: &App| {
            let scene = &app.editor.scene;
            app.shown.as_ref().is_some_and(|it| {
                it.run.is_some() == scene.code.is_some() && it.comparison.scene.shapes == scene.shapes
            })
        };
        let mut frames = 0;
        while frames == 0 || (!is_shown(&self.app) && self.app.student.trouble().is_none()) {
            self.frame(Vec::new());
            frames += 1;
        }
        frames
    }

    /// Why the scene's code does not run, if it does not.
    pub fn trouble(&self) -> Option<String> {
        self.app.student.trouble().map(|trouble| trouble.sentence.clone())
    }

    fn frame(&mut self, events: Vec<Event>) {
        self.frames += 1;
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, SIZE.map(|side| side as f32).into()));
        let input = RawInput { events, screen_rect, time: Some(f64::from(self.frames) / 60.0), ..RawInput::default() };
        let output = self.context.run_ui(input, |ui| self.app.frame(ui, &mut self.graphics));
        self.screen.draw(|| self.graphics.paint(&self.context, output, SIZE));
    }
}
