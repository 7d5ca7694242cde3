//! WebGL 2. The lines are drawn with a separate context, on a hidden canvas. That canvas's drawing buffer is the window
//! target.

use std::sync::Arc;

use glow::HasContext as _;
use web_sys::{HtmlCanvasElement, WebGl2RenderingContext};

use super::{Gpu, GpuError, query};

pub struct Host;

pub struct WindowBuffer {
    canvas: HtmlCanvasElement,
    context: WebGl2RenderingContext,
}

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

#[expect(clippy::unnecessary_wraps, clippy::unused_self, reason = "the signatures must match the desktop versions")]
impl WindowBuffer {
    /// A browser may give a smaller buffer than the canvas.
    pub fn tile_for(&self, size: [u32; 2]) -> [u32; 2] {
        self.resize(size);
        let given = [self.context.drawing_buffer_width(), self.context.drawing_buffer_height()];
        [0, 1].map(|axis| size[axis].min(given[axis].max(1) as u32))
    }

    pub fn spare_rows(&self, _: [u32; 2]) -> u32 {
        0
    }

    fn resize(&self, [width, height]: [u32; 2]) {
        if [self.canvas.width(), self.canvas.height()] != [width, height] {
            self.canvas.set_width(width);
            self.canvas.set_height(height);
        }
    }

    pub fn enter(&self, tile: [u32; 2]) -> Result<(), GpuError> {
        self.resize(tile);
        Ok(())
    }

    pub fn leave(&self) -> Result<(), GpuError> {
        Ok(())
    }
}
