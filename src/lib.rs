//! Line rasterization on the CPU beside the driver's `GL_LINES`.

mod app;
mod cli;
mod compare;
mod gpu;
mod lab;
mod progress;
mod raster;
mod report;
mod scene;
#[cfg(feature = "workloads")]
#[doc(hidden)]
pub mod workloads;

pub use cli::run;
pub use raster::{Algorithm, CoordError, LastPixel, Line, Pixel, Point, Surface, SurfaceError, Ties};
