#!/usr/bin/env bash
# Builds linelab for Windows on Debian, and tries it under Wine.
#   scripts/wine.sh test       the unit tests, the command line's, and the real window
#   scripts/wine.sh archive    the release archive, which is then unpacked and run
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh

install g++-mingw-w64-x86-64 gcc-mingw-w64-x86-64 wine wine64 xvfb xauth xdotool zip unzip
[[ -n ${UNDER_XVFB:-} ]] || UNDER_XVFB=1 exec xvfb-run -a -s '-screen 0 1600x1000x24' scripts/wine.sh "$@"

target=x86_64-pc-windows-gnu
export WINEPREFIX=$PWD/target/wine WINEDEBUG=-all CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target/windows}
system=$WINEPREFIX/drive_c/windows/system32
if [[ ! -e $system/gcc.exe ]]; then
  mkdir -p "$WINEPREFIX"
  wineboot -i >/dev/null 2>&1
  wine reg add 'HKCU\Software\Wine\WineDbg' /v ShowCrashDialog /t REG_DWORD /d 0 /f >/dev/null
  x86_64-w64-mingw32-gcc -shared scripts/wine/random.c -o "$system/bcryptprimitives.dll"
  for compiler in g++ gcc; do
    x86_64-w64-mingw32-gcc -DCOMPILER="\"$compiler\"" scripts/wine/compiler.c -o "$system/$compiler.exe"
  done
fi

# Moves an endpoint with the arrow keys, saves, and looks for the change in the file.
drive_the_window() {
  local scene=target/wine/scene.toml window
  printf 'format = 2\nshapes = ["line 0,0,5,2"]\n' >$scene
  wine "$1" $scene &
  window=$(timeout 60 xdotool search --sync --onlyvisible --name scene.toml)
  xdotool mousemove --window "$window" 800 15 click 1 sleep 1 key Up sleep 1 key ctrl+s sleep 2
  wineserver -k
  grep -q '"line 0,1,5,2"' $scene && echo "ok      the window"
}

case ${1:-} in
test)
  # A test that fails because Python, rustc, Java or Node is missing is listed as not run.
  export ABSENT='Install (Python 3|Rust)|MissingTool|cannot find [a-z]+ on the PATH|program not found' RUNNER=wine
  # The window shows no such error to its tests, which would only wait, so those are skipped by name.
  wine python -c pass </dev/null >/dev/null 2>&1 ||
    export SKIP='^app::tests::(code::|lessons::the_code_of|monkey::random_actions_never_panic_in_the_code_editor|teaching::the_lab)'
  cargo_for $target test --no-run --config profile.dev.debug=false --config 'profile.dev.package."*".opt-level=0' 2>&1 | scripts/test-programs.sh
  drive_the_window "$CARGO_TARGET_DIR/$target/debug/linelab.exe"
  ;;
archive)
  archive=$(scripts/archive.sh $target)
  unpacked=$(mktemp -d)
  unzip -q "$archive" -d "$unpacked"
  wine "$unpacked"/*/linelab.exe compare --line 0,0,2,4
  drive_the_window "$unpacked"/*/linelab.exe
  rm -r "$unpacked"
  ;;
*) sed -n '2,4s/^# //p' "$0" && exit 2 ;;
esac
