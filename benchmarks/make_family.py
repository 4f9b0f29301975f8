"""One range of N products, as a family and as N separate sources that say the same."""

import csv
import io
import json
from pathlib import Path

from make_catalogue import lay_out, record_results

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.files import write_atomically
from epdgen.source.nodes import Node, parse_yaml


def make_family(count: int, root: Path) -> None:
    """The example family, with the rows of its table in turn, each under a name of its own."""
    sources = lay_out(root, family=True).items()
    file, text = next((file, text) for file, text in sources if "\nfamily:" in text)
    write_atomically(root / file, text)
    table = (root / file).with_name(parse_yaml(text, file).get("family").get("members").text)
    rows = list(csv.DictReader(table.read_text("utf-8").splitlines()))
    writer = csv.DictWriter(stream := io.StringIO(), list(rows[0]))
    writer.writeheader()
    for number in range(count):
        row = rows[number % len(rows)]
        writer.writerow(row | {key: f"{row[key]}-{number:05}" for key in ("name", "number")})
    write_atomically(table, stream.getvalue())
    record_results(root)


def write_out_members(family: Path, root: Path) -> None:
    """Each beside the family's source, from where the names of its images lead to them."""
    lay_out(root, family=True)
    for written in CatalogueFolder(family).families.values():
        for member in written.members.values():
            source = json.dumps(plain(member.filled(written.model)), indent=1, ensure_ascii=False)
            write_atomically((root / written.file).with_stem(member.name), source)
    record_results(root)


def plain(node: Node) -> object:
    if isinstance(node.value, dict):
        return {key: plain(item) for key, item in node.value.items()}
    return list(map(plain, node.value)) if isinstance(node.value, list) else node.value
