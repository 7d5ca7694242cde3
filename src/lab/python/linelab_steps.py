"""Calls one function of lines.py, and notes the variables before each line runs. steps.rs reads the result."""

from __future__ import annotations

import contextlib
import json
import reprlib
import sys
from types import FrameType
from typing import Any

import harness

MOST_STEPS = 5000
MOST_VARIABLES = 30


def shown(value: object) -> str:
    if isinstance(value, float):
        # Shortening a number must not make it look like an exact half or an integer when it is only close to one.
        short = round(value, 6)
        return repr(value if short * 2 % 1 == 0 else short)
    return reprlib.repr(value)


def variables(frame: FrameType) -> list[dict[str, str]]:
    own = [(name, value) for name, value in frame.f_locals.items() if name.isidentifier() and not callable(value)]
    return [{"name": name, "value": shown(value)} for name, value in own[:MOST_VARIABLES]]


def main() -> None:
    with open(sys.argv[1], encoding="utf-8") as file:
        name, *numbers, most = file.read().split()
    harness.prepare(int(most))
    function = getattr(harness.load(), name)
    steps: list[dict[str, object]] = []
    last: dict[str, object] = {"variables": []}

    def trace(frame: FrameType, event: str, _: object) -> Any:
        if frame.f_code.co_filename != "lines.py":
            return None
        if event == "line":
            if len(steps) == MOST_STEPS:
                raise SystemExit
            steps.append({"line": frame.f_lineno, "drawn": harness.pixel_count(), "variables": variables(frame)})
        elif event == "return":
            last["variables"] = variables(frame)
        return trace

    def finish(*_: object) -> None:
        sys.settrace(None)
        raise SystemExit

    print("\x1elinelab ready")
    vars(harness).update(_flood=finish)
    ending = "stopped"
    # The run that draws reports any error. This one only shows how the code got there.
    with contextlib.suppress(Exception, SystemExit):
        sys.settrace(trace)
        harness.call(function, name, numbers)
        ending = "returned"
    sys.settrace(None)
    steps.append({**last, "line": None, "drawn": harness.pixel_count()})
    answer = json.dumps({"steps": steps, "ending": "cut-short" if len(steps) > MOST_STEPS else ending})
    print(f"\x1elinelab json {answer}\n\x1elinelab pixels")


if __name__ == "__main__":
    main()
