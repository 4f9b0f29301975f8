"""A live preview on loopback: rebuilds on save, and shows the findings on every page."""

import os
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Lock
from time import time_ns
from typing import Any
from urllib.parse import urlsplit

from epdgen.files import bundled
from epdgen.findings import Finding, InputError, Place, UsageError
from epdgen.render.destination import MARKER
from epdgen.render.live import LiveSite
from epdgen.render.site import BuildOptions
from epdgen.render.theme import Theme

_HOST = "127.0.0.1"
_STATE = "/.epdgen-preview"
_NOT_BUILT = b"""<!doctype html><title>Not built</title><body style="font-family: sans-serif">
<h1>This page is not built</h1><p>Mend any errors, or go to <a href="/">the catalogue</a>.</p>"""


class Preview(ThreadingHTTPServer):
    def __init__(self, root: Path, port: int, options: BuildOptions) -> None:
        self._scratch = TemporaryDirectory(prefix="epdgen-")
        self._root, folder = root, Path(self._scratch.name, "site").resolve()
        self.site = LiveSite(root, folder, options)
        self._seen: dict[str, object] | None = None
        # Never the catalogue's override: it may be the very file that is broken.
        self._theme = Theme(bundled("themes").parent)
        self.state, self.panel = "", b""
        self.building = Lock()
        try:
            super().__init__((_HOST, port), partial(_Handler, directory=folder))
        except OSError as error:
            message = f"Cannot listen on port {port}: {error.strerror}. Choose another with --port."
            raise UsageError(message) from error

    @property
    def address(self) -> str:
        return f"http://{_HOST}:{self.server_port}/"

    def refresh(self) -> Sequence[Finding] | None:
        """Rebuild if any file changed, and return the findings; None if nothing did."""
        files = _snapshot(self._root)
        if files == self._seen:
            return None
        before, self._seen = self._seen or {}, files
        first = not self.state
        changed = {name for name, _ in files.items() ^ before.items()}
        with self.building:
            try:
                findings = self.site.update(changed)
            except InputError as error:
                findings = error.findings
            except (UsageError, OSError) as error:
                if first:
                    raise
                findings = (Finding(Place("."), "preview", str(error)),)
            self.state = str(time_ns())
            values = {"findings": findings, "state": self.state, "address": _STATE}
            self.panel = self._theme.render("site/preview.html", **values).encode()
        return findings

    def server_close(self) -> None:
        super().server_close()
        self._scratch.cleanup()


class _Handler(SimpleHTTPRequestHandler):
    server: Preview

    def do_GET(self) -> None:
        # A web page that points its own name at loopback must not read the drafts.
        if self.headers.get("Host", "").partition(":")[0] not in (_HOST, "localhost"):
            return self.send_error(HTTPStatus.FORBIDDEN)
        asked = urlsplit(self.path).path
        if asked == _STATE:
            return self._send(HTTPStatus.OK, self.server.state.encode())
        path = Path(self.translate_path(asked))
        if asked.endswith("/"):
            path /= "index.html"
        with self.server.building:
            self.server.site.have_ready(path)
            if path.suffix == ".html" and path.is_file():
                status, page = HTTPStatus.OK, path.read_bytes()
            elif path.exists():
                status, page = None, b""
            else:
                status = HTTPStatus.NOT_FOUND
                page = _NOT_BUILT
            panel = self.server.panel
        return self._send(status, page + panel) if status else super().do_GET()

    def do_HEAD(self) -> None:
        self.send_error(HTTPStatus.METHOD_NOT_ALLOWED)

    def _send(self, status: HTTPStatus, content: bytes) -> None:
        self.send_response(status)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content)

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def handle(self) -> None:
        try:
            super().handle()
        except (ConnectionError, ValueError):  # the browser left, or asked for no possible file
            self.close_connection = True

    def log_message(self, format: str, *args: Any) -> None:
        pass


def _snapshot(folder: Path | str, prefix: str = "") -> dict[str, object]:
    """Each file's times and size, but for hidden files, built sites and virtual environments."""
    found: dict[str, object] = {}
    with suppress(OSError), os.scandir(folder) as listing:
        entries = {entry.name: entry for entry in listing}
        if MARKER in entries or "pyvenv.cfg" in entries:
            return found
        for name, entry in entries.items():
            if name.startswith("."):
                continue
            if not entry.is_dir(follow_symlinks=False):
                with suppress(OSError):  # an editor is replacing it
                    status = entry.stat()
                    found[prefix + name] = status.st_mtime_ns, status.st_ctime_ns, status.st_size
            elif not name.startswith(("__", "node_modules")):
                found |= _snapshot(entry.path, f"{prefix}{name}/")
    return found
