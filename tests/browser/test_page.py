"""The browser's linelab, in real Chromium. Run scripts/web.sh first."""

import base64
import gzip
import pathlib
import unittest
import zlib

from chromium import Chromium

SITE = pathlib.Path(__file__).resolve().parents[2] / "target" / "web"
PAPER = (255, 255, 255)
COLUMNS, ROWS = 17, 9
# Bresenham's pixels for (1,1)→(7,3), and then for (1,1)→(4,6). Neither line has a tie.
BEFORE = {(1, 1), (2, 1), (3, 2), (4, 2), (5, 2), (6, 3), (7, 3)}
AFTER = {(1, 1), (2, 2), (2, 3), (3, 4), (3, 5), (4, 6)}
# The position of the second endpoint, in a window of 1280 by 800.
X_FIELD, Y_FIELD = (487, 637), (596, 637)
SCENE = 'format = 2\ngrid = [17, 9]\norigin = [0, 0]\nshapes = ["line 1,1,7,3"]\n'


def link_to(scene):
    return "v1/" + base64.urlsafe_b64encode(zlib.compress(scene.encode())).decode().rstrip("=")


LINK = link_to(SCENE)


def spans(marks):
    """The stretches in which `marks` are true, but for the gaps that grid lines leave."""
    found = []
    for place in (place for place, mark in enumerate(marks) if mark):
        if found and place - found[-1][1] < 8:
            found[-1][1] = place + 1
        else:
            found.append([place, place + 1])
    return [span for span in found if span[1] - span[0] > 60]


class Pane:
    def __init__(self, rows, across, down):
        self.rows, self.left, self.bottom, self.cell = rows, across[0], down[1], (across[1] - across[0]) / COLUMNS

    def place(self, x, y, within=(0.5, 0.5)):
        return self.left + (x + within[0]) * self.cell, self.bottom - (y + within[1]) * self.cell

    def lit(self):
        """A mark or the true line may cover a corner or two of an unlit pixel, but never all four."""
        corners = [(a, b) for a in (0.15, 0.85) for b in (0.15, 0.85)]
        is_lit = lambda x, y: all(
            self.rows[int(v)][int(u)] != PAPER for u, v in (self.place(x, y, corner) for corner in corners)
        )
        return {(x, y) for x in range(COLUMNS) for y in range(ROWS) if is_lit(x, y)}


def panes(browser):
    rows = browser.pixels()
    downs = spans(row.count(PAPER) > 60 for row in rows)
    return [
        Pane(rows, across, down) for down in downs for across in spans(colour == PAPER for colour in rows[down[0] + 2])
    ]


class InChromium(unittest.TestCase):
    def start(self, *options):
        browser = Chromium(SITE, *options)
        self.addCleanup(browser.close)
        return browser

    def showing(self, browser, expected, major):
        """Waits for the CPU's pane to have `expected`. The driver's must be within OpenGL's allowances of that."""
        left, right = browser.until(
            lambda: (found := panes(browser)) and len(found) == 2 and found[0].lit() == expected and found
        )
        drawn = right.lit()
        self.assertIn(len(drawn), range(len(expected) - 2, len(expected) + 1))
        self.assertEqual(len({pixel[major] for pixel in drawn}), len(drawn))
        self.assertTrue(all(any(abs(x - u) <= 1 and abs(y - v) <= 1 for u, v in expected) for x, y in drawn), drawn)
        return left, right

    def test_a_link_opens_and_a_drag_changes_both_panes_and_survives_a_reload(self):
        browser = self.start()
        browser.open(LINK)
        print("\nfirst frame after %.0f ms" % browser.wait_for_a_frame())
        left, _ = self.showing(browser, BEFORE, 0)
        browser.drag(left.place(7, 3), left.place(4, 6))
        self.showing(browser, AFTER, 1)
        link = browser.run("location.hash")[len("#v1/") :]
        self.assertIn(b'"line 1,1,4,6"', zlib.decompress(base64.urlsafe_b64decode(link + "==")))
        browser.run("performance.clearMarks()")
        browser.call("Page.reload")
        browser.wait_for_a_frame()
        self.showing(browser, AFTER, 1)
        fetched = [
            event["params"]["request"]["url"]
            for event in browser.events
            if event["method"] == "Network.requestWillBeSent"
        ]
        self.assertTrue(
            len(fetched) > 4 and all(url.startswith((browser.address, "data:")) for url in fetched), fetched
        )
        self.assertFalse([path for path in browser.server.requests if "pyodide" in path])

    def test_on_a_phone_the_panes_stack_and_a_finger_drags(self):
        browser = self.start()
        browser.open(LINK, size=(390, 844), touch=True)
        browser.wait_for_a_frame()
        upper, lower = self.showing(browser, BEFORE, 0)
        self.assertTrue(upper.left == lower.left and upper.bottom < lower.bottom)
        browser.drag(lower.place(7, 3), lower.place(4, 6), touch=True)
        self.showing(browser, AFTER, 1)

    def test_a_tapped_field_opens_a_box_to_type_in(self):
        browser = self.start()
        browser.open(LINK, touch=True)
        browser.wait_for_a_frame()
        self.showing(browser, BEFORE, 0)
        for place, old, new in [(X_FIELD, "7", "4"), (Y_FIELD, "3", "6")]:
            browser.drag(place, place, touch=True)
            browser.until(lambda: browser.run("document.activeElement.id") == "answer")
            self.assertEqual(browser.run("answer.value"), old)
            browser.call("Input.insertText", text=new)
            browser.run("document.querySelector('[value=done]').click()")
            browser.pixels()
        self.showing(browser, AFTER, 1)

    def test_a_file_opens_and_is_saved_as_a_download(self):
        browser = self.start()
        given, saved = (pathlib.Path(browser.folder, name) for name in ["week.txt", "week.toml"])
        given.write_text("1 1 7 3\n")
        browser.open()
        browser.wait_for_a_frame()
        browser.choose(str(given))
        browser.until(lambda: browser.run("document.title").startswith("week.txt"))
        browser.press("s", "KeyS", "Control")
        browser.until(lambda: saved.exists() and '"line 1,1,7,3"' in saved.read_text())

    def test_missing_webgl_and_a_lost_context_show_a_message(self):
        without = self.start("--disable-webgl2")
        without.open()
        without.until(lambda: "needs WebGL 2" in (without.message() or ""))
        browser = self.start()
        browser.open()
        browser.wait_for_a_frame()
        browser.run(
            "document.getElementById('lines').getContext('webgl2').getExtension('WEBGL_lose_context').loseContext()"
        )
        browser.until(lambda: "lost its WebGL context" in (browser.message() or ""))

    def test_it_is_at_most_three_megabytes_compressed(self):
        first = [path for path in SITE.iterdir() if path.is_file()]
        self.assertTrue(500_000 < sum(len(gzip.compress(path.read_bytes(), 6)) for path in first) <= 3_000_000)

    def test_practice_by_touch_survives_a_reload(self):
        browser = self.start()
        slide = '[[slide]]\npractice = true\nstep = 0\npanes = "left"\npanel = false\n'
        browser.open(link_to(SCENE.replace("format = 2\n", "format = 3\n" + slide)), touch=True)
        browser.wait_for_a_frame()
        showing = lambda pixels: browser.until(lambda: (it := panes(browser)) and it[0].lit() == pixels and it[0])
        place = showing({(1, 1)}).place(2, 1)
        browser.drag(place, place, touch=True)
        showing({(1, 1), (2, 1)})
        browser.run("performance.clearMarks()")
        browser.call("Page.reload")
        browser.wait_for_a_frame()
        showing({(1, 1), (2, 1)})
