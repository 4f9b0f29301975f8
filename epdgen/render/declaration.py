"""One source to its published files. It writes nothing, but may read other sources."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import CatalogueFolder, name_of
from epdgen.catalogue.language import is_english
from epdgen.check.assessment import assess
from epdgen.check.calendar import Calendar
from epdgen.check.published import DRIFT, RECORD
from epdgen.document.compose import compose
from epdgen.document.history import Edition, earlier_editions
from epdgen.document.structure import Document
from epdgen.exchange.downloads import downloads as exports
from epdgen.findings import Finding, InputError, Place, has_errors
from epdgen.render.entry import Entry, in_its_family
from epdgen.render.output import Job, Rendered
from epdgen.render.page import Download, render_page
from epdgen.render.pdf import Pdf
from epdgen.render.pdf.contents import image_files
from epdgen.source.text import locate
from epdgen.versions.published import count_versions, version_file

PdfMaker = Callable[[Document, str], Pdf]  # takes the file that its findings are to point into


def publish_declaration(
    catalogue: CatalogueFolder, file: str, job: Job, make_pdf: PdfMaker
) -> Rendered:
    assessment = assess(catalogue, file, job.as_of)
    calculation, findings = assessment.calculation, list(assessment.findings)
    lost = any(finding.rule == RECORD for finding in findings)
    on_record = lost or count_versions(catalogue.root, name_of(file)) > 0
    draft = bool(calculation and calculation.declaration.status == "draft" and not on_record)
    revised = on_record and any(finding.rule == DRIFT for finding in findings)
    if draft and not job.drafts:
        return Rendered(drafts=False)  # unfinished work must not hold up the rest
    if calculation and revised and job.drafts:
        # The revision in the making, in place of the version that it would replace.
        calculation = assess(catalogue, file, job.as_of, live=True).calculation or calculation
        calculation = replace(
            calculation, declaration=replace(calculation.declaration, status="draft")
        )
    fit = not has_errors(findings) or (job.preview and calculation and calculation.done)
    if calculation is None or not fit or job.check_only:
        return Rendered(tuple(findings))
    try:
        files, entry = _render(calculation, job, make_pdf, findings)
    except InputError as error:
        return Rendered((*findings, *error.findings))
    entry = in_its_family(entry, catalogue, file)
    # The day shows in a document only as whether it has expired.
    calendar = Calendar(job.as_of, assessment.span)
    if entry.listing.valid_until:
        calendar.is_past(entry.listing.valid_until)
    drafts = job.drafts if draft or revised else None
    return Rendered(tuple(findings), files, entry, calendar.span, drafts)


def _render(
    calculation: Calculation, job: Job, make_pdf: PdfMaker, findings: list[Finding]
) -> tuple[dict[str, bytes], Entry]:
    document, earlier = compose(calculation, job.as_of), earlier_editions(calculation)
    data = [Download(*item[:3]) for item in exports(calculation)]

    def pdf(each: Document) -> bytes:
        typeset = make_pdf(each, calculation.file)
        findings.extend(typeset.findings)
        return b"" if has_errors(typeset.findings) else typeset.content

    def earlier_pdf(number: int, each: Document) -> bytes:
        typeset = make_pdf(each, version_file(each.listing.name, number))
        # Nobody can mend an old version, so it must not stop the build.
        findings.extend(replace(finding, severity="warning") for finding in typeset.findings)
        return b"" if has_errors(typeset.findings) else typeset.content

    pages = partial(_pages, job, earlier, findings)
    files, entry = pages(document, data, pdf, 0)
    for edition in earlier:
        number = edition.number
        files |= pages(edition.document, [], partial(earlier_pdf, number), number)[0]
    return files, entry


def _pages(
    job: Job,
    earlier: list[Edition],
    findings: list[Finding],
    document: Document,
    data: list[Download],
    pdf: Callable[[Document], bytes],
    version: int,
) -> tuple[dict[str, bytes], Entry]:
    """A page and a PDF in each language, and the original's entry. The data are there once."""
    documents = (replace(document, translations=()), *document.translations)
    codes = [each.language.code for each in documents]
    files: dict[str, bytes] = {}
    entries: list[Entry] = []
    for each, code in zip(documents, codes, strict=True):
        for image in image_files(each):
            locate(job.root, image)  # one that came with a pack or an organisation is an input too
        name = each.listing.name + (f"-v{version}" if version else "")
        downloads = list(data)
        if entries:
            name += f"-{code}"
            downloads = [Download(f"../{item.file}", item.label, b"") for item in data]
        if job.pdf and (content := pdf(each)):
            downloads.insert(0, Download(f"{name}.pdf", "PDF", content))
        with _noting_labels(each, findings) as shown:
            page, entry = render_page(
                shown, downloads, job.root, job.settings, job.shell, earlier, version, codes
            )
        files |= page
        entries.append(entry)
    return files, entries[0]


@contextmanager
def _noting_labels(document: Document, findings: list[Finding]) -> Iterator[Document]:
    """`check` knows a document's labels, but not those that the theme puts around it."""
    if is_english(code := document.language.code):
        yield document
        return
    from epdgen.check.languages import unlabelled
    from epdgen.document.wording import noting

    language = noting(document.language)
    yield replace(document, language=language)
    if lacking := language.lacking():
        findings.append(unlabelled("page", code, lacking, Place(f"languages/{code}.yaml")))
