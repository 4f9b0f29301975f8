"""How the time grows with the size of one source. It is taken in this process, without start-up."""

import copy
import json
import time
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import Any

from make_catalogue import lay_out
from make_family import plain

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.check.assessment import assess
from epdgen.document.compose import compose
from epdgen.files import write_atomically
from epdgen.findings import has_errors
from epdgen.source.nodes import parse_yaml

_FILE = "declarations/respirators/half-mask.yaml"


def sized_sources(root: Path) -> Iterator[tuple[str, int, float]]:
    """Each one's name, bytes and seconds. The first is the example as it is."""
    usual: Any = plain(parse_yaml(lay_out(root)[_FILE], _FILE))
    usual["status"] = "draft"  # so that it needs no recorded results
    size, times = len(json.dumps(usual)), 10
    while len(json.dumps(larger := _enlarged(usual, times))) < 10 * size:
        times += 1
    brackets = usual | {"product": usual["product"] | {"description": "![" * 100_000}}
    sources = {
        "the usual size": (usual, True),
        "ten times the usual size": (larger, True),
        "200 KB of `![` in prose": (brackets, False),
        "50,000 unknown keys": (usual | {f"key{at}": "1" for at in range(50_000)}, False),
    }
    catalogue = CatalogueFolder(root)
    for name, (source, is_sound) in sources.items():
        write_atomically(root / _FILE, text := json.dumps(source))
        yield name, len(text), min(_seconds(catalogue, is_sound) for _ in range(4))


def _seconds(catalogue: CatalogueFolder, is_sound: bool) -> float:
    began = time.process_time()
    assessment = assess(catalogue, _FILE, date.today())
    assert has_errors(assessment.findings) != is_sound, assessment.findings[:3]
    if is_sound and assessment.calculation:
        compose(assessment.calculation, date.today())
    return time.process_time() - began


def _enlarged(source: Any, times: int) -> Any:
    """Each material and packaging is split into so many, and the prose is repeated as often."""
    source = copy.deepcopy(source)
    for key in ("materials", "packaging"):
        source[key] = [_part(item, at, times) for item in source[key] for at in range(times)]
    source["product"]["description"] = "\n\n".join([source["product"]["description"]] * times)
    return source


def _part(item: Any, number: int, count: int) -> Any:
    amount, unit = item["mass"].split()
    return item | {"name": f"{item['name']} {number}", "mass": f"{float(amount) / count:f} {unit}"}
