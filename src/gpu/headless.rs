//! OpenGL for commands that show no window.

use std::any::Any;

use winit::application::ApplicationHandler;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoop};
use winit::window::{Window, WindowId};

use super::context::unavailable;
use super::{Api, GlWindow, Gpu, GpuError};

/// A [`Gpu`] and the context that it needs.
pub struct Headless {
    // Declared first, so that its objects are deleted while the context is still there.
    pub gpu: Gpu,
    #[cfg_attr(
        not(any(test, feature = "workloads")),
        expect(dead_code, reason = "it is held only to be dropped last")
    )]
    pub context: Box<dyn Any>,
}

impl Headless {
    /// Uses an EGL device, which needs no display, or else a hidden window.
    pub fn new(api: Api) -> Result<Self, GpuError> {
        #[cfg(all(unix, not(target_vendor = "apple")))]
        return egl::open(api).or_else(|error| Self::in_hidden_window(api).map_err(|_| error));
        #[cfg(not(all(unix, not(target_vendor = "apple"))))]
        Self::in_hidden_window(api)
    }

    fn in_hidden_window(api: Api) -> Result<Self, GpuError> {
        struct Opener(Api, Result<Headless, GpuError>);
        impl ApplicationHandler for Opener {
            fn resumed(&mut self, event_loop: &ActiveEventLoop) {
                let opened = GlWindow::new(event_loop, Window::default_attributes().with_visible(false), self.0);
                self.1 = opened.map(|(window, gpu)| Headless { gpu, context: Box::new(window) });
                event_loop.exit();
            }

            fn window_event(&mut self, _: &ActiveEventLoop, _: WindowId, _: WindowEvent) {}
        }
        // winit panics if asked for an event loop on any other thread.
        if std::thread::current().name() != Some("main") {
            return Err(unavailable("a hidden window needs the main thread"));
        }
        let mut opener = Opener(api, Err(unavailable("no window could be opened")));
        EventLoop::new().and_then(|event_loop| event_loop.run_app(&mut opener)).map_err(unavailable)?;
        opener.1
    }
}

#[cfg(all(unix, not(target_vendor = "apple")))]
mod egl {
    use glutin::api::egl::{device::Device, display::Display};
    use glutin::config::{Config, ConfigSurfaceTypes, ConfigTemplateBuilder};
    use glutin::context::NotCurrentContext;
    use glutin::display::{GetGlDisplay as _, GlDisplay as _};

    use super::super::context;
    use super::{Api, Gpu, GpuError, Headless, unavailable};

    pub fn open(api: Api) -> Result<Headless, GpuError> {
        let mut error = unavailable("EGL lists no devices");
        for device in Device::query_devices().map_err(|reason| unavailable(format!("EGL: {reason}")))? {
            match open_device(&device, api) {
                Ok(headless) => return Ok(headless),
                Err(failure) => error = failure,
            }
        }
        Err(error)
    }

    fn open_device(device: &Device, api: Api) -> Result<Headless, GpuError> {
        let template = ConfigTemplateBuilder::new().with_surface_type(ConfigSurfaceTypes::empty()).build();
        // SAFETY: no native display or window handle is involved.
        let configs = unsafe {
            Display::with_device(device, None).and_then(|display| Ok(display.find_configs(template)?.next()))
        };
        let config = Config::Egl(configs.map_err(unavailable)?.ok_or_else(|| unavailable("EGL has no configuration"))?);
        let NotCurrentContext::Egl(context) = context::create(&config, None, api)? else {
            return Err(unavailable("an EGL display gave another kind of context"));
        };
        let context = context.make_current_surfaceless().map_err(unavailable)?;
        // SAFETY: the context is current, and `Headless` keeps it so for as long as the `Gpu` lives.
        let gpu = unsafe { Gpu::new(&config.display()) }?;
        Ok(Headless { gpu, context: Box::new(context) })
    }
}
