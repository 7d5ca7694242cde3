//! The fixes that were tested on the driver. Each has a button that applies it.

use egui::{RichText, Ui};

use crate::app::commands::Command;
use crate::app::ui::theme::Colours;
use crate::app::ui::widgets::small_text;
use crate::compare::Comparison;
use crate::compare::fixes::{Advice, Fault, FaultKind};
use crate::raster::Pixel;
use crate::report::fixes;

pub fn show(ui: &mut Ui, comparison: &Comparison, advice: &Advice, selected: Option<Pixel>) -> Option<Command> {
    if let Some(reason) = fixes::untried(comparison, advice) {
        small_text(ui, reason);
    }
    let (mut asked, mut listed) = (None, Vec::new());
    for kind in kinds_to_show(advice, selected) {
        if advice.fixes_for(kind).any(|fix| listed.contains(&fix)) {
            continue;
        }
        // A missing corner is already described in its own row.
        if kind != FaultKind::MissingCorner {
            small_text(ui, fixes::problem(advice, kind));
        }
        if advice.fixes_for(kind).next().is_none() {
            small_text(ui, fixes::no_fix(advice, kind));
        }
        for fix in advice.fixes_for(kind) {
            listed.push(fix);
            let details = format!("{} {}", fixes::instructions(&comparison.scene, fix), fixes::tried(fix));
            let button = ui.button(RichText::new(fixes::label(fix)).color(Colours::of(ui).accent));
            if button.on_hover_text(&details).clicked() {
                asked = Some(Command::UseFix(fix.clone().into()));
            }
            small_text(ui, details);
        }
    }
    asked
}

/// Almost every line is one pixel short, or changes when it is reversed. So these two faults are shown only when the
/// user selects their pixel.
fn kinds_to_show(advice: &Advice, selected: Option<Pixel>) -> Vec<FaultKind> {
    let is_selected = |fault: &Fault| {
        selected.is_some_and(|pixel| match fault.kind {
            FaultKind::ShortLine => pixel == fault.pixel,
            _ => pixel.distance(fault.pixel) <= 1,
        })
    };
    let is_shown = |fault: &&Fault| fault.kind <= FaultKind::DoubledPixel || is_selected(fault);
    let mut kinds: Vec<_> = advice.faults.iter().filter(is_shown).map(|fault| fault.kind).collect();
    kinds.dedup();
    kinds
}
