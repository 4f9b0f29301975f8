"""One source to its published files. It writes nothing, but may read other sources."""

from collections.abc import Callable
from dataclasses import replace

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import Catalogue, name_of
from epdgen.check.assessment import assess
from epdgen.check.calendar import Calendar
from epdgen.check.published import DRIFT, RECORD
from epdgen.document.compose import compose
from epdgen.document.history import Edition, earlier_editions
from epdgen.document.structure import Document
from epdgen.exchange.downloads import downloads as exports
from epdgen.findings import Finding, InputError, has_errors
from epdgen.render.entry import Entry
from epdgen.render.output import Job, Output
from epdgen.render.page import Download, render_page
from epdgen.render.pdf import Pdf
from epdgen.render.pdf.contents import image_files
from epdgen.source.text import locate
from epdgen.versions.published import count_versions, version_file

PdfMaker = Callable[[Document, str], Pdf]  # takes the file that its findings are to point into


def publish_declaration(catalogue: Catalogue, file: str, job: Job, make_pdf: PdfMaker) -> Output:
    assessment = assess(catalogue, file, job.as_of)
    calculation, findings = assessment.calculation, list(assessment.findings)
    lost = any(finding.rule == RECORD for finding in findings)
    on_record = lost or count_versions(catalogue.root, name_of(file)) > 0
    draft = bool(calculation and calculation.declaration.status == "draft" and not on_record)
    revised = on_record and any(finding.rule == DRIFT for finding in findings)
    if draft and not job.drafts:
        return Output(drafts=False)  # unfinished work must not hold up the rest
    if calculation and revised and job.drafts:
        # The revision in the making, in place of the version that it would replace.
        calculation = assess(catalogue, file, job.as_of, live=True).calculation or calculation
        calculation = replace(
            calculation, declaration=replace(calculation.declaration, status="draft")
        )
    fit = not has_errors(findings) or (job.preview and calculation and calculation.done)
    if calculation is None or not fit or job.check_only:
        return Output(tuple(findings))
    try:
        files, entry = _render(calculation, job, make_pdf, findings)
    except InputError as error:
        return Output((*findings, *error.findings))
    # The day shows in a document only as whether it has expired.
    calendar = Calendar(job.as_of, assessment.span)
    if entry.listing.valid_until:
        calendar.is_past(entry.listing.valid_until)
    drafts = job.drafts if draft or revised else None
    return Output(tuple(findings), files, entry, calendar.span, drafts)


def _render(
    calculation: Calculation, job: Job, make_pdf: PdfMaker, findings: list[Finding]
) -> tuple[dict[str, bytes], Entry]:
    document = compose(calculation, job.as_of)
    name, downloads = document.listing.name, []
    for image in image_files(document):
        locate(job.root, image)  # one that came with a pack or an organisation is an input too
    if job.pdf:
        pdf = make_pdf(document, calculation.file)
        findings += pdf.findings
        if not has_errors(pdf.findings):
            downloads.append(Download(f"{name}.pdf", "PDF", pdf.content))
    downloads += (Download(*item[:3]) for item in exports(calculation))
    earlier = earlier_editions(calculation)
    files, entry = render_page(document, downloads, job.root, job.settings, job.shell, earlier)
    for edition in earlier:
        files |= _render_earlier(edition, earlier, job, make_pdf, findings)
    return files, entry


def _render_earlier(
    edition: Edition, earlier: list[Edition], job: Job, make_pdf: PdfMaker, findings: list[Finding]
) -> dict[str, bytes]:
    document, downloads = edition.document, []
    name = document.listing.name
    if job.pdf:
        pdf = make_pdf(document, version_file(name, edition.number))
        # Nobody can mend an old version, so it must not stop the build.
        findings += (replace(finding, severity="warning") for finding in pdf.findings)
        if not has_errors(pdf.findings):
            downloads.append(Download(f"{name}-v{edition.number}.pdf", "PDF", pdf.content))
    root, settings = job.root, job.settings
    return render_page(document, downloads, root, settings, job.shell, earlier, edition.number)[0]
