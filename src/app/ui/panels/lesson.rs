//! The lesson editor: the list of slides, and the text of the current slide.

use egui::{Button, ScrollArea, TextEdit, Ui};

use crate::app::commands::Command;
use crate::app::state::view::Direction;
use crate::app::ui::buttons::{button, button_if};
use crate::app::ui::widgets::small_text;
use crate::scene::lesson::Bookmark;
use crate::scene::limits;

pub fn show(ui: &mut Ui, bookmark: &mut Bookmark, wants_caption: bool) -> Option<Command> {
    let mut title = bookmark.lesson.title.clone();
    let done = ui.horizontal(|ui| {
        let field =
            TextEdit::singleline(&mut title).char_limit(limits::CAPTION).desired_width(ui.available_width() - 62.0);
        ui.add(field).accessible_name("Lesson title");
        ui.button("Done").clicked().then_some(Command::EditLesson)
    });
    if title != bookmark.lesson.title {
        (bookmark.lesson.title, bookmark.built_in) = (title, None);
    }
    let shown = list(ui, bookmark);
    let (index, count) = (bookmark.index, bookmark.count());
    let changed = ui.horizontal(|ui| {
        button(ui, Command::UpdateSlide)
            .or(button_if(ui, index > 0, Command::MoveSlide(Direction::Back)))
            .or(button_if(ui, index + 1 < count, Command::MoveSlide(Direction::Forward)))
            .or(button_if(ui, count > 1, Command::DeleteSlide))
    });
    let added = button(ui, Command::AddSlide);
    ui.separator();
    ScrollArea::vertical().id_salt("words").auto_shrink(false).show(ui, |ui| words(ui, bookmark, wants_caption));
    done.inner.or(shown).or(changed.inner).or(added)
}

fn list(ui: &mut Ui, bookmark: &Bookmark) -> Option<Command> {
    // The list gets the height that the rest of the panel does not need.
    let height = (ui.available_height() - 300.0).max(48.0);
    let area = ScrollArea::vertical().id_salt("slides").auto_shrink(false).min_scrolled_height(0.0).max_height(height);
    let followed = ui.make_persistent_id("followed slide");
    let has_moved = ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or(followed, usize::MAX), bookmark.index))
        != bookmark.index;
    let list = area.show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let item = |(index, slide): (usize, &crate::scene::lesson::Slide)| {
            let label = format!("{}. {}", index + 1, slide.caption.lines().next().unwrap_or("(no caption)"));
            let response = ui.add(Button::selectable(index == bookmark.index, label).truncate());
            if has_moved && index == bookmark.index {
                response.scroll_to_me(None);
            }
            response.clicked().then_some(Command::ShowSlide(index))
        };
        bookmark.lesson.slides.iter().enumerate().filter_map(item).last()
    });
    list.inner
}

fn words(ui: &mut Ui, bookmark: &mut Bookmark, wants_caption: bool) {
    let mut slide = bookmark.slide().clone();
    small_text(ui, "Caption");
    let caption = TextEdit::multiline(&mut slide.caption).char_limit(limits::CAPTION).desired_rows(2);
    let caption = ui.add(caption.desired_width(f32::INFINITY)).accessible_name("Slide caption");
    if wants_caption {
        caption.request_focus();
    }
    small_text(ui, "Working (shown one line at a time)");
    let mut working = slide.working.join("\n");
    let field = TextEdit::multiline(&mut working).code_editor().lock_focus(false).desired_rows(3);
    if ui.add(field.desired_width(f32::INFINITY)).accessible_name("Slide working").changed() {
        let lines: Vec<_> = working.split('\n').map(str::to_owned).collect();
        // An edit that would exceed a limit is ignored.
        if lines.len() <= limits::WORKING_LINES && lines.iter().all(|line| line.chars().count() <= limits::CAPTION) {
            slide.working = lines;
        }
    }
    let mut continues = slide.until.is_none() || slide.until > slide.step;
    if slide.look.is_stepping() && ui.checkbox(&mut continues, "The clicker continues stepping").changed() {
        slide.until = (!continues).then(|| slide.step.unwrap_or(0));
    }
    if slide != *bookmark.slide() {
        *bookmark.slide_mut() = slide;
    }
}
