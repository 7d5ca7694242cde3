#!/usr/bin/env bash
# Puts Mesa beside the test programs, on a Windows machine that has MSYS2 and no graphics card.
set -euo pipefail
cd "$(dirname "$0")/.."

msys=${MSYS2_ROOT:-/c/msys64}
"$msys/usr/bin/pacman" -Sy --noconfirm --needed mingw-w64-ucrt-x86_64-mesa
for folder in target/debug target/debug/deps; do
  mkdir -p $folder
  cp "$msys"/ucrt64/bin/*.dll $folder
done
