"""A catalogue to its site."""

import sys
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing, nullcontext
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from epdgen.cache.digests import digest
from epdgen.cache.store import FOLDER
from epdgen.cache.watched import WatchedCatalogue
from epdgen.catalogue.folder import name_of
from epdgen.catalogue.settings import load_settings
from epdgen.check.assessment import in_order
from epdgen.check.uniqueness import orphans, shared_numbers
from epdgen.findings import Finding, InputError, UsageError, has_errors
from epdgen.render.cache.outputs import BuildCache
from epdgen.render.destination import replacing, write_files
from epdgen.render.frame import build_frame
from epdgen.render.listings import render_listings
from epdgen.render.output import Job, Rendered
from epdgen.render.shell import Frame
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
    cache_failure: str  # why the cache could not be written


@dataclass(frozen=True)
class Groundwork:
    """What a build has ready before it comes to the first declaration."""

    cache: BuildCache
    job: Job
    frame: Frame
    findings: tuple[Finding, ...]  # of the settings, the data and the hand-written pages


def build_site(
    root: Path, out: Path, options: BuildOptions, *, progress: Progress = lambda done, total: None
) -> Built:
    """Replace `out`; on any error, raise `InputError` with all findings and leave it as it was."""
    catalogue = WatchedCatalogue(root)
    root, everything = catalogue.plain_root, catalogue.select([])
    files = [file for file in everything if _is_in(options.shard, file)]
    with nullcontext() if options.shard else replacing(out, root) as folder:
        ground = lay_groundwork(catalogue, options)
        cache, job = ground.cache, ground.job
        findings = [*shared_numbers(catalogue), *orphans(catalogue), *ground.findings]
        entries, reused, found = [], 0, dict.fromkeys(files, tuple[Finding, ...]())
        with closing(outputs_of(cache, files, job, options.jobs, progress)) as outputs:
            for file, output, recalled in outputs:
                found[file] = output.findings
                if output.entry:
                    entries.append(output.entry)
                    reused += recalled
                    if folder:
                        write_files(folder, output.files)
        findings += catalogue.told_once(found)
        if has_errors(findings):
            raise InputError(*in_order(findings))
        if folder:
            write_files(folder, ground.frame.files)
            listings = render_listings(entries, root, job.settings, ground.frame)
            write_files(folder, cache.listings(entries, ground.frame, lambda: dict(listings)))
        cache.prune(sorted(set(everything) - set(files)))
    failure = cache.store.failure
    if options.shard and failure:
        raise UsageError(f"The shard cannot be kept in {FOLDER}/: {failure}.")
    left_out, address = len(files) - len(entries), job.settings.site_url
    return Built(in_order(findings), len(entries), reused, left_out, address, failure)


def lay_groundwork(
    catalogue: WatchedCatalogue, options: BuildOptions, *, preview: bool = False
) -> Groundwork:
    load_theme.cache_clear()
    root, findings = catalogue.plain_root, list[Finding]()
    settings = load_settings(root, findings)
    if options.site_url:
        settings = replace(settings, site_url=options.site_url.rstrip("/") + "/")
    cache = BuildCache(catalogue, settings, cached=options.cache)
    frame, warnings = cache.frame(lambda: build_frame(root, settings))
    job = Job(
        catalogue.root, settings, frame.shell, options.as_of, options.pdf, options.drafts, preview
    )
    cache.begin(job)
    return Groundwork(cache, job, frame, (*findings, *cache.data_findings, *warnings))


def _is_in(shard: tuple[int, int] | None, file: str) -> bool:
    """By name alone, so that a declaration stays with its shard's cache as others come and go."""
    return not shard or int(digest(name_of(file)), 16) % shard[1] == shard[0] - 1


def outputs_of(
    cache: BuildCache,
    files: Sequence[str],
    job: Job,
    jobs: int,
    progress: Progress = lambda done, total: None,
) -> Generator[tuple[str, Rendered, bool], None, None]:
    """Each source, its output, and whether that came from the cache."""
    stale = []
    for file in files:
        if output := cache.recall(file, job):
            yield file, output, True
        else:
            stale.append(file)
    try:
        progress(0, len(stale))
        for done, (file, output) in enumerate(_publish(cache, stale, job, jobs), 1):
            progress(done, len(stale))
            yield file, output, False
    finally:
        cache.flush()  # an interrupted build's work is not lost


def _publish(
    cache: BuildCache, files: Sequence[str], job: Job, jobs: int
) -> Iterator[tuple[str, Rendered]]:
    """Once one has failed, the rest are only checked, so that all findings come soon."""
    worth = len(files) if job.pdf and not job.check_only else len(files) // _PAGES_A_WORKER
    # A lone worker is no faster, but it is recycled, and its death can be reported.
    processes = min(jobs, worth) if min(jobs, worth) > 1 or len(files) > _PAGES_A_WORKER else 0
    remaining = dict.fromkeys(files)
    may_fork = "weasyprint" not in sys.modules  # Pango's threads do not survive a fork
    start = cache.publisher(job, files)
    with closing(run_all(start, files, processes, may_fork=may_fork)) as results:
        for file, output in results:
            del remaining[file]
            cache.remember(file, output, job)
            yield file, output
            if has_errors(output.findings) and not (job.preview or job.check_only):
                break
    if remaining:
        yield from _publish(cache, list(remaining), replace(job, check_only=True), jobs)
