#!/usr/bin/env bash
# Runs the test programs that `cargo test --no-run` names on standard input, each test in a process of
# its own: Windows gives a process one event loop, and a test that draws needs one.
#   RUNNER  what runs a program, such as wine
#   SKIP    a pattern for tests that cannot be run here; each is listed
#   ABSENT  a pattern for the output of a test that failed only because a program is not installed; each is listed
set -euo pipefail

one() {
  local said
  said=$(${RUNNER:-} "$1" --exact "$2" 2>&1 </dev/null) && [[ $said == *'1 passed'* ]] && echo "ok      $2" && return
  [[ -n ${ABSENT:-} && $said =~ $ABSENT ]] && echo "not run $2" && return
  printf 'FAILED  %s\n%s\n' "$2" "$said"
  return 1
}
export -f one

status=0
while read -r program; do
  tests=$(${RUNNER:-} "$program" --list </dev/null | tr -d '\r' | sed -n 's/: test$//p')
  grep -E "${SKIP:-^$}" <<<"$tests" | sed -n 's/^./not run &/p' || true
  { grep -vE "${SKIP:-^$}" <<<"$tests" || true; } | xargs -P 2 -I{} bash -c 'one "$0" {}' "$program" || status=1
done < <(tee /dev/stderr | tr '\\' / | sed -n 's/^ *Executable .*(\(.*\))$/\1/p')
exit $status
