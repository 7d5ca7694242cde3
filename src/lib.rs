//! Line rasterization on the CPU, as the `linelab` program does it.
//!
//! Integers are pixel centres and y points up. [`Algorithm::pixels`] runs any of the textbook
//! algorithms, or OpenGL's diamond-exit rule, on a [`Line`] between two [`Point`]s:
//!
//! ```
//! use linelab::{Algorithm, LastPixel, Line, Pixel, Point, Ties};
//!
//! let line = Line::new(Point::new(0.0, 0.0)?, Point::new(2.0, 4.0)?);
//! let opengl = Algorithm::DiamondExit.pixels(line, None, LastPixel::Draw);
//! assert_eq!(opengl, [(0, 0), (0, 1), (1, 2), (1, 3)].map(|(x, y)| Pixel::new(x, y)));
//!
//! // Bresenham gives the same, once it settles ties and the last pixel as OpenGL does.
//! assert_eq!(Algorithm::Bresenham.pixels(line, Some(Ties::OpenGl), LastPixel::Omit), opengl);
//! # Ok::<(), linelab::CoordError>(())
//! ```
//!
//! A [`Surface`] draws Bresenham's pixels into a buffer of bytes, by a path tuned for speed. The
//! endpoints may be any `i32`s, and clipping takes constant time:
//!
//! ```
//! use linelab::{Pixel, Surface, Ties};
//!
//! let mut bytes = [0; 9];
//! let mut surface = Surface::new(&mut bytes, 3, 3, 3)?;
//! surface.draw_line(Pixel::new(i32::MIN, i32::MIN), Pixel::new(i32::MAX, i32::MAX), Ties::High, 1);
//! assert_eq!(bytes, [1, 0, 0, 0, 1, 0, 0, 0, 1]);
//! # Ok::<(), linelab::SurfaceError>(())
//! ```
//!
//! The default feature, `program`, adds the program itself, as the function `run`. With `default-features = false`
//! this crate has no dependencies.

#![cfg_attr(
    any(target_family = "wasm", not(feature = "program")),
    allow(dead_code, unused_imports, reason = "only the desktop program uses every part")
)]

mod raster;

#[cfg(feature = "program")]
mod app;
#[cfg(all(feature = "program", not(target_family = "wasm")))]
mod cli;
#[cfg(feature = "program")]
mod compare;
#[cfg(feature = "program")]
mod encoding;
#[cfg(feature = "program")]
mod gpu;
#[cfg(feature = "program")]
mod identify;
#[cfg(feature = "program")]
mod lab;
#[cfg(feature = "program")]
mod practice;
#[cfg(feature = "program")]
mod progress;
#[cfg(feature = "program")]
mod report;
#[cfg(feature = "program")]
mod scene;
#[cfg(feature = "program")]
mod sorting;
#[cfg(feature = "program")]
mod student;
#[cfg(feature = "program")]
mod tasks;
#[cfg(feature = "workloads")]
#[doc(hidden)]
pub mod workloads;

#[cfg(all(feature = "program", target_family = "wasm"))]
pub use app::run;
#[cfg(all(feature = "program", not(target_family = "wasm")))]
pub use cli::run;
pub use raster::{Algorithm, CoordError, LastPixel, Line, Pixel, Point, Surface, SurfaceError, Ties};
