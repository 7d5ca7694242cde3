#!/usr/bin/env bash
# Makes the release archive for this system, or for the Rust target that is named, and prints its path.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh

built=${CARGO_TARGET_DIR:-target}/${1:-}/release
target=${1:-$(rustc -vV | sed -n 's/^host: //p')}
name=linelab-$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)-$target
# With MSVC, this spares students Microsoft's redistributable.
[[ $target != *msvc ]] || export RUSTFLAGS='-C target-feature=+crt-static'
if (($#)); then cargo_for "$target" build --release >&2; else cargo build --locked --release >&2; fi

rm -rf "target/archives/$name"*
mkdir -p "target/archives/$name"
[[ $target == *windows* ]] && program=linelab.exe || program=linelab
cp -R "$built/$program" README.md LICENSE-* docs "target/archives/$name"
cd target/archives
rm "$name"/docs/*.sh
if [[ $target != *windows* ]]; then
  tar -czf "$name.tar.gz" "$name"
elif command -v zip >/dev/null; then
  zip -qr "$name.zip" "$name"
else
  7z a "$name.zip" "$name" >&2
fi
rm -r "$name"
echo "$PWD/$name".*
