//! Queries the name and the capabilities of a driver.

use std::ffi::c_void;
use std::ops::RangeInclusive;

use glow::HasContext as _;

use super::DriverInfo;
use super::objects::{Framebuffer, Gl};
use crate::raster::coverage::Sample;

/// Half the width of the square viewport. It is a power of two, and as large as the driver allows, so that lines which
/// leave the grid are rarely clipped.
pub fn reach(gl: &Gl) -> u32 {
    let mut sides = [0; 2];
    // SAFETY: the context is current, and the query has two values.
    unsafe { gl.get_parameter_i32_slice(glow::MAX_VIEWPORT_DIMS, &mut sides) };
    1 << (sides[0].min(sides[1]) / 2).clamp(1, 8192).ilog2()
}

/// `get_multisample` is the address of `glGetMultisamplefv`, or null.
pub fn info(gl: &Gl, get_multisample: *const c_void, has_window_buffer: bool) -> DriverInfo {
    let is_es = gl.version().is_embedded;
    // SAFETY: the context is current.
    let (renderer, version, max_texture, subpixel_bits) = unsafe {
        (
            gl.get_parameter_string(glow::RENDERER),
            gl.get_parameter_string(glow::VERSION),
            gl.get_parameter_i32(glow::MAX_TEXTURE_SIZE),
            gl.get_parameter_i32(glow::SUBPIXEL_BITS) as u32,
        )
    };
    DriverInfo {
        renderer,
        version,
        has_window_buffer,
        max_side: reach(gl).min(max_texture as u32),
        subpixel_bits,
        aliased_widths: widths(gl, glow::ALIASED_LINE_WIDTH_RANGE),
        smooth_widths: (!is_es).then(|| widths(gl, glow::SMOOTH_LINE_WIDTH_RANGE)),
        sample_patterns: sample_patterns(gl, get_multisample),
    }
}

fn widths(gl: &Gl, query: u32) -> RangeInclusive<f64> {
    let mut range = [1.0; 2];
    // SAFETY: the context is current, and the query has two values.
    let refuses_wide_lines = unsafe {
        gl.get_parameter_f32_slice(query, &mut range);
        // A forward-compatible context reports a range and then rejects anything above 1.
        gl.line_width(2.0);
        gl.get_error() != glow::NO_ERROR
    };
    let [low, high] = range.map(f64::from);
    low.min(1.0)..=if refuses_wide_lines { 1.0 } else { high.max(1.0) }
}

fn sample_patterns(gl: &Gl, address: *const c_void) -> Vec<Vec<Sample>> {
    type GetMultisample = unsafe extern "system" fn(u32, u32, *mut f32);
    let version = gl.version();

    if address.is_null() || (version.is_embedded && (version.major, version.minor) < (3, 1)) {
        return Vec::new();
    }
    // SAFETY: the context is current. glow does not wrap `glGetMultisamplefv`; this is its
    // signature, and it writes two floats for an index below the framebuffer's sample count.
    unsafe {
        let get = std::mem::transmute::<*const c_void, GetMultisample>(address);
        let most = gl.get_parameter_i32(glow::MAX_SAMPLES);
        let pattern = |count: u8| {
            let _bound = Framebuffer::multisampled(gl, [4, 4], count).ok()?;
            // A driver may round the count up to one that it supports, or may only pretend to multisample.
            (gl.get_parameter_i32(glow::SAMPLES) == i32::from(count)).then_some(())?;
            let samples = (0..count).map(|index| {
                let mut position = [0.5; 2];
                get(glow::SAMPLE_POSITION, index.into(), position.as_mut_ptr());
                Sample { x: f64::from(position[0]) - 0.5, y: f64::from(position[1]) - 0.5 }
            });
            Some(samples.collect::<Vec<_>>()).filter(|samples| samples[0] != samples[1])
        };
        let patterns =
            [2, 4, 6, 8, 16, 32].into_iter().filter(|count| i32::from(*count) <= most).filter_map(pattern).collect();
        // An unsupported count sets the GL error flag, so we clear it.
        gl.get_error();
        patterns
    }
}
