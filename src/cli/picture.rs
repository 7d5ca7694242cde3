//! The options that save a picture of the panes.

use std::path::PathBuf;

use clap::Args;

use super::choices::one_of;
use super::failure::{Failure, note};
use crate::report::PictureFormat;
use crate::report::page::Page;
use crate::scene::files;
use crate::scene::look::{Overlay, Panes, ViewSettings};

#[derive(Args)]
#[command(next_help_heading = "Picture")]
pub struct PictureArgs {
    /// Also save the panes as a PNG picture
    #[arg(long, value_name = "FILE")]
    png: Option<PathBuf>,
    /// Also save the panes as an SVG picture
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Which panes to include in the picture
    #[arg(long, value_parser = one_of(Panes::PICTURES.into(), Panes::id, |_| None))]
    pub panes: Option<Panes>,
    /// Extra overlays to draw on the panes
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = one_of(Overlay::ALL.into(), Overlay::id, |_| None))]
    overlays: Vec<Overlay>,
}

impl PictureArgs {
    pub fn is_wanted(&self) -> bool {
        self.png.is_some() || self.svg.is_some()
    }

    pub fn apply(&self, mut look: ViewSettings) -> ViewSettings {
        self.overlays.iter().for_each(|overlay| look.overlays.set(*overlay, true));
        ViewSettings {
            panes: self.panes.or(Some(look.panes).filter(|own| *own != Panes::None)).unwrap_or_default(),
            ..look
        }
    }

    pub fn write(&self, page: &Page) -> Result<(), Failure> {
        for (path, format) in [(&self.png, PictureFormat::Png), (&self.svg, PictureFormat::Svg)] {
            if let Some(path) = path {
                files::write(path, |file| page.write(file, format))?;
                page.caveat(format).into_iter().for_each(note);
            }
        }
        Ok(())
    }
}
