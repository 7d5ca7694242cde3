//! Opens a [`Gpu`] in a browser, through WebGL 2.

use std::sync::Arc;

use glow::HasContext as _;
use web_sys::{HtmlCanvasElement, WebGl2RenderingContext};

use super::host::{Host, WindowBuffer};
use super::{Gpu, GpuError, query};

impl Gpu {
    /// `context` belongs to `canvas`, and `screen` belongs to the visible canvas.
    pub fn in_browser(
        canvas: HtmlCanvasElement,
        context: WebGl2RenderingContext,
        screen: WebGl2RenderingContext,
    ) -> Result<Self, GpuError> {
        const UNMASKED_RENDERER: u32 = 0x9246;
        let [gl, screen] = [context.clone(), screen].map(glow::Context::from_webgl2_context).map(Arc::new);
        let mut info = query::info(&gl, std::ptr::null(), true);
        if info.renderer.contains("WebGL") && gl.supported_extensions().contains("WEBGL_debug_renderer_info") {
            // SAFETY: WebGL checks every call.
            info.renderer = unsafe { gl.get_parameter_string(UNMASKED_RENDERER) };
        }
        Self::new([gl, screen], info, Some(WindowBuffer { canvas, context }), Host)
    }
}
