//! Turns a submission into a [`Program`]. The student's own files are only read.

use std::fmt::Write as _;
use std::path::Path;
use std::sync::Arc;

use super::build_dir::BuildDir;
use super::c_source::{self, Edits, Unit};
use super::folder::programs;
use super::outline::Outline;
use super::program::{Part, Program};
use super::runner::{Executable, KEPT_BYTES, Lifetime, Runner};
use super::{Exercise, Form, LabError, Language, Options, RunCommand, SourceFile, Submission, Task, python};
use crate::progress::Progress;
use crate::raster::{Circle, Line, Pixel};

impl Program {
    pub async fn build(submission: &Submission, options: &Options, progress: &Progress) -> Result<Self, LabError> {
        match submission {
            Submission::Scaffold(file) => scaffold(file, options, progress).await,
            Submission::Programs(files) => programs(files, options, progress).await,
            Submission::Either(files) => {
                let as_scaffold = scaffold(&files[0], options, progress).await;
                if let Ok(program) = &as_scaffold
                    && draws_anything(program, progress).await?
                {
                    return as_scaffold;
                }
                match programs(files, options, progress).await {
                    Err(LabError::NotUnderstood { .. }) if is_like_a_scaffold(&files[0], &as_scaffold) => as_scaffold,
                    other => other,
                }
            }
        }
    }

    pub(super) fn of_command(command: &RunCommand, folder: &Path) -> Result<Self, LabError> {
        Ok(Self::of_functions(None, Some(Box::new(command.runner_in(folder)?)), &Outline::default(), String::new()))
    }

    /// A program with a function for each exercise.
    fn of_functions(
        language: Option<Language>,
        runner: Option<Box<dyn Runner>>,
        outline: &Outline,
        messages: String,
    ) -> Self {
        let executable = runner.map(|runner| Arc::new(Executable::new(runner, KEPT_BYTES)));
        let parts = executable.iter().flat_map(|it| {
            Exercise::ALL.map(|exercise| Part::function(exercise, exercise.id(), it.clone(), outline.clone()))
        });
        Self {
            language,
            form: Form::Scaffold,
            parts: parts.collect(),
            messages,
            syntax_error: None,
            warnings: Vec::new(),
        }
    }
}

async fn draws_anything(program: &Program, progress: &Progress) -> Result<bool, LabError> {
    for part in &program.parts {
        let task = match part.exercise {
            Exercise::Circle => Task::Circle(Circle { centre: Pixel::new(9, 9), radius: 5 }),
            Exercise::Dda | Exercise::Bres => Task::Line(Line::whole(1, 2, 8, 5)),
        };
        if part.draw(&[task], progress).await?.tried.iter().any(|attempt| !attempt.pixels.is_empty()) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Does it call `draw_pixel`, or have a function that the lab asks for and use no library?
fn is_like_a_scaffold(file: &SourceFile, built: &Result<Program, LabError>) -> bool {
    let has_function = |part: &Part| !part.used.is_empty();
    let is_library = |word: &str| !["math", "os", "sys", "time"].contains(&word);
    let has_no_library = !file
        .text
        .lines()
        .filter_map(|line| line.strip_prefix("import ").or(line.strip_prefix("from "))?.split(' ').next())
        .any(is_library);
    file.text.contains("draw_pixel")
        || (has_no_library && built.as_ref().is_ok_and(|program| program.parts.iter().any(has_function)))
}

async fn python_functions(file: &SourceFile, options: &Options, progress: &Progress) -> Result<Program, LabError> {
    let language = Some(Language::Python);
    let outline =
        match python::outline(Language::Python.source().name, &file.text, options.interpreter.as_ref(), progress)
            .await?
        {
            Ok(outline) => outline,
            Err(error) => {
                let program = Program::of_functions(language, None, &Outline::default(), error.message.clone());
                return Ok(Program { syntax_error: Some(error), ..program });
            }
        };
    let runner = python::runner(
        &python::harness_files(&file.text),
        python::Packages::FoundAtStart,
        Lifetime::OneBatch,
        options.interpreter.as_ref(),
        progress,
    )?;
    let mut program = Program::of_functions(language, Some(runner), &outline, String::new());
    let has = |name: &str| outline.named(name).next().is_some();
    if has("dda") || has("bres") || !(has("line") || (has("circle") && !file.imports_the_harness())) {
        return Ok(program);
    }
    let executable = program.parts[0].executable.clone();
    let divides = outline.reachable_from(outline.named("line")).iter().any(|index| outline.functions[*index].divides);
    let guess = if divides { Exercise::Dda } else { Exercise::Bres };
    let exercise = options.exercise.filter(|exercise| *exercise != Exercise::Circle).unwrap_or(guess);
    let part = |(exercise, name): (Exercise, &'static str)| Part {
        assumed: format!("The function {name} calls draw_pixel."),
        ..Part::function(exercise, name, executable.clone(), outline.clone())
    };
    let functions = [(exercise, "line"), (Exercise::Circle, "circle")].into_iter().filter(|(_, name)| has(name));
    (program.form, program.parts) = (Form::Algorithm, functions.map(part).collect());
    Ok(program)
}

async fn scaffold(file: &SourceFile, options: &Options, progress: &Progress) -> Result<Program, LabError> {
    let (language, name) = (file.language, file.language.source().name);
    let harness = language.harness();
    if language == Language::Python {
        return python_functions(file, options, progress).await;
    }
    let (folder, unit) = (BuildDir::new(progress)?, Unit::new(&file.text));
    harness.iter().try_for_each(|file| folder.write(file.name, file.text))?;
    let mut edits = Edits::default();
    if language == Language::Cpp {
        edits.add_missing_returns(&unit);
    }
    folder.write(name, edits.apply(&file.text))?;
    let files = [harness[0].name, name];
    let mut compiled =
        folder.compile_scaffold(language, if language == Language::Rust { &files[..1] } else { &files })?;
    if !compiled.has_succeeded && language != Language::Rust {
        let wrapper = format!("wrapper-{name}");
        folder.write(&wrapper, wrapper_for(&unit, name))?;
        let second = folder.compile_scaffold(language, &[files[0], &wrapper])?;
        if second.has_succeeded {
            compiled = second;
        }
    }
    if !compiled.has_succeeded && !can_build_the_solution(language, progress)? {
        let said = compiled.messages.lines().find(|line| line.contains("error")).unwrap_or(compiled.messages.trim());
        return Err(LabError::Tool(format!(
            "the compiler is not working, because it cannot build linelab's own solution either: {said}"
        )));
    }
    let outline = if language == Language::Rust { c_source::rust_outline(&file.text) } else { unit.outline() };
    let runner = compiled.has_succeeded.then(|| Box::new(folder.into_runner()) as Box<dyn Runner>);
    Ok(Program::of_functions(Some(language), runner, &outline, compiled.messages))
}

/// A compile error is the student's mistake only if the compiler works. A compiler that has worked once is not tested
/// again.
fn can_build_the_solution(language: Language, progress: &Progress) -> Result<bool, LabError> {
    static WORKING: std::sync::Mutex<Vec<Language>> = std::sync::Mutex::new(Vec::new());
    if WORKING.lock().is_ok_and(|working| working.contains(&language)) {
        return Ok(true);
    }
    let (folder, source) = (BuildDir::new(progress)?, language.source());
    language.harness().iter().chain([&source]).try_for_each(|file| folder.write(file.name, file.text))?;
    let files = [language.harness()[0].name, source.name];
    let works =
        folder.compile_scaffold(language, if language == Language::Rust { &files[..1] } else { &files })?.has_succeeded;
    if let (true, Ok(mut working)) = (works, WORKING.lock()) {
        working.push(language);
    }
    Ok(works)
}

/// Writes a wrapper that makes a student's file work with the harness. The file may have its own `main`, different
/// parameter types, a missing function, or a name that a header also uses.
fn wrapper_for(unit: &Unit, file: &str) -> String {
    let headers: Vec<_> = unit.includes().map(|include| include.name).filter(|name| name != "lines.h").collect();
    let mut text = c_source::prelude(unit, headers.iter().map(String::as_str));
    text += "#include \"lines.h\"\n#define main main_\n#define dda dda_\n#define bres bres_\n#define circle circle_\n";
    writeln!(text, "#include \"{file}\"\n#undef dda\n#undef bres\n#undef circle").ok();
    for exercise in Exercise::ALL {
        let (name, arguments) = (exercise.id(), if exercise == Exercise::Circle { "a, b, c" } else { "a, b, c, d" });
        let body = if unit.functions.iter().any(|function| function.name == name && function.owner.is_none()) {
            format!("{name}_({arguments});")
        } else {
            r#"puts("\x1elinelab absent"); exit(0);"#.to_owned()
        };
        writeln!(text, "void {name}(GLint {}) {{ {body} }}", arguments.replace(", ", ", GLint ")).ok();
    }
    text
}
