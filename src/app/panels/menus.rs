//! The menu bar and the tabs.

use egui::{Align, Button, Layout, MenuBar, ThemePreference, Ui};

use crate::app::files::Purpose;
use crate::app::root::App;
use crate::app::view::Notice;
use crate::report::PictureFormat;
use crate::scene::examples;

pub fn show(ui: &mut Ui, app: &mut App) {
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding = egui::vec2(7.0, 3.0);
        ui.spacing_mut().item_spacing.x = 2.0;
        ui.menu_button("File", |ui| file(ui, app));
        ui.menu_button("Examples", |ui| example_list(ui, app));
        ui.menu_button("View", |ui| view(ui, app));
        ui.add_space(6.0);
        ui.separator();
        ui.add_space(6.0);
        for (tab, number) in app.tabs().zip(1..) {
            let button = ui
                .selectable_label(app.view.tab == tab, tab.label())
                .on_hover_text(format!("{} ({number})", tab.tooltip()));
            if button.clicked() {
                // A focused button would take the arrow keys, which step and nudge.
                button.surrender_focus();
                (app.view.tab, app.view.hides_panel) = (tab, false);
            }
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            app.view.shows_keys |= ui.button("Keys").on_hover_text("List the keys (?)").clicked();
            if ui
                .add_enabled(!app.view.camera.is_fitted(), Button::new("Fit"))
                .on_hover_text("Fit the grid in the panes (F)")
                .clicked()
            {
                app.view.camera.fit();
            }
            if ui.add_enabled(app.editor.can_redo(), Button::new("Redo")).on_hover_text("Ctrl+Y").clicked() {
                app.editor.redo();
            }
            if ui.add_enabled(app.editor.can_undo(), Button::new("Undo")).on_hover_text("Ctrl+Z").clicked() {
                app.editor.undo();
            }
        });
    });
}

fn item(ui: &mut Ui, label: &str, shortcut: &str) -> bool {
    let is_clicked = ui.add(Button::new(label).shortcut_text(shortcut)).accessible_name(label).clicked();
    if is_clicked {
        ui.close();
    }
    is_clicked
}

fn file(ui: &mut Ui, app: &mut App) {
    if item(ui, "Open…", "Ctrl+O") {
        app.files.ask(Purpose::Open, &app.editor);
    }
    if item(ui, "Save", "Ctrl+S") {
        app.files.save(ui.ctx(), &app.editor);
    }
    if item(ui, "Save as…", "Ctrl+Shift+S") {
        app.files.ask(Purpose::Save, &app.editor);
    }
    ui.add_enabled_ui(!app.files.recovery.leftovers.is_empty(), |ui| {
        ui.menu_button("Unsaved work", |ui| leftovers(ui, app))
    });
    ui.separator();
    for (label, format) in
        [("Export the panes as SVG…", PictureFormat::Svg), ("Export the panes as PNG…", PictureFormat::Png)]
    {
        if item(ui, label, "") {
            app.files.ask(Purpose::Export(format), &app.editor);
        }
    }
    if item(ui, "Copy as command", "") {
        app.view.notice = Some(match app.files.command(&app.editor) {
            Ok(command) => {
                ui.copy_text(command);
                Notice::Info("Copied the command that opens this scene.".to_owned())
            }
            Err(reason) => Notice::Error(reason.to_owned()),
        });
    }
}

fn leftovers(ui: &mut Ui, app: &mut App) {
    let mut chosen = None;
    for leftover in app.files.recovery.leftovers.iter().take(10) {
        chosen = item(ui, &format!("From {} ago", leftover.age()), "").then(|| leftover.path.clone()).or(chosen);
    }
    if let Some(path) = chosen {
        app.files.recover(ui.ctx(), path);
    }
}

fn example_list(ui: &mut Ui, app: &mut App) {
    for example in &examples::ALL {
        let is_open = app.view.example.is_some_and(|open| open.id == example.id);
        if ui.selectable_label(is_open, example.title).on_hover_text(example.notice).clicked() {
            app.open_example(example);
            ui.close();
        }
    }
}

fn view(ui: &mut Ui, app: &mut App) {
    if item(ui, if app.view.is_presenting { "Stop presenting" } else { "Present" }, "P") {
        app.view.toggle_presenting(ui.ctx());
    }
    app.view.hides_panel ^= item(ui, if app.view.hides_panel { "Show the panel" } else { "Hide the panel" }, "H");
    ui.separator();
    let mut theme = ui.options(|options| options.theme_preference);
    for (choice, label) in [
        (ThemePreference::System, "The system's colours"),
        (ThemePreference::Light, "Light"),
        (ThemePreference::Dark, "Dark"),
    ] {
        if ui.radio_value(&mut theme, choice, label).clicked() {
            ui.set_theme(theme);
        }
    }
}
