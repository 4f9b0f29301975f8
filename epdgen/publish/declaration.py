"""One source to its published files. It writes nothing, but may read other sources."""

from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import Catalogue, name_of
from epdgen.catalogue.settings import Settings
from epdgen.catalogue.versions import count_versions, version_file
from epdgen.check.assessment import assess
from epdgen.document.compose import compose
from epdgen.document.history import Edition, earlier_editions
from epdgen.exchange.downloads import downloads as exports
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
    on_record = count_versions(catalogue.root, name_of(file)) > 0
    if calculation and calculation.declaration.status == "draft" and not (job.drafts or on_record):
        return Output()  # unfinished work must not hold up the rest
    if calculation and on_record and job.drafts and any(map(_is_drift, findings)):
        # The revision in the making, in place of the version that it would replace.
        calculation = assess(catalogue, file, job.as_of, live=True).calculation or calculation
        calculation.declaration = replace(calculation.declaration, status="draft")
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
    downloads += (Download(*item[:3]) for item in exports(calculation))
    earlier = earlier_editions(calculation)
    files, entry = render_page(document, downloads, job.root, job.settings, job.shell, earlier)
    for edition in earlier:
        files |= _render_earlier(edition, earlier, job, findings)
    return files, entry


def _render_earlier(
    edition: Edition, earlier: list[Edition], job: Job, findings: list[Finding]
) -> dict[str, bytes]:
    document, downloads = edition.document, []
    name = document.listing.name
    if job.pdf:
        source, address = version_file(name, edition.number), job.settings.address(name)
        pdf = render_pdf(document, job.root, job.settings, source=source, url=address)
        # Nobody can mend an old version, so it must not stop the build.
        findings += (replace(finding, severity="warning") for finding in pdf.findings)
        if not has_errors(pdf.findings):
            downloads.append(Download(f"{name}-v{edition.number}.pdf", "PDF", pdf.content))
    root, settings = job.root, job.settings
    return render_page(document, downloads, root, settings, job.shell, earlier, edition.number)[0]


def _is_drift(finding: Finding) -> bool:
    return finding.rule == "recorded-results"
