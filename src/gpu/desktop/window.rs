//! A window with a current OpenGL context.

use std::num::NonZeroU32;
use std::rc::Rc;

use glutin::config::{Config, ConfigTemplateBuilder};
use glutin::context::NotCurrentGlContext as _;
use glutin::surface::{GlSurface as _, SwapInterval};
use glutin_winit::{ApiPreference, DisplayBuilder};
use winit::dpi::PhysicalSize;
use winit::event_loop::ActiveEventLoop;
use winit::window::{Window, WindowAttributes};

use crate::gpu::host::context::{self, Context, Drawable, surface_size, unavailable};
use crate::gpu::{Api, Gpu, GpuError};
use crate::scene::limits;

pub struct GlWindow {
    context: Rc<Context>,
    drawable: Rc<Drawable>,
}

impl GlWindow {
    pub fn new(event_loop: &ActiveEventLoop, attributes: WindowAttributes, api: Api) -> Result<(Self, Gpu), GpuError> {
        // Try the platform's own API first. If it opens but cannot create the context, EGL may still work.
        Self::open(event_loop, attributes.clone(), api, ApiPreference::FallbackEgl)
            .or_else(|_| Self::open(event_loop, attributes, api, ApiPreference::PreferEgl))
    }

    fn open(
        event_loop: &ActiveEventLoop,
        attributes: WindowAttributes,
        api: Api,
        preference: ApiPreference,
    ) -> Result<(Self, Gpu), GpuError> {
        let builder = DisplayBuilder::new().with_preference(preference).with_window_attributes(Some(attributes));
        let template = ConfigTemplateBuilder::new().with_alpha_size(0).with_depth_size(0).with_stencil_size(0);
        // A display may have no configurations. The picker cannot return an error, so it unwinds and we catch that.
        let picker = |configs: Box<dyn Iterator<Item = Config> + '_>| {
            context::simplest_config(configs).unwrap_or_else(|| std::panic::resume_unwind(Box::new(())))
        };
        let built =
            std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| builder.build(event_loop, template, picker)));
        let (window, config) =
            built.map_err(|_| unavailable("the display has no OpenGL configuration"))?.map_err(unavailable)?;
        let window = window.ok_or_else(|| unavailable("no window could be opened"))?;
        let drawable = Rc::new(Drawable::new(&config, window)?);
        let current = context::create(&config, Some(context::handle(&drawable.window)?), api)?
            .make_current(&drawable.surface)
            .map_err(unavailable)?;
        // The window also works without vsync, so a failure here is ignored.
        drawable.surface.set_swap_interval(&current, SwapInterval::Wait(NonZeroU32::MIN)).ok();
        let context = Rc::new(Context { current, config, home: Some(drawable.clone()) });
        let gpu = Gpu::in_context(context.clone(), || hidden_window(event_loop, &context.config))?;
        Ok((Self { context, drawable }, gpu))
    }

    pub fn window(&self) -> &Window {
        &self.drawable.window
    }

    /// Makes the surface follow the window's size.
    pub fn resize(&self) {
        let [width, height] = surface_size(self.window().inner_size().into());
        self.drawable.surface.resize(&self.context.current, width, height);
    }

    pub fn present(&self) -> Result<(), GpuError> {
        self.window().pre_present_notify();
        self.drawable.surface.swap_buffers(&self.context.current).map_err(|error| GpuError::Failed(error.to_string()))
    }
}

/// Creates a window that only the line pass uses. It is never shown, so nothing can cover or move it, and it can be
/// larger than the screen.
fn hidden_window(event_loop: &ActiveEventLoop, config: &Config) -> Option<Drawable> {
    let attributes = Window::default_attributes()
        .with_inner_size(PhysicalSize::new(limits::GRID_SIDE, limits::GRID_SIDE))
        .with_decorations(false)
        .with_active(false)
        .with_visible(false);
    Drawable::new(config, glutin_winit::finalize_window(event_loop, attributes, config).ok()?).ok()
}
