//! Options whose value is one of a list of names.

use clap::ValueEnum;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::scene::parse;

/// How a command prints its result.
#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
}

/// Accepts the id of one of `choices`, and lists them in the help and in completions.
pub fn one_of<T: Copy + Send + Sync + 'static>(
    choices: Vec<T>,
    id: fn(T) -> &'static str,
    help: fn(T) -> Option<&'static str>,
) -> impl TypedValueParser<Value = T> {
    let values = choices
        .iter()
        .map(|choice| help(*choice).into_iter().fold(PossibleValue::new(id(*choice)), PossibleValue::help));
    PossibleValuesParser::new(values).try_map(move |name| parse::choice("choice", &name, &choices, id))
}
