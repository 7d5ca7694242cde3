//! Keyboard shortcuts: which command a key press runs, and the name of each shortcut on this system.

use egui::{Event, Id, Key, Modifiers};

use super::Command;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shortcut {
    key: Key,
    modifiers: Modifiers,
    scope: Scope,
}

/// The mode in which a shortcut works. If two shortcuts have the same key, the one whose scope is later in this list
/// wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scope {
    Anywhere,
    Stepping,
    Presenting,
    /// A lesson is being presented. The keys that a presentation clicker sends then go forward and back.
    Slides,
}

/// The current mode of the window, which decides which scopes are active.
#[derive(Clone, Copy)]
pub struct KeyContext {
    pub is_stepping: bool,
    pub is_presenting: bool,
    pub has_lesson: bool,
}

impl KeyContext {
    fn is_in(self, scope: Scope) -> bool {
        match scope {
            Scope::Anywhere => true,
            Scope::Stepping => self.is_stepping,
            Scope::Presenting => self.is_presenting,
            Scope::Slides => self.is_presenting && self.has_lesson,
        }
    }
}

impl Shortcut {
    pub fn new(key: Key) -> Self {
        Self { key, modifiers: Modifiers::NONE, scope: Scope::Anywhere }
    }

    /// A shortcut with Ctrl, or with Cmd on a Mac.
    pub fn command(key: Key) -> Self {
        Self { modifiers: Modifiers::COMMAND, ..Self::new(key) }
    }

    pub fn shift(self) -> Self {
        Self { modifiers: self.modifiers | Modifiers::SHIFT, ..self }
    }

    pub fn alt(self) -> Self {
        Self { modifiers: self.modifiers | Modifiers::ALT, ..self }
    }

    pub fn within(self, scope: Scope) -> Self {
        Self { scope, ..self }
    }

    /// An extra Shift or Alt is allowed, because some keyboard layouts need them to type `?`, `[` or a digit.
    fn matches(self, key: Key, down: Modifiers) -> bool {
        let wanted = self.modifiers;
        self.key == key && wanted.command == down.command && (down.shift || !wanted.shift) && (down.alt || !wanted.alt)
    }

    /// If several shortcuts match a key press, the most specific one wins. That is the one with the highest rank.
    fn rank(self) -> impl Ord {
        (self.modifiers.alt, self.modifiers.shift, self.scope)
    }

    fn name(self, is_mac: bool) -> String {
        let modifiers = [
            (self.modifiers.command, if is_mac { "Cmd+" } else { "Ctrl+" }),
            (self.modifiers.alt, if is_mac { "Option+" } else { "Alt+" }),
            (self.modifiers.shift, "Shift+"),
        ];
        let key = match self.key {
            Key::ArrowLeft => "←",
            Key::ArrowRight => "→",
            Key::ArrowUp => "↑",
            Key::ArrowDown => "↓",
            Key::PageDown => "PgDn",
            Key::PageUp => "PgUp",
            Key::Escape => "Esc",
            key => key.symbol_or_name(),
        };
        modifiers.into_iter().filter_map(|(is_held, name)| is_held.then_some(name)).chain([key]).collect()
    }
}

/// The names of a command's shortcuts on this system. The main shortcut is first.
pub fn key_names(context: &egui::Context, command: &Command) -> Vec<String> {
    command.describe().shortcuts.iter().map(|shortcut| shortcut.name(context.os().is_mac())).collect()
}

/// The commands whose shortcuts were pressed in this frame.
pub fn pressed(context: &egui::Context, situation: KeyContext) -> Vec<Command> {
    if context.any_popup_open() || egui::Popup::is_any_open(context) {
        return Vec::new();
    }
    // Esc has already removed the focus from the text field, so we also check whether the user was typing in the
    // previous frame.
    let is_typing =
        context.text_edit_focused() || context.data(|data| data.get_temp(Id::unique(WAS_TYPING)) == Some(true));
    // The clicker must still work after a lecturer has edited a slide's code.
    let is_clicker = |key| situation.is_in(Scope::Slides) && matches!(key, Key::PageDown | Key::PageUp);
    let has_focus = context.memory(|memory| memory.focused().is_some());
    let meaning = |event: &Event| match *event {
        Event::Key { key, pressed: true, modifiers, .. } if !(has_focus && is_for_controls(key)) => {
            meaning(key, modifiers, situation)
                .filter(|command| !is_typing || works_while_typing(command) || is_clicker(key))
        }
        _ => None,
    };
    context.input(|input| input.events.iter().filter_map(meaning).collect())
}

const WAS_TYPING: &str = "was typing";

/// Records whether the user is typing. Call this at the end of each frame.
pub fn note_focus(context: &egui::Context) {
    let is_typing = context.text_edit_focused();
    context.data_mut(|data| data.insert_temp(Id::unique(WAS_TYPING), is_typing));
}

/// These shortcuts use Ctrl or Cmd, and a text field does not use them.
fn works_while_typing(command: &Command) -> bool {
    matches!(command, Command::Save | Command::SaveAs | Command::RunCode)
}

/// A control that has the focus uses these keys itself.
fn is_for_controls(key: Key) -> bool {
    use Key::{ArrowDown, ArrowLeft, ArrowRight, ArrowUp, End, Escape, Home, Space};
    [ArrowLeft, ArrowRight, ArrowUp, ArrowDown, Space, Escape, Home, End].contains(&key)
}

fn meaning(key: Key, modifiers: Modifiers, situation: KeyContext) -> Option<Command> {
    let applies = |shortcut: &Shortcut| shortcut.matches(key, modifiers) && situation.is_in(shortcut.scope);
    let ranked = Command::keyed().filter_map(|command| {
        Some((command.describe().shortcuts.into_iter().filter(applies).map(Shortcut::rank).max()?, command))
    });
    ranked.max_by(|a, b| a.0.cmp(&b.0)).map(|(_, command)| command)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_shortcut_means_its_own_command() {
        for command in Command::keyed() {
            let shortcuts = command.describe().shortcuts;
            assert!(!shortcuts.is_empty(), "{command:?}");
            for Shortcut { key, modifiers, scope } in shortcuts {
                let situation = KeyContext {
                    is_stepping: scope == Scope::Stepping,
                    is_presenting: scope >= Scope::Presenting,
                    has_lesson: scope == Scope::Slides,
                };
                assert_eq!(meaning(key, modifiers, situation), Some(command.clone()));
            }
        }
    }
}
