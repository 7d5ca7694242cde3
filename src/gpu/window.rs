//! A window with a current OpenGL context.

use std::num::NonZeroU32;

use glutin::config::{ColorBufferType, Config, ConfigTemplateBuilder, GlConfig as _};
use glutin::context::{NotCurrentGlContext as _, PossiblyCurrentContext};
use glutin::display::{GetGlDisplay as _, GlDisplay as _};
use glutin::surface::{GlSurface as _, Surface, SurfaceAttributesBuilder, SwapInterval, WindowSurface};
use glutin_winit::{ApiPreference, DisplayBuilder};
use winit::event_loop::ActiveEventLoop;
use winit::raw_window_handle::HasWindowHandle as _;
use winit::window::{Window, WindowAttributes};

use super::context::{self, unavailable};
use super::{Api, Gpu, GpuError};

pub struct GlWindow {
    // In the order that they must be dropped.
    surface: Surface<WindowSurface>,
    context: PossiblyCurrentContext,
    pub window: Window,
}

impl GlWindow {
    /// The caller must drop the [`Gpu`] before the window.
    pub fn new(event_loop: &ActiveEventLoop, attributes: WindowAttributes, api: Api) -> Result<(Self, Gpu), GpuError> {
        // The platform's own API first. If that opens but cannot give the context, EGL may.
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
        // The picker has no way to fail but to unwind, and a display may have no configurations.
        let built =
            std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| builder.build(event_loop, template, plainest)));
        let (window, config) =
            built.map_err(|_| unavailable("the display has no OpenGL configuration"))?.map_err(unavailable)?;
        let window = window.ok_or_else(|| unavailable("no window could be opened"))?;
        let handle = window.window_handle().map_err(unavailable)?.as_raw();
        let [width, height] = size(&window);
        let surface_attributes = SurfaceAttributesBuilder::<WindowSurface>::new().build(handle, width, height);
        // SAFETY: the handle is `window`'s, which outlives the surface.
        let surface =
            unsafe { config.display().create_window_surface(&config, &surface_attributes) }.map_err(unavailable)?;
        let context = context::create(&config, Some(handle), api)?.make_current(&surface).map_err(unavailable)?;
        // Without vsync the window still works, so a refusal is no error.
        surface.set_swap_interval(&context, SwapInterval::Wait(NonZeroU32::MIN)).ok();
        // SAFETY: the context is current, and is the only one that this thread uses.
        let gpu = unsafe { Gpu::new(&config.display()) }?;
        Ok((Self { surface, context, window }, gpu))
    }

    /// Makes the surface follow the window's size.
    pub fn resize(&self) {
        let [width, height] = size(&self.window);
        self.surface.resize(&self.context, width, height);
    }

    pub fn present(&self) -> Result<(), GpuError> {
        self.window.pre_present_notify();
        self.surface.swap_buffers(&self.context).map_err(|error| GpuError::Failed(error.to_string()))
    }
}

/// A minimised window has a size of zero, which no surface may have.
fn size(window: &Window) -> [NonZeroU32; 2] {
    <[u32; 2]>::from(window.inner_size()).map(|side| NonZeroU32::new(side).unwrap_or(NonZeroU32::MIN))
}

fn plainest(configs: Box<dyn Iterator<Item = Config> + '_>) -> Config {
    // Wayland offers 10-bit formats first, which not every compositor can show.
    let eight_bits = Some(ColorBufferType::Rgb { r_size: 8, g_size: 8, b_size: 8 });
    let best = configs.min_by_key(|config| {
        (
            config.color_buffer_type() != eight_bits,
            config.num_samples(),
            !config.hardware_accelerated(),
            config.alpha_size(),
        )
    });
    best.unwrap_or_else(|| std::panic::resume_unwind(Box::new(())))
}
