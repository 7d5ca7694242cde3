//! The command line: parses the arguments, builds a scene and runs a command.

mod args;
mod choices;
mod commands;
mod failure;
mod handout;
mod identify;
mod lab;
mod look;
mod opening;
mod picture;
mod progress_bar;
mod scene_args;
mod slide_args;
mod usage;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::CommandFactory as _;

use args::{Cli, Command};
use failure::{Failure, Verdict, note};

/// Runs the `linelab` program with the process's arguments, and returns its exit status.
pub fn run() -> ExitCode {
    let cli = usage::parse(&std::env::args_os().collect::<Vec<_>>()).unwrap_or_else(|error| error.exit());
    let out = &mut BufWriter::new(io::stdout().lock());
    let result = dispatch(cli, out).and_then(|verdict| Ok(out.flush().map(|()| verdict)?));
    match result {
        Ok(Verdict::Done) => ExitCode::SUCCESS,
        Ok(Verdict::CheckFailed) => ExitCode::from(1),
        Err(failure) => {
            note(&failure);
            failure.exit_code()
        }
    }
}

fn dispatch(cli: Cli, out: &mut dyn Write) -> Result<Verdict, Failure> {
    match cli.command {
        None => commands::window(&cli.window, out),
        Some(Command::Compare(args)) => commands::compare(&args, out),
        Some(Command::Trace(args)) => commands::trace(&args, out),
        Some(Command::Identify(args)) => identify::run(&args, out),
        Some(Command::Survey(args)) => commands::survey(&args, out),
        Some(Command::Handout(args)) => handout::run(&args, out),
        Some(Command::Lab(command)) => lab::run(&command, out),
        Some(Command::Completions { shell }) => {
            // The generator panics if it cannot write, so it writes to memory.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "linelab", &mut script);
            out.write_all(&script)?;
            Ok(Verdict::Done)
        }
    }
}
