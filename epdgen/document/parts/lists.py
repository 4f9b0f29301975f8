"""Parts that set out a source's lists."""

from collections.abc import Iterator, Mapping

from markupsafe import Markup

from epdgen.document.composer import Composer, part
from epdgen.document.grid import sparse_grid
from epdgen.document.prose import prose
from epdgen.document.structure import Block, Fact, Facts, Prose, Section
from epdgen.model.paths import step
from epdgen.pcr.options import Options
from epdgen.source.nodes import Node
from epdgen.source.values import MarkdownText


@part("references")
def references(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The PCR, the source's references, and whatever the pack names under `also`, unless the source
    cites an edition of that standard itself."""
    pack, typed = composer.calculation.pack, composer.calculation.declaration.references
    also = (
        name
        for name in options.words("also")
        if ":" not in name or not any(f"{name.partition(':')[0]}:" in item for item in typed)
    )
    cited = (pack.citation, *also, *typed)
    items = (Markup("<li>{}</li>").format(item) for item in dict.fromkeys(cited))
    yield Prose(Markup("<ul>{}</ul>").format(Markup().join(items)))


@part("properties")
def properties(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The product's technical data."""
    if items := composer.calculation.declaration.product.properties:
        rows = (
            Fact(item.name, f"{item.value} ({item.standard})" if item.standard else item.value)
            for item in items
        )
        yield Facts(tuple(rows), caption)


@part("components")
def components(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each component's description."""
    rows = tuple(
        Fact(item.name, prose(item.description))
        for item in composer.calculation.declaration.components
        if isinstance(item.description, MarkdownText)
    )
    if rows:
        yield Facts(rows, caption)


@part("entries")
def entries(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The mapping at `path`, a row for each key."""
    found = composer.lookup(options.value("path", str))
    if found and isinstance(found, Mapping):
        yield Facts(tuple(Fact(key, composer.text(item)) for key, item in found.items()), caption)


@part("rows")
def rows(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The list of groups at `path`, as a table. `columns` gives the heading of each field; one
    that no entry fills is left out. The fields named in `numeric` are set flush right."""
    path, columns = (
        options.value("path", str),
        options.nodes.get("columns", Node(None, options.place)).entries,
    )
    found = composer.lookup(path)
    texts = (
        [composer.text(step(item, key), composer.member(f"{path}.{key}")) for key in columns]
        for item in (found if isinstance(found, tuple) else ())
    )
    headings = [composer.language(heading.text) for heading in columns.values()]
    numeric = [at for at, key in enumerate(columns) if key in options.words("numeric")]
    yield from sparse_grid(caption, headings, texts, numeric=numeric)


@part("topics")
def topics(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The list of groups at `path`: each `text` as a section under its `title`."""
    found = composer.lookup(options.value("path", str))
    for item in found if isinstance(found, tuple) else ():
        if isinstance(text := step(item, "text"), MarkdownText):
            yield Section(composer.text(step(item, "title")), (prose(text),))
