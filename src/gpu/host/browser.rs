//! In a browser, the lines are drawn with a separate context, on a hidden canvas. That canvas's drawing buffer is the
//! window target.

use web_sys::{HtmlCanvasElement, WebGl2RenderingContext};

use crate::gpu::GpuError;

pub struct Host;

pub struct WindowBuffer {
    pub canvas: HtmlCanvasElement,
    pub context: WebGl2RenderingContext,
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
