"""Parts that set out a source's lists."""

from collections.abc import Iterator, Mapping

from markupsafe import Markup

from epdgen.document.composer import Composer, part
from epdgen.document.prose import prose
from epdgen.document.structure import Block, Fact, Facts, Prose
from epdgen.pcr.options import Options
from epdgen.source.values import MarkdownText


@part("references")
def references(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The PCR, whatever the pack names under `also`, and the source's references."""
    calculation = composer.calculation
    cited = (calculation.pack.citation, *options.words("also"), *calculation.declaration.references)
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
