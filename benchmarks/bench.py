"""The catalogues of one run, and the plain pipeline on them."""

import os
import shutil
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from make_catalogue import make_catalogue
from plain_content import write_plain_content
from timing import Command, epdgen, in_turns

from epdgen.catalogue.folder import CatalogueFolder, name_of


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

    def race(self, count: int, words: str, steps: str) -> tuple[float, float, str]:
        """The seconds of a command and of the plain pipeline's steps, and a note on any sample."""
        root = self.catalogue(count)
        by_round = sorted(
            CatalogueFolder(root).files, key=lambda file: name_of(file).split("-")[-1]
        )
        files = by_round[: self.sizes.pdf_sample if "pdf" in steps else self.sizes.sample]
        folder, share = self.work / f"plain-{count}-{len(files)}", len(files) / count
        if not folder.exists():
            write_plain_content(root, files, folder)
        arguments = (str(Path(__file__).with_name("plain.py")), str(folder), *steps.split())
        # With these turns, both end at about the same time.
        theirs = Command(folder, arguments, turn=share, one_core=True)
        ours, plain = in_turns(epdgen(root, *words.split()), theirs)
        seconds = float(plain.last_line) / share
        return ours.seconds, seconds, f" (scaled from {len(files)})" if share < 1 else ""


def cold(root: Path) -> Path:
    """The catalogue, without a cache or a site."""
    for name in (".epdgen-cache", "site"):
        shutil.rmtree(root / name, ignore_errors=True)
    os.sync()
    return root
