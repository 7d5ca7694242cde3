//! `linelab identify`: what drew a picture.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;

use super::args::Format;
use super::failure::{Failure, Verdict, note};
use super::progress_bar::watching;
use super::scene_args::{SceneArgs, ShapeArgs};
use crate::identify::{CARD, CARD_SIDE, Identity, Match};
use crate::raster::{Line, Pixel, YAxis};
use crate::report::{self, shell_word};
use crate::scene::files::Kind;
use crate::scene::{Scene, Shape};

#[derive(Args)]
#[command(after_help = "Examples:
  linelab identify shot.png --line 2,3,14,9
  linelab identify shot.png lines.csv
  linelab identify --card > card.csv       lines to draw with any library; then:
  linelab identify card.png --card")]
pub struct IdentifyArgs {
    /// A PNG, BMP, PPM, PGM or TGA picture of lines
    #[arg(required_unless_present = "card")]
    picture: Option<PathBuf>,
    /// Print lines that tell all the conventions apart or, with a picture, take it to be of those
    #[arg(long, conflicts_with = "file")]
    card: bool,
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
    let card = CARD.map(|[x0, y0, x1, y1]| Shape::Line(Line::whole(x0, y0, x1, y1)));
    let Some(path) = &args.picture else {
        note(format_args!(
            "draw these lines on a {CARD_SIDE}×{CARD_SIDE} picture, and then run: linelab identify PICTURE --card"
        ));
        card.iter().try_for_each(|line| writeln!(out, "{}", line.numbers()))?;
        return Ok(Verdict::Done);
    };
    let opening = SceneArgs::of_picture(path, args.shapes.clone()).open()?;
    let mut scene = opening.scene;
    if args.card {
        scene.shapes = card.to_vec().into();
    } else if args.shapes.file.is_none() && args.shapes.given().is_empty() {
        scene.shapes = Vec::new().into();
    }
    let identity = watching(async |progress| Identity::of(&scene, progress).await)?;
    // Any other kind of file has settings of its own, which options could not all undo.
    let list = opening.source.filter(|source| source.kind == Kind::List && source.scene.shapes == scene.shapes);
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
        Format::Json => report::identity::json(out, &identity, opening.scale, command)?,
    }
    Ok(Verdict::failed_if(args.check && identity.best().wrong > 0))
}
