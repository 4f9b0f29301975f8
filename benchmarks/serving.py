"""From saving a source until `epdgen serve` gives its new page."""

import re
import subprocess
import sys
import time
from http.client import HTTPConnection
from pathlib import Path

from epdgen.catalogue.folder import name_of

_READING = 5  # seconds for which a user looks at the first page; the server warms up meanwhile
_PATIENCE = 120


def save_to_page(root: Path, files: list[str]) -> list[float]:
    """The seconds for each of the sources."""
    command = [sys.executable, "-m", "epdgen", "serve", "--port", "0"]
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, cwd=root, text=True, **streams) as server:
        try:
            line = next(line for line in server.stdout if line.startswith("Serving"))
            port = int(re.findall(r":(\d+)/", line)[0])
            time.sleep(_READING)
            return [_seconds(root / file, port) for file in files]
        finally:
            server.terminate()


def _seconds(source: Path, port: int) -> float:
    text, began = source.read_text("utf-8"), time.perf_counter()
    try:
        source.write_text(text.replace(" type ", " just saved, type ", 1), "utf-8")
        _wait(port, name_of(source.name), shown=True)
        return time.perf_counter() - began
    finally:
        source.write_text(text, "utf-8")
        _wait(port, name_of(source.name), shown=False)


def _wait(port: int, name: str, *, shown: bool) -> None:
    deadline = time.monotonic() + _PATIENCE
    while time.monotonic() < deadline:
        connection = HTTPConnection("127.0.0.1", port)
        connection.request("GET", f"/epd/{name}/")
        if (b"just saved, type" in connection.getresponse().read()) == shown:
            return
        time.sleep(0.02)
    sys.exit(f"The page of {name} did not follow its source.")
