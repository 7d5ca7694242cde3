//! The Options tab: the grid, the overlays, and the OpenGL settings.

use egui::Ui;

use crate::app::commands::Command;
use crate::app::state::editor::Editor;
use crate::app::ui::buttons::checkbox;
use crate::app::ui::widgets::{Offer, choice, columns, number, offer, row, scrolling, small_text};
use crate::gpu::DriverInfo;
use crate::raster::rectangle::Caps;
use crate::raster::{Coord, Grid, Pixel, YAxis};
use crate::scene::look::{Overlay, Overlays};
use crate::scene::{Antialiasing, CircleMethod, Primitive, Scene, Settings, Target, limits};

pub fn show(ui: &mut Ui, editor: &mut Editor, overlays: Overlays, driver: &DriverInfo) -> Option<Command> {
    let [left, middle, ui] = &mut columns(ui, [0.32, 0.36, 0.32]);
    grid(left, &mut editor.scene, driver);
    scrolling(middle, |ui| opengl(ui, &mut editor.scene.settings, driver));
    let switches = egui::Grid::new("overlays").show(ui, |ui| {
        let others = Overlay::ALL.into_iter().filter(|overlay| *overlay != Overlay::Differences);
        let switch = |(overlay, index): (Overlay, u8)| {
            let asked = checkbox(ui, overlays.has(overlay), Command::Toggle(overlay));
            if index % 2 == 1 {
                ui.end_row();
            }
            asked
        };
        others.zip(0..).filter_map(switch).last()
    });
    ui.separator();
    circles(ui, &mut editor.scene.settings);
    switches.inner
}

fn grid(ui: &mut Ui, scene: &mut Scene, driver: &DriverInfo) {
    let Grid { width, height, .. } = scene.grid;
    let sides = 1.0..=f64::from(limits::GRID_SIDE.min(driver.max_side));
    let size = row(ui, "Grid size", |ui| {
        [("Grid width", width), ("Grid height", height)]
            .map(|(name, side)| number(ui, name, side.into(), sides.clone(), 1.0).map_or(side, |side| side as u32))
    });
    let origin = origin(ui, "Origin", ["Origin x", "Origin y"], scene.grid.origin);
    let resized = Grid::centred(size[0], size[1]);
    let stays_centred = scene.grid == Grid::centred(width, height) && origin == scene.grid.origin;
    scene.grid = if stays_centred { resized } else { Grid { origin, ..resized } };
    small_text(ui, format!("The origin is the {} pixel.", scene.settings.y_axis.origin_corner()));
    let mut is_down = scene.settings.y_axis == YAxis::Down;
    ui.checkbox(&mut is_down, "y counts down")
        .on_hover_text("Rows are counted from the top, as with glOrtho(0, w, h, 0, …)");
    scene.settings.y_axis = if is_down { YAxis::Down } else { YAxis::Up };
    ui.horizontal(|ui| {
        if ui.button("17×9").on_hover_text("Use the classroom grid").clicked() {
            scene.grid = Grid::CLASSROOM;
        }
        if ui.button("Fit to shapes").on_hover_text("Use the smallest grid that contains every shape").clicked() {
            scene.fit_grid();
        }
    });
}

fn opengl(ui: &mut Ui, settings: &mut Settings, driver: &DriverInfo) {
    row(ui, "Draw into", |ui| {
        for target in Target::ALL {
            let lack = match target {
                Target::Window => driver.lacks_window(settings.antialiasing),
                Target::Texture => None,
            };
            let is_chosen = driver.target(settings.target, settings.antialiasing) == target;
            let button =
                ui.add_enabled(lack.is_none(), egui::RadioButton::new(is_chosen, format!("a {}", target.noun())));
            let reason = format!("Not available: {}", lack.unwrap_or_default());
            if button.on_hover_text(target.summary()).on_disabled_hover_text(reason).clicked() {
                settings.target = target;
            }
        }
    });
    window(ui, &mut settings.window, driver);
    row(ui, "GL offset", |ui| {
        let offsets = [
            (Coord::HALF, "Integer coordinates are at pixel centres"),
            (Settings::THREE_EIGHTHS, "Integer coordinates are inside a pixel, but not at its centre or on its edge"),
            (Coord::ZERO, "Integer coordinates are at pixel corners, as in a program that adds no offset"),
        ];
        for (offset, tooltip) in offsets {
            ui.radio_value(&mut settings.gl_offset, offset, offset.to_string()).on_hover_text(tooltip);
        }
        if offsets.iter().all(|(offset, _)| *offset != settings.gl_offset) {
            _ = ui.radio(true, settings.gl_offset.to_string());
        }
    });
    width(ui, settings, driver);
    if settings.has_rectangles() {
        row(ui, "Caps", |ui| {
            for caps in Caps::ALL {
                ui.radio_value(&mut settings.caps, caps, caps.id()).on_hover_text(caps.summary());
            }
        });
    }
    if settings.primitive == Primitive::Lines {
        antialiasing(ui, settings, driver);
    }
}

fn width(ui: &mut Ui, settings: &mut Settings, driver: &DriverInfo) {
    let widths = match settings.primitive {
        Primitive::Lines => driver.widths(settings.antialiasing),
        Primitive::Triangles => limits::WIDTH,
    };
    let widths = widths.start().max(*limits::WIDTH.start())..=widths.end().min(*limits::WIDTH.end());
    row(ui, "Width", |ui| {
        let has_choice = widths.start() < widths.end();
        let step = if settings.antialiasing == Antialiasing::Off && !settings.has_rectangles() { 1.0 } else { 0.25 };
        let field = ui.add_enabled_ui(has_choice, |ui| number(ui, "Line width", settings.width.to_f64(), widths, step));
        settings.width = field.inner.map_or(settings.width, Coord::saturating);
        let mut is_triangles = settings.primitive == Primitive::Triangles;
        let label = if has_choice { "as triangles" } else { "wider, as triangles" };
        if ui.checkbox(&mut is_triangles, label).on_hover_text(Primitive::Triangles.summary()).changed() {
            settings.set_primitive(if is_triangles { Primitive::Triangles } else { Primitive::Lines });
            let widths = driver.widths(Antialiasing::Off);
            if !is_triangles && !widths.contains(&settings.whole_width().into()) {
                settings.width = Coord::saturating(*widths.end());
            }
        }
    });
}

fn antialiasing(ui: &mut Ui, settings: &mut Settings, driver: &DriverInfo) {
    let modes = [Antialiasing::Off, Antialiasing::Smooth].into_iter().chain([2, 4, 8, 16].map(Antialiasing::Msaa));
    let offers = modes.map(|mode| {
        let (label, meaning) = match mode {
            Antialiasing::Off => ("off".to_owned(), "The diamond-exit rule turns each pixel fully on or off"),
            Antialiasing::Smooth => {
                ("GL_LINE_SMOOTH".to_owned(), "A pixel's brightness is the part of it that the line's rectangle covers")
            }
            Antialiasing::Msaa(samples) => {
                (format!("MSAA, {samples} samples"), "Each sample point is tested against the line's rectangle")
            }
        };
        let lack = driver.lacks(mode);
        Offer {
            is_enabled: lack.is_none(),
            ..offer(mode, label, lack.map_or(meaning.to_owned(), |reason| format!("Not available: {reason}")))
        }
    });
    let mut antialiasing = settings.antialiasing;
    row(ui, "Antialias", |ui| choice(ui, "Antialiasing", &mut antialiasing, offers));
    if antialiasing != settings.antialiasing {
        settings.set_antialiasing(antialiasing);
    }
    row(ui, "Tolerance", |ui| {
        let tolerance = ui.add_enabled_ui(settings.is_grey(), |ui| {
            number(ui, "Tolerance", settings.tolerance.into(), 0.0..=255.0, 1.0)
        });
        settings.tolerance = tolerance.inner.map_or(settings.tolerance, |value| value as u8);
        small_text(ui, "of 255, for greys");
    });
    if settings.is_grey() {
        small_text(ui, "Overlay (O) is a heat map of the difference.");
    }
}

fn window(ui: &mut Ui, window: &mut Option<Grid>, driver: &DriverInfo) {
    row(ui, "Window", |ui| {
        let mut is_given = window.is_some();
        let switch = ui.checkbox(&mut is_given, if window.is_some() { "" } else { "Use my program's size" });
        let switch = switch.accessible_name("Use my program's size");
        if switch.on_hover_text("Draw with your program's viewport, and the matrix of glOrtho").changed() {
            *window = is_given.then_some(Grid::from_zero([800, 600]));
        }
        if let Some(Grid { width, height, .. }) = window {
            for (name, side) in [("Window width", width), ("Window height", height)] {
                let sides = 1.0..=f64::from(driver.max_side);
                *side = number(ui, name, (*side).into(), sides, 1.0).map_or(*side, |side| side as u32);
            }
        }
    });
    if let Some(window) = window {
        window.origin = origin(ui, "Starts at", ["Window origin x", "Window origin y"], window.origin);
    }
}

fn origin(ui: &mut Ui, caption: &str, names: [&str; 2], Pixel { x, y }: Pixel) -> Pixel {
    let limit = f64::from(Coord::LIMIT);
    let [x, y] = row(ui, caption, |ui| {
        [(names[0], x), (names[1], y)]
            .map(|(name, value)| number(ui, name, value.into(), -limit..=limit, 1.0).map_or(value, |new| new as i32))
    });
    Pixel::new(x, y)
}

fn circles(ui: &mut Ui, settings: &mut Settings) {
    ui.horizontal(|ui| {
        ui.label("Sides of a GPU circle");
        let range = f64::from(*limits::SIDES.start())..=f64::from(*limits::SIDES.end());
        settings.sides =
            number(ui, "Sides", settings.sides.into(), range, 1.0).map_or(settings.sides, |sides| sides as u32);
    });
    let mut is_polygon = settings.circles == CircleMethod::Polygon;
    ui.checkbox(&mut is_polygon, "Polygon on the CPU too")
        .on_hover_text("Draw the same polygon with the line algorithm, not a circle");
    settings.circles = if is_polygon { CircleMethod::Polygon } else { CircleMethod::Round };
}
