"""Stands in for Pillow. `putpixel`, setting a loaded pixel and `ImageDraw.point` record their points."""

import recorder


class _Image(recorder.Inert):
    def __init__(self, mode="RGB", size=(640, 480), *_, **__):
        self.size = self.width, self.height = size

    def putpixel(self, xy, *_, **__):
        recorder.plot(*xy)

    def point(self, xy, *_, **__):
        for point in xy if hasattr(xy[0], "__len__") else [xy]:
            recorder.plot(*point)

    def load(self):
        return self

    __setitem__ = putpixel


__path__ = []
recorder.module("PIL.Image", new=_Image, fromarray=lambda *_, **__: _Image())
recorder.module("PIL.ImageDraw", Draw=lambda *_, **__: _Image())
recorder.module("PIL.ImageColor")
