"""What the publishing of one declaration takes, and what it gives."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from epdgen.catalogue.settings import Settings
from epdgen.findings import Finding
from epdgen.render.entry import Entry
from epdgen.render.shell import Shell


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
class Rendered:
    findings: tuple[Finding, ...] = ()
    files: dict[str, bytes] = field(default_factory=dict)  # by address in the site
    entry: Entry | None = None  # None where nothing is published
    span: tuple[date, date] = (date.min, date.max)  # the days on which it comes out the same
    drafts: bool | None = None  # as the job had it, where that made a difference
    pdfs: dict[str, str] = field(default_factory=dict)  # addresses, by what each was made from
    inputs: dict[str, str] = field(default_factory=dict)  # what it read, as the cache notes it
