"""The site of a preview. It stays loaded, so a saved source costs only the pages it reaches."""

import posixpath
from collections.abc import Collection, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path

from epdgen.cache.watched import Inputs, WatchedCatalogue, is_about_data
from epdgen.catalogue.settings import FILE as SETTINGS_FILE
from epdgen.check.assessment import in_order
from epdgen.check.uniqueness import orphans, shared_numbers
from epdgen.findings import Finding, InputError, has_errors
from epdgen.render.destination import write_files
from epdgen.render.listings import render_listings
from epdgen.render.output import Rendered
from epdgen.render.site import BuildOptions, Groundwork, lay_groundwork, outputs_of


class LiveSite:
    """It goes on past errors in declarations, and shows the last page that each of them had."""

    def __init__(self, root: Path, folder: Path, options: BuildOptions) -> None:
        self._root, self._folder, self._options = root, folder, options
        self._ground: Groundwork | None = None
        self._is_current = False  # as of the last update
        self._is_warm = False
        self._latest: dict[str, Rendered] = {}  # by source, without the content of their files
        self._shown: dict[str, Rendered] = {}
        self._listings: list[str] | None = None  # None until a reader asks for one

    def update(self, changed: Collection[str]) -> tuple[Finding, ...]:
        """Takes the files that changed since the last update, and gives all findings."""
        was_current, self._is_current = self._is_current, False
        stale = self._reached_by(changed) if was_current else None
        is_anew = stale is None
        if stale is None:
            catalogue = WatchedCatalogue(self._root)
            stale = catalogue.select([])
            self._begin_anew(lay_groundwork(catalogue, self._options, preview=True))
        assert self._ground
        cache, job = self._ground.cache, self._ground.job
        files = cache.catalogue.select([])
        for file in self._latest.keys() - set(files):
            del self._latest[file]
            self._show(file, Rendered())
        with closing(outputs_of(cache, stale, job, self._options.jobs)) as outputs:
            for file, output, _ in outputs:
                self._latest[file] = replace(output, files=dict.fromkeys(output.files, b""))
                if output.entry:
                    self._show(file, output)
        findings = [*shared_numbers(cache.catalogue), *orphans(cache.catalogue)]
        findings += self._ground.findings
        findings += cache.catalogue.told_once({file: self._latest[file].findings for file in files})
        if is_anew:
            self._write_listings()  # so that a fault of their templates is told
            if not has_errors(findings):
                cache.prune([])
        self._is_current = True
        return in_order(findings)

    def have_ready(self, path: Path) -> None:
        """The listings of a large catalogue take longer than a page, so they wait to be asked."""
        address = path.relative_to(self._folder).as_posix()
        if not self._ground or self._listings is not None:
            return
        if not (address.startswith("epd/") or address in self._ground.frame.files):
            with suppress(InputError):  # the update that read the template has told it
                self._write_listings()

    def warm_up(self) -> None:
        """Loads what workers and the cache have spared this process, ahead of the first save."""
        if self._is_warm or not (self._is_current and self._ground):
            return
        self._is_warm = True
        shown = {item.entry.listing.pcr: file for file, item in self._shown.items() if item.entry}
        job, files = replace(self._ground.job, pdf=False), list(shown.values())
        publish = self._ground.cache.publisher(job, files)()
        for file in files:
            with suppress(InputError, OSError):  # the next update reports it
                publish(file)

    def _reached_by(self, changed: Collection[str]) -> Sequence[str] | None:
        """The sources to publish again; None where the groundwork has changed."""
        assert self._ground
        cache = self._ground.cache
        framing = any(file == SETTINGS_FILE or file.startswith("content/") for file in changed)
        if framing or not cache.is_unchanged():
            return None
        catalogue = cache.reread_sources()
        touched = {
            above.as_posix() for file in changed for above in (Path(file), *Path(file).parents)
        }
        known: Inputs = {}

        def holds(output: Rendered) -> bool:
            inputs = {
                key: item for key, item in output.inputs.items() if _may_differ(key, item, touched)
            }
            return catalogue.confirms(inputs, known)

        latest = self._latest
        return [file for file in catalogue.files if file not in latest or not holds(latest[file])]

    def _begin_anew(self, ground: Groundwork) -> None:
        self._drop_listings()
        self._remove(self._ground.frame.files if self._ground else ())
        write_files(self._folder, ground.frame.files)
        self._ground, self._is_warm = ground, False

    def _show(self, file: str, output: Rendered) -> None:
        before = self._shown.pop(file, Rendered())
        self._remove(before.files.keys() - output.files.keys())
        write_files(self._folder, output.files)
        if output.entry:
            self._shown[file] = self._latest[file]
        if output.entry != before.entry:
            self._drop_listings()

    def _write_listings(self) -> None:
        assert self._ground
        entries = [output.entry for output in self._shown.values() if output.entry]
        settings, frame = self._ground.job.settings, self._ground.frame
        files = dict(render_listings(entries, self._root, settings, frame))
        write_files(self._folder, files)
        self._listings = list(files)

    def _drop_listings(self) -> None:
        self._remove(self._listings or ())
        self._listings = None

    def _remove(self, addresses: Collection[str]) -> None:
        for address in addresses:
            (self._folder / address).unlink(missing_ok=True)


def _may_differ(question: str, answer: str, touched: set[str]) -> bool:
    kind, _, name = question.partition(":")
    if kind == "path":
        return answer.startswith("linked") or posixpath.normpath(name) in touched
    return not is_about_data(question)
