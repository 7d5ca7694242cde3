//! Colours, fonts and spacing.

use egui::{Color32, FontDefinitions, FontFamily, FontId, Stroke, TextStyle, Theme, Ui, vec2};

use crate::compare::Side;
use crate::report::palette::{Colour, Palette};

pub const BODY_SIZE: f32 = 15.0;
pub const SMALL_SIZE: f32 = 13.0;
pub const SENTENCE_SIZE: f32 = 16.0;
/// The height of a row of a table or of pseudo-code.
pub const ROW_HEIGHT: f32 = 19.0;

pub fn palette(ui: &Ui) -> &'static Palette {
    palette_for(Theme::from_dark_mode(ui.visuals().dark_mode))
}

fn palette_for(theme: Theme) -> &'static Palette {
    match theme {
        Theme::Light => &Palette::LIGHT,
        Theme::Dark => &Palette::DARK,
    }
}

pub fn colour(Colour { rgb: [red, green, blue], alpha }: Colour) -> Color32 {
    Color32::from_rgba_unmultiplied(red, green, blue, alpha)
}

/// The palette, converted to egui's colour type.
#[derive(Clone, Copy)]
pub struct Colours {
    pub paper: Color32,
    pub grid_line: Color32,
    pub axis_line: Color32,
    pub text: Color32,
    pub faint_text: Color32,

    pub true_line: Color32,
    sides: [Color32; 2],

    pub accent: Color32,
    pub error: Color32,
}

impl Colours {
    pub fn of(ui: &Ui) -> Self {
        Self::new(Theme::from_dark_mode(ui.visuals().dark_mode))
    }

    fn new(theme: Theme) -> Self {
        let palette = palette_for(theme);
        Self {
            paper: colour(palette.paper),
            grid_line: colour(palette.grid_line),
            axis_line: colour(palette.axis_line),
            text: colour(palette.text),
            faint_text: colour(palette.faint_text),

            true_line: colour(palette.true_line),
            sides: Side::BOTH.map(|side| colour(palette.side(side))),
            accent: colour(palette.accent),
            error: colour(palette.error),
        }
    }

    pub fn side(&self, side: Side) -> Color32 {
        self.sides[side as usize]
    }
}

/// The colours of highlighted code.
pub struct CodeColours {
    pub keyword: Color32,
    pub function: Color32,
    pub number: Color32,
    pub comment: Color32,
}

impl CodeColours {
    pub fn of(ui: &Ui) -> Self {
        let [keyword, function, number, comment] = if ui.visuals().dark_mode {
            [(214, 160, 255), (125, 190, 255), (255, 184, 108), (140, 200, 150)]
        } else {
            [(128, 30, 170), (10, 80, 170), (165, 70, 0), (40, 110, 60)]
        }
        .map(|(red, green, blue)| Color32::from_rgb(red, green, blue));
        Self { keyword, function, number, comment }
    }
}

pub fn install(context: &egui::Context) {
    // The proportional font has no arrows or mathematical signs; the monospaced one does.
    let mut fonts = FontDefinitions::default();
    let monospaced = fonts.families[&FontFamily::Monospace].clone();
    fonts.families.entry(FontFamily::Proportional).or_default().extend(monospaced);
    context.set_fonts(fonts);
    context.add_font_provider(std::sync::Arc::new(|request: &egui::epaint::text::FallbackRequest<'_>| {
        let (name, data) = crate::app::system::font_with(request.cluster.chars().next()?)?;
        Some(egui::epaint::text::FontInsert::new(&name, data, Vec::new()))
    }));
    context.options_mut(|options| options.fallback_theme = Theme::Light);
    for theme in [Theme::Light, Theme::Dark] {
        context.style_mut_of(theme, |style| restyle(style, theme));
    }
}

fn restyle(style: &mut egui::Style, theme: Theme) {
    style.text_styles = [
        (TextStyle::Small, FontId::proportional(SMALL_SIZE)),
        (TextStyle::Body, FontId::proportional(BODY_SIZE)),
        (TextStyle::Button, FontId::proportional(BODY_SIZE)),
        (TextStyle::Heading, FontId::proportional(18.0)),
        (TextStyle::Monospace, FontId::monospace(SMALL_SIZE)),
    ]
    .into();
    style.spacing.item_spacing = vec2(7.0, 5.0);
    style.spacing.button_padding = vec2(8.0, 3.0);
    style.spacing.interact_size = vec2(40.0, 23.0);
    style.spacing.combo_height = 420.0;
    style.spacing.scroll = egui::style::ScrollStyle::solid();
    style.interaction.selectable_labels = false;

    // egui's own greys are too faint for a projector.
    let (colours, visuals) = (Colours::new(theme), &mut style.visuals);
    let [panel, control, selection] = match theme {
        Theme::Light => [(241, 243, 247), (220, 225, 233), (186, 230, 214)],
        Theme::Dark => [(27, 31, 38), (54, 61, 73), (20, 92, 72)],
    }
    .map(|(red, green, blue)| Color32::from_rgb(red, green, blue));
    (visuals.panel_fill, visuals.window_fill) = (panel, panel);
    visuals.weak_text_color = Some(colours.faint_text);
    visuals.error_fg_color = colours.error;
    visuals.selection.bg_fill = selection;
    visuals.selection.stroke = Stroke::new(1.0, colours.text);
    visuals.widgets.noninteractive.fg_stroke.color = colours.text;
    visuals.widgets.noninteractive.bg_stroke.color = colours.grid_line;
    visuals.widgets.inactive.fg_stroke.color = colours.text;
    visuals.widgets.inactive.bg_stroke = Stroke::new(1.0, colours.axis_line.gamma_multiply(0.55));
    (visuals.widgets.inactive.bg_fill, visuals.widgets.inactive.weak_bg_fill) = (control, control);
}
