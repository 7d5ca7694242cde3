//! What the system provides: a context, and a window's framebuffer to draw into.

#[cfg(target_family = "wasm")]
mod browser;
#[cfg(not(target_family = "wasm"))]
pub mod context;
#[cfg(not(target_family = "wasm"))]
mod window_buffer;

#[cfg(target_family = "wasm")]
pub use browser::{Host, WindowBuffer};
#[cfg(not(target_family = "wasm"))]
pub use {context::Host, window_buffer::WindowBuffer};
