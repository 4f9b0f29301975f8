"""A build's side of the cache: which outputs still hold, and keeping the new ones."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from epdgen.cache.digests import Tree, digest
from epdgen.cache.session import Session, findings_from, findings_json, slot_of
from epdgen.cache.watched import WatchedCatalogue
from epdgen.catalogue.settings import Settings
from epdgen.files import bundled
from epdgen.findings import Finding, has_errors
from epdgen.render.cache import libraries
from epdgen.render.cache.records import output_from, output_json
from epdgen.render.entry import Entry
from epdgen.render.output import Job, Rendered
from epdgen.render.shell import Frame, Shell

LOOK_FOLDERS = ("themes", "languages")


class BuildCache(Session):
    """Call `frame` first, and `begin` before any declaration."""

    def __init__(self, catalogue: WatchedCatalogue, settings: Settings, *, cached: bool) -> None:
        super().__init__(catalogue, cached=cached)
        brand = filter(None, (settings.logo, settings.font, settings.bold_font))
        self._look = digest(
            self.program,
            self.watch(Tree(bundled("themes"), ["."], confined=False)),
            self.watch(Tree(catalogue.plain_root, [*LOOK_FOLDERS, *brand])),
            settings,
        )
        self._key = self._print_key = self._kind = ""

    def frame(
        self, build: Callable[[], tuple[Frame, list[Finding]]]
    ) -> tuple[Frame, list[Finding]]:
        content = Tree(self.catalogue.plain_root, ["content"])
        key = digest(self._look, content.digest)
        for stored in self.candidates("frame", key):
            listings = {page: Shell(html) for page, html in stored.notes["listings"].items()}
            self.store.keep(stored)
            frame = Frame(stored.files, Shell(stored.notes["shell"]), listings)
            return frame, list(findings_from(stored.notes["findings"]))
        frame, found = build()
        if content.is_unchanged() and not has_errors(found):
            shells = {page: shell.html for page, shell in frame.listings.items()}
            notes = {"shell": frame.shell.html, "listings": shells}
            self.add("frame", {"key": key, "findings": findings_json(found), **notes}, frame.files)
        return frame, found

    def begin(self, job: Job) -> None:
        self._kind = "pdf" if job.pdf else "page"
        self._print_key = digest(self._look, job.pdf and libraries.typesetter())
        self._key = digest(self._print_key, job.shell.html)

    def recall(self, file: str, job: Job) -> Rendered | None:
        for stored in self.candidates(self._slot(file), digest(self._key, file)):
            output = output_from(stored.notes, stored.files)
            if (
                output.span[0] <= job.as_of <= output.span[1]
                and output.drafts in (None, job.drafts)
                and self.still_holds(stored)
            ):
                return output
        return None

    def publisher(self, job: Job, files: Sequence[str]) -> Callable[[], Callable[[str], Rendered]]:
        slots = {file: self._slot(file) for file in files}
        return partial(_start, self.catalogue, job, self._print_key, slots, self.store.is_open)

    def remember(self, file: str, output: Rendered, job: Job) -> None:
        if not (job.check_only or has_errors(output.findings)):
            notes = {"key": digest(self._key, file), **output_json(output)}
            self.add(self._slot(file), notes, output.files)

    def listings(
        self, entries: Sequence[Entry], frame: Frame, render: Callable[[], Mapping[str, bytes]]
    ) -> Mapping[str, bytes]:
        ordered = sorted(entries, key=lambda entry: entry.listing.name)
        key = digest(self._look, ordered, list(frame.files), frame.shell, frame.listings)
        for stored in self.candidates("listings", key):
            self.store.keep(stored)
            return stored.files
        files = render()
        self.add("listings", {"key": key}, files)
        return files

    def prune(self, others: Sequence[str]) -> None:
        """Leaves the entries of `others`, and those of a build with PDFs for one without."""
        spared = set(map(self._slot, others)) | ({"listings"} if others else set())
        kinds = ("frame", "listings", self._kind)
        self.finish(lambda slot: slot.partition("-")[0] in kinds and slot not in spared)

    def _slot(self, file: str) -> str:
        return slot_of(self._kind, file)


def _start(*arguments: Any) -> Callable[[str], Rendered]:
    # Late, so that a build with nothing to do does not import the means to do it.
    from epdgen.render.cache.publisher import Publisher

    return Publisher(*arguments)
