//! The list of keys.

use egui::{Grid, Id, Modal, RichText};

use crate::app::keys::HELP;
use crate::app::theme::Colours;
use crate::app::view::View;

pub fn show(context: &egui::Context, view: &mut View) {
    if !view.shows_keys {
        return;
    }
    let modal = Modal::new(Id::unique("keys")).show(context, |ui| {
        ui.heading("Keys");
        ui.horizontal_top(|ui| {
            for groups in HELP.chunks(2) {
                Grid::new(groups[0].0).spacing([14.0, 1.0]).show(ui, |ui| {
                    for (name, keys) in groups {
                        ui.label(RichText::new(*name).color(Colours::of(ui).accent));
                        ui.end_row();
                        for (key, meaning) in *keys {
                            ui.monospace(*key);
                            ui.label(*meaning);
                            ui.end_row();
                        }
                    }
                });
                ui.add_space(16.0);
            }
        });
        ui.button("Close").clicked()
    });
    view.shows_keys = !(modal.inner || modal.should_close());
}
