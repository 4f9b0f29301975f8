"""One source to its published files. It writes nothing and depends on no other declaration."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import Catalogue
from epdgen.catalogue.settings import Settings
from epdgen.check.assessment import assess
from epdgen.document.compose import compose
from epdgen.findings import Finding, InputError, has_errors
from epdgen.publish.entry import Entry
from epdgen.publish.page import Download, render_page
from epdgen.publish.pdf import render_pdf
from epdgen.publish.shell import Shell


@dataclass(frozen=True)
class Job:
    """What all declarations of one build share, besides the catalogue's files."""

    root: Path
    settings: Settings
    shell: Shell
    as_of: date
    pdf: bool
    drafts: bool
    preview: bool = False  # show what can be shown in spite of errors
    check_only: bool = False


@dataclass(frozen=True)
class Output:
    findings: tuple[Finding, ...] = ()
    files: dict[str, bytes] = field(default_factory=dict)  # by address in the site
    entry: Entry | None = None  # None where nothing is published


def publish_declaration(catalogue: Catalogue, file: str, job: Job) -> Output:
    assessment = assess(catalogue, file, job.as_of)
    calculation, findings = assessment.calculation, list(assessment.findings)
    if calculation and calculation.declaration.status == "draft" and not job.drafts:
        return Output()  # unfinished work must not hold up the rest
    fit = not has_errors(findings) or (job.preview and calculation and calculation.done)
    if calculation is None or not fit or job.check_only:
        return Output(tuple(findings))
    try:
        files, entry = _render(calculation, job, findings)
    except InputError as error:
        return Output((*findings, *error.findings))
    return Output(tuple(findings), files, entry)


def _render(
    calculation: Calculation, job: Job, findings: list[Finding]
) -> tuple[dict[str, bytes], Entry]:
    document = compose(calculation, job.as_of)
    name, downloads = document.listing.name, []
    if job.pdf:
        address = job.settings.address(name)
        pdf = render_pdf(document, job.root, job.settings, source=calculation.file, url=address)
        findings += pdf.findings
        if not has_errors(pdf.findings):
            downloads.append(Download(f"{name}.pdf", "PDF", pdf.content))
    return render_page(document, downloads, job.root, job.settings, job.shell)
