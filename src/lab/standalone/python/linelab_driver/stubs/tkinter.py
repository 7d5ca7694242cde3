"""tkinter. Each Entry holds the next number, and the main loop presses the buttons until one draws."""

from __future__ import annotations

from typing import Any

from .. import inputs, recorder, timers
from . import resets

commands: list[Any] = []
click_handlers: list[Any] = []


def flatten(parts: Any) -> list[Any]:
    """Tk accepts numbers, points, or lists of either."""
    is_a_list = hasattr(parts, "__iter__") and not isinstance(parts, (str, recorder.Inert))
    return [number for part in parts for number in flatten(part)] if is_a_list else [parts]


def shape(name: str, parts: Any) -> None:
    numbers = flatten(parts)
    points = list(zip(numbers[::2], numbers[1::2]))
    recorder.y_down()
    # A line to a neighbouring pixel is a way to draw one pixel. One list has all the points of a figure.
    is_a_step = len(parts) > 1 and len(points) == 2 and all(abs(a - b) <= 1 for a, b in zip(*points))
    width = points[1][0] - points[0][0] if name in ("create_oval", "create_rectangle") and len(points) == 2 else None
    for point in points if name == "create_line" and not is_a_step else points[:1]:
        recorder.shape(name, point[0], point[1], width)


class Surface(recorder.Inert):
    """Any widget."""

    def __init__(self, *_: object, **options: Any) -> None:
        self.options = options
        if options.get("command"):
            commands.append(options["command"])

    def create_oval(self, *parts: Any, **_: object) -> None:
        shape("create_oval", parts)

    def create_rectangle(self, *parts: Any, **_: object) -> None:
        shape("create_rectangle", parts)

    def create_text(self, *parts: Any, text: object = "", **_: object) -> None:
        """One character may be a pixel. A longer text is a label."""
        if len(str(text)) == 1 and not any(isinstance(part, recorder.Inert) for part in parts):
            shape("create_text", parts)

    def create_line(self, *parts: Any, **_: object) -> None:
        shape("create_line", parts)

    def put(self, colour: object, to: Any = (0, 0)) -> None:
        recorder.plot_on_screen(*to[:2])

    def get(self) -> Any:
        if "text" not in vars(self):
            self.text = inputs.read_line()
        return self.text

    def winfo_width(self) -> Any:
        return self.options.get("width", 640)

    def winfo_height(self) -> Any:
        return self.options.get("height", 480)

    def bind(self, event: str, handler: Any, *_: object) -> None:
        if event in ("<Button-1>", "<ButtonPress-1>", "<1>"):
            click_handlers.append(handler)

    def after(self, _: object, function: Any = None, *arguments: object) -> None:
        timers.add(function, *arguments)

    def mainloop(self) -> None:
        while click_handlers and (point := inputs.click()):
            event = recorder.Inert()
            vars(event).update(x=point[0], y=point[1])
            click_handlers[0](event)
        for command in list(commands):
            if inputs.read == 0:
                command()
        raise recorder.Finished


CONSTANTS = """LEFT RIGHT TOP BOTTOM BOTH END X Y N S E W NW NE SW SE CENTER ALL YES NO HORIZONTAL VERTICAL RAISED
    SUNKEN GROOVE RIDGE FLAT NORMAL DISABLED ROUND INSERT"""
WIDGETS = """Tk Toplevel Frame LabelFrame Canvas Label Message Button Radiobutton Checkbutton Entry Spinbox Scale Text
    Menu OptionMenu Listbox Scrollbar PhotoImage StringVar IntVar DoubleVar"""
members: dict[str, Any] = {name: name.lower() for name in CONSTANTS.split()}
members.update(dict.fromkeys(WIDGETS.split(), Surface))
members.update(mainloop=Surface().mainloop)
modules = dict.fromkeys(["tkinter", "Tkinter", "tkinter.ttk"], members)
resets += [commands.clear, click_handlers.clear]
