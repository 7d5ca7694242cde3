//! The command line, through the real program.
#![expect(clippy::unwrap_used, reason = "a helper that fails should fail its test")]

mod code;
mod compare;
mod files;
mod identify;
mod lab;
mod mistakes;
mod programs;
mod run;
mod standalone;
#[path = "../support/mod.rs"]
mod support;
mod survey;
mod systems;
mod teaching;
mod usage;

use std::process::Command;

use serde_json::Value;
use support::linelab;

struct Finished {
    status: i32,
    out: String,
    err: String,
}

impl Finished {
    #[track_caller]
    fn json(&self) -> Value {
        let value: Value =
            serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}: {}{}", self.out, self.err));
        assert_eq!(value["format"], 1);
        value
    }

    #[track_caller]
    fn assert_refused(&self, words: &str) {
        assert_eq!((self.status, self.out.as_str()), (2, ""), "{}", self.err);
        assert!(self.err.contains(words), "{words:?} is not in {:?}", self.err);
    }
}

fn finish(command: &mut Command) -> Finished {
    let output = command.output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(!err.contains("panicked"), "{err}");
    // This is shown only if the test fails. It often has the reason, such as a compiler that is not installed.
    if !output.status.success() {
        println!("{err}{}", out.chars().take(2000).collect::<String>());
    }
    Finished { status: output.status.code().unwrap(), out, err }
}

fn run(arguments: &str) -> Finished {
    finish(&mut linelab(arguments))
}

/// Mesa's software drivers, which every Linux test machine can have. Elsewhere, the system's own.
const DRIVERS: &[&str] = if cfg!(target_os = "linux") { &["llvmpipe", "softpipe"] } else { &[""] };

fn on(driver: &str, arguments: &str) -> Finished {
    finish(linelab(arguments).env("LIBGL_ALWAYS_SOFTWARE", "1").env("GALLIUM_DRIVER", driver))
}
