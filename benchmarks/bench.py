"""The catalogues of one run, and the timing of commands in them."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import click
from make_catalogue import make_catalogue
from plain_content import write_plain_content

from epdgen.catalogue.folder import CatalogueFolder, name_of


class Usage(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the largest process
    last_line: str


class Sizes(NamedTuple):
    checks: int  # declarations that are only checked, or previewed
    pages: int
    pdfs: int
    sample: int  # the most that the plain pipeline runs on; its time is scaled up
    pdf_sample: int  # the same, where it makes PDFs
    large: int  # set against a tenth as many


@dataclass
class Bench:
    work: Path
    sizes: Sizes
    full: bool
    release: Path | None
    oekobaudat: Path | None

    def catalogue(self, count: int) -> Path:
        root = self.work / f"catalogue-{count}"
        if not root.exists():
            make_catalogue(count, root)
        return cold(root)

    def plain(self, count: int, *steps: str) -> tuple[dict[str, float], str]:
        """Each step's seconds for `count` declarations, and a note if they come from a sample."""
        root = self.work / f"catalogue-{count}"
        by_round = sorted(
            CatalogueFolder(root).files, key=lambda file: name_of(file).split("-")[-1]
        )
        files = by_round[: self.sizes.pdf_sample if "pdf" in steps else self.sizes.sample]
        folder = self.work / f"plain-{count}-{len(files)}"
        if not folder.exists():
            write_plain_content(root, files, folder)
        command = [sys.executable, Path(__file__).with_name("plain.py"), folder, *steps]
        printed = subprocess.run(command, check=True, capture_output=True).stdout
        seconds = {step: each * count / len(files) for step, each in json.loads(printed).items()}
        click.echo(f"Plain pipeline, {count}: {seconds}", err=True)
        return seconds, f" (scaled from {len(files)})" if len(files) < count else ""


def cold(root: Path) -> Path:
    """The catalogue, without a cache or a site."""
    for name in (".epdgen-cache", "site"):
        shutil.rmtree(root / name, ignore_errors=True)
    os.sync()
    return root


def python(root: Path, *arguments: str, code: Path | None = None) -> Usage:
    """With `code`, epdgen is imported from that folder."""
    environment = os.environ | ({"PYTHONPATH": str(code)} if code else {})
    command, began = [sys.executable, *arguments], time.perf_counter()
    with tempfile.TemporaryFile() as log:
        child = subprocess.Popen(command, cwd=root, env=environment, stdout=log, stderr=log)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - began
        log.seek(0)
        said = log.read().decode()
    if status:
        sys.exit(said)
    last = "".join(said.splitlines()[-1:])
    click.echo(f"{seconds:.2f} s, {usage.ru_utime + usage.ru_stime:.2f} s CPU. {last}", err=True)
    return Usage(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), last)


def epdgen(root: Path, *arguments: str, code: Path | None = None) -> Usage:
    return python(root, "-m", "epdgen", *arguments, code=code)
