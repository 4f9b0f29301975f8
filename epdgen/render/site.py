"""A catalogue to its site."""

from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing, nullcontext
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from epdgen.catalogue.folder import name_of
from epdgen.catalogue.settings import load_settings
from epdgen.check.assessment import data_findings, in_order
from epdgen.check.uniqueness import orphans, shared_numbers
from epdgen.findings import Finding, InputError, UsageError, has_errors
from epdgen.render.cache.inputs import Probe, digest
from epdgen.render.cache.memory import Made, Memory
from epdgen.render.cache.store import FOLDER
from epdgen.render.destination import replacing, write_files
from epdgen.render.frame import build_frame
from epdgen.render.listings import render_listings
from epdgen.render.output import Job, Output
from epdgen.render.theme import load_theme
from epdgen.workers import run_all

# Starting a worker takes about as long as this many pages without PDFs.
_PAGES_A_WORKER = 20

Progress = Callable[[int, int], None]  # how many are built, of those that could not be reused


@dataclass(frozen=True, kw_only=True)
class BuildOptions:
    as_of: date = field(default_factory=date.today)
    pdf: bool = True
    drafts: bool = False
    jobs: int = 0  # at most so many worker processes; with none, this process does it all
    site_url: str = ""  # in place of the catalogue's own
    cache: bool = True
    shard: tuple[int, int] | None = None  # I of N: that share goes to the cache, and no further


@dataclass(frozen=True)
class Built:
    findings: tuple[Finding, ...]
    published: int
    reused: int  # of those published
    left_out: int
    site_url: str
    cache_trouble: str  # why the cache could not be written


def build_site(
    root: Path,
    out: Path,
    options: BuildOptions,
    *,
    preview: dict[str, Output] | None = None,
    progress: Progress = lambda done, total: None,
) -> Built:
    """Replace `out`; on any error, raise `InputError` with all findings and leave it as it was.

    A preview goes on past errors in declarations. It keeps each one's last page in `preview`.
    """
    catalogue = Probe(root)
    root, everything = catalogue.root, catalogue.select([])
    files = [file for file in everything if _is_in(options.shard, file)]
    load_theme.cache_clear()
    findings = [*shared_numbers(catalogue), *orphans(catalogue)]
    settings = load_settings(root, findings)
    if options.site_url:
        settings = replace(settings, site_url=options.site_url.rstrip("/") + "/")
    with nullcontext() if options.shard else replacing(out, root) as folder:
        memory = Memory(catalogue, settings, cached=options.cache)
        findings += memory.data_findings(lambda: data_findings(catalogue))
        frame, warnings = memory.frame(lambda: build_frame(root, settings))
        findings += warnings
        tolerant = preview is not None
        job = Job(root, settings, frame.shell, options.as_of, options.pdf, options.drafts, tolerant)
        entries, reused = [], 0
        with closing(_outputs(memory, files, job, options.jobs, progress)) as outputs:
            for file, output, recalled in outputs:
                findings += output.findings
                if preview is not None:
                    output = preview[file] = output if output.entry else preview.get(file, output)
                if output.entry:
                    entries.append(output.entry)
                    reused += recalled
                    if folder:
                        write_files(folder, output.files)
        if has_errors(findings) and not tolerant:
            raise InputError(*in_order(findings))
        if folder:
            write_files(folder, frame.files)
            listings = render_listings(entries, root, settings, frame)
            write_files(folder, memory.listings(entries, frame, lambda: dict(listings)))
        if not has_errors(findings):
            memory.prune(sorted(set(everything) - set(files)))
    trouble = memory.store.trouble
    if options.shard and trouble:
        raise UsageError(f"The shard cannot be kept in {FOLDER}/: {trouble}.")
    left_out = len(files) - len(entries)
    return Built(in_order(findings), len(entries), reused, left_out, settings.site_url, trouble)


def _is_in(shard: tuple[int, int] | None, file: str) -> bool:
    """By name alone, so that a declaration stays with its shard's cache as others come and go."""
    return not shard or int(digest(name_of(file)), 16) % shard[1] == shard[0] - 1


def _outputs(
    memory: Memory, files: Sequence[str], job: Job, jobs: int, progress: Progress
) -> Generator[tuple[str, Output, bool], None, None]:
    """Each source, its output, and whether that came from the cache."""
    memory.begin(job)
    stale = []
    for file in files:
        if output := memory.recall(file, job):
            yield file, output, True
        else:
            stale.append(file)
    try:
        progress(0, len(stale))
        for done, (file, (output, inputs)) in enumerate(_publish(memory, stale, job, jobs), 1):
            memory.remember(file, output, inputs)
            progress(done, len(stale))
            yield file, output, False
    finally:
        memory.flush()  # an interrupted build's work is not lost


def _publish(
    memory: Memory, files: Sequence[str], job: Job, jobs: int
) -> Iterator[tuple[str, Made]]:
    """Once one has failed, the rest are only checked, so that all findings come soon."""
    worth = len(files) if job.pdf and not job.check_only else len(files) // _PAGES_A_WORKER
    # A lone worker is no faster, but it is recycled, and its death can be reported.
    processes = min(jobs, worth) if min(jobs, worth) > 1 or len(files) > _PAGES_A_WORKER else 0
    remaining = dict.fromkeys(files)
    with closing(run_all(memory.publisher(job, files), files, processes)) as results:
        for file, outcome in results:
            del remaining[file]
            yield file, outcome
            if has_errors(outcome[0].findings) and not (job.preview or job.check_only):
                break
    if remaining:
        yield from _publish(memory, list(remaining), replace(job, check_only=True), jobs)
