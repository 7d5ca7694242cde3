//! The commands and their options.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use super::choices::{Format, one_of};
use super::identify::IdentifyArgs;
use super::lab::LabCommand;
use super::look::{GlArgs, LookArgs};
use super::picture::PictureArgs;
use super::scene_args::SceneArgs;
use crate::compare::survey::{Suite, SurveyPlan};
use crate::report::table::TableFormat;
use crate::scene::Target;

/// Draws lines on the CPU and with OpenGL's GL_LINES, and explains each pixel that differs.
#[derive(Parser)]
#[command(name = "linelab", version, args_conflicts_with_subcommands = true, max_term_width = 110)]
#[command(after_help = "Examples:
  linelab                                  open the window
  linelab --line -4,1,-1,-1 --algorithm dda
  linelab --lesson bresenham               open a lesson; Page Down moves forward
  linelab compare --line 0,0,2,4           the same comparison, as text

Exit status: 0 done, 1 a check failed, 2 bad input, 3 no OpenGL.")]
#[expect(clippy::doc_markdown, reason = "this comment is the help text")]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub window: WindowArgs,
}

#[derive(Subcommand)]
pub enum Command {
    /// Compare the two sides without a window
    Compare(CompareArgs),
    /// Print an algorithm's step table; needs OpenGL only for --msaa
    Trace(TraceArgs),
    /// Find out what drew the lines in a picture; needs no OpenGL
    Identify(IdentifyArgs),
    /// Find out how this driver draws lines
    Survey(SurveyArgs),
    /// Write a printable worksheet, answer key or lesson
    Handout(HandoutArgs),
    /// The student lab: write DDA and Bresenham, see their pixels, and find your mistakes
    #[command(
        subcommand,
        after_help = "Examples:\n  linelab lab new lab1 --lang cpp\n  linelab lab watch lab1\n  linelab lab check lab1"
    )]
    Lab(LabCommand),
    /// Print a shell's completion script
    #[command(
        after_help = "Examples:\n  linelab completions bash > ~/.local/share/bash-completion/completions/linelab"
    )]
    Completions {
        /// The shell that the script is for
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct WindowArgs {
    #[command(flatten)]
    pub look: LookArgs,
    #[command(flatten)]
    pub scene: SceneArgs,
}

#[derive(Args)]
#[command(after_help = "Examples:
  linelab compare --line 0,0,2,4
  linelab compare --line 0,0,12,5 --algorithm dda --against bresenham --check
  linelab compare --loop 0,0,6,0,6,3,0,3 --gl-offset 0 --svg corner.svg")]
pub struct CompareArgs {
    /// How to print the result
    #[arg(long, value_enum, default_value = "text")]
    pub format: Format,
    /// Exit with status 1 if the two sides differ
    #[arg(long)]
    pub check: bool,
    #[command(flatten)]
    pub gl: GlArgs,
    #[command(flatten)]
    pub picture: PictureArgs,
    #[command(flatten)]
    pub scene: SceneArgs,
}

#[derive(Args)]
#[command(after_help = "Examples:
  linelab trace --line 20,10,30,18 --algorithm bresenham-p
  linelab trace --circle 0,0,10 --format latex
  linelab trace --line 3,7,9,11 --algorithm midpoint --step 2 --svg step.svg
  linelab trace --line 3,2,9,6 --costs
  linelab trace --algorithm dda --python > dda.py")]
pub struct TraceArgs {
    /// How to print the table
    #[arg(long, default_value = "text", value_parser = one_of(TableFormat::ALL.into(), TableFormat::id, |_| None))]
    pub format: TableFormat,
    /// Which of the scene's lines and circles to trace, counted from 1
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    pub nth: Option<u32>,
    /// Print every algorithm's operation counts and accuracy on the line instead
    #[arg(long)]
    pub costs: bool,
    /// Print the algorithm's pseudo-code instead
    #[arg(long, conflicts_with_all = ["format", "costs"])]
    pub code: bool,
    /// Print the algorithm as Python instead, to edit and give to --program
    #[arg(long, conflicts_with_all = ["format", "costs", "code", "program"])]
    pub python: bool,
    /// The row of the table that --svg or --png shows, counted from 0 [default: 0]
    #[arg(long, value_name = "K")]
    pub step: Option<usize>,
    #[command(flatten)]
    pub picture: PictureArgs,
    #[command(flatten)]
    pub scene: SceneArgs,
}

#[derive(Args)]
#[command(after_help = "Examples:
  linelab survey
  linelab survey --suite centres,joins --check
  linelab survey --suite subpixel --lines 50000 --format json")]
pub struct SurveyArgs {
    /// The suites to run [default: all]
    #[arg(long, value_delimiter = ',', value_parser = one_of(Suite::ALL.into(), Suite::id, |suite| Some(suite.task())))]
    pub suite: Vec<Suite>,
    /// How many lines the subpixel suite draws
    #[arg(long, value_name = "N", default_value_t = SurveyPlan::default().lines as u64, allow_hyphen_values = true)]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=SurveyPlan::MOST_LINES as u64))]
    pub lines: u64,
    /// What OpenGL draws into
    #[arg(long, default_value = "window", value_parser = one_of(Target::ALL.into(), Target::id, |_| None))]
    pub target: Target,
    /// The seed for the random lines
    #[arg(long, value_name = "N", default_value_t = SurveyPlan::default().seed)]
    pub seed: u64,
    /// How to print the result
    #[arg(long, value_enum, default_value = "text")]
    pub format: Format,
    /// Exit with status 1 if any line differs by more than the OpenGL specification allows
    #[arg(long)]
    pub check: bool,
    #[command(flatten)]
    pub gl: GlArgs,
}

#[derive(Args)]
#[command(after_help = "Examples:
  linelab handout --seed 7 --title 'Week 3: lines' --out sheet.html
  linelab handout --seed 7 --answers > key.html
  linelab handout --lesson bresenham --out notes.html")]
pub struct HandoutArgs {
    /// Write this lesson file instead, with one slide per page
    #[arg(conflicts_with_all = ["seed", "answers"])]
    pub file: Option<PathBuf>,
    /// Write this built-in lesson instead: dda, bresenham, circles or gpu
    #[arg(long, value_name = "NAME", conflicts_with_all = ["file", "seed", "answers"])]
    pub lesson: Option<String>,
    /// The seed for the exercises; use a different one for each student
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub seed: u64,
    /// The heading of the page [default: Rasterizing lines, or the lesson's title]
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub title: Option<String>,
    /// Fill in the answers
    #[arg(long)]
    pub answers: bool,
    /// Write to this file instead of standard output
    #[arg(long, value_name = "FILE")]
    pub out: Option<PathBuf>,
}
