//! Fixes for the user's program. Each is drawn on the driver before it is offered.
//!
//! The search tries one change, then two together, and so on. It stops when each kind of fault has a fix,
//! so the fixes that it finds are the smallest.

mod changes;
mod faults;
#[cfg(test)]
mod tests;
mod ties;
mod trial;

pub use changes::Change;
pub use faults::{Fault, FaultKind};
use trial::Trial;

use super::offsets::{self, COMMON_SIZES, OFFSETS};
use crate::gpu::{Driver, GpuError};
use crate::progress::Progress;
use crate::raster::{Coord, Grid};
use crate::scene::{Against, Primitive, Scene, Settings};
use crate::sorting::{distinct, sort_by_key};

/// A scene with more segments, or more pixels to draw, gets no fixes. Trying them would be slow.
pub const MOST_SEGMENTS: usize = 2000;
const MOST_STEPS: u64 = 1_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    pub changes: Vec<Change>,
    /// The whole scene, with the changes made.
    pub scene: Scene,
    pub removes: Vec<FaultKind>,
    /// The windows in which it was drawn. A fix for the CPU algorithm has none.
    pub tried: Vec<Grid>,
}

/// A corner or a line that a scene with no window would lose in a common one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Risk {
    pub window: Grid,
    pub fault: Fault,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Advice {
    /// In the scene as it is, the most serious first.
    pub faults: Vec<Fault>,
    pub risk: Option<Risk>,
    /// The best is first.
    pub fixes: Vec<Fix>,
    /// An offset that removes the most serious fault, and the fault that it causes instead.
    pub rejected: Option<(Coord, Risk)>,
    /// What was drawn. It decides which changes are tried.
    pub primitive: Primitive,
    /// The windows in which changes were drawn.
    pub windows: Vec<Grid>,
    /// Why the driver was not asked, if that is so.
    pub untried: Option<Untried>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Untried {
    TooLarge,
    WideOrGrey,
}

impl Advice {
    /// Without a driver there is only advice about the CPU algorithm.
    pub async fn new(scene: &Scene, driver: Option<&dyn Driver>, progress: &Progress) -> Result<Self, GpuError> {
        if scene.segments().nth(MOST_SEGMENTS).is_some() || scene.steps() > MOST_STEPS {
            return Ok(Self { untried: Some(Untried::TooLarge), ..Self::default() });
        }
        let has_wide_lines = scene.settings.whole_width() > 1 && scene.settings.primitive == Primitive::Lines;
        if scene.settings.is_grey() || has_wide_lines {
            return Ok(Self { untried: Some(Untried::WideOrGrey), ..Self::default() });
        }
        progress.begin("Trying fixes");
        let mut advice = match driver {
            Some(driver) if scene.settings.against == Against::Gpu => {
                Self::from_driver(scene, driver, progress).await?
            }
            _ => Self::default(),
        };
        let reversible = if scene.picture.is_none() { ties::faults(scene) } else { Vec::new() };
        if !reversible.is_empty() {
            advice.faults.extend(reversible);
            advice.fixes.extend(ties::fix(scene));
        }
        sort_by_key(&mut advice.faults, |fault| fault.kind);
        sort_by_key(&mut advice.fixes, |fix| (fix.removes[0], std::cmp::Reverse(fix.removes.len())));
        Ok(advice)
    }

    /// The kinds of fault that the scene has or risks, the most serious first.
    pub fn kinds(&self) -> Vec<FaultKind> {
        let faults = self.faults.iter().chain(self.risk.as_ref().map(|risk| &risk.fault));
        distinct(faults.map(|fault| fault.kind))
    }

    pub fn fixes_for(&self, kind: FaultKind) -> impl Iterator<Item = &Fix> {
        self.fixes.iter().filter(move |fix| fix.removes.contains(&kind))
    }

    async fn from_driver(scene: &Scene, driver: &dyn Driver, progress: &Progress) -> Result<Self, GpuError> {
        let Some(trial) = Trial::new(scene, driver, progress).await? else {
            return Ok(Self { untried: Some(Untried::TooLarge), ..Self::default() });
        };
        let own = trial.baselines[0].faults.iter().filter(|fault| fault.kind != FaultKind::LongLine);
        let mut advice = Self {
            faults: own.copied().collect(),
            primitive: scene.settings.primitive,
            windows: trial.windows(),
            ..Self::default()
        };
        if scene.settings.window.is_none() && !advice.faults.iter().any(|fault| fault.kind.is_loss()) {
            advice.risk = trial.baselines.iter().find_map(|baseline| {
                Some(Risk { window: baseline.window?, fault: *baseline.faults.iter().find(|it| it.kind.is_loss())? })
            });
        }
        let (kinds, combinations) = (advice.kinds(), changes::combinations(scene));
        let mut offsets = Offsets { settings: scene.settings, ranked: None };
        for size in 1..=1 + combinations.iter().map(Vec::len).max().unwrap_or(0) {
            let needed: Vec<_> =
                kinds.iter().copied().filter(|kind| advice.fixes_for(*kind).next().is_none()).collect();
            if needed.is_empty() {
                break;
            }
            for combination in &combinations {
                let candidates = match size.checked_sub(combination.len()) {
                    Some(0) => vec![combination.clone()],
                    Some(1) => offsets.each_with(combination),
                    _ => continue,
                };
                let mut found = Vec::new();
                for changes in candidates {
                    found.extend(trial.fix(changes, &kinds, &needed).await?);
                }
                advice.fixes.extend(offsets.best(found, driver, progress).await?);
            }
        }
        // Some drivers lose a corner at every offset and in every direction. It can still be drawn by itself.
        for mut changes in std::iter::once(Vec::new()).chain(offsets.each_with(&[])) {
            if !kinds.contains(&FaultKind::MissingCorner) || advice.fixes_for(FaultKind::MissingCorner).next().is_some()
            {
                break;
            }
            changes.push(Change::Patch(trial.missing_corners(&changes).await?));
            advice.fixes.extend(trial.fix(changes, &kinds, &[FaultKind::MissingCorner]).await?);
        }
        if let Some(&kind) = kinds.first().filter(|kind| advice.fixes_for(**kind).next().is_none()) {
            for offset in OFFSETS {
                let drawback = trial.drawback(&[Change::Offset(offset)], kind).await?;
                advice.rejected = advice.rejected.or(drawback.map(|risk| (offset, risk)));
            }
        }
        Ok(advice)
    }
}

/// The offsets to try in place of the scene's own.
struct Offsets {
    settings: Settings,
    /// The one that breaks the fewest rectangles is first. This is drawn only if there is a choice to make.
    ranked: Option<Vec<Coord>>,
}

impl Offsets {
    fn each_with(&self, changes: &[Change]) -> Vec<Vec<Change>> {
        let others = OFFSETS.into_iter().filter(|offset| *offset != self.settings.gl_offset);
        others.map(|offset| [changes, &[Change::Offset(offset)]].concat()).collect()
    }

    /// Chooses among fixes that differ only in their offset. An offset can suit this figure by luck, so the
    /// best is the one that also keeps the corners of other figures.
    async fn best(
        &mut self,
        fixes: Vec<Fix>,
        driver: &dyn Driver,
        progress: &Progress,
    ) -> Result<Option<Fix>, GpuError> {
        if fixes.len() > 1 && self.ranked.is_none() {
            let mut counted = Vec::new();
            for gl_offset in OFFSETS {
                let (settings, mut broken) = (Settings { gl_offset, ..self.settings }, 0);
                for size in &COMMON_SIZES[..2] {
                    broken +=
                        offsets::broken_rectangles(settings, *size, driver, progress).await?.map_or(0, |it| it.len());
                }
                counted.push((broken, gl_offset));
            }
            sort_by_key(&mut counted, |(broken, _)| *broken);
            self.ranked = Some(counted.into_iter().map(|(_, offset)| offset).collect());
        }
        let rank = |fix: &Fix| self.ranked.iter().flatten().position(|offset| *offset == fix.scene.settings.gl_offset);
        Ok(fixes.into_iter().min_by_key(|fix| (fix.removes[0], rank(fix))))
    }
}
