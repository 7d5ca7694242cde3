#!/usr/bin/env bash
# Builds for the browser, and tests that in Chromium.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh

command -v "${CHROMIUM:-chromium}" >/dev/null || command -v google-chrome >/dev/null || install chromium
scripts/web.sh
python3 -B -m unittest discover --start-directory tests/browser
