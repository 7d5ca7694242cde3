"""Stands in for pygame. `set_at`, `gfxdraw.pixel`, a circle as small as a dot and a filled square record their points."""

import entries
import recorder


class Surface(recorder.Inert):
    def __init__(self, size=(640, 480), *_, **__):
        self.size = size

    def set_at(self, point, colour):
        recorder.plot(*point)

    def get_size(self):
        return self.size

    def get_width(self):
        return self.size[0]

    def get_height(self):
        return self.size[1]


def _dot(surface, colour, centre, radius, *_, **__):
    if radius <= 3:
        recorder.plot(*centre)


def _rect(*parts):
    return [number for part in parts for number in (_rect(*part) if hasattr(part, "__iter__") else [part])]


def _square(surface, colour, rect, width=0, *_, **__):
    left, top, *size = _rect(rect)
    if size[0] == size[1] <= 64 and (width == 0 or size[0] <= 3):
        recorder.plot(left, top)


Rect = _rect


def _no_events(*_):
    recorder.idle()
    return []


__getattr__, __path__ = recorder.Inert().__getattr__, []
recorder.module("pygame.display", set_mode=Surface, flip=_no_events, update=_no_events)
recorder.module("pygame.event", get=_no_events, wait=lambda: recorder.idle() or recorder.Inert())
recorder.module("pygame.draw", circle=_dot, rect=_square)
recorder.module("pygame.gfxdraw", pixel=lambda surface, x, y, colour: recorder.plot(x, y))
recorder.module("pygame.locals", __all__=[word for word in entries.words if word in ("QUIT", "KEYDOWN", "DOUBLEBUF", "OPENGL")])
