"""Times epdgen against other ways to do the same work, and prints a Markdown table.

    python benchmarks/run.py [ROW...]

The default sizes are meant for ten minutes on two idle cores, and those of --full for an hour.
"""

import compileall
import os
import re
import shutil
import statistics
import tempfile
from collections.abc import Callable, Iterator
from importlib import resources
from pathlib import Path

import click
from bench import Bench, Sizes, cold
from make_catalogue import record_results
from make_family import make_family, write_out_members
from serving import save_to_page
from source_size import sized_sources
from timing import Command, epdgen, in_turns, timed

from epdgen.cache.signing import VARIABLE
from epdgen.catalogue.folder import CatalogueFolder
from epdgen.workers import cores

Row = tuple[str, str, str, str]  # the work, epdgen, what it is measured against, and the ratio

DEFAULT = Sizes(checks=1000, pages=100, pdfs=100, sample=100, pdf_sample=20, large=1000)
FULL = Sizes(checks=1000, pages=1000, pdfs=100, sample=1000, pdf_sample=100, large=10_000)


def faster(work: str, ours: float, theirs: float, note: str) -> Row:
    return work, f"{ours:.3g} s", f"{theirs:.3g} s{note}", f"{theirs / ours:.2f}× as fast"


def fraction(work: str, warm: float, without: float) -> Row:
    return work, f"{warm:.3g} s", f"{without:.3g} s without a cache", f"1/{without / warm:.0f}"


def first_round(root: Path) -> list[str]:
    """One copy of each example."""
    return [file for file in CatalogueFolder(root).files if file.endswith("-00001.yaml")]


def importing(root: Path) -> Command:
    return Command(root, ("-c", "import weasyprint"))


def medians(*commands: Command) -> list[float]:
    """Of five runs each, for what is over within a second or so."""
    rounds = [[timed(command).seconds for command in commands] for _ in range(5)]
    return list(map(statistics.median, zip(*rounds, strict=True)))


def check_one(bench: Bench) -> Iterator[Row]:
    root = bench.catalogue(bench.sizes.checks)
    checks = (epdgen(root, "check", file) for file in first_round(root))
    ours, theirs = medians(max(checks, key=timed), importing(root))
    work = f"`check` of one file among {bench.sizes.checks}"
    yield faster(work, ours, theirs, " to import WeasyPrint")


def check_all(bench: Bench) -> Iterator[Row]:
    count = bench.sizes.checks
    root = bench.catalogue(count)
    ours, theirs, note = bench.race(count, "check", "sources")
    (warm,) = medians(epdgen(root, "check"))
    yield faster(f"`check` of {count}", ours, theirs, f" to load the sources{note}")
    yield fraction(f"`check` of {count}, nothing changed", warm, ours)


def release(bench: Bench) -> Iterator[Row]:
    """On the release's own examples, which both can read. Each has recorded its own results."""
    if not bench.release:
        click.echo("The row `release` needs --release.", err=True)
        return
    count = bench.sizes.checks
    theirs, ours = (bench.work / f"{name}-{count}" for name in ("release", "release-today"))
    if not ours.exists():
        script = str(bench.release / "benchmarks/make_catalogue.py")
        timed(Command(bench.work, (script, str(count), str(theirs)), bench.release))
        record_results(shutil.copytree(theirs, ours))
    for words in ("check --no-cache", "check"):
        now, then = in_turns(
            epdgen(cold(ours), *words.split()), epdgen(theirs, "check", code=bench.release)
        )
        work = f"`{words}` of {count} of the last release's examples"
        yield faster(work, now.seconds, then.seconds, " with its code")


def pages(bench: Bench) -> Iterator[Row]:
    count, steps = bench.sizes.pages, "sources results schema material"
    ours, theirs, note = bench.race(count, "build --no-pdf", steps)
    yield faster(f"`build --no-pdf` of {count}", ours, theirs, f", the plain pipeline{note}")


def pdfs(bench: Bench) -> Iterator[Row]:
    count = bench.sizes.pdfs
    ours, theirs, note = bench.race(count, "build", "sources results schema material pdf")
    yield faster(f"`build` of {count}", ours, theirs, f", the plain pipeline{note}")


def rebuild(bench: Bench) -> Iterator[Row]:
    root = bench.catalogue(bench.sizes.pages)
    command = ["build"] if bench.full else ["build", "--no-pdf"]
    first = timed(epdgen(root, *command)).seconds
    source = max(
        (root / file for file in CatalogueFolder(root).files), key=lambda p: p.stat().st_size
    )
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
                times.append(timed(epdgen(root, *command)).seconds)
            work = f"`{' '.join(command)}` of {bench.sizes.pages} {name}"
            yield fraction(work, statistics.median(times), first)
    finally:
        source.write_text(text, "utf-8")


# The file, a text in it with its replacement, and what a source says that uses the thing.
_UNUSED = "\ndatasets:\n  unused: {per: 1 kg, results: {GWP-fossil: 1}}\n"
_EDITS = {
    "a dataset is edited": (
        "datasets/illustrative.yaml",
        ("  silicone-rubber:\n", "  silicone-rubber:\n    version: '2'\n"),
        r"dataset: silicone-rubber\b",
    ),
    "a plant is edited": (
        "organisations/example-safety.yaml",
        ("Musterstadt works", "Musterstadt plant"),
        r"plants:.*\bmusterstadt\b",
    ),
    "an organisation is edited": (
        "organisations/example-hardware.yaml",
        ("\nname: ", "\nname: New "),
        r"owner: example-hardware\b",
    ),
    "an unused dataset is added": (
        "datasets/illustrative.yaml",
        ("\ndatasets:\n", _UNUSED),
        r"dataset: unused\b",
    ),
}


def reach(bench: Bench) -> Iterator[Row]:
    """The users are counted in the sources' text, without epdgen."""
    with tempfile.TemporaryDirectory() as scratch:
        root = shutil.copytree(bench.catalogue(bench.sizes.pages), Path(scratch, "catalogue"))
        sources = [(root / file).read_text("utf-8") for file in CatalogueFolder(root).files]
        build = epdgen(root, "build", "--no-pdf")
        timed(build)
        for name, (file, (old, new), use) in _EDITS.items():
            text = (root / file).read_text("utf-8")
            assert old in text, file
            (root / file).write_text(text.replace(old, new, 1), "utf-8")
            built = re.findall(r"(\d+) built", timed(build).last_line)[0]
            users = sum(bool(re.search(use, source)) for source in sources)
            yield f"Of {len(sources)}, after {name}", f"{built} rebuilt", f"{users} use it", ""


def serve(bench: Bench) -> Iterator[Row]:
    """Each example is saved in turn, and the slowest counts."""
    with tempfile.TemporaryDirectory() as scratch:
        root = shutil.copytree(bench.catalogue(bench.sizes.checks), Path(scratch, "catalogue"))
        if bench.oekobaudat:
            shutil.copy(bench.oekobaudat, root / "datasets")
        times = save_to_page(root, first_round(root))
        click.echo(f"From saving to the page: {[round(item, 2) for item in times]}", err=True)
        data = "with" if bench.oekobaudat else "without"
        work = f"`serve`, from saving to the page, among {bench.sizes.checks}, {data} ÖKOBAUDAT"
        yield faster(work, max(times), *medians(importing(root)), " to import WeasyPrint")


def source_size(bench: Bench) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as scratch:
        (_, usual_size, usual), *others = sized_sources(Path(scratch))
    for name, size, seconds in others:
        ratio = f"{seconds / usual:.1f}× the time for {size / usual_size:.0f}× the size"
        yield f"One source of {name}", f"{seconds:.3g} s", f"{usual:.3g} s at the usual size", ratio


def family(bench: Bench) -> Iterator[Row]:
    count = bench.sizes.checks
    together, apart = (bench.work / f"{name}-{count}" for name in ("family", "members"))
    if not apart.exists():
        make_family(count, together)
        write_out_members(together, apart)
    ours, theirs = in_turns(*(epdgen(cold(root), "check").weighed() for root in (together, apart)))
    yield (
        f"`check` of a family of {count}",
        f"{ours.seconds:.3g} s, {ours.megabytes:.0f} MB",
        f"{theirs.seconds:.3g} s, {theirs.megabytes:.0f} MB as separate sources",
        f"{theirs.seconds / ours.seconds:.2f}× as fast",
    )


def scale(bench: Bench) -> Iterator[Row]:
    counts, usages, sizes = (bench.sizes.large, max(bench.sizes.large // 10, 1)), [], []
    for count in counts:
        root = bench.catalogue(count)
        usages.append(timed(epdgen(root, "build", "--no-pdf").weighed()))
        sizes.append(min(root.glob("site/epd/*/index.html")).stat().st_size)
    work = f"`build --no-pdf` of {counts[0]} against {counts[1]}"
    for what, unit, (large, small) in (
        ("time", "s", [usage.seconds for usage in usages]),
        ("largest process", "MB", [usage.megabytes for usage in usages]),
        ("one page", "bytes", sizes),
    ):
        ratio = f"{large / small:.2f}×"
        yield f"{work}: {what}", f"{large:.0f} {unit}", f"{small:.0f} {unit}", ratio


_ROWS = (
    check_one,
    check_all,
    release,
    pages,
    pdfs,
    rebuild,
    reach,
    serve,
    source_size,
    family,
    scale,
)
ROWS = {row.__name__.replace("_", "-"): row for row in _ROWS}
_EXISTING = click.Path(exists=True, resolve_path=True, path_type=Path)


@click.command(help=__doc__)
@click.argument("rows", nargs=-1, type=click.Choice(list(ROWS)))
@click.option("--full", is_flag=True, help="Take the full sizes, and rebuild with PDFs.")
@click.option("--size", type=click.IntRange(1), help="Take so many declarations in every row.")
@click.option("--release", type=_EXISTING, help="A checkout of the last release, to compare with.")
@click.option("--oekobaudat", type=_EXISTING, help="A CSV export, to have loaded during `serve`.")
@click.option("--work", type=click.Path(path_type=Path), help="Keep the catalogues here, to reuse.")
def main(
    rows: tuple[str, ...],
    full: bool,
    size: int | None,
    release: Path | None,
    oekobaudat: Path | None,
    work: Path | None,
) -> None:
    # As an install does, and as it did for the libraries on the other side.
    for package in filter(None, (resources.files("epdgen"), release and release / "epdgen")):
        compileall.compile_dir(str(package), quiet=1)
    os.environ.setdefault(VARIABLE, os.urandom(16).hex())
    sizes = FULL if full else DEFAULT
    if size:
        sizes = Sizes(*(size for _ in sizes))
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench((work or Path(scratch)).resolve(), sizes, full, release, oekobaudat)
        bench.work.mkdir(parents=True, exist_ok=True)
        print(f"| Work, on {cores()} cores | epdgen | Against | Ratio |\n|---|---|---|---|")
        for name in rows or ROWS:
            for row in ROWS[name](bench):
                print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
