//! Which offsets keep every corner of a rectangle at ordinary window sizes.

use super::finding::{Example, Finding, Topic};
use crate::compare::offsets::{COMMON_SIZES, OFFSETS, RECTANGLES, broken_rectangles};
use crate::gpu::{Driver, GpuError};
use crate::progress::Progress;
use crate::raster::{Algorithm, Coord, Grid, Line, YAxis};
use crate::scene::{Scene, Settings, Shape, Target};

/// What one offset did to the rectangles, at each common size, with y up and with y down.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OffsetTally {
    pub offset: Coord,
    pub rectangles: usize,
    /// How many of them lost a corner.
    pub broken: usize,
}

pub async fn survey(
    driver: &dyn Driver,
    target: Target,
    progress: &Progress,
) -> Result<(Vec<OffsetTally>, Option<Finding>), GpuError> {
    progress.begin("Drawing rectangles at ordinary window sizes");
    let (mut tallies, mut example) = (Vec::new(), None);
    for (done, offset) in OFFSETS.into_iter().enumerate() {
        let mut tally = OffsetTally { offset, rectangles: 0, broken: 0 };
        for (size, y_axis) in COMMON_SIZES.into_iter().flat_map(|size| [(size, YAxis::Down), (size, YAxis::Up)]) {
            progress.step(done, OFFSETS.len()).await?;
            let settings = Settings {
                gl_offset: offset,
                y_axis,
                target,
                algorithm: Algorithm::DiamondExit,
                ..Settings::default()
            };
            let Some(broken) = broken_rectangles(settings, size, driver, &progress.alongside()).await? else {
                continue;
            };
            tally.rectangles += RECTANGLES;
            tally.broken += broken.len();
            if let (None, Some(shape)) = (&example, broken.first()) {
                example = Some(
                    Scene { settings, ..Scene::fitted(vec![shape.clone()]) }.in_window(Some(Grid::from_zero(size))),
                );
            }
        }
        tallies.push(tally);
    }
    tallies.retain(|tally| tally.rectangles > 0);
    let example = example.unwrap_or_else(|| Scene::fitted(vec![Shape::Line(Line::whole(0, 0, 4, 0))]));
    let finding = (!tallies.is_empty()).then(|| Finding {
        topic: Topic::Offsets,
        summary: summary(&tallies),
        example: Example::Scene(example),
    });
    Ok((tallies, finding))
}

fn summary(tallies: &[OffsetTally]) -> String {
    let (safe, risky): (Vec<_>, Vec<_>) = tallies.iter().partition(|tally| tally.broken == 0);
    let offsets: Vec<_> = safe.iter().map(|tally| tally.offset.to_string()).collect();
    let kept = match &offsets[..] {
        [] => "no offset that was tried keeps".to_owned(),
        [only] => format!("the offset {only} keeps"),
        [others @ .., last] => format!("the offsets {} and {last} keep", others.join(", ")),
    };
    let losses = risky.iter().map(|it| {
        format!(" With offset {}, a corner is missing in {} of {} rectangles.", it.offset, it.broken, it.rectangles)
    });
    format!("At ordinary window sizes, {kept} every corner of a rectangle.{}", losses.collect::<String>())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_summary_names_the_safe_offsets_and_counts_the_others() {
        let tally = |units, broken| OffsetTally { offset: Coord::from_units(units), rectangles: 400, broken };
        assert_eq!(
            summary(&[tally(128, 55), tally(96, 0), tally(64, 0)]),
            "At ordinary window sizes, the offsets 0.375 and 0.25 keep every corner of a rectangle. With offset 0.5, a corner is missing in 55 of 400 rectangles."
        );
    }
}
