"""Drives headless Chromium through its DevTools pipe, on local files."""

from __future__ import annotations

import fcntl
import json
import os
import select
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from harness import ScratchTest, require

FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--remote-debugging-pipe",
]
# Chromium reads commands from the first of these descriptors and answers on the second.
PIPE_DESCRIPTORS = (3, 4)
PATIENCE_SECONDS = 120
KEY_CODES = {"Tab": 9, "Enter": 13, "Escape": 27}


class Browser:
    """One tab. `errors` gathers what the page throws and what the browser refuses it."""

    def __init__(self) -> None:
        self.profile = tempfile.mkdtemp(prefix="slrc-browser-")
        self.errors: list[str] = []
        self.requests: list[str] = []
        self.received = b""
        self.last_id = 0
        self.session: dict[str, str] = {}
        self.start()
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", **target, flatten=True)
        for domain in ("Page", "Runtime", "Log", "Network"):
            self.call(f"{domain}.enable")
        self.call("Emulation.setFocusEmulationEnabled", enabled=True)
        self.resize(1200, 800)

    def start(self) -> None:
        its_input, self.commands = os.pipe()
        self.answers, its_output = os.pipe()

        def place_pipes() -> None:
            ends = its_input, its_output
            copies = [fcntl.fcntl(end, fcntl.F_DUPFD_CLOEXEC, 10) for end in ends]
            for copy, descriptor in zip(copies, PIPE_DESCRIPTORS):
                os.dup2(copy, descriptor)

        as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
        self.process = subprocess.Popen(
            ["chromium", *FLAGS, *as_root, f"--user-data-dir={self.profile}"],
            preexec_fn=place_pipes,
            close_fds=False,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        os.close(its_input)
        os.close(its_output)

    def close(self) -> None:
        """Chromium leaves when its pipe closes."""
        os.close(self.commands)
        try:
            self.process.wait(PATIENCE_SECONDS)
        finally:
            self.process.kill()
            os.close(self.answers)
        shutil.rmtree(self.profile, ignore_errors=True)

    def receive(self) -> Any:
        while b"\0" not in self.received:
            is_ready = select.select([self.answers], [], [], PATIENCE_SECONDS)[0]
            more = os.read(self.answers, 1 << 20) if is_ready else b""
            if not more:
                raise RuntimeError("Chromium does not answer")
            self.received += more
        text, self.received = self.received.split(b"\0", 1)
        message = json.loads(text)
        event, details = message.get("method"), message.get("params")
        if event in ("Runtime.exceptionThrown", "Log.entryAdded"):
            self.errors.append(json.dumps(details))
        elif event == "Network.requestWillBeSent":
            self.requests.append(details["request"]["url"])
        return message

    def send(self, method: str, parameters: dict[str, Any]) -> None:
        self.last_id += 1
        message = {"id": self.last_id, "method": method, "params": parameters, **self.session}
        os.write(self.commands, json.dumps(message).encode() + b"\0")

    def call(self, method: str, **parameters: Any) -> Any:
        self.send(method, parameters)
        while (message := self.receive()).get("id") != self.last_id:
            pass
        if "error" in message:
            raise RuntimeError(f"{method}: {message['error']}")
        return message["result"]

    def open(self, page: Path) -> None:
        self.send("Page.navigate", {"url": page.as_uri()})
        while self.receive().get("method") != "Page.loadEventFired":
            pass

    def download(self, folder: Path, selector: str) -> Path:
        """Clicks on something, and returns the file that this saves."""
        self.call("Page.setDownloadBehavior", behavior="allow", downloadPath=str(folder))
        click = f"document.querySelector({json.dumps(selector)}).click()"
        self.send("Runtime.evaluate", {"expression": click, "userGesture": True})
        details: dict[str, str] = {}
        while details.get("state") != "completed":
            details |= self.receive().get("params", {})
        return folder / details["suggestedFilename"]

    def evaluate(self, expression: str) -> Any:
        result = self.call(
            "Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True
        )
        if "exceptionDetails" in result:
            raise RuntimeError(json.dumps(result["exceptionDetails"]))
        return result["result"].get("value")

    def settle(self) -> None:
        """Lets the page act on a change of address."""
        self.evaluate("new Promise((done) => setTimeout(() => setTimeout(done)))")

    def visit(self, address: str) -> None:
        self.evaluate(f"goTo({json.dumps(address)})")
        self.settle()

    def texts(self, selector: str) -> list[str]:
        found = f"[...document.querySelectorAll({json.dumps(selector)})]"
        return list(self.evaluate(f"{found}.map((element) => element.textContent)"))

    def press(self, *keys: str) -> None:
        for key in keys:
            text = key if len(key) == 1 else "\r" if key == "Enter" else ""
            event = {"key": key, "windowsVirtualKeyCode": KEY_CODES.get(key, 0)}
            self.call("Input.dispatchKeyEvent", type="keyDown", text=text, **event)
            self.call("Input.dispatchKeyEvent", type="keyUp", **event)
            self.settle()

    def resize(self, width: int, height: int) -> None:
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.call("Emulation.setDeviceMetricsOverride", **size)

    def prefer(self, scheme: str) -> None:
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        self.call("Emulation.setEmulatedMedia", features=features)


class PageTest(ScratchTest):
    """The tests of a class share one browser, and fail if the page throws."""

    browser: Browser

    @classmethod
    def setUpClass(cls) -> None:
        require("chromium")
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def tearDown(self) -> None:
        errors, self.browser.errors = self.browser.errors, []
        self.assertEqual(errors, [])

    def open(self, grammar: str | Path, *options: str) -> None:
        """With nothing on the PATH, since the page needs no m4, re2c or compiler."""
        page = self.slrc("--show=html", *options, grammar, env={"PATH": ""}).stdout
        self.browser.open(self.write("page.html", page))

    def text(self, selector: str) -> str:
        (text,) = self.browser.texts(selector)
        return text
