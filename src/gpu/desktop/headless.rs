//! OpenGL for commands that show no window.

use std::cell::RefCell;

use winit::application::ApplicationHandler;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoop};
use winit::platform::run_on_demand::EventLoopExtRunOnDemand as _;
use winit::window::{Window, WindowId};

use super::GlWindow;
use crate::gpu::host::context::unavailable;
use crate::gpu::{Api, Gpu, GpuError};

impl Gpu {
    /// Uses an EGL device, which needs no display, or else a hidden window.
    pub fn headless(api: Api) -> Result<Self, GpuError> {
        #[cfg(all(unix, not(target_vendor = "apple")))]
        {
            use crate::gpu::Driver as _;
            // With several GPUs, only a window is sure to use the same GPU as linelab's main window.
            if egl::has_several_gpus()
                && let Ok(gpu) = in_hidden_window(api)
            {
                return Ok(gpu);
            }
            if let Some(gpu) = egl::open(api).ok().filter(|gpu| gpu.info().has_window_buffer) {
                return Ok(gpu);
            }
            // A device with no pbuffers is still better than nothing.
            in_hidden_window(api).or_else(|_| egl::open(api))
        }
        #[cfg(not(all(unix, not(target_vendor = "apple"))))]
        in_hidden_window(api)
    }
}

fn in_hidden_window(api: Api) -> Result<Gpu, GpuError> {
    struct Opener(Api, Result<Gpu, GpuError>);
    impl ApplicationHandler for Opener {
        fn resumed(&mut self, event_loop: &ActiveEventLoop) {
            let opened = GlWindow::new(event_loop, Window::default_attributes().with_visible(false), self.0);
            self.1 = opened.map(|(_, gpu)| gpu);
            event_loop.exit();
        }

        fn window_event(&mut self, _: &ActiveEventLoop, _: WindowId, _: WindowEvent) {}
    }
    thread_local! {
        /// winit allows only one event loop in a process, so it is reused.
        static EVENT_LOOP: RefCell<Option<EventLoop<()>>> = const { RefCell::new(None) };
    }
    let mut event_loop = EVENT_LOOP.take().map_or_else(background_event_loop, Ok)?;
    let mut opener = Opener(api, Err(unavailable("no window could be opened")));
    let ran = event_loop.run_app_on_demand(&mut opener);
    EVENT_LOOP.set(Some(event_loop));
    ran.map_err(unavailable).and(opener.1)
}

fn background_event_loop() -> Result<EventLoop<()>, GpuError> {
    let mut builder = EventLoop::builder();
    #[cfg(windows)]
    winit::platform::windows::EventLoopBuilderExtWindows::with_any_thread(&mut builder, true);
    // winit panics if asked for an event loop on any other thread.
    #[cfg(not(windows))]
    if std::thread::current().name() != Some("main") {
        return Err(unavailable("a hidden window needs the main thread"));
    }
    #[cfg(target_os = "macos")]
    {
        use winit::platform::macos::{ActivationPolicy, EventLoopBuilderExtMacOS as _};
        // Without this, a program with no window would take the focus from the terminal.
        builder.with_activation_policy(ActivationPolicy::Prohibited).with_activate_ignoring_other_apps(false);
    }
    builder.build().map_err(unavailable)
}

#[cfg(all(unix, not(target_vendor = "apple")))]
mod egl {
    use std::rc::Rc;

    use glutin::api::egl::{device::Device, display::Display};
    use glutin::config::{Config, ConfigSurfaceTypes, ConfigTemplateBuilder};
    use glutin::context::{NotCurrentContext, PossiblyCurrentContext};
    use glutin::display::GlDisplay as _;

    use super::{Api, Gpu, GpuError, unavailable};
    use crate::gpu::host::context::{self, Context};

    pub fn has_several_gpus() -> bool {
        let is_gpu = |device: &Device| !device.extensions().contains("EGL_MESA_device_software");
        Device::query_devices().is_ok_and(|devices| devices.filter(is_gpu).count() > 1)
    }

    pub fn open(api: Api) -> Result<Gpu, GpuError> {
        let mut error = unavailable("EGL lists no devices");
        for device in Device::query_devices().map_err(|reason| unavailable(format!("EGL: {reason}")))? {
            match open_device(&device, api) {
                Ok(gpu) => return Ok(gpu),
                Err(failure) => error = failure,
            }
        }
        Err(error)
    }

    fn open_device(device: &Device, api: Api) -> Result<Gpu, GpuError> {
        // SAFETY: no native display is involved.
        let display = unsafe { Display::with_device(device, None) }.map_err(unavailable)?;
        let config = [ConfigSurfaceTypes::PBUFFER, ConfigSurfaceTypes::empty()].into_iter().find_map(|surfaces| {
            let template = ConfigTemplateBuilder::new().with_surface_type(surfaces).with_alpha_size(0);
            // SAFETY: no window handle is involved.
            let configs = unsafe { display.find_configs(template.with_depth_size(0).with_stencil_size(0).build()) };
            context::simplest_config(configs.ok()?.map(Config::Egl))
        });
        let config = config.ok_or_else(|| unavailable("EGL has no configuration"))?;
        let NotCurrentContext::Egl(context) = context::create(&config, None, api)? else {
            return Err(unavailable("an EGL display gave another kind of context"));
        };
        let current = PossiblyCurrentContext::Egl(context.make_current_surfaceless().map_err(unavailable)?);
        Gpu::in_context(Rc::new(Context { current, config, home: None }), || None)
    }
}
