"""A worker's side of the cache: it notes what it reads, and sets no PDF a second time."""

from contextlib import suppress
from dataclasses import replace

from epdgen.document.structure import Document
from epdgen.findings import has_errors
from epdgen.render.cache.inputs import Inputs, Probe, digest
from epdgen.render.cache.store import Store
from epdgen.render.declaration import publish_declaration
from epdgen.render.output import Job, Output
from epdgen.render.pdf import Pdf, render_pdf
from epdgen.render.pdf.contents import image_files
from epdgen.source.frozen import to_json


class Publisher:
    def __init__(
        self, catalogue: Probe, job: Job, print_key: str, slots: dict[str, str], cached: bool
    ) -> None:
        """`print_key` stands for all that feeds a PDF besides its document and images."""
        self._job, self._print_key, self._slots = job, print_key, slots
        self._catalogue = catalogue
        self._store = Store(job.root if cached and job.pdf else None)

    def __call__(self, file: str) -> tuple[Output, Inputs | None]:
        """The inputs are None where the output must not be kept."""
        job, made = self._job, {}

        def press(document: Document, source: str) -> Pdf:
            images = sorted(image_files(document))
            contents = [self._catalogue.note(f"path:{image}") for image in images]
            key = digest(self._print_key, to_json(document, Document), contents)
            url = job.settings.address(document.listing.name)
            pdf = self._earlier(file, key) or render_pdf(
                document, job.root, job.settings, source=source, url=url
            )
            if not pdf.findings:  # they point into the source, which may have moved on
                made[pdf.content] = key
            return pdf

        with self._catalogue.noting() as inputs:
            output = publish_declaration(self._catalogue, file, job, press)
        pdfs = {made[item]: address for address, item in output.files.items() if item in made}
        sound = not (job.check_only or has_errors(output.findings))
        return replace(output, pdfs=pdfs), inputs if sound else None

    def _earlier(self, file: str, key: str) -> Pdf | None:
        for stored in self._store.read(self._slots[file]):
            with suppress(LookupError, TypeError):
                return Pdf(stored.files[stored.notes["pdfs"][key]], ())
        return None
