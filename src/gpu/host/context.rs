//! A context, OpenGL or OpenGL ES, and the window that it may belong to.

use std::num::NonZeroU32;
use std::rc::Rc;

use glutin::config::{ColorBufferType, Config, GlConfig as _};
use glutin::context::{
    ContextApi, ContextAttributesBuilder, GlProfile, NotCurrentContext, PossiblyCurrentContext, Version,
};
use glutin::display::{GetGlDisplay as _, GlDisplay as _};
use glutin::surface::{Surface, SurfaceAttributesBuilder, WindowSurface};
use winit::raw_window_handle::{HasWindowHandle as _, RawWindowHandle};
use winit::window::Window;

use crate::gpu::{Api, GpuError};

/// Keeps the context alive for as long as the objects in it exist.
pub struct Host(#[expect(dead_code, reason = "the field only keeps the context alive")] pub Rc<Context>);

/// The only OpenGL context of this thread.
pub struct Context {
    pub current: PossiblyCurrentContext,
    pub config: Config,
    /// The window that the context draws into between line passes.
    pub home: Option<Rc<Drawable>>,
}

/// A window that OpenGL can draw into.
pub struct Drawable {
    // The surface is declared first, because it must be dropped before its window.
    pub surface: Surface<WindowSurface>,
    pub window: Window,
}

impl Drawable {
    pub fn new(config: &Config, window: Window) -> Result<Self, GpuError> {
        let [width, height] = surface_size(window.inner_size().into());
        let attributes = SurfaceAttributesBuilder::<WindowSurface>::new().build(handle(&window)?, width, height);
        // SAFETY: the handle is `window`'s, which outlives the surface.
        let surface = unsafe { config.display().create_window_surface(config, &attributes) }.map_err(unavailable)?;
        Ok(Self { surface, window })
    }
}

pub fn handle(window: &Window) -> Result<RawWindowHandle, GpuError> {
    Ok(window.window_handle().map_err(unavailable)?.as_raw())
}

/// A minimised window has a size of zero, which no surface may have.
pub fn surface_size(size: [u32; 2]) -> [NonZeroU32; 2] {
    size.map(|side| NonZeroU32::new(side).unwrap_or(NonZeroU32::MIN))
}

/// The configuration that an ordinary program would get: eight bits per channel, and no multisampling.
pub fn simplest_config(configs: impl Iterator<Item = Config>) -> Option<Config> {
    // Wayland offers 10-bit formats first, which not every compositor can show.
    let eight_bits = Some(ColorBufferType::Rgb { r_size: 8, g_size: 8, b_size: 8 });
    configs.min_by_key(|config| {
        (
            config.color_buffer_type() != eight_bits,
            config.num_samples(),
            !config.hardware_accelerated(),
            config.alpha_size(),
        )
    })
}

pub fn create(config: &Config, window: Option<RawWindowHandle>, api: Api) -> Result<NotCurrentContext, GpuError> {
    let attempt = |builder: ContextAttributesBuilder| {
        // SAFETY: the caller keeps the window alive for as long as the context.
        unsafe { config.display().create_context(config, &builder.build(window)) }
    };
    let es = || attempt(ContextAttributesBuilder::new().with_context_api(ContextApi::Gles(Some(Version::new(3, 0)))));
    let core = ContextAttributesBuilder::new()
        .with_context_api(ContextApi::OpenGl(Some(Version::new(3, 3))))
        .with_profile(GlProfile::Core);
    match api {
        Api::Any => attempt(core).or_else(|_| es()),
        Api::Es => es(),
    }
    .map_err(unavailable)
}

pub fn unavailable(reason: impl std::fmt::Display) -> GpuError {
    GpuError::Unavailable(reason.to_string())
}
