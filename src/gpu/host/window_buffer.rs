//! A framebuffer that the window system provides, like the one in an ordinary program's window.
//!
//! Drivers store such a framebuffer upside down compared with a texture. Some drivers decide borderline pixels by the
//! row order in memory. So drawing into a texture can give different pixels.

use std::cell::RefCell;
use std::rc::Rc;

use glow::HasContext as _;
use glutin::context::PossiblyCurrentGlContext as _;
use glutin::display::{GetGlDisplay as _, GlDisplay as _};
use glutin::surface::{PbufferSurface, Surface, SurfaceAttributesBuilder};

use super::context::{Context, Drawable, surface_size};
use crate::gpu::GpuError;
use crate::gpu::format::Format;
use crate::gpu::objects::{Gl, clear, read_pixels};
use crate::raster::{Grid, Pixel};

pub struct WindowBuffer {
    storage: Storage,
    context: Rc<Context>,
}

enum Storage {
    /// An off-screen buffer. It is created again whenever the size changes.
    Pbuffer(RefCell<Pbuffer>),
    /// The back buffer of a hidden window, and its size.
    Window(Box<Drawable>, [u32; 2]),
}

struct Pbuffer {
    surface: Surface<PbufferSurface>,
    size: [u32; 2],
}

fn failed(error: impl std::fmt::Display) -> GpuError {
    GpuError::Failed(format!("the window system's framebuffer: {error}"))
}

/// A context that was first made current with no surface keeps `GL_NONE` as its draw and read buffers
/// (OpenGL 4.6, 17.4.1), so it would draw nothing into the surface that it has now.
fn select_buffers(gl: &Gl) {
    // SAFETY: the context is current.
    unsafe {
        let is_none = |name| gl.get_parameter_i32(name) as u32 == glow::NONE;
        if !is_none(glow::DRAW_BUFFER0) && !is_none(glow::READ_BUFFER) {
            return;
        }
        // A pbuffer with one buffer calls it the back buffer on some drivers, and the front buffer on others.
        for buffer in [glow::BACK, glow::FRONT] {
            if gl.version().is_embedded {
                gl.draw_buffers(&[buffer]);
            } else {
                gl.draw_buffer(buffer);
            }
            gl.read_buffer(buffer);
            if gl.get_error() == glow::NO_ERROR {
                return;
            }
        }
    }
}

impl Pbuffer {
    fn new(context: &Context, size: [u32; 2]) -> Result<Self, GpuError> {
        let [width, height] = surface_size(size);
        let attributes = SurfaceAttributesBuilder::<PbufferSurface>::new().build(width, height);
        // SAFETY: a pbuffer refers to nothing outside the driver.
        let surface = unsafe { context.config.display().create_pbuffer_surface(&context.config, &attributes) };
        Ok(Self { surface: surface.map_err(failed)?, size })
    }
}

impl WindowBuffer {
    /// A size that any pbuffer can have.
    const SAFE_SIDE: u32 = 1024;

    /// Opens a pbuffer or, if that fails, the back buffer of `hidden_window`. Each is tested to check that it keeps
    /// what is drawn.
    pub fn open(gl: &Gl, context: &Rc<Context>, hidden_window: impl FnOnce() -> Option<Drawable>) -> Option<Self> {
        let proven = |storage| Some(Self { storage, context: context.clone() }).filter(|buffer| buffer.works(gl));
        let pbuffer = std::env::var_os("LINELAB_NO_PBUFFER").is_none().then(|| Pbuffer::new(context, [16; 2]));
        pbuffer.and_then(|pbuffer| proven(Storage::Pbuffer(pbuffer.ok()?.into()))).or_else(|| {
            let drawable = hidden_window()?;
            let size = surface_size(drawable.window.inner_size().into()).map(u32::from);
            proven(Storage::Window(drawable.into(), size))
        })
    }

    /// Tests that the buffer keeps what is drawn. OpenGL may discard pixels that are not on the screen, and a format
    /// may have too few bits.
    fn works(&self, gl: &Gl) -> bool {
        let size = match &self.storage {
            Storage::Pbuffer(pbuffer) => pbuffer.borrow().size,
            Storage::Window(_, size) => *size,
        };
        let keeps = |corner: Pixel, colour: [u8; 4]| {
            let corner = Grid::spanning(corner, corner);
            clear(gl, corner, colour);
            read_pixels(gl, corner, Format::Rgba)[..3] == colour[..3]
        };
        // SAFETY: the context is current.
        unsafe { gl.disable(glow::DITHER) };
        let [right, top] = size.map(|side| side as i32 - 1);
        let corners = [(0, 0), (right, 0), (0, top), (right, top)].map(|(x, y)| Pixel::new(x, y));
        let works = self.enter(size).map(|()| select_buffers(gl)).is_ok()
            && corners.into_iter().all(|corner| keeps(corner, [1, 85, 254, 255]) && keeps(corner, [170, 3, 0, 255]));
        // SAFETY: the context is current.
        let is_clean = unsafe { gl.get_error() } == glow::NO_ERROR;
        self.leave().is_ok() && works && is_clean
    }

    /// The size of the tiles in which a picture of `size` can be drawn.
    pub fn tile_for(&self, size: [u32; 2]) -> [u32; 2] {
        let most = match &self.storage {
            Storage::Pbuffer(_) if self.enter(size).is_ok() => size,
            Storage::Pbuffer(_) => [Self::SAFE_SIDE; 2],
            Storage::Window(_, most) => *most,
        };
        [size[0].min(most[0]), size[1].min(most[1])]
    }

    /// How many more rows the buffer has than a tile.
    pub fn spare_rows(&self, tile: [u32; 2]) -> u32 {
        match &self.storage {
            Storage::Pbuffer(_) => 0,
            Storage::Window(_, size) => size[1] - tile[1],
        }
    }

    /// Makes this buffer the default framebuffer, with enough space for a tile.
    pub fn enter(&self, tile: [u32; 2]) -> Result<(), GpuError> {
        let current = &self.context.current;
        match &self.storage {
            Storage::Window(drawable, _) => current.make_current(&drawable.surface).map_err(failed),
            Storage::Pbuffer(pbuffer) if pbuffer.borrow().size == tile => {
                current.make_current(&pbuffer.borrow().surface).map_err(failed)
            }
            Storage::Pbuffer(pbuffer) => {
                let resized = Pbuffer::new(&self.context, tile)?;
                current.make_current(&resized.surface).map_err(failed)?;
                pbuffer.replace(resized);
                Ok(())
            }
        }
    }

    /// Makes the context draw into its own window again, if it has one.
    pub fn leave(&self) -> Result<(), GpuError> {
        let Context { current, home, .. } = &*self.context;
        home.iter().try_for_each(|home| current.make_current(&home.surface).map_err(failed))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gpu::{Api, Gpu};

    #[test]
    fn a_context_with_no_draw_buffer_still_gets_the_window_target() {
        let gpu = Gpu::headless(Api::Any).unwrap();
        let (gl, buffer) = (gpu.context(), gpu.window_buffer.as_ref().unwrap());
        buffer.enter([16; 2]).unwrap();
        // SAFETY: the context is current.
        unsafe {
            gl.draw_buffers(&[glow::NONE]);
            gl.read_buffer(glow::NONE);
        }
        assert!(buffer.works(&gl));
    }
}
