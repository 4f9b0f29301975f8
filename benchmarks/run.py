"""Times epdgen against the plain pipeline, on the same content, and prints a Markdown table.

    python benchmarks/run.py [ROW...]

Each time is the wall clock of a new process. All rows at full size take about 45 minutes on two
cores; --sample and the sizes shorten that.
"""

import compileall
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from importlib import resources
from pathlib import Path
from typing import NamedTuple

import click
from make_catalogue import make_catalogue
from plain_content import write_plain_content

from epdgen.catalogue.folder import Catalogue, name_of
from epdgen.workers import cores

Row = tuple[str, str, str, str]  # the work, epdgen, what it is measured against, and the ratio


class Usage(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the largest process


@dataclass
class Bench:
    work: Path
    small: int
    medium: int
    large: int
    sample: int

    def catalogue(self, count: int) -> Path:
        """Without a cache or a site."""
        root = self.work / f"catalogue-{count}"
        if not root.exists():
            make_catalogue(count, root)
        for name in (".epdgen-cache", "site"):
            shutil.rmtree(root / name, ignore_errors=True)
        os.sync()
        return root

    def plain(self, count: int, *steps: str) -> tuple[dict[str, float], str]:
        """Each step's seconds for `count` declarations, and a note if they come from a sample."""
        root = self.work / f"catalogue-{count}"
        by_round = sorted(Catalogue(root).files, key=lambda file: name_of(file).split("-")[-1])
        files = by_round[: self.sample or count]
        folder = self.work / f"plain-{count}-{len(files)}"
        if not folder.exists():
            write_plain_content(root, files, folder)
        command = [sys.executable, Path(__file__).with_name("plain.py"), folder, *steps]
        printed = subprocess.run(command, check=True, capture_output=True).stdout
        seconds = {step: each * count / len(files) for step, each in json.loads(printed).items()}
        click.echo(f"Plain pipeline, {count}: {seconds}", err=True)
        return seconds, f" (scaled from {len(files)})" * (len(files) < count)


def python(root: Path, *arguments: str) -> Usage:
    began = time.perf_counter()
    with tempfile.TemporaryFile() as log:
        child = subprocess.Popen([sys.executable, *arguments], cwd=root, stdout=log, stderr=log)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - began
        log.seek(0)
        said = log.read().decode()
    if status:
        sys.exit(said)
    last = "".join(said.splitlines()[-1:])
    click.echo(f"{seconds:.2f} s, {usage.ru_utime + usage.ru_stime:.2f} s CPU. {last}", err=True)
    return Usage(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def epdgen(root: Path, *arguments: str) -> Usage:
    return python(root, "-m", "epdgen", *arguments)


def faster(work: str, ours: float, theirs: float, note: str) -> Row:
    return work, f"{ours:.3g} s", f"{theirs:.3g} s{note}", f"{theirs / ours:.2f}× faster"


def check_one(bench: Bench) -> Iterator[Row]:
    """Each example in turn; the worst ratio counts."""
    root, medians = bench.catalogue(bench.medium), []
    for file in (file for file in Catalogue(root).files if file.endswith("-00001.yaml")):
        commands = ("-m", "epdgen", "check", file), ("-c", "import weasyprint")
        pairs = [[python(root, *command).seconds for command in commands] for _ in range(3)]
        medians.append(sorted(pairs, key=lambda pair: pair[0] / pair[1])[1])
    ours, theirs = max(medians, key=lambda pair: pair[0] / pair[1])
    work = f"`check` of one file among {bench.medium}"
    yield faster(work, ours, theirs, " to import WeasyPrint")


def check_all(bench: Bench) -> Iterator[Row]:
    ours = epdgen(bench.catalogue(bench.medium), "check").seconds
    seconds, note = bench.plain(bench.medium, "sources", "results")
    work = f"`check` of {bench.medium}"
    yield faster(work, ours, sum(seconds.values()), f" to load the same files{note}")
    yield faster(work, ours, seconds["sources"], f" to load the sources alone{note}")


def pages(bench: Bench) -> Iterator[Row]:
    ours = epdgen(bench.catalogue(bench.medium), "build", "--no-pdf").seconds
    seconds, note = bench.plain(bench.medium, "sources", "results", "schema", "material")
    yield faster(f"`build --no-pdf` of {bench.medium}", ours, sum(seconds.values()), note)


def pdfs(bench: Bench) -> Iterator[Row]:
    ours = epdgen(bench.catalogue(bench.small), "build").seconds
    seconds, note = bench.plain(bench.small, "sources", "results", "schema", "material", "pdf")
    yield faster(f"`build` of {bench.small}", ours, sum(seconds.values()), note)


def rebuild(bench: Bench) -> Iterator[Row]:
    root = bench.catalogue(bench.medium)
    cold = epdgen(root, "build")
    source = max((root / file for file in Catalogue(root).files), key=lambda p: p.stat().st_size)
    text = source.read_text("utf-8")

    def edit(number: int) -> None:
        source.write_text(text.replace(" type ", f" mark {number}, type ", 1), "utf-8")

    changes: dict[str, Callable[[int], object]] = {
        "with nothing changed": lambda _: None,
        "from the cache alone, as in CI": lambda _: shutil.rmtree(root / "site"),
        "after one edit": edit,
    }
    try:
        for name, change in changes.items():
            times = []
            for number in range(3):
                change(number)
                os.sync()
                times.append(epdgen(root, "build").seconds)
            warm = statistics.median(times)
            against = f"{cold.seconds:.0f} s cold, {cold.megabytes:.0f} MB a process"
            ratio = f"1/{cold.seconds / warm:.0f}"
            yield f"`build` of {bench.medium} {name}", f"{warm:.3g} s", against, ratio
    finally:
        source.write_text(text, "utf-8")


def scale(bench: Bench) -> Iterator[Row]:
    usages, sizes = [], []
    for count in (bench.large, bench.medium):
        root = bench.catalogue(count)
        usages.append(epdgen(root, "build", "--no-pdf"))
        sizes.append(min(root.glob("site/epd/*/index.html")).stat().st_size)
    work = f"`build --no-pdf` of {bench.large} against {bench.medium}"
    for what, unit, (large, medium) in (
        ("time", "s", [usage.seconds for usage in usages]),
        ("largest process", "MB", [usage.megabytes for usage in usages]),
        ("one page", "bytes", sizes),
    ):
        ratio = f"{large / medium:.2f}×"
        yield f"{work}: {what}", f"{large:.0f} {unit}", f"{medium:.0f} {unit}", ratio


ROWS = {
    row.__name__.replace("_", "-"): row
    for row in (check_one, check_all, pages, pdfs, rebuild, scale)
}


@click.command(help=__doc__)
@click.argument("rows", nargs=-1, type=click.Choice(list(ROWS)))
@click.option("--small", default=100, show_default=True)
@click.option("--medium", default=1000, show_default=True)
@click.option("--large", default=10_000, show_default=True)
@click.option("--sample", default=0, help="Run the plain pipeline on so many, and scale it up.")
@click.option("--work", type=click.Path(path_type=Path), help="Keep the catalogues here, to reuse.")
def main(rows: tuple[str, ...], work: Path | None, **sizes: int) -> None:
    # As an install does, and as it did for the libraries on the other side.
    compileall.compile_dir(str(resources.files("epdgen")), quiet=1)
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench((work or Path(scratch)).resolve(), **sizes)
        print(f"| Work, on {cores()} cores | epdgen | Against | Ratio |\n|---|---|---|---|")
        for name in rows or ROWS:
            for row in ROWS[name](bench):
                print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
