"""Pillow and OpenCV. `putpixel`, `point` and setting a loaded pixel are pixels."""

from __future__ import annotations

from typing import Any

from .. import recorder


class Surface(recorder.Inert):
    """An image, or an object that draws on an image."""

    def __init__(self, mode: object = "RGB", size: Any = (640, 480), *_: object, **__: object) -> None:
        self.size = self.width, self.height = size
        self.shape = (self.height, self.width, 3)

    def putpixel(self, xy: Any, *_: object, **__: object) -> None:
        recorder.plot_on_screen(*xy)

    def point(self, xy: Any, *_: object, **__: object) -> None:
        for point in xy if hasattr(xy[0], "__len__") else [xy]:
            recorder.plot_on_screen(*point)

    def rectangle(self, xy: Any, *_: object, **__: object) -> None:
        left, top, right, bottom = xy if len(xy) == 4 else (*xy[0], *xy[1])
        shape("ImageDraw", (left + right) / 2, (top + bottom) / 2)

    def load(self) -> Surface:
        return self

    ellipse = rectangle
    __setitem__ = putpixel  # type: ignore[assignment]


def shape(name: str, x: float, y: float) -> None:
    recorder.y_down()
    recorder.shape(name, x, y)


def any_image(*_: object, **__: object) -> Surface:
    # If another library has plotted the points, this image is only a copy of its window.
    if not recorder.case.plotted:
        recorder.y_down()
    return Surface()


def line_ends(_image: object, start: Any, end: Any, *_: object, **__: object) -> None:
    shape("cv2.line", *start)
    shape("cv2.line", *end)


def rectangle(_image: object, corner: Any, other: Any = None, *_: object, **__: object) -> None:
    if len(corner) == 2:
        shape("cv2.rectangle", (corner[0] + other[0]) / 2, (corner[1] + other[1]) / 2)


def wait_for_key(*_: object) -> int:
    recorder.idle()
    return 27


modules: dict[str, dict[str, Any]] = {
    "PIL.Image": {"new": Surface, "fromarray": any_image},
    "PIL.ImageDraw": {"Draw": any_image},
    "cv2": {
        "imread": any_image,
        "imshow": any_image,
        "imwrite": any_image,
        "waitKey": wait_for_key,
        "circle": lambda image, centre, *_, **__: shape("cv2.circle", *centre),
        "line": line_ends,
        "rectangle": rectangle,
    },
}
