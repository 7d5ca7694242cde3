"""Editing and running Python in real Chromium. Run scripts/web.sh first."""

import base64
import json
import pathlib
import re
import unittest
import zlib

from chromium import Chromium
from test_page import SITE, link_to

# These positions are for a window of 1280 by 800.
END_OF_CODE, SAVE_CODE = (450, 470), (450, 48)
STARTER = """from harness import draw_pixel

def dda(x1, y1, x2, y2):
    n = max(abs(x2 - x1), abs(y2 - y1), 1)
    for k in range(n + 1):
        draw_pixel(round(x1 + k * (x2 - x1) / n), round(y1 + k * (y2 - y1) / n))

def bres(x, y, x2, y2):"""
# These are the keys to type: the editor indents by itself, and Backspace goes back one level. This code never draws its
# last pixel.
FAULTY = """
dx, dy = abs(x2 - x), abs(y2 - y)
sx, sy, e = 1 if x < x2 else -1, 1 if y < y2 else -1, dx - dy
while (x, y) != (x2, y2):
draw_pixel(x, y)
f = 2 * e
if f > -dy: e, x = e - dy, x + sx
if f < dx: e, y = e + dx, y + sy"""
ENDLESS, FIX = "while True: pass", "draw_pixel(x, y)"


def with_code(code):
    return link_to('format = 3\nagainst = "bresenham"\nshapes = ["line -5,-2,6,2"]\ncode = %s\n' % json.dumps(code))


def address_of(browser):
    return zlib.decompress(base64.urlsafe_b64decode(browser.run("location.hash")[len("#v1/") :] + "==")).decode()


class Code(unittest.TestCase):
    def open(self, code, **options):
        browser = Chromium(SITE)
        self.addCleanup(browser.close)
        if "agent" in options:
            browser.call("Emulation.setUserAgentOverride", userAgent=options.pop("agent"))
        browser.open(with_code(code), **options)
        browser.wait_for_a_frame()
        self.hear(browser, "has not been run")
        return browser

    def hear(self, browser, words):
        return browser.until(lambda: words in (status := browser.status()) and status)

    def test_a_student_does_the_lab_from_a_link(self):
        browser = self.open(STARTER)
        self.assertFalse([path for path in browser.server.requests if "pyodide" in path])
        browser.drag(END_OF_CODE, END_OF_CODE)
        browser.type(FAULTY)
        browser.press("Enter", "Enter", "Control")
        self.hear(browser, "dda: passed. bres: The last pixel is missing (last-pixel-missing)")
        browser.type("\n\b" + ENDLESS)
        self.hear(browser, "your bres ran out of time")
        browser.type("\b" * len(ENDLESS) + FIX)
        self.hear(browser, "dda: passed. bres: passed.")
        browser.drag(SAVE_CODE, SAVE_CODE)
        saved = pathlib.Path(browser.folder, "lines.py")
        browser.until(lambda: saved.exists() and saved.read_text().endswith("y + sy\n    " + FIX))

        browser.run("performance.clearMarks()")
        browser.call("Page.reload")
        browser.wait_for_a_frame()
        self.hear(browser, "has not been run")
        self.assertIn(saved.read_text(), address_of(browser))

    def test_the_code_cannot_access_the_site(self):
        attempts = {
            "cookie": "js.document.cookie",
            "storage": "js.localStorage.getItem('secret')",
            "database": "js.indexedDB.open('secret')",
            "caches": "js.caches.keys",
            "request": "(r := js.XMLHttpRequest.new(), r.open('GET', site + 'request', False), r.send())",
            "script": "js.importScripts(site + 'script')",
            "worker": "js.Worker.new(site + 'worker')",
        }
        # These attempts fail later, so only the server can tell whether they were blocked.
        silent = [
            "js.Reflect.get(js.Object.getPrototypeOf(js.Object.getPrototypeOf(js.self)), 'fetch')(site + 'fetch')",
            "js.WebSocket.new(site.replace('http', 'ws') + 'socket')",
            "js.EventSource.new(site + 'events')",
        ]
        code = """import js
def attempt(text, site):
    try:
        return eval(text) is not None
    except Exception:
        return False
# Loading has a longer time limit than drawing a line.
[attempt(text, SITE) for text in %r]
reached = [name for name, text in %r.items() if attempt(text, SITE) and name != 'worker']
def line(x, y, a, b):
    draw_pixel(x, y)
    raise Exception('origin %%s, reached %%s, computed %%s' %% (js.self.origin, reached, attempt('js.Math.PI', '')))
""" % (silent, attempts)
        browser = Chromium(SITE)
        self.addCleanup(browser.close)
        browser.open(with_code(code.replace("SITE", repr(browser.address + "private-"))))
        browser.wait_for_a_frame()
        browser.run("document.cookie = 'secret=1'; localStorage.setItem('secret', '1')")
        self.hear(browser, "has not been run")
        browser.press("Enter", "Enter", "Control")
        self.assertIn("origin null, reached [], computed True", self.hear(browser, "origin"))
        # The server does see a request that the page itself makes afterwards.
        browser.run("fetch('last').then(() => new Promise((done) => setTimeout(done, 500)))")
        self.assertEqual({path for path in browser.server.requests if re.search("private|last", path)}, {"/last"})

    def test_cmd_copies_and_pastes_on_a_mac(self):
        browser = self.open("one = 1\n", agent="Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Chrome/150")
        browser.call("Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])
        browser.call("Emulation.setFocusEmulationEnabled", enabled=True)
        browser.drag(END_OF_CODE, END_OF_CODE)
        browser.press("a", "KeyA", "Meta")
        browser.press("c", "KeyC", "Meta")
        browser.until(lambda: browser.run("navigator.clipboard.readText()") == "one = 1\n")
        browser.run("navigator.clipboard.writeText('two = 2')")
        browser.press("v", "KeyV", "Meta", commands=["paste"])
        browser.until(lambda: 'code = "two = 2"' in address_of(browser))
        browser.press("z", "KeyZ", "Meta")
        browser.until(lambda: "one = 1" in address_of(browser))

    def test_on_a_tablet_code_is_typed_in_a_box_and_kept_at_once(self):
        browser = self.open("one = 1\n", size=(768, 1024), touch=True)
        browser.drag((400, 250), (400, 250), touch=True)
        browser.until(lambda: browser.run("document.activeElement.id") == "answer")
        self.assertEqual(browser.run("answer.value"), "one = 1\n")
        browser.call("Input.insertText", text="zero = 0\n")
        browser.until(lambda: "zero = 0\none = 1\n" in address_of(browser))
