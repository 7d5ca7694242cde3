//! The event loop, the context and painting.

#[cfg(target_family = "wasm")]
mod browser;
#[cfg(not(target_family = "wasm"))]
mod desktop;
mod graphics;
mod session;
#[cfg(any(test, target_family = "wasm"))]
mod touch_typing;

#[cfg(target_family = "wasm")]
pub use browser::run;
#[cfg(not(target_family = "wasm"))]
pub use desktop::{LaunchError, run};
#[cfg(any(test, feature = "workloads"))]
pub use graphics::Graphics;
