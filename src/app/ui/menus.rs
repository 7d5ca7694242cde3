//! The menu bar and the tabs.

use egui::{Align, Layout, MenuBar, ThemePreference, Ui};

use super::buttons::{button, button_if, labelled_item, menu_item, switch_label, with_key};
use super::widgets::{is_for_touch, is_narrow};
use crate::app::commands::Command;
use crate::app::state::editor::Editor;
use crate::app::state::recovery::Backup;
use crate::app::state::view::View;
use crate::report::PictureFormat;
use crate::scene::lessons::{self, SlideRef};
use crate::scene::look::{Panes, Tab};

pub fn show(ui: &mut Ui, editor: &Editor, view: &View, backups: &[Backup]) -> Option<Command> {
    let bar = MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding = egui::vec2(7.0, 3.0);
        ui.spacing_mut().item_spacing.x = 2.0;
        let mut asked = ui.menu_button("File", |ui| file(ui, editor, backups)).inner.flatten();
        asked = ui.menu_button("Lessons", |ui| lesson_menu(ui, editor, view)).inner.flatten().or(asked);
        asked = ui.menu_button("View", |ui| view_menu(ui, view, editor.bookmark.is_some())).inner.flatten().or(asked);
        if !is_narrow(ui) {
            ui.add_space(6.0);
            ui.separator();
            ui.add_space(6.0);
            asked = tab_row(ui, view).or(asked);
        }
        let right = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            (!is_narrow(ui))
                .then(|| button(ui, Command::ListKeys))
                .flatten()
                .or(button_if(ui, !view.camera.is_fitted(), Command::Fit))
                .or(button_if(ui, editor.can_redo(), Command::Redo))
                .or(button_if(ui, editor.can_undo(), Command::Undo))
        });
        right.inner.or(asked)
    });
    let below = is_narrow(ui).then(|| ui.horizontal_wrapped(|ui| tab_row(ui, view)).inner);
    below.flatten().or(bar.inner)
}

/// While presenting, the bar appears over the slide only when the pointer goes to the top, or a menu is open.
pub fn floating(
    context: &egui::Context,
    frame: egui::Frame,
    bar: impl FnOnce(&mut Ui) -> Option<Command>,
) -> Option<Command> {
    let id = egui::Id::unique("floating menus");
    let reach =
        context.data(|data| data.get_temp::<f32>(id)).unwrap_or(if is_for_touch(context) { 30.0 } else { 10.0 });
    let place = context.input(|input| input.pointer.latest_pos().map(|place| place.y));
    // A touch screen has no pointer position between taps, so the bar stays until the user taps somewhere else.
    let stays = context.data(|data| data.get_temp::<f32>(id)).is_some() && place.is_none() && is_for_touch(context);
    if !(place.is_some_and(|y| y <= reach) || stays || egui::Popup::is_any_open(context)) {
        context.data_mut(|data| data.remove::<f32>(id));
        return None;
    }
    let area = egui::Area::new(id).fixed_pos(egui::Pos2::ZERO).fade_in(false).show(context, |ui| {
        ui.set_width(context.content_rect().width());
        frame.show(ui, bar).inner
    });
    context.data_mut(|data| data.insert_temp(id, area.response.rect.bottom() + 8.0));
    area.inner
}

fn tab_row(ui: &mut Ui, view: &View) -> Option<Command> {
    ui.spacing_mut().button_padding.x = 7.0;
    ui.spacing_mut().item_spacing.x = 2.0;
    let one = |(index, tab): (usize, &Tab)| {
        let command = Command::ShowTab(index);
        let button = ui.selectable_label(view.look.tab == *tab, tab.label());
        let button = button.on_hover_text(with_key(ui, tab.tooltip(), &command));
        // The button gives up the focus. Otherwise it would capture the arrow keys, which step and move points.
        button.clicked().then_some(command).inspect(|_| button.surrender_focus())
    };
    Tab::ALL.iter().enumerate().filter_map(one).last()
}

fn items(ui: &mut Ui, commands: impl IntoIterator<Item = Command>) -> Option<Command> {
    commands.into_iter().filter_map(|command| menu_item(ui, command)).last()
}

fn file(ui: &mut Ui, editor: &Editor, backups: &[Backup]) -> Option<Command> {
    let save_code = editor.scene.code.as_ref().map(|_| Command::SaveCode);
    let asked = items(ui, [Command::Open, Command::Save, Command::SaveAs].into_iter().chain(save_code));
    let restore = |ui: &mut Ui| {
        let item = |backup: &Backup| {
            labelled_item(ui, &format!("From {} ago", backup.age()), Command::Restore(backup.path.clone()))
        };
        backups.iter().take(10).filter_map(item).last()
    };
    let restored = ui.add_enabled_ui(!backups.is_empty(), |ui| ui.menu_button("Unsaved work", restore).inner.flatten());
    ui.separator();
    let exports = [PictureFormat::Svg, PictureFormat::Png].map(Command::Export);
    items(
        ui,
        exports
            .into_iter()
            .chain(editor.bookmark.as_ref().map(|_| Command::ExportLesson))
            .chain([Command::CopyCommandLine, Command::CopyLink]),
    )
    .or(restored.inner)
    .or(asked)
}

fn lesson_menu(ui: &mut Ui, editor: &Editor, view: &View) -> Option<Command> {
    let opened = items(ui, (0..lessons::ALL.len()).map(|lesson| Command::OpenLesson(SlideRef { lesson, slide: 0 })));
    let opened = menu_item(ui, Command::ResumePractice).or(opened);
    ui.separator();
    let added = menu_item(ui, Command::AddSlide);
    let changed = ui.add_enabled_ui(editor.bookmark.is_some(), |ui| {
        labelled_item(ui, &switch_label(&Command::EditLesson, view.edits_lesson), Command::EditLesson)
            .or(menu_item(ui, Command::CloseLesson))
    });
    changed.inner.or(added).or(opened)
}

fn view_menu(ui: &mut Ui, view: &View, has_lesson: bool) -> Option<Command> {
    let switches = [(Command::Present, view.is_presenting), (Command::HidePanel, view.look.hides_panel)].into_iter();
    let mut asked =
        switches.filter_map(|(command, is_on)| labelled_item(ui, &switch_label(&command, is_on), command)).last();
    ui.separator();
    for &panes in if has_lesson { &Panes::ALL[..] } else { &Panes::PICTURES } {
        let command = Command::Panes(panes);
        asked = ui.radio(view.look.panes == panes, command.describe().label).clicked().then_some(command).or(asked);
    }
    ui.separator();
    let current = ui.options(|options| options.theme_preference);
    for theme in [ThemePreference::System, ThemePreference::Light, ThemePreference::Dark] {
        let command = Command::SetTheme(theme);
        asked = ui.radio(current == theme, command.describe().label).clicked().then_some(command).or(asked);
    }
    asked
}
