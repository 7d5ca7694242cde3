//! The `linelab` program.

fn main() -> std::process::ExitCode {
    linelab::run()
}
