//! A flaw where segments meet, in a sentence.

use crate::compare::{Comparison, Corner, Flaw, Joint, Side};
use crate::raster::Coord;
use crate::report::sides::labels;

pub fn joint(comparison: &Comparison, joint: &Joint) -> String {
    let (pixel, side) = (joint.pixel, labels(comparison, joint.sides));
    let settings = &comparison.scene.settings;
    let rule = comparison.gpu.as_ref().map(|gpu| &gpu.rule).filter(|_| joint.sides.include(Side::Right));
    let reason = match (joint.flaw, rule) {
        (Flaw::Overdrawn(times), _) => {
            let times = if times == 2 { "twice".to_owned() } else { format!("{times} times") };
            return format!(
                "{pixel} is drawn {times} ({side}): more than one segment of a figure lights it, which shows when blending."
            );
        }
        (Flaw::MissingCorner(Corner { vertex, has_start: false }), Some(_)) => format!(
            "every segment at {vertex} ends there, and OpenGL leaves out a line's last pixel; turn one round{}",
            if settings.gl_offset == Coord::HALF { "" } else { ", and use offset 0.5" }
        ),
        (Flaw::MissingCorner(Corner { vertex, .. }), Some(_)) if settings.gl_offset != Coord::HALF => format!(
            "at offset {} OpenGL sees the vertex {vertex} at {}, outside this pixel's diamond, and neither segment lights it; \
             offset 0.5 puts the vertex on a pixel centre",
            settings.gl_offset,
            comparison.scene.transform().seen_point(vertex),
        ),
        (Flaw::MissingCorner(_), Some(rule)) if rule.get(pixel) > 0 => {
            "the rule gives it to the segment that starts there, but the driver left it out; offset 0.375, which keeps \
             vertices off the pixel centres where drivers differ, is the usual workaround"
                .to_owned()
        }
        (Flaw::MissingCorner(Corner { vertex, .. }), _) => format!("no segment at {vertex} lights it"),
    };
    format!("{pixel} is a missing corner ({side}): {reason}.")
}
