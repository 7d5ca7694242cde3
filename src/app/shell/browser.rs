//! The browser's event loop, on a canvas that fills the page.

use std::cell::OnceCell;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use egui::{OutputCommand, PlatformOutput};
use wasm_bindgen::closure::Closure;
use winit::application::ApplicationHandler;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop, EventLoopProxy};
use winit::platform::web::{EventLoopExtWebSys as _, WindowAttributesExtWebSys as _};
use winit::window::{Window, WindowId};

use super::graphics::Graphics;
use super::session::Session;
use super::touch_typing::TouchTyping;
use crate::app::commands::Command;
use crate::app::root::Launch;
use crate::app::state::chooser::Purpose;
use crate::app::state::editor::DocumentId;
use crate::app::system::{self, page};
use crate::app::ui::code_editor;
use crate::gpu::Gpu;
use crate::scene::Scene;
use crate::scene::files::Document;
use crate::tasks::{self, Remaining};

/// The longest time that background work may block the page.
const TIME_SLICE: Duration = Duration::from_millis(25);

/// How long the page sleeps while that work waits for Python.
const POLL_INTERVAL: Duration = Duration::from_millis(2);

enum Wake {
    Repaint(Duration),
    Run(Command),
    /// An answer to [`page::ask`].
    Typed {
        text: Option<String>,
        is_last: bool,
    },
    Pasted(String),
}

thread_local! {
    // Callbacks that must be `Send` cannot capture these values. A page has only one thread, so they find the values
    // here.
    static PROXY: OnceCell<EventLoopProxy<Wake>> = const { OnceCell::new() };
    static SERVE: OnceCell<Box<dyn Fn() -> bool>> = const { OnceCell::new() };
}

fn wake(wake: Wake) {
    PROXY.with(|proxy| proxy.get().map(|proxy| proxy.send_event(wake).ok()));
}

/// Starts the app in the page, and returns at once.
pub fn run() -> ExitCode {
    std::panic::set_hook(Box::new(|panic| page::fail(&panic.to_string())));
    match EventLoop::with_user_event().build() {
        Ok(event_loop) => {
            PROXY.with(|proxy| _ = proxy.set(event_loop.create_proxy()));
            event_loop.spawn_app(Shell(None));
        }
        Err(error) => page::fail(&error.to_string()),
    }
    ExitCode::SUCCESS
}

struct Shell(Option<Open>);

struct Open {
    session: Session,
    window: Window,
    typing: TouchTyping,
    /// The work and the slide that the page's URL links to.
    addressed: (Document, Option<usize>),
    /// The document that the address is for, if it has code.
    code_document: Option<DocumentId>,
}

impl Open {
    fn new(event_loop: &ActiveEventLoop) -> Result<Self, Box<dyn std::error::Error>> {
        let window =
            event_loop.create_window(Window::default_attributes().with_canvas(Some(page::canvas("screen"))))?;
        let gpu = Gpu::in_browser(page::canvas("lines"), page::context("lines"), page::context("screen"))?;
        let graphics = Graphics::new(gpu, || _ = SERVE.with(|serve| serve.get().map(|serve| serve())))?;
        SERVE.with(|serve| _ = serve.set(Box::new(graphics.server())));
        let session = Session::new(&window, window.theme(), graphics, Launch::new(Scene::default()), |delay| {
            wake(Wake::Repaint(delay))
        });
        let on_file = |name: String, bytes: Vec<u8>| {
            system::receive(bytes);
            wake(Wake::Run(Command::UseFile(Purpose::Open, PathBuf::from(name))));
        };
        let on_link = |link| wake(Wake::Run(Command::OpenLink(link)));
        page::listen(
            Closure::<dyn Fn(String, Vec<u8>)>::new(on_file).into_js_value(),
            Closure::<dyn Fn(String)>::new(on_link).into_js_value(),
            Closure::<dyn Fn(Option<String>, bool)>::new(|text, is_last| wake(Wake::Typed { text, is_last }))
                .into_js_value(),
            system::MAX_BYTES,
        );
        page::listen_to_clipboard(Closure::<dyn Fn(String)>::new(|text| wake(Wake::Pasted(text))).into_js_value());
        // This makes Cmd the command key on a Mac.
        session.context.set_os(egui::os::OperatingSystem::from_user_agent(&page::user_agent()));
        Ok(Self {
            addressed: (session.app.editor.everything(), None),
            code_document: None,
            session,
            window,
            typing: TouchTyping::default(),
        })
    }

    fn draw(&mut self) {
        let size = self.window.inner_size();
        page::resize(size.width, size.height);
        let intercept = |context: &egui::Context, output: &mut PlatformOutput| {
            for command in output.commands.drain(..) {
                match command {
                    OutputCommand::CopyText(text) => page::copy(&text),
                    OutputCommand::OpenUrl(link) => page::visit(&link.url),
                    _ => {}
                }
            }
            if let Some(text) = self.typing.question(context, output) {
                page::ask(text, code_editor::has_focus(context));
            }
        };
        if self.session.draw(&self.window, intercept) {
            page::painted(&self.session.title);
        }
        page::announce(&self.session.app.announcement());
        self.update_address();
    }

    /// Stores the work in the page's URL. A page has no state folder, so this is how the work survives a reload.
    fn update_address(&mut self) {
        let editor = &self.session.app.editor;
        let now = (editor.everything(), editor.bookmark.as_ref().map(|bookmark| bookmark.index));
        if now != self.addressed && !self.session.context.input(|input| input.pointer.any_down()) {
            let code_document = editor.scene.code.as_ref().map(|_| editor.document());
            page::set_link(
                editor.link(&now.0).ok(),
                self.code_document.is_some() && self.code_document != code_document,
            );
            (self.addressed, self.code_document) = (now, code_document);
        }
    }
}

impl ApplicationHandler<Wake> for Shell {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        if self.0.is_none() {
            self.0 = Open::new(event_loop).inspect_err(|error| page::fail(&error.to_string())).ok();
        }
    }

    fn window_event(&mut self, _: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        match &mut self.0 {
            Some(open) if event == WindowEvent::RedrawRequested => open.draw(),
            Some(open) => open.session.take(&open.window, &event),
            None => {}
        }
    }

    fn user_event(&mut self, _: &ActiveEventLoop, wake: Wake) {
        let Some(Open { session, typing, .. }) = &mut self.0 else { return };
        match wake {
            Wake::Repaint(delay) => session.repaint_after(delay),
            Wake::Run(command) => session.app.run(&session.context, command),
            Wake::Typed { text, is_last } => {
                session.input.egui_input_mut().events.extend(typing.answer(text, is_last));
                session.context.request_repaint();
            }
            Wake::Pasted(text) => {
                session.input.egui_input_mut().events.push(egui::Event::Paste(text));
                session.context.request_repaint();
            }
        }
    }

    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        if let Some(open) = &mut self.0 {
            let left = tasks::run_for(TIME_SLICE);
            let flow = open.session.rest(&open.window, left == Remaining::Work);
            event_loop.set_control_flow(if left == Remaining::Waiting {
                ControlFlow::wait_duration(POLL_INTERVAL)
            } else {
                flow
            });
        }
    }
}
