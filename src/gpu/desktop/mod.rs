//! Opens a [`Gpu`] on a desktop, with or without a window, through glutin.

mod headless;
mod window;

use std::ffi::{CStr, c_char, c_void};
use std::rc::Rc;
use std::sync::Arc;

use glutin::display::{Display, GetGlDisplay as _, GlDisplay as _};
pub use window::GlWindow;

use super::host::context::{Context, Drawable, unavailable};
use super::host::{Host, WindowBuffer};
use super::{Gpu, GpuError, query};

impl Gpu {
    /// `context` is current, and is the only one that this thread uses.
    fn in_context(context: Rc<Context>, hidden_window: impl FnOnce() -> Option<Drawable>) -> Result<Self, GpuError> {
        let display = context.config.display();
        check_version(&version(&display))?;
        // SAFETY: the context is current.
        let gl = Arc::new(unsafe { glow::Context::from_loader_function_cstr(|name| display.get_proc_address(name)) });
        let window_buffer = WindowBuffer::open(&gl, &context, hidden_window);
        let info = query::info(&gl, display.get_proc_address(c"glGetMultisamplefv"), window_buffer.is_some());
        Self::new([gl.clone(), gl], info, window_buffer, Host(context))
    }
}

/// Reads the OpenGL version directly, because glow panics if the context is too old.
fn version(display: &Display) -> String {
    type GetString = unsafe extern "system" fn(u32) -> *const c_char;
    let address = display.get_proc_address(c"glGetString");
    // SAFETY: the context is current, and this is the function's signature. It gives a C string, or null.
    unsafe {
        let text = std::mem::transmute::<*const c_void, Option<GetString>>(address).map(|get| get(glow::VERSION));
        text.filter(|text| !text.is_null())
            .map(|text| CStr::from_ptr(text).to_string_lossy().into_owned())
            .unwrap_or_default()
    }
}

/// Checks that the version is new enough. Without a driver, Windows gives OpenGL 1.1, even if we ask for a newer
/// version.
fn check_version(version: &str) -> Result<(), GpuError> {
    let numbers = version.split(|c: char| !c.is_ascii_digit()).filter_map(|number| number.parse().ok());
    let needed = if version.starts_with("OpenGL ES") { [3, 0] } else { [3, 3] };
    if numbers.take(2).collect::<Vec<u32>>()[..] >= needed[..] {
        Ok(())
    } else {
        Err(unavailable(format!("this driver has only version '{version}'")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_old_context_is_refused_with_what_to_install() {
        for old in ["1.1.0", "2.1 Metal - 88", "3.2 Mesa 22.3", "OpenGL ES 2.0 Mesa", "OpenGL ES-CM 1.1", ""] {
            assert!(matches!(check_version(old), Err(GpuError::Unavailable(reason)) if reason.contains(old)));
        }
        for new in ["3.3.0 NVIDIA 340.1", "4.1 Metal - 88", "OpenGL ES 3.0 (ANGLE 2.1)"] {
            assert!(check_version(new).is_ok());
        }
    }
}
