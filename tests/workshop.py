"""A catalogue in a temporary folder, and short ways to change and run it."""

import contextlib
import json
import shutil
from datetime import date
from functools import cache
from pathlib import Path

from click.testing import CliRunner

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.check.assessment import assess
from epdgen.cli import main
from epdgen.document.compose import compose
from epdgen.document.structure import Fact, Facts, Prose, ResultTable, Section, Statement, Table
from epdgen.review.report import compose_report
from epdgen.source.nodes import parse_yaml
from epdgen.versions.figures import Figures
from epdgen.versions.triggers import reasons_to_reverify

REPOSITORY = Path(__file__).parent.parent
SHARED = REPOSITORY.parent / "shared"
TODAY = date(2026, 6, 1)


class Workshop:
    """Starts with the repository's datasets, organisations and images, but no declaration."""

    def __init__(self, root):
        self.root = root
        self.reset()

    def reset(self):
        shutil.rmtree(self.root, ignore_errors=True)
        for folder in ("datasets", "organisations"):
            shutil.copytree(REPOSITORY / folder, self.root / folder)
        skipped = shutil.ignore_patterns("*.yaml")
        shutil.copytree(REPOSITORY / "declarations", self.root / "declarations", ignore=skipped)

    def write(self, file, content):
        """Text and bytes as they are; anything else as JSON, which is YAML."""
        if not isinstance(content, str | bytes):
            content = json.dumps(content, indent=2, ensure_ascii=False)
        path = self.root / file
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return file

    def example(self, name, changes=None):
        """Copy an example as a draft, so that it needs no recorded results, and change it."""
        (path,) = (REPOSITORY / "declarations").rglob(f"{name}.yaml")
        source = changed(plain_yaml(path), {"status": "draft", **(changes or {})})
        if "translations" not in (changes or {}):
            source.pop("translations", None)  # their files are not copied
        return self.write(path.relative_to(REPOSITORY).as_posix(), source)

    def change(self, file, changes):
        return self.write(file, changed(plain_yaml(self.root / file), changes))

    def assess(self, file, as_of=TODAY):
        return assess(CatalogueFolder(self.root), file, as_of)

    def findings(self, file, as_of=TODAY):
        """The whole list: rule ids, with a `?` after those of warnings."""
        found = self.assess(file, as_of).findings
        return [item.rule + "?" * (item.severity == "warning") for item in found]

    def results(self, file, indicator):
        """By column, as `A1` or `C3/S1`."""
        calculation = self.assess(file).calculation
        wanted, results = calculation.indicator_names.find(indicator), calculation.results
        return {str(column): results.get(wanted, column) for column in results.columns}

    def document(self, file, as_of=TODAY):
        return compose(self.assess(file, as_of).calculation, as_of)

    def report(self, file, as_of=TODAY):
        """The background report, without the checklist."""
        return compose_report(self.assess(file, as_of).calculation, as_of)

    def reverify(self, file, changes):
        """Change a source; why it would then need a new verification, a sentence a reason."""
        before = Figures.of(self.assess(file).calculation)
        return reasons_to_reverify(before, self.assess(self.change(file, changes)).calculation)

    def run(self, *arguments):
        with contextlib.chdir(self.root):
            return CliRunner().invoke(main, [str(item) for item in arguments])


def plain_yaml(path):
    return json.loads(_as_json(path.read_text(encoding="utf-8")))


@cache
def _as_json(text):
    def plain(node):
        if isinstance(node.value, dict):
            return {key: plain(item) for key, item in node.value.items()}
        return list(map(plain, node.value)) if isinstance(node.value, list) else node.value

    return json.dumps(plain(parse_yaml(text, "test")))


def changed(source, changes):
    """Paths are like `materials.0.mass`; `materials.+` appends, and None removes."""
    source = json.loads(json.dumps(source))
    for path, value in changes.items():
        *above, last = (int(key) if key.isdigit() else key for key in path.split("."))
        holder = source
        for key in above:
            absent = [] if last == "+" and key == above[-1] else {}
            holder = holder[key] if isinstance(key, int) else holder.setdefault(key, absent)
        if last == "+":
            holder.append(value)
        elif value is None:
            del holder[last]
        else:
            holder[last] = json.loads(json.dumps(value))
    return source


def blocks(holder, kind=object):
    """Of a document, cover or section, at any depth."""
    inner = getattr(holder, "blocks", None)
    for block in (*holder.cover.blocks, *holder.sections) if inner is None else inner:
        if isinstance(block, kind):
            yield block
        if isinstance(block, Section):
            yield from blocks(block, kind)


def table(holder, caption):
    """The cells' text, row by row, of the table whose caption begins so."""
    found = [item for item in blocks(holder, Table) if item.caption.startswith(caption)]
    assert len(found) == 1, f"{len(found)} tables are captioned {caption}"
    return [[cell.text for cell in row] for row in (*found[0].head, *found[0].body)]


def words(holder):
    """All the text, a line for each statement, fact or row."""
    return "\n".join(line for block in blocks(holder) for line in _lines(block))


def _lines(block):
    match block:
        case Section():
            yield block.title
        case Statement():
            yield block.text
        case Prose():
            yield block.html.striptags()
        case Fact():
            value = block.value
            yield f"{block.label}: {value if isinstance(value, str) else ''.join(_lines(value))}"
        case Facts():
            yield block.caption
            yield from (line for row in block.rows for line in _lines(row))
        case Table():
            rows = (" | ".join(cell.text for cell in row) for row in (*block.head, *block.body))
            yield from (block.caption, *rows, *block.notes)
        case ResultTable():
            rows = (" | ".join((row.indicator, row.unit, *row.texts)) for row in block.rows)
            yield from (block.caption, *rows, *block.notes)
        case _:
            yield getattr(block, "caption", None) or getattr(block, "file", "")
