//! The dialog that shows which algorithm or library drew a picture.

use egui::{Id, Label, Modal, RichText, ScrollArea, Ui};

use super::buttons::button;
use super::widgets::small_text;
use crate::app::commands::Command;
use crate::identify::Identity;
use crate::report::identity::{answer, how_to_distinguish, remarks, sentence};

pub fn show(context: &egui::Context, identity: &Identity) -> Option<Command> {
    let modal = Modal::new(Id::unique("identity")).show(context, |ui| {
        ui.set_width((context.content_rect().width() - 40.0).min(620.0));
        ui.add(Label::new(RichText::new(answer(identity)).heading()).wrap());
        for remark in remarks(identity) {
            small_text(ui, remark);
        }
        let other = how_to_distinguish(identity).and_then(|advice| {
            ui.separator();
            small_text(ui, format!("These match equally well. {advice}"));
            ScrollArea::vertical()
                .max_height(0.35 * context.content_rect().height())
                .auto_shrink([false, true])
                .show(ui, |ui| others(ui, identity))
                .inner
        });
        ui.separator();
        ui.horizontal(|ui| button(ui, Command::TakeMatch(0)).or(button(ui, Command::CloseIdentity))).inner.or(other)
    });
    let dismissed = modal.should_close().then_some(Command::CloseIdentity);
    modal.inner.or(dismissed)
}

fn others(ui: &mut Ui, identity: &Identity) -> Option<Command> {
    let row = |(index, other)| {
        let row = ui.horizontal(|ui| {
            let asked = button(ui, Command::TakeMatch(index));
            ui.add(Label::new(sentence(other)).wrap());
            asked
        });
        row.inner
    };
    identity.matches.iter().enumerate().skip(1).filter_map(row).last()
}
