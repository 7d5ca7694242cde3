//! Python in a browser: Pyodide, in a worker that `web/python.js` starts.

use wasm_bindgen::prelude::*;

use crate::lab::host::{Connection, Event, HOST};
use crate::lab::{Interpreter, LabError};

/// Tells the user what the code can access when it runs.
pub const CODE_RIGHTS: &str = "It will run in a sandbox, with no access to this site or the network.";

#[wasm_bindgen(raw_module = "./python.js")]
extern "C" {
    fn start(host: &str) -> u32;
    fn send(worker: u32, job: &str);
    #[wasm_bindgen(catch)]
    fn receive(worker: u32) -> Result<Option<String>, JsValue>;
    fn stop(worker: u32);
    fn progress() -> Option<f32>;
}

struct Worker(u32);

impl Connection for Worker {
    fn send(&mut self, job: &str) -> Result<(), LabError> {
        send(self.0, job);
        Ok(())
    }

    fn poll(&mut self) -> Result<Event, LabError> {
        let text = receive(self.0).map_err(|reason| LabError::Tool(reason.as_string().unwrap_or_default()))?;
        Ok(text.map_or(Event::Quiet, |text| Event::Output(text.into_bytes())))
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        stop(self.0);
    }
}

pub fn interpreter() -> Interpreter {
    Interpreter::new(|| Ok(Box::new(Worker(start(HOST)))))
}

#[expect(clippy::unnecessary_wraps, reason = "the signature must match the desktop version")]
pub fn interpreter_for_checking() -> Option<Interpreter> {
    Some(interpreter())
}

/// The progress of downloading Python, from 0 to 1, while it is loading.
pub fn python_progress() -> Option<f32> {
    progress()
}
