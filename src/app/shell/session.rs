//! The app in a winit window, on any system. It draws only when egui asks, and otherwise sleeps.

use std::time::Duration;

use egui::{PlatformOutput, ViewportId, ViewportInfo};
use egui_glow::egui_winit;
use web_time::Instant;
use winit::event::WindowEvent;
use winit::event_loop::ControlFlow;
use winit::window::{Theme, Window};

use super::graphics::Graphics;
use crate::app::root::{App, Launch};

pub struct Session {
    // The fields must be dropped in this order.
    pub app: App,
    pub graphics: Graphics,
    pub context: egui::Context,
    pub input: egui_winit::State,
    viewport: ViewportInfo,
    next_frame: Option<Instant>,
    pub title: String,
}

impl Session {
    /// `repaint` may be called on any thread. It must cause a call of [`Self::repaint_after`].
    pub fn new(
        window: &Window,
        theme: Option<Theme>,
        graphics: Graphics,
        launch: Launch,
        repaint: impl Fn(Duration) + Send + Sync + 'static,
    ) -> Self {
        let context = egui::Context::default();
        context.set_request_repaint_callback(move |request| repaint(request.delay));
        let (scale, most) = (Some(window.scale_factor() as f32), Some(graphics.max_texture_side()));
        let input = egui_winit::State::new(context.clone(), ViewportId::ROOT, window, scale, theme, most);
        let app = App::new(&context, launch, &graphics);
        Self {
            app,
            graphics,
            context,
            input,
            viewport: ViewportInfo::default(),
            next_frame: Some(Instant::now()),
            title: String::new(),
        }
    }

    /// Paints a frame, unless the window has zero size. Returns whether it painted. `intercept` handles some of egui's
    /// requests, and removes them from the output.
    pub fn draw(&mut self, window: &Window, intercept: impl FnOnce(&egui::Context, &mut PlatformOutput)) -> bool {
        let size: [u32; 2] = window.inner_size().into();
        self.next_frame = None;
        if size.contains(&0) {
            return false;
        }
        let input = self.input.take_egui_input(window);
        let mut output = self.context.run_ui(input, |ui| self.app.frame(ui, &mut self.graphics));
        intercept(&self.context, &mut output.platform_output);
        self.input.handle_platform_output(window, std::mem::take(&mut output.platform_output));
        if let Some(root) = output.viewport_output.remove(&ViewportId::ROOT) {
            egui_winit::process_viewport_commands(
                &self.context,
                &mut self.viewport,
                root.commands,
                window,
                &mut Vec::new(),
            );
        }
        let title = self.app.title();
        if title != self.title {
            window.set_title(&title);
            self.title = title;
        }
        self.graphics.paint(&self.context, output, size);
        true
    }

    pub fn take(&mut self, window: &Window, event: &WindowEvent) {
        if self.input.on_window_event(window, event).repaint {
            window.request_redraw();
        }
    }

    pub fn repaint_after(&mut self, delay: Duration) {
        self.next_frame = [self.next_frame, Instant::now().checked_add(delay)].into_iter().flatten().min();
    }

    /// Requests a frame if it is time for one. Returns how long the event loop may sleep.
    pub fn rest(&mut self, window: &Window, is_busy: bool) -> ControlFlow {
        if self.next_frame.take_if(|time| *time <= Instant::now()).is_some() {
            window.request_redraw();
        }
        if is_busy { ControlFlow::Poll } else { self.next_frame.map_or(ControlFlow::Wait, ControlFlow::WaitUntil) }
    }
}
