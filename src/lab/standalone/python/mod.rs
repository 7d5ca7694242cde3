//! The adapter for Python. It runs a program under linelab's driver, with a stub for each library.

use super::{Adapted, KEPT_BYTES};
use crate::lab::python::Packages;
use crate::lab::runner::{Executable, Lifetime};
use crate::lab::{LabError, Options, SourceFile, python};
use crate::progress::Progress;

macro_rules! files {
    ($($name:literal),*) => {
        [$((concat!("linelab_driver/", $name), include_str!(concat!("linelab_driver/", $name)))),*]
    };
}

const DRIVER: [(&str, &str); 21] = files!(
    "__init__.py",
    "driver.py",
    "inputs.py",
    "instrument.py",
    "own_modules.py",
    "packages.py",
    "python2.py",
    "recorder.py",
    "snapshot.py",
    "timers.py",
    "values.py",
    "stubs/__init__.py",
    "stubs/graphics.py",
    "stubs/images.py",
    "stubs/matplotlib.py",
    "stubs/numpy.py",
    "stubs/opengl.py",
    "stubs/pygame.py",
    "stubs/tables.py",
    "stubs/tkinter.py",
    "stubs/turtle.py"
);

/// The name of linelab's copy. The student's own name might hide a module that the driver needs.
const PROGRAM: &str = "linelab_program.py";

pub async fn adapt(file: &SourceFile, options: &Options, progress: &Progress) -> Result<Adapted, LabError> {
    let companions: Vec<_> = file.companions.iter().map(|(name, text)| (format!("own/{name}"), text)).collect();
    let mut files = vec![("linelab_main.py", "import linelab_driver.driver\nlinelab_driver.driver.main()\n")];
    files.extend([python::OUTLINE, (PROGRAM, &file.text)].into_iter().chain(DRIVER));
    files.extend(companions.iter().map(|(name, text)| (name.as_str(), text.as_str())));
    let runner = python::runner(
        &files,
        Packages::FoundByTheCode,
        Lifetime::ManyBatches,
        options.interpreter.as_ref(),
        progress,
    )?;
    let executable = Executable::new(runner, KEPT_BYTES);
    let outline = python::ask_for_outline(&executable, PROGRAM, progress).await?.map_err(|error| {
        let advice = if error.summary.starts_with("TabError") {
            ". If it is for Python 2, start it with the line #!/usr/bin/env python2"
        } else {
            ""
        };
        LabError::NotUnderstood {
            file: file.name.clone(),
            reason: format!("Python 3 cannot read it: line {}: {}{advice}", error.line, error.summary),
            line: Some(error.line),
        }
    })?;
    Ok(Adapted { executable, outline })
}
