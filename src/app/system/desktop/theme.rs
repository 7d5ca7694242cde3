//! The desktop's light or dark preference on Linux, where winit does not report it.

use std::process::{Command, Stdio};
use std::sync::mpsc::{Receiver, channel};

use egui::Theme;

/// Asks the desktop for its theme on a new thread, and applies the theme. The receiver gets a message when this is
/// done.
pub fn follow_theme(context: &egui::Context) -> Receiver<()> {
    let (done, receiver) = channel();
    let context = context.clone();
    if super::IS_FREEDESKTOP {
        std::thread::spawn(move || {
            let theme = from_environment().or_else(from_portal).or_else(from_gsettings).unwrap_or(Theme::Light);
            if context.options_mut(|options| std::mem::replace(&mut options.fallback_theme, theme)) != theme {
                context.request_repaint();
            }
            done.send(()).ok();
        });
    }
    receiver
}

fn named(name: &str) -> Theme {
    Theme::from_dark_mode(name.to_lowercase().contains("dark"))
}

fn from_environment() -> Option<Theme> {
    std::env::var("GTK_THEME").ok().map(|name| named(&name))
}

fn from_portal() -> Option<Theme> {
    // Without a bus, dbus-send would start one.
    std::env::var_os("DBUS_SESSION_BUS_ADDRESS")?;
    let reply = output(
        "dbus-send --session --print-reply=literal --reply-timeout=1000 --dest=org.freedesktop.portal.Desktop \
         /org/freedesktop/portal/desktop org.freedesktop.portal.Settings.Read \
         string:org.freedesktop.appearance string:color-scheme",
    )?;
    match reply.split_whitespace().last()? {
        "1" => Some(Theme::Dark),
        "2" => Some(Theme::Light),
        _ => None,
    }
}

fn from_gsettings() -> Option<Theme> {
    let setting = |key| output(&format!("gsettings get org.gnome.desktop.interface {key}"));
    setting("color-scheme")
        .filter(|scheme| scheme.contains("prefer"))
        .or_else(|| setting("gtk-theme"))
        .map(|name| named(&name))
}

fn output(command: &str) -> Option<String> {
    let mut words = command.split_whitespace();
    let output = Command::new(words.next()?).args(words).stdin(Stdio::null()).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).into_owned())
}
