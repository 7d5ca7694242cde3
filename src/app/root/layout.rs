//! The layout of the window: where each part goes, and which state it gets.

use egui::{CentralPanel, Frame, Margin, Panel, Ui};

use super::App;
use crate::app::commands::Command;
use crate::app::state::layers::Screen;
use crate::app::state::view::Notice;
use crate::app::ui::panes::{self, PaneInputs};
use crate::app::ui::widgets::{columns, is_narrow, is_portrait, with_min_width};
use crate::app::ui::{help, identity, menus, panels, slide, theme, typed_path};
use crate::gpu::Driver as _;
use crate::scene::Code;
use crate::scene::lesson::Bookmark;
use crate::scene::look::{Panes, Practising, Tab};

impl App {
    pub(super) fn lay_out(&mut self, ui: &mut Ui, screen: &mut dyn Screen) {
        let context = &ui.ctx().clone();
        self.scale_for_presenting(context);
        let bar = Frame::new().fill(ui.visuals().panel_fill).inner_margin(Margin::symmetric(10, 4));
        if self.view.is_blank {
            let screen = ui
                .interact(context.content_rect(), ui.make_persistent_id("blank"), egui::Sense::CLICK)
                .accessible_name("Blank screen");
            ui.painter().rect_filled(screen.rect, 0, egui::Color32::BLACK);
            self.view.is_blank = !screen.clicked();
            return;
        }
        let menus = |ui: &mut Ui| menus::show(ui, &self.editor, &self.view, &self.documents.recovery.backups);
        let chosen = if self.view.is_presenting {
            menus::floating(context, bar, menus)
        } else {
            Panel::top("menus").frame(bar).show(ui, menus).inner
        };
        let (mut asked, taller) = (vec![chosen], if is_narrow(ui) { 1.4 } else { 1.0 });
        // While presenting, the status line is hidden to save space, unless the slide shows pixels that the driver
        // drew.
        let hides_status = self.view.is_presenting && !self.pane_inputs().content().shows_the_driver();
        if !hides_status {
            Panel::bottom("status").frame(bar.inner_margin(Margin::symmetric(12, 0))).show(ui, |ui| {
                panels::status::show(ui, self.driver.info(), self.comparing.progress().or(self.documents.progress()));
            });
        }
        // Strict practice always shows the panel, because the student must type the decision value there.
        if !self.view.look.hides_panel || (self.view.look.practice == Practising::Strict && self.view.is_stepping()) {
            let height = if matches!(self.view.look.tab, Tab::Compare | Tab::Options) || self.shows_code() {
                (0.27 * context.content_rect().height()).clamp(192.0, 240.0)
            } else {
                (0.345 * context.content_rect().height()).clamp(212.0, 300.0)
            };
            let dock = Panel::bottom("dock").frame(bar.inner_margin(Margin::symmetric(12, 8))).resizable(false);
            asked.push(dock.exact_size(height).show(ui, |ui| with_min_width(ui, |ui| self.dock(ui))).inner);
        }
        if self.view.edits_lesson
            && !self.view.is_presenting
            && let Some(bookmark) = &mut self.editor.bookmark
        {
            let list = Panel::left("lesson").frame(bar.inner_margin(Margin::symmetric(10, 8))).resizable(false);
            asked.push(
                list.exact_size(280.0)
                    .show(ui, |ui| panels::lesson::show(ui, bookmark, std::mem::take(&mut self.view.wants_caption)))
                    .inner,
            );
        }
        if let Some(bookmark) = &self.editor.bookmark {
            let size = slide::type_size(egui::vec2(ui.available_width(), ui.content_rect().height()));
            let caption = Panel::top("caption").frame(bar.inner_margin(Margin::symmetric(12, 2))).resizable(false);
            let caption = caption
                .exact_size(taller * slide::caption_height(size))
                .show(ui, |ui| slide::caption(ui, bookmark, size, self.pane_inputs()));
            asked.push(caption.inner);
        }
        if self.shows_code() {
            let (room, frame) = (ui.available_size(), bar.inner_margin(Margin::symmetric(8, 4)));
            let panel = if is_portrait(ui) {
                Panel::top("code above").default_size(0.42 * room.y).size_range(90.0..=(0.7 * room.y).max(90.0))
            } else if self.view.is_presenting || self.editor.bookmark.is_some() {
                Panel::left("code for a class").exact_size(0.6 * room.x)
            } else {
                Panel::left("code").default_size(0.46 * room.x).size_range(240.0..=(0.7 * room.x).max(240.0))
            };
            asked.push(panel.resizable(true).frame(frame).show(ui, |ui| self.code(ui)).inner);
        }
        let strip = Panel::bottom("sentence").frame(bar.inner_margin(Margin::symmetric(12, 2))).resizable(false);
        let strip = strip.exact_size(taller * panels::sentence::HEIGHT).show(ui, |ui| {
            let (editor, view, stepper, student) = (&self.editor, &self.view, &self.stepper, &self.student);
            let inputs = PaneInputs {
                editor,
                view,
                stepper,
                student,
                shown: self.shown.as_ref(),
                question: self.practice.question,
            };
            let idle = match self.view.look.tab {
                Tab::Costs => Some(self.costs.table.conclusion.clone()),
                Tab::Steps if inputs.content().is_concealed() => {
                    self.stepper.moment().map(|moment| self.practice.conclusion(moment.trace()))
                }
                _ => None,
            };
            let risk = self.advice().and_then(|advice| advice.risk);
            panels::sentence::show(ui, inputs, idle, risk, &mut self.documents.recovery)
        });
        asked.push(strip.inner);
        asked.push(CentralPanel::no_frame().frame(bar).show(ui, |ui| self.panes(ui, screen)).inner);
        asked.push(self.view.shows_keys.then(|| help::show(context)).flatten());
        asked.push(self.identifying.identity.as_ref().and_then(|found| identity::show(context, found)));
        asked.push(typed_path::show(context, &mut self.documents.chooser.typed));
        for command in asked.into_iter().flatten() {
            self.run(context, command);
        }
        self.validate();
    }

    fn shows_code(&self) -> bool {
        self.editor.scene.code.is_some() && !self.student.is_watching()
    }

    fn code(&mut self, ui: &mut Ui) -> Option<Command> {
        let is_stepping = self.view.is_stepping() && self.student.problem().is_none();
        let next_line = if is_stepping { self.stepper.code_step().and_then(|step| step.line) } else { None };
        let code = self.editor.scene.code.as_ref()?;
        let slide = self.editor.bookmark.as_ref().map(Bookmark::slide);
        let is_for_a_class = self.view.is_presenting || slide.is_some();
        let largest = if is_for_a_class { slide::type_size(ui.content_rect().size()) } else { theme::BODY_SIZE };
        let size =
            panels::code::type_size(ui, &self.student, slide.and_then(|slide| slide.scene.code.as_ref()), largest);
        let (asked, typed) = panels::code::show(ui, code, &self.student, next_line, size);
        match typed.map(|text| Code::new(&text)) {
            Some(Ok(code)) => {
                self.student.note_typing(&code);
                self.documents.recovery.back_up_soon();
                self.editor.scene.code = Some(code);
            }
            Some(Err(error)) => {
                self.view.notice = Some(Notice::Error(format!("linelab cannot use this code: {error}.")));
            }
            None => {}
        }
        asked
    }

    /// While presenting, zooms the interface as far as the layout allows, so that the text is as large as possible.
    fn scale_for_presenting(&self, context: &egui::Context) {
        let size = context.content_rect().size() * context.zoom_factor();
        let zoom = ((size.x / 960.0).min(size.y / 600.0).max(1.0) * 20.0).floor() / 20.0;
        if self.view.is_presenting && (zoom - context.zoom_factor()).abs() > 0.06 {
            context.set_zoom_factor(zoom);
        }
    }

    fn dock(&mut self, ui: &mut Ui) -> Option<Command> {
        let is_concealed = self.pane_inputs().content().is_concealed();
        let wants_advice = self.wants_advice();
        let Self { editor, view, shown, .. } = self;
        match view.look.tab {
            Tab::Compare => {
                let [left, middle, right] = &mut columns(ui, [0.3, 0.3, 0.4]);
                let asked = if self.student.has_code() {
                    panels::algorithm::for_code(left, &mut editor.scene.settings);
                    None
                } else if editor.scene.picture.is_some() {
                    panels::algorithm::for_picture(left, &mut editor.scene.settings, &mut self.identifying)
                } else {
                    panels::algorithm::show(left, editor)
                };
                let comparison = shown.as_ref().map(|shown| &*shown.comparison);
                let advice = if wants_advice { self.advising.of(&editor.scene) } else { None };
                panels::shapes::show(middle, editor)
                    .or(panels::differences::show(right, view, comparison, advice))
                    .or(asked)
            }
            Tab::Steps => {
                panels::steps::show(ui, editor, &mut self.stepper, is_concealed.then_some(&mut self.practice))
            }
            Tab::Costs => panels::costs::show(ui, &mut self.costs, editor),
            Tab::Options => panels::options::show(ui, editor, view.look.overlays, self.driver.info()),
            Tab::Lab => {
                let looks_right =
                    shown.as_ref().and_then(|shown| shown.run.as_ref()).is_some_and(|run| run.output.is_right);
                panels::lab::show(ui, &mut self.student, &mut editor.scene, looks_right)
            }
            Tab::Survey => panels::survey::show(ui, &mut self.survey, editor.scene.settings.target),
        }
    }

    /// First the pointer edits the scene, then the comparison is updated, and then the panes are painted. With this
    /// order, both panes show a drag in the same frame.
    fn panes(&mut self, ui: &mut Ui, screen: &mut dyn Screen) -> Option<Command> {
        self.compare(ui.ctx(), screen);
        let Some(shown) = &self.shown else {
            if let Some(progress) = self.comparing.progress() {
                ui.centered_and_justified(|ui| ui.heading(format!("{}…", progress.task())));
            }
            return None;
        };
        let (mut room, mut type_size) = (ui.available_rect_before_wrap(), theme::BODY_SIZE);
        let kinds = self.pane_inputs().content().kinds();
        if let Some(slide) = self.pane_inputs().slide() {
            let (size, lines) =
                (slide::type_size(egui::vec2(room.width(), ui.content_rect().height())), slide.working_lines());
            type_size = (0.9 * size).min(room.height() / 14.0).floor().max(type_size);
            let is_editing = self.view.edits_lesson && !self.view.is_presenting;
            let revealed = if is_editing { lines.len() } else { self.view.revealed };
            if kinds.is_empty() {
                slide::text(ui, room, &lines, revealed, size);
                return None;
            }
            if !lines.is_empty() || slide.shows_fix {
                let share = 1.0 - 0.97 / (kinds.len() + 1) as f32;
                let (left, right) = if is_portrait(ui) {
                    room.split_top_bottom_at_fraction(share)
                } else {
                    room.split_left_right_at_fraction(share)
                };
                let right = right.with_min_x(right.left() + 0.6 * size);
                if self.fixing.is_some() {
                    slide::working(ui, right, &["Trying fixes…".to_owned()], 1, size);
                } else if is_editing || slide.describes(&self.editor.scene) {
                    slide::working(ui, right, &lines, revealed, size);
                } else {
                    slide::hidden_working_note(ui, right, size);
                }
                room = left;
            }
        } else if kinds.is_empty() {
            return Some(Command::Panes(Panes::Both));
        }
        panes::preview(ui, &mut room, self.pane_inputs(), type_size);
        let is_stacked = is_portrait(ui) || (self.shows_code() && room.aspect_ratio() < 1.7);
        let panes =
            panes::lay_out(ui, room, kinds, is_stacked, type_size, &shown.comparison.scene, &mut self.view.camera);
        let answered =
            panes::interact(ui, &panes, &shown.comparison, &mut self.editor, &mut self.view, &mut self.stepper);
        self.compare(ui.ctx(), screen);
        panes::paint(ui, &panes, self.pane_inputs()).or(answered)
    }
}
