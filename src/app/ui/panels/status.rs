//! The status line: the name of the renderer, and the progress of any slow job.

use egui::{Align, Label, Layout, RichText, Ui};

use crate::app::ui::widgets::progress_bar;
use crate::gpu::DriverInfo;
use crate::progress::Progress;

pub fn show(ui: &mut Ui, driver: &DriverInfo, busy: Option<&Progress>) {
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if let Some(progress) = busy {
                progress_bar(ui, progress);
                ui.small(progress.task());
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                let label = ui.add(Label::new(RichText::new(driver.description()).small().weak()).truncate());
                if driver.is_software() {
                    label.on_hover_text(
                        "This is a real OpenGL driver that runs on the CPU. A GPU may draw lines differently.",
                    );
                }
            });
        });
    });
}
