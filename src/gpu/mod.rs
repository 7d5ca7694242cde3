//! OpenGL: contexts, the line pass, textures and read-back. All of the program's `unsafe` is here.
//!
//! A [`Gpu`] lives on the thread where its context is current, and every call into glow relies on
//! that. Other threads reach it through a [`Remote`].
#![expect(unsafe_code, reason = "OpenGL is a C API")]

mod context;
mod device;
mod headless;
mod info;
mod objects;

mod pass;
mod query;
mod remote;
mod window;
mod window_buffer;

pub use context::Api;
pub use device::Gpu;

pub use info::DriverInfo;
pub use objects::Texture;

pub use pass::{Frame, Ink, Pass, Primitive, Timings};
pub use remote::{Remote, Server};
pub use window::GlWindow;

use crate::progress::{Cancelled, Progress};
use crate::tasks::Later;

#[derive(Debug, thiserror::Error)]
pub enum GpuError {
    #[error(
        "no OpenGL 3.3 or OpenGL ES 3.0 is available ({0}).\nInstall your graphics card's driver, or Mesa's software one; \
         on Debian and Ubuntu: sudo apt install libegl1 libgl1 libgl1-mesa-dri"
    )]
    Unavailable(String),
    /// The scene asks for something that this driver does not have.
    #[error("{0}")]
    Unsupported(String),
    #[error("OpenGL failed: {0}")]
    Failed(String),
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// Something that gets lines drawn by a real OpenGL driver.
pub trait Driver {
    fn info(&self) -> &DriverInfo;

    /// Draws `pass` into a cleared framebuffer and reads it back.
    fn draw(&self, pass: Pass, progress: &Progress) -> Result<Frame, GpuError>;

    /// The same, for a pass that may be too long to wait for without a pause.
    fn draw_later<'a>(&'a self, pass: Pass, progress: &'a Progress) -> Later<'a, Result<Frame, GpuError>> {
        Box::pin(async move { self.draw(pass, progress) })
    }
}
