"""A worker's side of the cache: it notes what it reads, and sets no PDF a second time."""

from dataclasses import replace

from epdgen.cache.digests import digest
from epdgen.cache.store import Store
from epdgen.cache.watched import WatchedCatalogue
from epdgen.document.structure import Document
from epdgen.render.declaration import publish_declaration
from epdgen.render.output import Job, Rendered
from epdgen.render.pdf import Pdf, render_pdf
from epdgen.render.pdf.contents import image_files
from epdgen.source.frozen import to_json


class Publisher:
    def __init__(
        self,
        catalogue: WatchedCatalogue,
        job: Job,
        print_key: str,
        slots: dict[str, str],
        cached: bool,
    ) -> None:
        """`print_key` stands for all that feeds a PDF besides its document and images."""
        self._job, self._print_key, self._slots = job, print_key, slots
        self._catalogue = catalogue
        self._store = Store(catalogue.plain_root if cached and job.pdf else None)

    def __call__(self, file: str) -> Rendered:
        job, keys = self._job, dict[bytes, str]()

        def make_pdf(document: Document, source: str) -> Pdf:
            images = sorted(image_files(document))
            contents = [self._catalogue.answer(f"path:{image}") for image in images]
            key = digest(self._print_key, to_json(document, Document), contents)
            url = job.settings.address(document.listing.name)
            pdf = self._earlier(file, key) or render_pdf(
                document, job.root, job.settings, source=source, url=url
            )
            if not pdf.findings:  # they point into the source, which may have moved on
                keys[pdf.content] = key
            return pdf

        with self._catalogue.noting() as inputs:
            output = publish_declaration(self._catalogue, file, job, make_pdf)
        self._catalogue.add_lines(inputs, output.findings)
        pdfs = {keys[item]: address for address, item in output.files.items() if item in keys}
        return replace(output, pdfs=pdfs, inputs=inputs)

    def _earlier(self, file: str, key: str) -> Pdf | None:
        for stored in self._store.read(self._slots[file]):
            if address := stored.notes["pdfs"].get(key):
                return Pdf(stored.files[address], ())
        return None
