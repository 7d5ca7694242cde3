//! Mistakes in the circle.

use super::{Diagnosis, Evidence, Finding, Observed, finding};
use crate::lab::Task;
use crate::raster::Pixel;

/// Does `test` hold of every one of `pixels`, measured from the centre, and the radius?
fn all(case: &Observed, pixels: &[Pixel], test: impl Fn(i32, i32, i32) -> bool) -> bool {
    let Task::Circle(circle) = case.task else { return false };
    pixels.iter().all(|pixel| test(pixel.x - circle.centre.x, pixel.y - circle.centre.y, circle.radius))
}

pub fn diagnose<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let wrong = &evidence.wrong;
    let holds =
        |test: &dyn Fn(&Observed) -> bool| 2 * wrong.len() > evidence.all.len() && wrong.iter().all(|case| test(case));
    let has_no_extras = holds(&|case| case.faults.extra.is_empty());
    let in_octant = |case: &Observed, is_upper: bool| {
        // The loop may rightly take one step past the diagonal.
        all(case, &case.drawn, |x, y, _| x.min(y) >= 0 && if is_upper { x <= y + 1 } else { y <= x + 1 })
    };
    if has_no_extras && holds(&|case| in_octant(case, true) || in_octant(case, false)) {
        finding(Diagnosis::FirstOctantOnly, "It draws one eighth of the circle.", wrong)
    } else if has_no_extras && holds(&|case| all(case, &case.faults.missing, |x, y, _| x == 0 || y == 0)) {
        finding(Diagnosis::FirstPixelMissing, "The pixels on the axes, where each octant starts, are not drawn.", wrong)
    } else if holds(&|case| {
        case.drawn.len() >= 8 && all(case, &case.drawn, |x, y, radius| x.abs().max(y.abs()) == radius)
    }) {
        finding(Diagnosis::ErrorNotUpdated, "It never changes row, so the circle comes out square.", wrong)
    } else {
        None
    }
}
