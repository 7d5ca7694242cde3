# Installing packages, and building for other systems. Source it from the project's root.

# Installs whichever of these Debian packages are missing.
install() {
  local missing=() package as_root=()
  command -v dpkg-query >/dev/null || { echo "This is not Debian, so install the equivalents of: $*" >&2; return; }
  for package; do
    [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *'ok installed'* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# cargo_for TARGET COMMAND ARGUMENT...
# With rustup's standard library for that target or, if it cannot be had, Debian's source of it.
cargo_for() {
  local target=$1 command=$2 parts=std
  shift 2
  if rustup target list --installed 2>/dev/null | grep -qx "$target" || rustup target add "$target" >/dev/null 2>&1; then
    cargo "$command" --locked --target "$target" "$@"
    return
  fi
  install rustc-web cargo-web rust-web-src
  if [[ $target == wasm32-* ]]; then
    install lld-22
    parts=std,panic_abort
  fi
  RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22 \
    /usr/bin/cargo "$command" --locked -Zbuild-std="$parts" --target "$target" "$@"
}
