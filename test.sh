#!/usr/bin/env bash
# Runs every test, the real window's included. On Debian and Ubuntu it first installs what is missing.
set -euo pipefail
cd "$(dirname "$0")"

packages=(
  libegl1 libegl-mesa0 libgl1 libgles2 libgl1-mesa-dri                  # Mesa's software OpenGL
  xvfb xdotool libxkbcommon-x11-0 libx11-xcb1 libxcursor1 libxi6        # a virtual display, and a hand on it
  g++ python3                                                           # the student lab
  libgl-dev libx11-dev                                                  # a plain OpenGL program to check against
)

source scripts/toolchain.sh
command -v javac >/dev/null || packages+=(default-jdk-headless)         # the manual's examples for --run
command -v node >/dev/null || packages+=(nodejs)
install "${packages[@]}"

# Many unit tests make an OpenGL context. A parallel run has crashed inside Mesa 22.3, perhaps because of a race there.
cargo test --locked --lib -- --include-ignored --test-threads 1
cargo test --locked --test '*' -- --include-ignored
cargo test --locked --doc
