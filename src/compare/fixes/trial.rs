//! Draws a changed figure in the user's window and in common ones, and sees what the change did.

use super::faults::{Inspection, straight_lines};
use super::{Change, Fault, FaultKind, Fix, Risk};
use crate::compare::offsets::{COMMON_SIZES, draw_if_possible};
use crate::gpu::{Driver, GpuError, OutputMode};
use crate::progress::Progress;
use crate::raster::{Coord, Grid, Pixel, Point};
use crate::scene::{Scene, Shape, limits};

/// A window, or none for the exact viewport, and the faults that the unchanged figure has there.
pub struct Baseline {
    pub window: Option<Grid>,
    pub faults: Vec<Fault>,
}

pub struct Trial<'a> {
    scene: &'a Scene,
    driver: &'a dyn Driver,
    progress: &'a Progress,
    /// The scene's own window is first.
    pub baselines: Vec<Baseline>,
}

impl<'a> Trial<'a> {
    /// Returns `None` if the whole figure is too large to draw.
    pub async fn new(
        scene: &'a Scene,
        driver: &'a dyn Driver,
        progress: &'a Progress,
    ) -> Result<Option<Self>, GpuError> {
        let mut trial = Self { scene, driver, progress, baselines: Vec::new() };
        for window in std::iter::once(scene.settings.window).chain(common_windows(scene).into_iter().map(Some)) {
            match trial.faults(&[], window).await? {
                Some(faults) => trial.baselines.push(Baseline { window, faults }),
                None if trial.baselines.is_empty() => return Ok(None),
                None => {}
            }
        }
        Ok(Some(trial))
    }

    pub fn windows(&self) -> Vec<Grid> {
        self.baselines.iter().filter_map(|baseline| baseline.window).collect()
    }

    /// Returns `changes` as a fix if they remove one of the `needed` kinds of fault in every window, and add no
    /// fault anywhere. The fix lists all of `kinds` that it removes.
    pub async fn fix(
        &self,
        changes: Vec<Change>,
        kinds: &[FaultKind],
        needed: &[FaultKind],
    ) -> Result<Option<Fix>, GpuError> {
        let mut removes = kinds.to_vec();
        for baseline in &self.baselines {
            let Some(faults) = self.faults(&changes, baseline.window).await? else { return Ok(None) };
            removes.retain(|kind| faults.iter().all(|fault| fault.kind != *kind));
            if faults.iter().any(|fault| self.is_new(baseline, fault))
                || !needed.iter().any(|kind| removes.contains(kind))
            {
                return Ok(None);
            }
        }
        let mut scene = self.scene.clone();
        for change in &changes {
            change.apply(&mut scene);
        }
        Ok(Some(Fix { changes, scene, removes, tried: self.windows() }))
    }

    /// Rounding can light a line's last pixel by luck in one window. So a short line is not new if any window has it.
    fn is_new(&self, baseline: &Baseline, fault: &Fault) -> bool {
        if fault.kind == FaultKind::ShortLine {
            self.baselines.iter().all(|any| any.lacks(fault))
        } else {
            baseline.lacks(fault)
        }
    }

    /// If `changes` remove every fault of `kind` in the scene's own window, this is why they still are no fix.
    pub async fn drawback(&self, changes: &[Change], kind: FaultKind) -> Result<Option<Risk>, GpuError> {
        for (index, baseline) in self.baselines.iter().enumerate() {
            let faults = self.faults(changes, baseline.window).await?.unwrap_or_default();
            if index == 0 && faults.iter().any(|fault| fault.kind == kind) {
                break;
            }
            if let Some(fault) = faults.into_iter().find(|fault| fault.kind == kind || self.is_new(baseline, fault)) {
                return Ok(baseline.window.map(|window| Risk { window, fault }));
            }
        }
        Ok(None)
    }

    /// The vertices whose corners are missing after `changes`, in the scene's own window.
    pub async fn missing_corners(&self, changes: &[Change]) -> Result<Vec<Point>, GpuError> {
        let faults = self.faults(changes, self.baselines[0].window).await?.unwrap_or_default();
        let corners = faults.iter().filter(|fault| fault.kind == FaultKind::MissingCorner);
        Ok(corners.map(|fault| fault.line.ends()[fault.endpoint % 2]).collect())
    }

    async fn faults(&self, changes: &[Change], window: Option<Grid>) -> Result<Option<Vec<Fault>>, GpuError> {
        let mut drawn = self.scene.in_window(window);
        let whole = drawn.bounds().unwrap_or(drawn.grid).grown(3 + drawn.settings.overhang());
        drawn.grid = window.map_or(whole, |window| whole.within(window.grown(1)).unwrap_or(Grid::CLASSROOM));
        if limits::check_extent(drawn.grid).is_err() {
            return Ok(None);
        }
        let mut intended = drawn.clone();
        for change in changes {
            change.apply(&mut drawn);
            if change.changes_the_intention() {
                change.apply(&mut intended);
            }
        }
        let count = async |scene: &Scene| draw_if_possible(scene, OutputMode::Count, self.driver, self.progress).await;
        let Some(counts) = count(&drawn).await? else { return Ok(None) };
        let is_slanted = straight_lines(&drawn).any(|(_, line)| line.dx() != Coord::ZERO && line.dy() != Coord::ZERO);
        let reversed = if is_slanted { count(&reversed(&drawn)).await? } else { None };
        Ok(Some(Inspection { intended: &intended, counts: &counts, reversed: reversed.as_ref() }.faults()))
    }
}

impl Baseline {
    /// Would `fault` be a new one? A borderline is not in this driver's pixels, so it does not count.
    fn lacks(&self, fault: &Fault) -> bool {
        // A line that is drawn at last may still be short, as every line in OpenGL is.
        let had_vanished = |old: &Fault| {
            matches!((old.kind, fault.kind), (FaultKind::VanishingLine | FaultKind::OnEdge, FaultKind::ShortLine))
                && old.endpoint / 2 == fault.endpoint / 2
        };
        fault.kind != FaultKind::Borderline && !self.faults.iter().any(|old| old.is_same(fault) || had_vanished(old))
    }
}

fn reversed(scene: &Scene) -> Scene {
    let mut scene = scene.clone();
    for shape in scene.shapes_mut() {
        match shape {
            Shape::Line(line) => *line = line.reversed(),
            Shape::Strip(points) | Shape::Loop(points) => points.reverse(),
            Shape::Circle(_) => {}
        }
    }
    scene
}

/// The common windows that have room for the figure. They have the origin of the user's window, or are centred
/// like it. Without one they start at (0,0), unless the figure has negative coordinates.
fn common_windows(scene: &Scene) -> Vec<Grid> {
    let own = scene.settings.window;
    let Some(figure) = scene.bounds().and_then(|bounds| bounds.within(own.map_or(bounds, |own| own.grown(1)))) else {
        return Vec::new();
    };
    let is_centred = match own {
        Some(own) => own.origin != Pixel::default() && own == Grid::centred(own.width, own.height),
        None => figure.origin.x < 0 || figure.origin.y < 0,
    };
    let origin = own.map(|own| own.origin).unwrap_or_default();
    let place = |[width, height]: [u32; 2]| {
        if is_centred { Grid::centred(width, height) } else { Grid { origin, width, height } }
    };
    COMMON_SIZES.map(place).into_iter().filter(|window| window.holds(figure) && Some(*window) != own).collect()
}
