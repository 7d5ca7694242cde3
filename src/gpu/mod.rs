//! OpenGL: contexts, the line pass, textures and read-back.
//!
//! A [`Gpu`] lives on the thread where its context is current, and every call into glow relies on
//! that. Other threads reach it through a [`Remote`].
#![expect(unsafe_code, reason = "OpenGL is a C API")]

#[cfg(target_family = "wasm")]
mod browser;
#[cfg(not(target_family = "wasm"))]
mod desktop;
mod device;
mod format;
mod host;
mod info;
mod objects;
mod pass;
mod query;
mod remote;

#[cfg(not(target_family = "wasm"))]
pub use desktop::GlWindow;
pub use device::Gpu;
pub use info::DriverInfo;
pub use objects::Texture;
pub use pass::{Frame, Mode, OutputMode, Pass, Timings};
pub use remote::{Remote, Server};

use crate::progress::{Cancelled, Progress};
use crate::tasks::Later;

/// Which kind of context to ask for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Api {
    /// OpenGL 3.3 core or, if that is not available, OpenGL ES 3.0.
    #[default]
    Any,
    Es,
}

const WHAT_TO_INSTALL: &str = if cfg!(windows) {
    "Install your GPU's driver. In a virtual machine, turn on 3D acceleration, or put Mesa's opengl32.dll beside linelab.exe"
} else if cfg!(target_vendor = "apple") {
    "macOS includes OpenGL, but a program can use it only in a desktop session"
} else {
    "Install your GPU's driver, or Mesa's software driver. On Debian and Ubuntu: sudo apt install libegl1 libgl1 libgl1-mesa-dri"
};

#[derive(Debug, thiserror::Error)]
pub enum GpuError {
    #[error("no OpenGL 3.3 or OpenGL ES 3.0 is available ({0}).\n{WHAT_TO_INSTALL}")]
    Unavailable(String),
    /// The scene asks for something that this driver does not have.
    #[error("{0}")]
    Unsupported(String),
    #[error("OpenGL failed: {0}")]
    Failed(String),
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// Draws lines with a real OpenGL driver.
pub trait Driver {
    fn info(&self) -> &DriverInfo;

    /// Draws `pass` into a cleared framebuffer and reads it back.
    fn draw(&self, pass: Pass, progress: &Progress) -> Result<Frame, GpuError>;

    /// Like [`Self::draw`], but asynchronous. Use it for a pass that may take too long to block on.
    fn draw_later<'a>(&'a self, pass: Pass, progress: &'a Progress) -> Later<'a, Result<Frame, GpuError>> {
        Box::pin(async move { self.draw(pass, progress) })
    }
}
