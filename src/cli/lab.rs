//! `linelab lab`: the student lab's commands.

use std::io::Write;
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use clap::{Args, Subcommand};

use super::choices::one_of;
use super::failure::{Failure, Verdict, note};
use super::look::LookArgs;
use crate::app::{self, Launch, Watched};
use crate::lab::{
    self, Contents, Exercise, Form, Language, Marking, Options, Order, Program, RunCommand, Scope, Submission,
};
use crate::progress::Progress;
use crate::raster::Ties;
use crate::report::lab::{Checked, LabFormat};
use crate::{report, tasks};

#[derive(Subcommand)]
pub enum LabCommand {
    /// Create a lab folder with the assignment sheet, a test harness and the file to edit
    New(NewArgs),
    /// Test a student's code on every line of the 17×9 grid and some long lines, and explain any mistakes
    Check(CheckArgs),
    /// Show what a student's code draws in the window, and rebuild it each time it is saved
    Watch(WatchArgs),
}

#[derive(Args)]
#[command(
    after_help = "Examples:\n  linelab lab new lab1 --lang cpp\n  linelab lab new answers --lang python --solution"
)]
pub struct NewArgs {
    /// The folder to write into. Existing files are never overwritten
    dir: PathBuf,
    /// The language to write in
    #[arg(long, default_value = "cpp", value_parser = one_of(Language::ALL.into(), Language::id, |_| None))]
    lang: Language,
    /// Write the commented solution instead of the scaffold
    #[arg(long)]
    solution: bool,
    #[command(flatten)]
    scope: ScopeArg,
}

#[derive(Args)]
#[command(next_help_heading = "For a standalone program, if linelab guesses wrongly")]
struct CallArgs {
    /// The function that draws
    #[arg(long, value_name = "NAME")]
    function: Option<String>,
    /// The order of the inputs, such as x1,x2,y1,y2 or r,cx,cy
    #[arg(long, value_name = "NAMES")]
    order: Option<Order>,
}

impl CallArgs {
    fn options(&self, scope: &ScopeArg) -> Options {
        Options { scope: scope.scope, function: self.function.clone(), order: self.order.clone(), ..Options::default() }
    }
}

#[derive(Args)]
struct ScopeArg {
    /// Which lines the assignment asks for [default: all; for a standalone program, positive]
    #[arg(long, value_parser = one_of(Scope::ALL.into(), Scope::id, |scope| Some(scope.summary())))]
    scope: Option<Scope>,
}

#[derive(Args)]
#[command(after_help = "Examples:
  linelab lab check lab1
  linelab lab check lab1 --exercise bres --ties high
  linelab lab check dda.c
  linelab lab check --run 'java Lines.java'
  linelab lab check submissions/* --format csv > marks.csv

The code runs with your user's permissions. Use a container to grade code that you do not trust.")]
pub struct CheckArgs {
    /// A student's folder, or a .c, .cpp or .py program. If you give several, the result has one row for each
    #[arg(required_unless_present = "run", value_name = "PATH")]
    dir: Vec<PathBuf>,
    /// Run this command in the folder, and grade its answers. Use this for any other language
    #[arg(long, value_name = "COMMAND", conflicts_with_all = ["function", "order"])]
    run: Option<RunCommand>,
    /// Check only this exercise [default: dda and bres, and the optional circle if it is started]
    #[arg(long, value_parser = one_of(Exercise::ALL.into(), Exercise::id, |_| None))]
    exercise: Option<Exercise>,
    /// Require bres to break ties by this rule [default: either pixel is right]
    #[arg(long, value_name = "RULE", value_parser = one_of(Ties::ALL.into(), Ties::id, |ties| Some(ties.summary())))]
    ties: Option<Ties>,
    #[command(flatten)]
    scope: ScopeArg,
    /// Give partial credit for each group of cases, instead of all or nothing
    #[arg(long)]
    partial: bool,
    /// How to print the result
    #[arg(long, default_value = "text", value_parser = one_of(LabFormat::ALL.into(), LabFormat::id, |_| None))]
    format: LabFormat,
    #[command(flatten)]
    call: CallArgs,
}

#[derive(Args)]
#[command(
    after_help = "Examples:\n  linelab lab watch lab1\n  linelab lab watch lab1 --exercise bres\n\nThe code runs with your user's permissions."
)]
pub struct WatchArgs {
    /// The lab folder, or a standalone .c, .cpp or .py program
    #[arg(value_name = "PATH")]
    dir: PathBuf,
    /// The function to show first [default: dda]
    #[arg(long, value_parser = one_of(Exercise::ALL.into(), Exercise::id, |_| None))]
    exercise: Option<Exercise>,
    #[command(flatten)]
    scope: ScopeArg,
    #[command(flatten)]
    look: LookArgs,
    #[command(flatten)]
    call: CallArgs,
}

pub fn run(command: &LabCommand, out: &mut dyn Write) -> Result<Verdict, Failure> {
    match command {
        LabCommand::New(args) => new(args, out),
        LabCommand::Check(args) => check(args, out),
        LabCommand::Watch(args) => watch(args),
    }
}

fn new(args: &NewArgs, out: &mut dyn Write) -> Result<Verdict, Failure> {
    let (contents, scope) =
        (if args.solution { Contents::Solution } else { Contents::Scaffold }, args.scope.scope.unwrap_or_default());
    let file = lab::create(&args.dir, args.lang, contents, scope)?;
    let (sheet, folder) =
        (args.dir.join("ASSIGNMENT.md"), format!("{}{}", report::shell_word(&args.dir), scope.as_option()));
    writeln!(out, "Read {}, and edit {}.", sheet.display(), file.display())?;
    writeln!(out, "  linelab lab watch {folder}   shows your pixels each time you save")?;
    writeln!(out, "  linelab lab check {folder}   tests every line, and explains any mistakes")?;
    if let Err(missing) = args.lang.tool() {
        note(missing);
    }
    Ok(Verdict::Done)
}

fn check(args: &CheckArgs, out: &mut dyn Write) -> Result<Verdict, Failure> {
    let mut paths: Vec<_> = args.dir.iter().flat_map(|path| expanded(path)).collect();
    if paths.is_empty() {
        paths.push(".".into());
    }
    let count = paths.len();
    if args.format == LabFormat::Gradescope && count > 1 {
        return Err(Failure::Usage("--format gradescope describes one submission, so it takes one folder".to_owned()));
    }
    if args.ties.is_some() && args.exercise.is_some_and(|exercise| exercise != Exercise::Bres) {
        note("--ties applies to bres only");
    }
    let options = Options {
        exercise: args.exercise,
        ties: args.ties,
        run: args.run.clone(),
        // For only a few programs, filling the cache takes more time than it saves.
        cache: (count > 4).then(lab::BuildCache::default),
        ..args.call.options(&args.scope)
    };
    let mut all = check_all(&paths, &options);
    let is_unusable = count == 1 && all[0].report.is_err();
    // An autograder needs its file even when there was nothing to grade.
    if !(is_unusable && args.format == LabFormat::Text) {
        report::lab::write(
            out,
            &all,
            args.format,
            if args.partial { Marking::Partial } else { Marking::AllOrNothing },
        )?;
        out.flush()?;
    }
    if is_unusable {
        all.remove(0).report?;
    }
    Ok(Verdict::failed_if(!all.iter().all(|checked| checked.report.as_ref().is_ok_and(lab::Report::has_passed))))
}

/// Expands `*` and `?`, because shells on Windows do not.
fn expanded(path: &Path) -> Vec<PathBuf> {
    let pattern =
        path.to_str().filter(|text| text.contains(['*', '?']) && !path.exists()).map(|text| text.replace('[', "[[]"));
    let options = glob::MatchOptions { require_literal_leading_dot: true, ..glob::MatchOptions::default() };
    let found: Vec<_> =
        pattern.and_then(|pattern| glob::glob_with(&pattern, options).ok()).into_iter().flatten().flatten().collect();
    if found.is_empty() { vec![path.to_owned()] } else { found }
}

/// Checks the paths in parallel. The results are in the same order as `paths`.
fn check_all(paths: &[PathBuf], options: &Options) -> Vec<Checked> {
    let mut all: Vec<Option<Checked>> = paths.iter().map(|_| None).collect();
    let waiting = Mutex::new(paths.iter().zip(&mut all).zip(1..));
    let work = || {
        while let Some(((path, result), number)) = waiting.lock().ok().and_then(|mut waiting| waiting.next()) {
            if paths.len() > 1 {
                note(format_args!("checking {number} of {}: {}", paths.len(), path.display()));
            }
            *result = Some(Checked {
                path: path.clone(),
                report: tasks::block_on(lab::check_path(path, options, &Progress::default())),
            });
        }
    };
    let cores = std::thread::available_parallelism().map_or(1, NonZero::get);
    // A program that hangs is stopped by the clock, so it costs less if it shares its core.
    let workers = cores + cores.div_ceil(2);
    std::thread::scope(|scope| (0..workers.min(paths.len())).for_each(|_| _ = scope.spawn(work)));
    all.into_iter().flatten().collect()
}

fn watch(args: &WatchArgs) -> Result<Verdict, Failure> {
    let submission = Submission::read(&args.dir)?;
    submission.first().language.tool()?;
    let (mut options, mut first) = (args.call.options(&args.scope), args.exercise.unwrap_or(Exercise::Dda));
    let mut scene = app::lab_scene(first, options.scope(Form::Scaffold));
    if !matches!(submission, Submission::Scaffold(_)) {
        let asked = Options { exercise: args.exercise, ..options.clone() };
        let program = tasks::block_on(Program::build(&submission, &asked, &Progress::default()))?;
        if program.form == Form::Standalone {
            (options, first) = (asked, program.exercises()[0]);
            scene = app::lab_scene(first, options.scope(program.form));
            scene.settings.y_axis = program.part(first).map(|part| part.screen().y_axis).unwrap_or_default();
        }
    }
    let launch = Launch {
        lab: Some(Watched { path: args.dir.clone(), first, options }),
        state_folder: None,
        ..args.look.launch(scene)
    };
    app::run(launch).map_err(|error| match error {
        app::LaunchError::Gpu(error) => error.into(),
        app::LaunchError::NoDisplay(_) => {
            Failure::Usage(format!("{error}; `linelab lab check` works without a display"))
        }
    })?;
    Ok(Verdict::Done)
}
