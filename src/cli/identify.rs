//! `linelab identify`: finds out what drew a picture.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;

use super::choices::Format;
use super::failure::{Failure, Verdict, note};
use super::progress_bar::with_progress_bar;
use super::scene_args::{SceneArgs, ShapeArgs};
use crate::gpu::{Api, Driver, Gpu};
use crate::identify::{Identity, Match, card};
use crate::raster::{Coord, Pixel, YAxis};
use crate::report::{self, shell_word};
use crate::scene::files::Kind;
use crate::scene::{Scene, parse};

#[derive(Args)]
#[command(after_help = "Examples:
  linelab identify shot.png --line 2,3,14,9
  linelab identify shot.png lines.csv
  linelab identify --card > card.csv       lines to draw with any library; then:
  linelab identify card.png --card")]
pub struct IdentifyArgs {
    /// A screenshot of the lines: PNG, GIF, WebP, BMP, PPM, PGM or TGA
    #[arg(required_unless_present = "card")]
    picture: Option<PathBuf>,
    /// Print test lines that tell all conventions apart; with a picture, assume it shows those lines
    #[arg(long, conflicts_with = "file")]
    card: bool,
    /// The width that the lines were drawn with [default: found from the picture]
    #[arg(long, value_name = "W", allow_hyphen_values = true, value_parser = parse::coord)]
    width: Option<Coord>,
    /// How to print the result
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Exit with status 1 if nothing matches exactly
    #[arg(long)]
    check: bool,
    #[command(flatten)]
    shapes: ShapeArgs,
}

pub fn run(args: &IdentifyArgs, out: &mut dyn Write) -> Result<Verdict, Failure> {
    let Some(path) = &args.picture else {
        note(format_args!(
            "draw these lines on a {0}×{0} picture, and then run: linelab identify PICTURE --card",
            card::SIDE
        ));
        card::shapes().iter().try_for_each(|line| writeln!(out, "{}", line.numbers()))?;
        return Ok(Verdict::Done);
    };
    let opening = SceneArgs::of_picture(path, args.shapes.clone(), args.width).open_shapes()?;
    let mut scene = opening.scene;
    if args.shapes.file.is_none() && args.shapes.given().is_empty() {
        scene.shapes = Vec::new().into();
    }
    let gpu = Gpu::headless(Api::Any)
        .inspect_err(|_| note("OpenGL is not available, so the picture is not compared with OpenGL's lines"))
        .ok();
    let driver = gpu.as_ref().map(|gpu| gpu as &dyn Driver);
    let identity = with_progress_bar(async |progress| {
        if args.card {
            Identity::of_card(&scene, driver, progress).await
        } else {
            Identity::of(&scene, driver, progress).await
        }
    })?;
    // The suggested command names the file only if it is a line list. Other kinds of file have their own
    // settings, and options cannot undo all of them.
    let list =
        opening.source.filter(|source| source.kind == Kind::List && source.scene.shapes == identity.scene.shapes);
    let lines = list.map_or_else(|| identity.scene.shape_arguments().collect(), |source| source.arguments());
    let command = |found: &Match| {
        let Scene { grid, mut settings, .. } = found.applied_to(&identity.scene);
        let flip = (settings.y_axis == YAxis::Up).then(|| "--y-up".to_owned());
        settings.y_axis = YAxis::Up;
        let origin = (grid.origin != Pixel::default()).then(|| format!("--origin {},{}", grid.origin.x, grid.origin.y));
        let words: Vec<_> = lines.iter().cloned().chain(flip).chain(origin).chain(settings.arguments()).collect();
        format!("linelab --pixels {} {}", shell_word(path), words.join(" "))
    };
    match args.format {
        Format::Text => report::identity::text(out, &identity, command)?,
        Format::Json => report::identity::json(out, &identity, command)?,
    }
    Ok(Verdict::failed_if(args.check && identity.best().wrong > 0))
}
