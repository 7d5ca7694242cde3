//! The desktop's event loop and window.

use std::time::Duration;
use winit::application::ApplicationHandler;
use winit::dpi::LogicalSize;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoop, EventLoopProxy};
use winit::window::{Window, WindowId};

use super::graphics::Graphics;
use super::session::Session;
use crate::app::root::Launch;
use crate::app::system::{self, Dialogs};
use crate::gpu::{Driver as _, GlWindow, GpuError};

#[derive(Debug, thiserror::Error)]
pub enum LaunchError {
    #[error("there is no display to open a window on ({0})")]
    NoDisplay(&'static str),
    #[error(transparent)]
    Gpu(#[from] GpuError),
}

enum Wake {
    Repaint(Duration),
    /// A worker thread has something for OpenGL to draw.
    Serve,
}

/// Opens the window, and returns when it closes.
pub fn run(launch: Launch) -> Result<(), LaunchError> {
    let event_loop = EventLoop::with_user_event().build().map_err(|_| {
        let is_named = ["DISPLAY", "WAYLAND_DISPLAY"]
            .iter()
            .any(|name| std::env::var_os(name).is_some_and(|value| !value.is_empty()));
        LaunchError::NoDisplay(if is_named {
            "it cannot be reached"
        } else {
            "neither DISPLAY nor WAYLAND_DISPLAY is set"
        })
    })?;
    let mut shell = Shell { launch: Some(launch), proxy: event_loop.create_proxy(), open: None, failure: None };
    event_loop.run_app(&mut shell).map_err(|_| LaunchError::NoDisplay("the connection to it was lost"))?;
    shell.failure.map_or(Ok(()), |error| Err(error.into()))
}

struct Shell {
    launch: Option<Launch>,
    proxy: EventLoopProxy<Wake>,
    open: Option<Open>,
    failure: Option<GpuError>,
}

struct Open {
    // The fields are dropped in this order, and the OpenGL context must be dropped last.
    session: Session,
    gl_window: GlWindow,
}

/// The window's initial size: 1280×800, or less on a small screen, to leave space for the window's frame and the
/// desktop's bars.
fn opening_size(event_loop: &ActiveEventLoop) -> LogicalSize<f64> {
    let monitor = event_loop.primary_monitor().or_else(|| event_loop.available_monitors().next());
    let screen = monitor.map(|monitor| monitor.size().to_logical::<f64>(monitor.scale_factor()));
    match screen.filter(|screen| screen.width > 0.0 && (screen.width < 1280.0 || screen.height < 800.0)) {
        Some(screen) => {
            LogicalSize::new((screen.width - 16.0).clamp(320.0, 1280.0), (screen.height - 88.0).clamp(240.0, 800.0))
        }
        None => LogicalSize::new(1280.0, 800.0),
    }
}

impl Open {
    fn new(event_loop: &ActiveEventLoop, launch: Launch, proxy: &EventLoopProxy<Wake>) -> Result<Self, GpuError> {
        let attributes = Window::default_attributes()
            .with_title("linelab")
            .with_inner_size(opening_size(event_loop))
            .with_visible(false);
        let (gl_window, gpu) = GlWindow::new(event_loop, attributes, launch.api)?;
        gpu.info().check(&launch.scene).map_err(GpuError::Unsupported)?;
        // Sending fails only once the loop has ended, when there is nothing left to wake.
        let [for_server, for_egui] = [proxy.clone(), proxy.clone()];
        let graphics = Graphics::new(gpu, move || drop(for_server.send_event(Wake::Serve)))?;
        let window = gl_window.window();
        let (theme, launch) =
            (window.theme().or(event_loop.system_theme()), Launch { dialogs: Dialogs::over(window), ..launch });
        let session =
            Session::new(window, theme, graphics, launch, move |delay| drop(for_egui.send_event(Wake::Repaint(delay))));
        system::follow_theme(&session.context).recv_timeout(Duration::from_millis(250)).ok();
        window.set_visible(true);
        Ok(Self { session, gl_window })
    }

    fn draw(&mut self) -> Result<(), GpuError> {
        if self.session.draw(self.gl_window.window(), |_, _| {}) { self.gl_window.present() } else { Ok(()) }
    }
}

impl ApplicationHandler<Wake> for Shell {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        match self.launch.take().map(|launch| Open::new(event_loop, launch, &self.proxy)) {
            Some(Ok(open)) => self.open = Some(open),
            Some(Err(error)) => self.failure = Some(error),
            None => {}
        }
        if self.failure.is_some() {
            event_loop.exit();
        }
    }

    fn window_event(&mut self, event_loop: &ActiveEventLoop, id: WindowId, event: WindowEvent) {
        let Some(open) = self.open.as_mut().filter(|open| open.gl_window.window().id() == id) else { return };
        match event {
            WindowEvent::CloseRequested | WindowEvent::Destroyed => return event_loop.exit(),
            WindowEvent::RedrawRequested => {
                self.failure = open.draw().err();
                if self.failure.is_some() {
                    event_loop.exit();
                }
                return;
            }
            WindowEvent::Resized(_) | WindowEvent::ScaleFactorChanged { .. } => open.gl_window.resize(),
            WindowEvent::Focused(true) => drop(system::follow_theme(&open.session.context)),
            _ => {}
        }
        open.session.take(open.gl_window.window(), &event);
    }

    fn user_event(&mut self, _: &ActiveEventLoop, wake: Wake) {
        if let (Some(open), Wake::Repaint(delay)) = (&mut self.open, wake) {
            open.session.repaint_after(delay);
        }
    }

    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        let Some(open) = &mut self.open else { return };
        let is_busy = open.session.graphics.serve();
        event_loop.set_control_flow(open.session.rest(open.gl_window.window(), is_busy));
    }

    fn exiting(&mut self, _: &ActiveEventLoop) {
        self.open = None;
    }
}
