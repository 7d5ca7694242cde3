//! Geometry, the algorithms and the canvas. No GL, no UI, no I/O.
//!
//! Integers are pixel centres. Each algorithm is one file: a `draw` function that
//! writes to a [`Sink`], and a [`Method`] that describes it to the rest of the program.

mod algorithm;
mod bresenham;
mod bresenham_circle;
mod bresenham_float;
mod bresenham_p;
mod canvas;
pub mod circle;
mod code;
pub mod coverage;
mod dda;
mod dda_steps;
mod diamond_exit;
mod direct3d;
mod exact;
mod fast;
mod geometry;
mod grid;
mod method;
mod midpoint;
mod naive;
mod naive_x;
pub mod python;
mod recording;
pub mod rectangle;
mod rounding;
mod rule;
mod sink;
mod step;
#[cfg(test)]
pub mod tests;
mod ties;
mod trace;
mod walk;
mod wu;

pub use algorithm::{Algorithm, CircleAlgorithm, Conventions, LastPixel};
pub use canvas::Canvas;
pub use code::{Role, Statement};
pub use exact::{Ideal, Lean, TrueLine};
pub use fast::{Surface, SurfaceError};
pub use geometry::{Axis, Circle, Coord, CoordError, Line, Pixel, Point, YAxis};
pub use grid::{Grid, overlap};
pub use method::{Diagram, Family, Method, Variable, decimal};
pub use midpoint::implicit;
pub use recording::{Moment, Recording};
pub use rounding::Rounding;
pub use rule::Rule;
pub use sink::{Decision, Sink, Wide};
pub use step::Step;
pub use ties::Ties;
pub use trace::{Subject, Trace};
pub use walk::{Octant, Walk};
