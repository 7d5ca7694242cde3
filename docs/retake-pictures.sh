#!/usr/bin/env bash
# Retakes the manual's pictures from the real window. It needs Xvfb, xdotool, ImageMagick and a C++ compiler.
set -euo pipefail
[[ -n ${RETAKING:-} ]] || RETAKING=1 exec xvfb-run -a -s '-screen 0 1280x800x24' "$0"
cd "$(dirname "$0")/.."

cargo build --locked
linelab=${CARGO_TARGET_DIR:-target}/debug/linelab
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p docs/pictures

# open NAME ARGUMENT...
open() {
  XDG_STATE_HOME=$scratch/$1 WAYLAND_DISPLAY='' WINIT_X11_SCALE_FACTOR=1 "$linelab" "${@:2}" --theme light &
  program=$!
  window=$(timeout 30 xdotool search --sync --onlyvisible --pid "$program")
  xdotool windowfocus "$window" mousemove 640 790 sleep 2
}

close() {
  kill "$program"
  wait "$program" || true
}

# picture NAME 'XDOTOOL COMMANDS' ARGUMENT...
picture() {
  local actions
  read -ra actions <<<"$2"
  open "$1" "${@:3}"
  xdotool "${actions[@]}" mousemove 900 790 sleep 1
  import -window "$window" -strip "PNG24:docs/pictures/$1.png"
  close
}

# Drags B round and back, a frame for each place, and then points at the tie.
animation() {
  local frame=10 place
  open drag
  xdotool mousemove 437 171 sleep 0.3 mousedown 1
  for place in '472 171' '507 171' '542 206' '577 241' '612 276' '612 311' '577 276' '542 241' '507 206' '472 171' '437 171'; do
    xdotool mousemove $place sleep 0.5
    import -window "$window" "$scratch/frame$((frame++)).png"
  done
  xdotool mouseup 1 mousemove 367 276 sleep 0.7
  import -window "$window" "$scratch/last.png"
  close
  convert -delay 35 "$scratch"/frame*.png -delay 350 "$scratch/last.png" +dither -layers Optimize -strip docs/pictures/drag.gif
}

# What Pillow draws for (3,2)→(15,8).
awk 'BEGIN { print "P1 20 12"; for (y = 0; y < 12; y++) for (x = 0; x < 20; x++) print (x >= 3 && x <= 15 && y == 2 + int((x - 2) / 2)) }' >"$scratch/shot.pbm"
"$linelab" lab new "$scratch/lab" --lang cpp --solution >/dev/null
sed -i 's/y += y_step;$/y += 1;/; /^void dda/,/^}/s/y += 1;/y += y_step;/' "$scratch/lab/lines.cpp"

animation
picture identify 'mousemove 127 581 click 1 sleep 3' --pixels "$scratch/shot.pbm" --line 2,3,14,9
picture steps 'key 2 sleep 0.3 key Right Right Right' --line 20,10,30,18 --algorithm bresenham-p --ties end
picture corner 'sleep 1' --loop 2,2,8,2,8,5,2,5 --window 800x600 --y-down --gl-offset 0
picture survey 'key 5 sleep 0.5 mousemove 60 520 click 1 sleep 6' --line 0,3,1,-3 --algorithm diamond-exit
picture lab 'sleep 2 mousemove 157 323 mousedown 1 sleep 0.3 mousemove 157 130 sleep 0.3 mouseup 1 sleep 0.3 mousemove 542 183 mousedown 1 sleep 0.3 mousemove 542 288 sleep 0.3 mouseup 1' \
  lab watch "$scratch/lab" --exercise bres
