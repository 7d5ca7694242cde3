"""A headless Chromium, driven over its debugging pipe, and a server for the folder that it is to load."""

import base64
import functools
import http.server
import json
import os
import select
import shutil
import struct
import subprocess
import tempfile
import threading
import time
import zlib

PATIENCE = int(os.environ.get("LINELAB_PATIENCE", 120))


class Quiet(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        self.server.requests.append(getattr(self, "path", ""))


class Chromium:
    def __init__(self, folder, *options):
        self.server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Quiet, directory=folder))
        self.server.requests = []
        threading.Thread(target=self.server.serve_forever, daemon=True).start()
        self.address = "http://127.0.0.1:%d/" % self.server.server_port
        self.folder = tempfile.mkdtemp(prefix="linelab-chromium-")
        program = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
        flags = """--headless --remote-debugging-pipe --use-angle=swiftshader --enable-unsafe-swiftshader --no-first-run
            --disable-background-networking --disable-component-update --disable-sync --disable-quic""".split()
        flags += ["--no-sandbox"] * (os.geteuid() == 0) + ["--user-data-dir=" + self.folder, *options]
        # It reads descriptor 3 and writes 4.
        command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", program, *flags]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0)
        self.unread, self.events, self.calls, self.session = b"", [], 0, {}
        self.call("Browser.setDownloadBehavior", behavior="allow", downloadPath=self.folder)
        page = self.call("Target.createTarget", url="about:blank")["targetId"]
        self.session = self.call("Target.attachToTarget", targetId=page, flatten=True)
        self.call("Emulation.setEmulatedMedia", features=[{"name": "prefers-color-scheme", "value": "light"}])
        self.call("Network.enable")

    def close(self):
        self.session = {}
        self.call("Browser.close")
        self.process.communicate()
        self.server.shutdown()
        self.server.server_close()
        shutil.rmtree(self.folder, ignore_errors=True)

    def call(self, method, **params):
        self.calls += 1
        self.process.stdin.write(
            json.dumps(dict(id=self.calls, method=method, params=params, **self.session)).encode() + b"\0"
        )
        while True:
            while b"\0" not in self.unread:
                more = select.select([self.process.stdout], [], [], PATIENCE)[0] and self.process.stdout.read(1 << 20)
                assert more, "Chromium did not answer " + method
                self.unread += more
            message, self.unread = self.unread.split(b"\0", 1)
            message = json.loads(message)
            if message.get("id") == self.calls:
                assert "result" in message, message
                return message["result"]
            self.events.append(message)

    def run(self, script):
        return self.call("Runtime.evaluate", expression=script, awaitPromise=True, returnByValue=True)["result"].get(
            "value"
        )

    def until(self, find):
        """The first true result of `find`."""
        end = time.monotonic() + PATIENCE
        while not (found := find()):
            assert time.monotonic() < end, "gave up waiting; the page says: %r" % [self.message(), self.status()]
            time.sleep(0.1)
        return found

    def message(self):
        return self.run("document.querySelector('#message:not([hidden])')?.textContent")

    def status(self):
        """What the page tells a screen reader about the code."""
        return self.run("document.getElementById('status')?.textContent") or ""

    def open(self, link="", size=(1280, 800), touch=False):
        self.call(
            "Emulation.setDeviceMetricsOverride", width=size[0], height=size[1], deviceScaleFactor=1, mobile=touch
        )
        self.call("Emulation.setTouchEmulationEnabled", enabled=touch)
        self.call("Page.navigate", url=self.address + "#" + link)

    def wait_for_a_frame(self):
        """Returns the milliseconds from the start of loading."""
        return self.until(lambda: self.run("performance.getEntriesByName('first frame')[0]?.startTime"))

    def drag(self, start, end, touch=False):
        """A click or a tap, if the two are the same."""
        middle = [(a + b) / 2 for a, b in zip(start, end)]
        steps = [("Moved", start), ("Pressed", start), ("Moved", middle), ("Moved", end), ("Released", end)]
        for index, (kind, (x, y)) in enumerate(steps):
            if not touch:
                held = index in (1, 2, 3)
                self.call(
                    "Input.dispatchMouseEvent",
                    type="mouse" + kind,
                    x=x,
                    y=y,
                    button="left" if index else "none",
                    buttons=int(held),
                    clickCount=1,
                )
            elif index:
                kind = {"Pressed": "touchStart", "Moved": "touchMove", "Released": "touchEnd"}[kind]
                self.call("Input.dispatchTouchEvent", type=kind, touchPoints=[{"x": x, "y": y}] * (index < 4))
            if start != end or index in (0, 4):
                self.run("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")

    def press(self, key, code, modifier=None, commands=()):
        """`modifier` is Control or Meta. `commands` are what the browser itself does for the key."""
        held = [(modifier, "%sLeft" % modifier)] * bool(modifier) + [(key, code)]
        for kind, keys in [("keyDown", held), ("keyUp", held[::-1])]:
            for name, place in keys:
                is_held = (kind, name) != ("keyUp", modifier)
                self.call(
                    "Input.dispatchKeyEvent",
                    type=kind,
                    key=name,
                    code=place,
                    modifiers={None: 0, "Control": 2, "Meta": 4}[modifier] * is_held,
                    commands=list(commands) * ((kind, name) == ("keyDown", key)),
                )

    def type(self, text):
        for character in text:
            self.press({"\n": "Enter", "\b": "Backspace"}.get(character, character), "")

    def choose(self, path):
        field = self.call("Runtime.evaluate", expression="document.getElementById('chooser')")["result"]["objectId"]
        self.call("DOM.setFileInputFiles", files=[path], objectId=field)

    def screenshot(self):
        return base64.b64decode(self.call("Page.captureScreenshot")["data"])

    def pixels(self):
        """Rows of (red, green, blue)."""
        script = """(async () => {
            const picture = await createImageBitmap(new Blob([Uint8Array.from(atob('%s'), (c) => c.charCodeAt(0))]));
            const pen = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
            pen.drawImage(picture, 0, 0);
            const packed = new Blob([pen.getImageData(0, 0, picture.width, picture.height).data])
                .stream().pipeThrough(new CompressionStream('deflate'));
            return [picture.width, Array.from(new Uint8Array(await new Response(packed).arrayBuffer()))];
        })()"""
        width, packed = self.run(script % base64.b64encode(self.screenshot()).decode())
        colours = list(struct.iter_unpack("BBBx", zlib.decompress(bytes(packed))))
        return [colours[start : start + width] for start in range(0, len(colours), width)]
