"""Runs one job after another in an interpreter that stays alive. interpreter.rs is the other half.

A job is a line of JSON: the files, the one to run, its requests, and a time limit for each request. The job runs as
if it were a new process. The character 0x04 then says that the interpreter is free again.

The desktop runs this file as a program. In a browser, a worker makes a `Host` and calls `run`. Either way, something
outside must raise SIGINT about 50 times a second while a job runs. That is the clock which stops an endless loop.
"""

from __future__ import annotations

import _thread
import builtins
import functools
import importlib
import io
import json
import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable
from types import CodeType, FrameType, ModuleType
from typing import Any, NoReturn

MARK = "\x1elinelab "
FREE = "\x04"
CASE_STARTS = (MARK + "ready", MARK + "pixels", MARK + "flood", MARK + "error")
START_SECONDS = 5.0
STUDENT_FILES = ("lines.py", "linelab_program.py")
# A job may replace things in these modules.
SHARED = (builtins, os, sys, time)


class Stop(BaseException):
    """Ends the job. `except Exception` does not catch it."""


class Output(io.TextIOBase):
    """A job's standard output. It also measures the time, because it sees when each case ends."""

    def __init__(self, send: Callable[[str], object], limits: list[float]) -> None:
        self.send = send
        self.limits = iter(limits)
        self.deadline = time.monotonic() + START_SECONDS
        self.waiting: list[str] = []
        self.is_over = False

    def write(self, text: str) -> int:
        if not self.is_over:
            self.waiting.append(text.replace(FREE, ""))
            if text.startswith(CASE_STARTS):
                self.deadline = time.monotonic() + next(self.limits, START_SECONDS)
        return len(text)

    def reconfigure(self, **_: object) -> None:
        pass

    def send_waiting(self) -> None:
        # The clock may call this in the middle of `write`, so the list must stay the same object.
        text = "".join(self.waiting)
        self.waiting.clear()
        if text:
            self.send(text.encode("utf-8", "replace").decode())


@functools.lru_cache(maxsize=8)
def compiled(name: str, text: str) -> CodeType:
    return compile(text, name, "exec", dont_inherit=True)


def is_library(module: object, folder: str) -> bool:
    """Is it a real module from outside the job's folder? Those are kept, so that the next job starts quickly."""
    spec = vars(module).get("__spec__") if type(module) is ModuleType else None
    return spec is not None and spec.origin is not None and not spec.origin.startswith(folder)


class Host:
    def __init__(self, send: Callable[[str], object]) -> None:
        self.send = send
        self.folder = os.getcwd()
        self.files: dict[str, str] = {}
        self.output: Output | None = None
        self.is_sending = False
        sys.dont_write_bytecode = True
        signal.signal(signal.SIGINT, self.tick)
        send(FREE)

    def tick(self, _: int, frame: FrameType | None) -> None:
        output = self.output
        if output is None or self.is_sending:
            return
        self.is_sending = True
        try:
            is_late = time.monotonic() > output.deadline
            if is_late:
                lines = [line for it, line in traceback.walk_stack(frame) if it.f_code.co_filename in STUDENT_FILES]
                output.write("".join(f"{MARK}fact line {line}\n" for line in lines[:1]) + f"{MARK}slow\n")
                output.is_over = True
            output.send_waiting()
        finally:
            self.is_sending = False
        if is_late and frame is not None and frame.f_code is not Host.run.__code__:
            raise Stop

    def exit(self, _: int) -> NoReturn:
        if self.output:
            self.output.is_over = True
        raise Stop

    def write_files(self, files: dict[str, str]) -> None:
        for name in self.files.keys() - files.keys():
            if os.path.exists(name):
                os.remove(name)
        for name, text in files.items():
            if self.files.get(name) != text or not os.path.exists(name):
                os.makedirs(os.path.dirname(name) or ".", exist_ok=True)
                with open(name, "w", encoding="utf-8") as file:
                    file.write(text)
        self.files = files
        importlib.invalidate_caches()

    def run(self, line: str) -> None:
        job: dict[str, Any] = json.loads(line)
        os.chdir(self.folder)
        self.write_files({**job["files"], "requests.txt": job["requests"]})
        saved = [(vars(module), dict(vars(module))) for module in SHARED]
        modules, finders, depth = dict(sys.modules), list(sys.meta_path), sys.getrecursionlimit()
        output = Output(self.send, job["limits"])
        main = sys.modules["__main__"] = ModuleType("__main__")
        argv = [job["main"], "requests.txt"] + ["unbuffered"] * job["is_unbuffered"]
        vars(sys).update(argv=argv, path=[self.folder, *sys.path], stdin=io.StringIO(), stdout=output, stderr=output)
        vars(os).update(_exit=self.exit)
        try:
            self.output = output
            exec(compiled(job["main"], job["files"][job["main"]]), vars(main))
        except (Stop, SystemExit):
            pass
        except BaseException as error:
            output.write(f"{MARK}error {type(error).__name__}\n")
        finally:
            self.output = None
        sys.settrace(None)
        sys.setrecursionlimit(depth)
        for names, before in saved:
            names.update(before)
            for name in names.keys() - before.keys():
                del names[name]
        sys.meta_path[:] = finders
        for name in sys.modules.keys() - modules.keys():
            if not is_library(sys.modules[name], self.folder):
                del sys.modules[name]
        sys.modules.update(modules)
        output.waiting.append(FREE)
        output.send_waiting()


def main() -> None:
    out, is_running, sleep = sys.stdout.buffer, threading.Event(), time.sleep

    def send(text: str) -> None:
        out.write(text.encode())
        out.flush()

    def clock() -> None:
        while is_running.wait():
            sleep(0.02)
            _thread.interrupt_main()

    host = Host(send)
    threading.Thread(target=clock, daemon=True).start()
    for line in sys.stdin.buffer:
        is_running.set()
        host.run(line.decode())
        is_running.clear()


if __name__ == "__main__":
    main()
