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

cargo_for wasm32-unknown-unknown build --profile web --target-dir target/web-build --bin linelab
rm -rf target/web
wasm-bindgen target/web-build/wasm32-unknown-unknown/web/linelab.wasm --target web --no-typescript --out-dir target/web
cp web/{index.html,page.js,start.js} LICENSE-* target/web
echo "target/web is $(cat target/web/*.{html,js,wasm} | gzip | wc -c) bytes when compressed"
