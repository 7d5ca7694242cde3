//! The system's own dialogs for choosing a file.

use std::future::Future;

use std::pin::Pin;
use std::time::{Duration, Instant};

use rfd::{AsyncFileDialog, FileHandle};
use winit::window::Window;

use crate::app::system::{Answer, Request};

/// Opens file dialogs. The default value cannot show any.
#[derive(Clone, Default)]
pub struct Dialogs(Option<AsyncFileDialog>);

impl Dialogs {
    pub fn over(window: &Window) -> Self {
        Self(Some(AsyncFileDialog::new().set_parent(window)))
    }

    /// Opens a dialog. macOS allows this only on the main thread. The returned function waits for the answer, and is
    /// called on another thread.
    pub fn open(&self, request: &Request) -> impl FnOnce() -> Answer + Send + use<> {
        let opened = Instant::now();
        let answer = self.0.clone().map(|dialog| -> Pin<Box<dyn Future<Output = Option<FileHandle>> + Send>> {
            let dialog = dialog.set_title(request.title).set_directory(request.folder);
            let filtered =
                |dialog: AsyncFileDialog| dialog.add_filter(request.extensions.join(", "), request.extensions);
            // linelab recognises a file by its contents, so the user must be able to open one with any extension.
            match request.new_name {
                Some(name) => Box::pin(filtered(dialog).set_file_name(name).save_file()),
                // On macOS, rfd merges all the filters into one, so "All files" would have no effect.
                None if cfg!(target_os = "macos") => Box::pin(dialog.pick_file()),
                None => Box::pin(filtered(dialog).add_filter("All files", &["*"]).pick_file()),
            }
        });
        move || match answer.map(pollster::block_on) {
            Some(Some(file)) => Answer::Chosen(file.into()),
            Some(None) if was_shown(opened.elapsed()) => Answer::Cancelled,
            Some(None) | None => Answer::Unavailable,
        }
    }
}

/// Was a dialog really shown? rfd tries the desktop portal and then zenity. If it finds neither, it gives the same
/// result as for Cancel. A user needs time to press Cancel, so a very fast answer without zenity means that there was
/// no dialog.
fn was_shown(answered_after: Duration) -> bool {
    let has_zenity = || {
        std::env::var_os("PATH")
            .is_some_and(|path| std::env::split_paths(&path).any(|folder| folder.join("zenity").is_file()))
    };
    !super::IS_FREEDESKTOP || answered_after > Duration::from_secs(1) || has_zenity()
}
