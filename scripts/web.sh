#!/usr/bin/env bash
# Builds the browser's linelab into target/web, a folder that any web server can host.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh

# The tool that writes the JavaScript must be of the same version as the crate.
version=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
PATH=$PWD/target/tools/bin:$PATH
if [[ $(wasm-bindgen --version 2>/dev/null) != "wasm-bindgen $version" ]]; then
  CARGO_PROFILE_DEV_DEBUG=false cargo install wasm-bindgen-cli --version "$version" --bin wasm-bindgen --debug --root target/tools
fi

# This inlines less than opt-level "s" would, which keeps the page under 3 MB.
cargo_for wasm32-unknown-unknown rustc --profile web --target-dir target/web-build --bin linelab -- \
  -Cllvm-args=-inline-threshold=25
rm -rf target/web
mkdir -p target/tools
wasm-bindgen target/web-build/wasm32-unknown-unknown/web/linelab.wasm --target web --no-typescript --out-dir target/web
cp web/*.{html,js} LICENSE-* target/web
echo "The first page is $(cat target/web/*.{html,js,wasm} | gzip | wc -c) bytes when compressed"

# Python for the browser. The page fetches it only when code is first run.
pyodide="pyodide-314.0.8.tgz"
checksum=9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb
if [[ ! -f target/tools/$pyodide ]]; then
  command -v npm >/dev/null || install npm
  (cd target/tools && npm pack --silent pyodide@314.0.8 >/dev/null)
fi
echo "$checksum  target/tools/$pyodide" | shasum -a 256 --check --quiet
mkdir target/web/pyodide
tar -xzf target/tools/$pyodide -C target/web/pyodide --strip-components 1 \
  package/{pyodide.mjs,pyodide.asm.mjs,pyodide.asm.wasm,python_stdlib.zip,pyodide-lock.json}
cp web/{PYODIDE.txt,LICENSE-MPL-2.0} target/web/pyodide
