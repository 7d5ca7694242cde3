//! The settings that the window starts with.

use std::path::PathBuf;

use crate::app::state::source::Source;
use crate::app::state::student::Watched;
use crate::app::system::Dialogs;
use crate::gpu::Api;
use crate::scene::Scene;
use crate::scene::lesson::Bookmark;

pub struct Launch {
    pub scene: Scene,
    /// The lesson that the scene is from.
    pub bookmark: Option<Bookmark>,
    pub source: Option<Source>,
    /// The folder for backups of unsaved work.
    pub state_folder: Option<PathBuf>,
    pub lab: Option<Watched>,
    /// The user has asked for the scene's code to run.
    pub runs_code: bool,
    /// If this is `None`, the window uses the theme that the user last chose.
    pub theme: Option<egui::ThemePreference>,
    pub api: Api,
    /// The shell sets this after it has created the window, because a dialog needs a parent window.
    pub dialogs: Dialogs,
}

impl Launch {
    pub fn new(scene: Scene) -> Self {
        Self {
            scene,
            bookmark: None,
            source: None,
            lab: None,
            runs_code: false,
            state_folder: None,
            theme: None,
            api: Api::Any,
            dialogs: Dialogs::default(),
        }
    }
}
