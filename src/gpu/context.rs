//! Choosing between OpenGL and OpenGL ES.

use glutin::config::Config;
use glutin::context::{ContextApi, ContextAttributesBuilder, GlProfile, NotCurrentContext, Version};
use glutin::display::{GetGlDisplay as _, GlDisplay as _};
use winit::raw_window_handle::RawWindowHandle;

use super::GpuError;

/// Which kind of context to ask for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Api {
    /// OpenGL 3.3 core, or failing that OpenGL ES 3.0.
    #[default]
    Any,
    Es,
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
