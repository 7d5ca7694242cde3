import tkinter


class GraphWin(tkinter.Canvas):
    """This stands for the real library, which waits for a click here."""

    def getMouse(self):
        while True:
            pass
