//! The results of a command, their exit statuses, and messages to standard error.

use std::io::{self, Write as _};
use std::process::ExitCode;

use crate::gpu::GpuError;
use crate::lab::LabError;
use crate::scene::files::{ReadError, WriteError};
use crate::scene::limits::LimitError;

pub enum Verdict {
    Done,
    CheckFailed,
}

impl Verdict {
    pub fn failed_if(failed: bool) -> Self {
        if failed { Self::CheckFailed } else { Self::Done }
    }
}

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("{0}")]
    Usage(String),
    #[error(transparent)]
    Limit(#[from] LimitError),
    #[error(transparent)]
    Gpu(#[from] GpuError),
    #[error(transparent)]
    Write(#[from] WriteError),
    #[error(transparent)]
    Read(#[from] ReadError),
    #[error(transparent)]
    Lab(#[from] LabError),
    #[error(transparent)]
    Identify(#[from] crate::identify::IdentifyError),
    #[error("cannot write to standard output: {0}")]
    Output(#[from] io::Error),
}

impl Failure {
    pub fn exit_code(&self) -> ExitCode {
        ExitCode::from(match self {
            Self::Gpu(GpuError::Unavailable(_) | GpuError::Failed(_)) => 3,
            _ => 2,
        })
    }
}

/// Writes a message to standard error. A failure is ignored, because there is nowhere else to report it.
pub fn note(message: impl std::fmt::Display) {
    writeln!(io::stderr(), "linelab: {message}").ok();
}
