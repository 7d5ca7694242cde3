//! Friendly argument parsing: short help, names in upper or lower case, and suggestions after a mistake.

use std::ffi::OsString;
use std::path::Path;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, Command, CommandFactory as _, Error, FromArgMatches as _};

use super::args::Cli;

/// These options appear in `--help` but not in `-h`.
const LONG_HELP_ONLY: [&str; 33] = [
    "primitive",
    "caps",
    "fill",
    "program",
    "against",
    "columns",
    "strip",
    "grid",
    "origin",
    "y_up",
    "like",
    "rounding",
    "circle_algorithm",
    "target",
    "width",
    "smooth",
    "msaa",
    "tolerance",
    "sides",
    "polygon",
    "save",
    "example",
    "sheet",
    "slide",
    "theme",
    "gles",
    "panes",
    "overlays",
    "omit_last",
    "ties",
    "closed",
    "circle",
    "window_origin",
];
/// `trace` accepts these options, so that it can take any scene's command line. They do not affect its table.
const NOT_FOR_TRACE: [&str; 10] =
    ["window", "window_origin", "against", "target", "gl_offset", "smooth", "tolerance", "pixels", "grid", "origin"];

fn adjust_options(command: Command) -> Command {
    let (name, has_scene) =
        (command.get_name().to_owned(), command.get_arguments().any(|option| option.get_id() == "algorithm"));
    let adjust = |option: Arg| {
        let (id, takes_values) = (option.get_id().to_string(), option.get_action().takes_values());
        let is_long_help_only = has_scene && LONG_HELP_ONLY.contains(&&*id);
        option
            .ignore_case(takes_values)
            .hide_short_help(is_long_help_only)
            .hide(name == "trace" && NOT_FOR_TRACE.contains(&&*id))
    };
    command.mut_args(adjust).mut_subcommands(adjust_options)
}

pub fn parse(words: &[OsString]) -> Result<Cli, Error> {
    let mut command = adjust_options(Cli::command());
    let parsed = command.try_get_matches_from_mut(words).and_then(|matches| Cli::from_arg_matches(&matches));
    let suggestion = match &parsed {
        Ok(cli) if cli.command.is_none() => {
            cli.window.scene.shapes.file.as_deref().and_then(|file| suggest_command(file, &command))
        }
        Err(error)
            if error.use_stderr() && words.get(1).is_some_and(|first| command.find_subcommand(first).is_none()) =>
        {
            let stray = error
                .get(ContextKind::InvalidSubcommand)
                .or(error.get(ContextKind::InvalidArg))
                .map(ToString::to_string);
            let late = words.iter().skip(2).filter(|word| command.find_subcommand(word).is_some());
            late.chain(words.get(1)).find_map(|word| suggest_command(Path::new(word), &command)).or_else(|| {
                let file = stray.filter(|word| !word.starts_with('-') && Path::new(word).extension().is_some())?;
                Some(format!("linelab opens one file at a time, and {file} is a second file; to open a picture together with a scene, use --pixels"))
            })
        }
        _ => None,
    };
    suggestion.map_or(parsed, |words| Err(Error::raw(ErrorKind::InvalidSubcommand, words + "\n")))
}

/// Suggests what the user meant, if `word` was read as a file name and there is no such file.
fn suggest_command(word: &Path, command: &Command) -> Option<String> {
    let word = word.to_str().filter(|text| text.chars().all(char::is_alphabetic) && !word.exists())?;
    if command.find_subcommand(word).is_some() {
        return Some(format!("the command comes before its options: linelab {word} ..."));
    }
    // This command has no file argument, so clap suggests the nearest subcommand.
    let commands =
        Command::new("linelab").subcommands(command.get_subcommands().filter(|it| it.get_name() != "help").cloned());
    let nearest =
        commands.try_get_matches_from(["linelab", word]).err()?.get(ContextKind::SuggestedSubcommand)?.to_string();
    Some(format!("there is no command or file '{word}'; did you mean '{}'?", nearest.rsplit(", ").next()?))
}
