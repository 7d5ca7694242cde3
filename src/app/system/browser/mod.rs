//! The system functions for a web page. The user chooses or drops a file to open it, and a saved file is downloaded.

mod python;

use std::cell::Cell;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

pub use python::{CODE_RIGHTS, interpreter, interpreter_for_checking, python_progress};

use super::{Answer, Request};
use crate::progress::Progress;
use crate::scene::files::{self, Document, Hints, Opened};

/// The largest file that can be opened. The page does not respond while it reads a file.
pub const MAX_BYTES: usize = 32 << 20;

/// The functions of `web/page.js`.
pub mod page {
    use wasm_bindgen::prelude::*;
    use web_sys::{HtmlCanvasElement, WebGl2RenderingContext};

    #[wasm_bindgen(raw_module = "./page.js")]
    extern "C" {
        pub fn canvas(id: &str) -> HtmlCanvasElement;
        pub fn context(id: &str) -> WebGl2RenderingContext;
        pub fn listen(on_file: JsValue, on_link: JsValue, on_answer: JsValue, max_bytes: usize);
        #[wasm_bindgen(js_name = listenToClipboard)]
        pub fn listen_to_clipboard(on_paste: JsValue);
        #[wasm_bindgen(js_name = userAgent)]
        pub fn user_agent() -> String;
        pub fn announce(text: &str);
        pub fn ask(text: &str, is_code: bool);
        pub fn resize(width: u32, height: u32);
        pub fn painted(title: &str);
        pub fn fail(reason: &str);
        pub fn copy(text: &str);
        pub fn visit(address: &str);
        pub fn address() -> String;
        #[wasm_bindgen(js_name = setLink)]
        pub fn set_link(link: Option<String>, keeps_last: bool);
        pub fn recall(name: &str) -> Option<String>;
        pub fn keep(name: &str, text: &str) -> bool;
        #[wasm_bindgen(js_name = isForTouch)]
        pub fn is_for_touch() -> bool;
        pub fn choose();
        pub fn download(name: &str, bytes: &[u8]);
    }
}

thread_local! {
    static RECEIVED: Cell<Vec<u8>> = Cell::default();
}

#[derive(Clone, Default)]
pub struct Dialogs;

impl Dialogs {
    /// A chosen file arrives later, in the same way as a dropped file. For a download, the browser itself asks where to
    /// save it.
    #[expect(clippy::unused_self, reason = "the signature must match the desktop version")]
    pub fn open(&self, request: &Request) -> impl FnOnce() -> Answer + Send + use<> {
        let name = request.new_name.map(PathBuf::from);
        if name.is_none() {
            page::choose();
        }
        move || name.map_or(Answer::Cancelled, Answer::Chosen)
    }
}

pub fn state_folder() -> Option<PathBuf> {
    None
}

#[expect(clippy::unnecessary_wraps, reason = "the signature must match the desktop version")]
pub fn web_address() -> Option<String> {
    Some(page::address())
}

/// Holds the contents of the next file to be opened.
pub fn receive(bytes: Vec<u8>) {
    RECEIVED.set(bytes);
}

pub fn open(path: &Path, progress: &Progress) -> Result<Opened, String> {
    match RECEIVED.take() {
        bytes if bytes.len() > MAX_BYTES => {
            Err(format!("{}: the file is larger than the browser's limit of {} MiB", path.display(), MAX_BYTES >> 20))
        }
        bytes => files::open_bytes(path, &bytes, Hints::default(), progress).map_err(|error| error.to_string()),
    }
}

pub fn save(path: &Path, work: &Document) -> Result<(), String> {
    write(path, |out| work.write(out))
}

pub fn write(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), String> {
    let mut bytes = Vec::new();
    fill(&mut bytes).map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    page::download(&path.to_string_lossy(), &bytes);
    Ok(())
}

pub fn recall(_: Option<&Path>, name: &str) -> Option<String> {
    page::recall(name)
}

pub fn keep(_: Option<&Path>, name: &str, text: &str) -> Result<(), String> {
    if page::keep(name, text) { Ok(()) } else { Err("this browser does not let the page store anything".to_owned()) }
}

/// Is the main input a touch screen?
pub fn is_for_touch() -> bool {
    page::is_for_touch()
}

/// A page cannot read the system's fonts.
pub fn font_with(_: char) -> Option<(String, egui::FontData)> {
    None
}
