//! What the window opens with.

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
    /// Where unsaved work is kept.
    pub state_folder: Option<PathBuf>,
    pub lab: Option<Watched>,
    /// The user has asked for the scene's code to run.
    pub runs_code: bool,
    /// Without this, the window has the colours that were last chosen.
    pub theme: Option<egui::ThemePreference>,
    pub api: Api,
    /// The shell fills this in, once it has a window for them to belong to.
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
