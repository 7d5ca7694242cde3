//! The options of every command that opens a window or a context.

use clap::{Args, ValueEnum};

use crate::app::{self, Launch};
use crate::gpu::Api;
use crate::scene::Scene;

#[derive(Args)]
pub struct GlArgs {
    /// Use OpenGL ES 3.0 even where OpenGL 3.3 is available
    #[arg(long)]
    gles: bool,
}

impl GlArgs {
    pub fn api(&self) -> Api {
        if self.gles { Api::Es } else { Api::Any }
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum Theme {
    System,
    Light,
    Dark,
}

#[derive(Args)]
pub struct LookArgs {
    /// The window's colours [default: the last choice in the View menu]
    #[arg(long, value_enum)]
    theme: Option<Theme>,
    #[command(flatten)]
    pub gl: GlArgs,
}

impl LookArgs {
    pub fn launch(&self, scene: Scene) -> Launch {
        let theme = self.theme.map(|theme| match theme {
            Theme::System => egui::ThemePreference::System,
            Theme::Light => egui::ThemePreference::Light,
            Theme::Dark => egui::ThemePreference::Dark,
        });
        Launch { theme, api: self.gl.api(), state_folder: app::state_folder(), ..Launch::new(scene) }
    }
}
