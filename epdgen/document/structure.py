"""The public form of a declaration. Whatever is not in here cannot be published.

Every string is plain text in the declaration's language, but for those typed `Markup`.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date

from markupsafe import Markup

from epdgen.document.language import Language
from epdgen.document.typesetting import typeset_unit


@dataclass(frozen=True)
class Image:
    file: str  # relative to the catalogue
    description: str
    caption: str = ""
    width: int = 0  # in percent of the text's width; 0 is its natural size


@dataclass(frozen=True)
class Prose:
    """The author's Markdown. Each `<img src>` is the `file` of one of `images`."""

    html: Markup
    images: tuple[Image, ...] = ()


@dataclass(frozen=True)
class Statement:
    """A notice that comes from the rule pack."""

    text: str
    language: str = "en"


@dataclass(frozen=True)
class Fact:
    label: str
    value: str | Prose | Image


@dataclass(frozen=True)
class Facts:
    rows: tuple[Fact, ...]
    caption: str = ""


@dataclass(frozen=True)
class Cell:
    text: str
    heading: bool = False
    numeric: bool = False
    columns: int = 1
    rows: int = 1
    upright: bool = False  # a long heading of a narrow column, to be turned by 90 degrees


@dataclass(frozen=True)
class Table:
    caption: str
    head: tuple[tuple[Cell, ...], ...]
    body: tuple[tuple[Cell, ...], ...]
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class ResultColumn:
    module: str  # as in `calc`: a module's code, or a total's
    label: str
    name: str
    scenario: str | None = None
    total: bool = False  # other columns of this table are its parts
    parts: tuple[str, ...] = ()  # the modules that a total or a range such as A1-A3 is made of


@dataclass(frozen=True)
class ResultRow:
    indicator: str
    method: str
    name: str
    unit: str
    values: tuple[float | None, ...]  # unrounded; None is not declared
    texts: tuple[str, ...]
    marks: str = ""  # footnote numbers, such as "1, 2"
    translated_unit: str = ""  # where the language has other words for it

    @property
    def printed_unit(self) -> str:
        return typeset_unit(self.translated_unit or self.unit)


@dataclass(frozen=True)
class NumberStyle:
    """How `ResultRow.texts` were made, for a page that rescales the values."""

    digits: int = 3
    missing: str = "ND"
    zero: str = ""  # exponent form if empty


@dataclass(frozen=True)
class ResultTable:
    caption: str
    columns: tuple[ResultColumn, ...]
    rows: tuple[ResultRow, ...]
    notes: tuple[str, ...] = ()
    main: bool = True  # per the document's unit; False for any other basis


@dataclass(frozen=True)
class DiagramModule:
    code: str
    name: str
    declared: bool
    processes: tuple[str, ...] = ()  # what happens in it, by public names


@dataclass(frozen=True)
class DiagramStage:
    name: str
    modules: tuple[DiagramModule, ...]
    inside: bool = True  # of the system boundary


@dataclass(frozen=True)
class Diagram:
    caption: str
    stages: tuple[DiagramStage, ...]


@dataclass(frozen=True)
class Chart:
    """One indicator by module, never summed."""

    caption: str
    columns: tuple[ResultColumn, ...]
    row: ResultRow


@dataclass(frozen=True)
class Section:
    title: str
    blocks: tuple["Block", ...]
    anchor: str = ""


Block = Prose | Statement | Facts | Table | ResultTable | Diagram | Chart | Image | Section


@dataclass(frozen=True)
class Cover:
    title: str
    image: Image | None
    logos: tuple[Image, ...]
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class Variant:
    """A product of a range: its results are the main ones times a coefficient per module."""

    name: str
    coefficients: tuple[tuple[str, float], ...]


@dataclass(frozen=True)
class Element:
    """Modules that wear out together, and so scale together in a comparison."""

    name: str
    modules: tuple[str, ...]


@dataclass(frozen=True)
class Comparability:
    """Whether results may stand beside those of another declaration under the same PCR."""

    refusal: str = ""  # why not; empty where they may
    conditions: str = ""  # what the reader must make sure of first
    must_match: tuple[tuple[str, str], ...] = ()  # label and value, equal on both sides
    elements: tuple[Element, ...] = ()  # by lifespan: the main system, then what is replaced
    single_use: bool = False


@dataclass(frozen=True)
class Listing:
    """What the catalogue lists, filters and searches."""

    name: str
    product: str
    owner: str
    pcr: str
    pcr_title: str
    status: str
    unit: str
    category: str = ""
    regions: tuple[str, ...] = ()
    registration: str = ""
    published: date | None = None
    valid_until: date | None = None
    expired: bool = False
    verification: str = ""  # who verified it; empty unless the source says
    illustrative: bool = False
    original: str = ""  # of an imported data sheet: the address of the real declaration
    pcr_citation: str = ""
    typeset_unit: str = ""  # where it differs from `unit`, as 1 m² does from 1 m2
    translations: tuple[str, ...] = ()  # the codes of its further languages

    @property
    def printed_unit(self) -> str:
        return self.typeset_unit or self.unit


@dataclass(frozen=True)
class Document:
    listing: Listing
    language: Language
    cover: Cover
    sections: tuple[Section, ...]
    header: tuple[str, ...]  # the running header
    warnings: tuple[str, ...] = ()  # shown before all else: example, draft, expired, illustrative
    watermark: str = ""
    headline: Chart | None = None  # warming potential by module
    numbers: NumberStyle = NumberStyle()
    variants: tuple[Variant, ...] = ()
    comparability: Comparability = Comparability()
    certificate: bool = False  # the cover is a one-page certificate with its own tables
    header_logo: Image | None = None
    translations: tuple["Document", ...] = ()  # the same declaration in further languages


def in_each_language(document: Document, change: Callable[[Document], Document]) -> Document:
    return replace(change(document), translations=tuple(map(change, document.translations)))


def main_tables(blocks: Iterable[Block]) -> Iterator[ResultTable]:
    for block in blocks:
        if isinstance(block, Section):
            yield from main_tables(block.blocks)
        elif isinstance(block, ResultTable) and block.main:
            yield block
