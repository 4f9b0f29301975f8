"""A catalogue to its site."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from epdgen.catalogue.folder import Catalogue
from epdgen.catalogue.settings import load_settings
from epdgen.check.assessment import in_order, shared_findings
from epdgen.findings import Finding, InputError, has_errors
from epdgen.publish.declaration import Job, Output
from epdgen.publish.destination import replacing, write_files
from epdgen.publish.frame import build_frame
from epdgen.publish.listings import render_listings
from epdgen.publish.pdf import require_engine
from epdgen.publish.theme import load_theme
from epdgen.publish.workers import publish_all


@dataclass(frozen=True, kw_only=True)
class BuildOptions:
    as_of: date = field(default_factory=date.today)
    pdf: bool = True
    drafts: bool = False
    jobs: int = 1
    site_url: str = ""  # in place of the catalogue's own


@dataclass(frozen=True)
class Built:
    findings: tuple[Finding, ...]
    published: int
    left_out: int
    site_url: str


def build_site(
    root: Path, out: Path, options: BuildOptions, *, preview: dict[str, Output] | None = None
) -> Built:
    """Replace `out`; on any error, raise `InputError` with all findings and leave it as it was.

    A preview goes on past errors in declarations. It keeps each one's last page in `preview`.
    """
    catalogue = Catalogue(root)
    root, files = catalogue.root, catalogue.select([])
    if options.pdf:
        require_engine()
    load_theme.cache_clear()
    findings = shared_findings(catalogue)
    settings = load_settings(root, findings)
    if options.site_url:
        settings = replace(settings, site_url=options.site_url.rstrip("/") + "/")
    with replacing(out, root) as folder:
        frame, warnings = build_frame(root, settings)
        findings += warnings
        tolerant = preview is not None
        job = Job(root, settings, frame.shell, options.as_of, options.pdf, options.drafts, tolerant)
        entries = []
        for file, output in _outputs(catalogue, files, job, options.jobs):
            findings += output.findings
            if preview is not None:
                output = preview[file] = output if output.entry else preview.get(file, output)
            if output.entry:
                write_files(folder, output.files)
                entries.append(output.entry)
        if has_errors(findings) and not tolerant:
            raise InputError(*in_order(findings))
        write_files(folder, frame.files)
        for address, content in render_listings(entries, root, settings, frame):
            write_files(folder, {address: content})
    return Built(in_order(findings), len(entries), len(files) - len(entries), settings.site_url)


def _outputs(
    catalogue: Catalogue, files: Sequence[str], job: Job, processes: int
) -> Iterator[tuple[str, Output]]:
    """Once one has failed, the rest are only checked, so that all findings come soon."""
    remaining = iter(files)
    with closing(publish_all(catalogue, files, job, processes)) as outputs:
        for output in outputs:
            yield next(remaining), output
            if has_errors(output.findings) and not job.preview:
                break
    rest, checking = list(remaining), replace(job, check_only=True)
    yield from zip(rest, publish_all(catalogue, rest, checking, processes), strict=True)
