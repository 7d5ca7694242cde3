//! Small settings that are saved between runs, in the state folder or in the browser's storage.

use std::path::PathBuf;

use egui::ThemePreference;

use crate::app::system;

const THEME: &str = "theme.txt";
const THEMES: [(ThemePreference, &str); 3] =
    [(ThemePreference::System, "system"), (ThemePreference::Light, "light"), (ThemePreference::Dark, "dark")];

#[derive(Clone)]
pub struct Memory {
    /// On the desktop, nothing is saved if this is `None`.
    pub folder: Option<PathBuf>,
}

impl Memory {
    pub fn recall(&self, name: &str) -> Option<String> {
        system::recall(self.folder.as_deref(), name)
    }

    pub fn keep(&self, name: &str, text: &str) -> Result<(), String> {
        system::keep(self.folder.as_deref(), name, text)
    }

    pub fn theme(&self) -> Option<ThemePreference> {
        let text = self.recall(THEME)?;
        THEMES.into_iter().find(|(_, name)| *name == text.trim()).map(|(theme, _)| theme)
    }

    pub fn keep_theme(&self, theme: ThemePreference) -> Result<(), String> {
        THEMES.into_iter().filter(|(own, _)| *own == theme).try_for_each(|(_, name)| self.keep(THEME, name))
    }
}
