//! Each disagreeing pixel in a sentence, with the numbers.

mod case;
mod cpu;
mod gpu;
mod joint;
mod rectangle;

use case::Case;
pub use joint::joint;

use super::caveats;
use super::sides::{only, who_lit};
use crate::compare::{Cause, Comparison, Difference, Side};
use crate::raster::Pixel;
use crate::scene::Primitive;

/// Everything that can be said about `pixel`. It is `None` for an ordinary pixel.
pub fn pixel(comparison: &Comparison, pixel: Pixel) -> Option<String> {
    let joint = comparison.joints_at(pixel).last().map(|found| joint(comparison, found));
    let main = match comparison.difference_at(pixel) {
        Some(difference) => Some(sentence(comparison, difference)),
        None => caveats::for_pixel(comparison, pixel)
            .map(|caveats| format!("{pixel}: {}. {caveats}", who_lit(comparison, pixel))),
    };
    [main, joint].into_iter().flatten().reduce(|first, second| format!("{first} {second}"))
}

pub fn sentence(comparison: &Comparison, difference: &Difference) -> String {
    let pixel = difference.pixel;
    let head = if comparison.scene.settings.is_grey() {
        format!("{pixel} differs ({})", who_lit(comparison, pixel))
    } else {
        format!("{pixel} is {}", only(comparison, difference.only))
    };
    let Some(segment) = comparison.segment(difference) else {
        return match difference.cause {
            cause if cause == Cause::Picture || difference.culprit == Side::Left => {
                format!("{head}: it is on none of the scene's lines.")
            }
            Cause::Clipped => format!("{head}: {}.", gpu::outside(comparison.scene.transform().framebuffer())),
            _ => format!("{head}: the driver lit it, though no line comes near it."),
        };
    };
    let case = Case { comparison, difference, segment };
    let reason = match difference.cause {
        Cause::Mistake | Cause::Picture => case.mistake(),
        Cause::LastPixel => case.last_pixel(),
        Cause::Tie => case.tie(),
        Cause::FloatError => case.float_error(),
        Cause::Rounding => case.rounding(),
        Cause::RoundedEndpoint => case.rounded_endpoint(),
        Cause::Gap => case.gap(),
        Cause::Offset => case.offset(),
        Cause::Shape => case.shape(),
        Cause::Width => case.wrong_width(),
        Cause::Edge => case.edge_rule(),
        Cause::Cap => case.cap(),
        Cause::Thickness => case.thickness(),
        Cause::Driver if comparison.scene.settings.primitive == Primitive::Triangles => case.drivers_triangles(),
        Cause::Projection => case.projection(),
        Cause::Clipped => case.clipped(),
        Cause::Driver => case.driver(),
    };
    let caveats = caveats::for_pixel(comparison, pixel).map_or_else(String::new, |caveats| format!(" {caveats}"));
    format!("{head}{}: {reason}.{caveats}", case.which_segment())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::compare::tests::on_cpu;
    use crate::raster::{Algorithm, Line};
    use crate::scene::{Against, Scene, Shape};

    fn sentences(line: Line, algorithm: Algorithm) -> Vec<String> {
        let mut scene = Scene::fitted(vec![Shape::Line(line)]);
        scene.settings.algorithm = algorithm;
        scene.settings.against = Against::Cpu(Algorithm::DiamondExit);
        let comparison = on_cpu(&scene);
        comparison.differences.iter().map(|difference| sentence(&comparison, difference)).collect()
    }

    #[test]
    fn a_tie_names_both_pixels_and_who_takes_which() {
        let reason =
            "the line passes exactly between (0,1) and (1,1); bresenham takes (1,1), and diamond-exit takes (0,1).";
        let expected = [format!("(0,1) is diamond-exit only: {reason}"), format!("(1,1) is bresenham only: {reason}")];
        assert_eq!(sentences(Line::whole(0, 0, 2, 4), Algorithm::Bresenham)[..2], expected);
    }

    #[test]
    fn truncation_is_told_from_rounding() {
        let mut scene = Scene::fitted(vec![Shape::Line(Line::whole(0, 0, -1, -4))]);
        (scene.settings.algorithm, scene.settings.against) = (Algorithm::Dda, Against::Cpu(Algorithm::Bresenham));
        scene.settings.rounding = crate::raster::Rounding::Truncate;
        let said = pixel(&on_cpu(&scene), Pixel::new(0, -3)).unwrap();
        assert_eq!(
            said,
            "(0,-3) is dda only: at y = −3 dda has x = −0.75 and truncates it to 0, but rounding gives −1."
        );
    }

    #[test]
    fn float_error_shows_the_digits_that_matter() {
        let sentence = &sentences(Line::whole(0, 0, 14, 1), Algorithm::Dda)[0];
        assert!(
            sentence.contains("at x = 7 the line has y = 0.5") && sentence.contains("0.4999999999999999"),
            "{sentence}"
        );
    }
}
