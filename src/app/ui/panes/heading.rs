//! The heading of a pane: its title, the value of the pixel under the pointer, and the buttons that change the pane.

use egui::{Align, Align2, FontId, Layout, Rect, RichText, Ui, UiBuilder, pos2};

use super::{Pane, PaneInputs};
use crate::app::commands::Command;
use crate::app::ui::buttons::command_on_click;
use crate::app::ui::theme::{self, Colours};
use crate::report::panes::{Content, PaneKind};
use crate::report::sides;
use crate::scene::Against;
use crate::scene::look::{Overlay, SecondPane};

/// Paints the title above `board`. The title does not extend to the right of `end`.
pub fn title(ui: &Ui, pane: &Pane, inputs: PaneInputs, board: Rect, end: f32) {
    let (painter, colours, content) = (ui.painter_at(pane.outer), Colours::of(ui), inputs.content());
    let (title, room) = (content.title(pane.kind), end - pane.rect.left());
    let size = pane.type_size + 2.0;
    let mut galley = painter.layout_no_wrap(title.clone(), FontId::proportional(size), colours.text);
    if galley.size().x > room {
        let size = ((size - 1.0) * room / galley.size().x).max(8.0).floor();
        galley = painter.layout_no_wrap(title, FontId::proportional(size), colours.text);
    }
    let baseline = board.top() - 4.0;
    let start =
        board.left().min(board.center().x - galley.size().x / 2.0).min(end - galley.size().x).max(pane.rect.left());
    let title_end = start + galley.size().x;
    painter.galley(pos2(start, baseline - galley.size().y), galley, colours.text);

    let Some(reading) = reading(pane.kind, inputs, &content) else { return };
    let galley = painter.layout_no_wrap(reading, FontId::proportional(theme::BODY_SIZE), colours.faint_text);
    let right = board.right().max(title_end + 14.0 + galley.size().x);
    if right <= end + 1.0 {
        painter.galley(
            Align2::RIGHT_BOTTOM.anchor_size(pos2(right, baseline), galley.size()).min,
            galley,
            colours.faint_text,
        );
    }
}

/// Describes the pixel under the pointer in this pane.
fn reading(kind: PaneKind, inputs: PaneInputs, content: &Content) -> Option<String> {
    let comparison = content.comparison?;
    let pixel = inputs.view.hovered().filter(|pixel| comparison.scene.grid.contains(*pixel) && kind.has_grid())?;
    let state = match kind {
        _ if !content.look.shows(Overlay::Pixels) => String::new(),
        PaneKind::Overlay => sides::who_lit(comparison, pixel),
        PaneKind::Side(side) => match comparison.canvas(side).get(pixel) {
            0 => "unlit".to_owned(),
            value if comparison.scene.settings.is_grey() => format!("{value} of 255"),
            _ => "lit".to_owned(),
        },
        PaneKind::Steps | PaneKind::CloseUp | PaneKind::FirstOctant | PaneKind::Code => String::new(),
    };
    Some(format!("{pixel} {state}"))
}

/// Shows the buttons that choose the second pane. Returns the x of their left edge, and the command of a clicked
/// button.
pub fn choices(ui: &mut Ui, pane: &Pane, content: &Content) -> (f32, Option<Command>) {
    let row = Rect { max: pos2(pane.outer.right(), pane.rect.top() - 2.0), ..pane.outer };
    let mut ui = ui.new_child(UiBuilder::new().max_rect(row).layout(Layout::right_to_left(Align::Center)));
    ui.spacing_mut().item_spacing.x = 2.0;
    ui.spacing_mut().button_padding.x = 5.0;
    let mut asked = None;
    for beside in content.choices_beside().into_iter().rev() {
        let command = Command::SecondPane(beside);
        let label = match (beside, content.scene.settings.against) {
            (SecondPane::Against, Against::Cpu(algorithm)) => algorithm.method().id.into(),
            _ => command.describe().label,
        };
        let response =
            ui.selectable_label(content.beside() == beside, RichText::new(label).size(theme::SMALL_SIZE + 1.0));
        // The button gives up the focus. Otherwise it would capture the arrow keys, which are used for stepping.
        asked = command_on_click(&ui, response.clone(), command).inspect(|_| response.surrender_focus()).or(asked);
    }
    (ui.min_rect().left() - 6.0, asked)
}
