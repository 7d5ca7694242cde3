//! A copy of what the panes show, so that another thread can export it.

use std::sync::Arc;

use crate::compare::Comparison;
use crate::raster::{Grid, Moment, Recording};
use crate::report::page::Page;
use crate::report::panes::Content;
use crate::scene::Handle;
use crate::scene::look::ViewSettings;

pub struct Snapshot {
    pub comparison: Arc<Comparison>,
    pub look: ViewSettings,
    pub selected: Handle,
    /// While stepping, this is the recording and the number of pixels drawn so far.
    pub steps: Option<(Arc<Recording>, usize)>,
    pub area: Grid,
    pub caption: String,
    pub working: Vec<String>,
    pub renderer: String,
}

impl Snapshot {
    pub fn page(&self) -> Page<'_> {
        let Self { ref comparison, look, selected, area, .. } = *self;
        let moment = self.steps.as_ref().map(|(recording, drawn)| Moment { recording, drawn: *drawn });
        let working = (!self.working.is_empty()).then_some(&self.working[..]);
        let content = Content {
            comparison: Some(comparison),
            moment,
            working,
            ..Content::new(&comparison.scene, look, selected)
        };
        let renderer = comparison.gpu.as_ref().map(|_| self.renderer.as_str());
        Page { content, panes: content.kinds(), area, caption: &self.caption, working: &self.working, renderer }
    }
}
