#!/usr/bin/env bash
# The tests, on Windows (in Git Bash) or macOS. They need OpenGL 3.3, gcc and g++ or clang, Python 3 and rustc.
set -euo pipefail
cd "$(dirname "$0")/.."

# macOS gives a window only to the main thread, which no unit test has. The command line's tests draw there.
[[ $(uname) != Darwin ]] || export SKIP='^(app::tests|gpu::device|compare::tests|compare::fixes::tests|identify::tests::the_drivers|compare::survey::tests::tiling)'
cargo test --locked --no-run --color never 2>&1 | scripts/test-programs.sh
