//! A flaw where segments meet, in a sentence.

use crate::compare::{Cause, Comparison, Corner, Flaw, Joint, Side};
use crate::raster::Coord;
use crate::raster::rectangle::Caps;
use crate::report::sides::labels;
use crate::report::{plural, size};

pub fn joint(comparison: &Comparison, joint: &Joint) -> String {
    let (pixel, side) = (joint.pixel, labels(comparison, joint.sides));
    let settings = &comparison.scene.settings;
    let rule = match &comparison.gpu {
        Some(gpu) if joint.sides.include(Side::Right) => Some(&gpu.rule),
        _ => None,
    };
    let reason = match (joint.flaw, rule) {
        (Flaw::Overdrawn(times), _) => {
            let times = if times == 2 { "twice".to_owned() } else { format!("{times} times") };
            return format!(
                "{pixel} is drawn {times} ({side}): more than one segment of a figure lights it. You can see this if blending is on."
            );
        }
        (Flaw::MissingCorner(Corner { vertex, notch: Some(pixels), .. }), _) if settings.caps == Caps::Butt => format!(
            "the rectangles end at {vertex} with butt caps, which leaves a notch of {}",
            plural(pixels as usize, "pixel")
        ),
        (Flaw::MissingCorner(_), Some(rule)) if rule.get(pixel) > 0 => {
            match comparison.difference_at(pixel).map(|difference| difference.cause) {
                Some(Cause::Projection) => format!(
                    "the rule lights it, but in a window of {} floating-point error in the projection moves the vertex slightly",
                    size(comparison.scene.transform().framebuffer())
                ),
                _ => "the rule lights it, but the driver left it out".to_owned(),
            }
        }
        (Flaw::MissingCorner(Corner { vertex, has_start: false, .. }), Some(_)) => {
            format!("every segment at {vertex} ends there, and OpenGL leaves out a line's last pixel")
        }
        (Flaw::MissingCorner(Corner { vertex, .. }), Some(_)) if settings.gl_offset != Coord::HALF => format!(
            "OpenGL's pixel centres are at halves, so with offset {} your vertex {vertex} is not on a centre. The pixels of its \
             two lines meet here, and neither line lights this pixel",
            settings.gl_offset,
        ),
        (Flaw::MissingCorner(Corner { vertex, .. }), _) => format!("no segment at {vertex} lights it"),
    };
    format!("{pixel} is a missing corner ({side}): {reason}.")
}
