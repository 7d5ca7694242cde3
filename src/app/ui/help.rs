//! The dialog that lists the keyboard shortcuts.

use egui::{Grid, Id, Modal, RichText};

use super::theme::Colours;
use crate::app::commands::{Arrow, Command, key_names};
use crate::app::state::view::Direction::{Back, Forward};

use crate::scene::look::{Overlay, SecondPane};

/// The keys, and what they do.
type Row = (String, &'static str);

fn groups(context: &egui::Context) -> [(&'static str, Vec<Row>); 4] {
    use Command as C;
    let nth = |n: usize, command| key_names(context, &command).into_iter().nth(n).unwrap_or_default();
    let key = |command| nth(0, command);
    let pair = |first, between: &str, second| [key(first), key(second)].join(between);
    let arrows = |name: String| name.replace('←', "Arrows");

    let tabs = [0, 1, 2].map(|index| key(C::ShowTab(index)));
    let edit = vec![
        ("Drag a dot".to_owned(), "move an endpoint"),
        ("Click, click".to_owned(), "set the line"),
        (arrows(key(C::Nudge(Arrow::Left))), "move the endpoint one step"),
        (key(C::NextPoint), "select the next endpoint"),
        (key(C::NextShape), "select the next line"),
        (key(C::Swap), "swap the endpoints"),
        (key(C::Remove), "remove the line"),
        (pair(C::Undo, ", ", C::Redo), "undo, redo"),
        (key(C::RunCode), "run code from a file or link"),
        (pair(C::Open, ", ", C::Save), "open, save"),
    ];
    let step = vec![
        (pair(C::Step(Forward), " ", C::Step(Back)), "forward, back"),
        (key(C::Play), "play or pause"),
        (pair(C::First, ", ", C::Last), "first, last"),
        (SecondPane::ALL.map(|beside| key(C::SecondPane(beside))).join(", "), "close-up, GPU, octant, code"),
        (key(C::Practice), "practice"),
        (arrows(nth(1, C::Nudge(Arrow::Left))), "move the endpoint while stepping"),
    ];
    let look = vec![
        (format!("Wheel, {}", pair(C::ZoomIn, " ", C::ZoomOut)), "zoom"),
        (format!("Drag, {}", arrows(key(C::Pan(Arrow::Left)))), "pan"),
        (key(C::Fit), "fit the grid"),
        (key(C::Toggle(Overlay::Differences)), "highlight differences"),
        (key(C::ToggleOverlay), "overlay the panes"),
        (pair(C::Jump(Forward), ", ", C::Jump(Back)), "next, previous difference"),
        (tabs.join(", ") + "…", "choose a tab"),
        ("Tab, Enter".to_owned(), "reach and use any control"),
        (key(C::Cancel), "deselect, or cancel"),
    ];
    let present = vec![
        (key_names(context, &C::Present).join(" or "), "full screen, large text"),
        (key(C::HidePanel), "hide the panel"),
        (pair(C::Advance(Forward), " ", C::Advance(Back)), "next, back (like a clicker)"),
        ("Arrows, Space".to_owned(), "the same, when presenting"),
        (key(C::Blank), "blank the screen"),
        (pair(C::TurnSlide(Back), " ", C::TurnSlide(Forward)), "previous, next slide"),
        (key(C::AddSlide), "add this view as a slide"),
        (key(C::ListKeys), "show this list"),
    ];
    [("Edit", edit), ("Step", step), ("View", look), ("Present", present)]
}

pub fn show(context: &egui::Context) -> Option<Command> {
    let modal = Modal::new(Id::unique("keys")).show(context, |ui| {
        ui.heading("Keys");
        ui.horizontal_top(|ui| {
            for groups in groups(context).chunks(2) {
                Grid::new(groups[0].0).spacing([14.0, 1.0]).show(ui, |ui| {
                    for (name, keys) in groups {
                        ui.label(RichText::new(*name).color(Colours::of(ui).accent));
                        ui.end_row();
                        for (key, meaning) in keys {
                            ui.monospace(key);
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
    (modal.inner || modal.should_close()).then_some(Command::ListKeys)
}
