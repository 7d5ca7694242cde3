#!/usr/bin/env bash
# Checks the Python, the JavaScript and the shell scripts. The tools are installed under target/tools.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh

command -v shellcheck >/dev/null || install shellcheck
python3 -m ensurepip --version >/dev/null 2>&1 || install python3-venv
tools=target/tools/python
[[ -x $tools/bin/mypy ]] || { python3 -m venv $tools && $tools/bin/pip install --quiet ruff==0.14.0 mypy==1.18.2; }

shellcheck --external-sources --shell bash --severity warning .ci/run test.sh scripts/*.sh docs/*.sh
$tools/bin/ruff check --no-cache
$tools/bin/mypy

command -v npm >/dev/null || install npm
node_tools=target/tools/node
[[ -x $node_tools/node_modules/.bin/eslint ]] ||
  npm install --silent --prefix $node_tools eslint@9.36.0 @eslint/js@9.36.0 globals@16.4.0
$node_tools/node_modules/.bin/eslint web
