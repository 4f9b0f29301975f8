"""The plain pipeline: each library used in the obvious way, in one process, without epdgen.

    python benchmarks/plain.py DIR STEP...

DIR comes from plain_content.py. Prints the CPU seconds that the steps took.
"""

import json
import sys
import time
from functools import cache
from pathlib import Path

STYLE = """
@page { size: A4; margin: 17mm; @bottom-right { content: counter(page) " / " counter(pages) } }
html { font: 9.5pt/1.4 sans-serif }
table { width: 100%; border-collapse: collapse; font-size: 7pt; margin: 8pt 0 }
th, td { padding: 2pt; border-bottom: 0.5pt solid #ccc }
img, svg { max-width: 100%; max-height: 300pt }
"""


@cache
def _load(folder: Path, *, recorded: bool) -> list[object]:
    from ruamel.yaml import YAML

    paths = sorted(folder.glob("sources/*.yaml"))
    return [YAML().load(path) for path in paths if path.stem.endswith(".results") == recorded]


def sources(folder: Path) -> None:
    _load(folder, recorded=False)


def results(folder: Path) -> None:
    _load(folder, recorded=True)


def schema(folder: Path) -> None:
    from jsonschema import Draft202012Validator

    validator = Draft202012Validator(json.loads((folder / "schema.json").read_text("utf-8")))
    for source in _load(folder, recorded=False):
        list(validator.iter_errors(source))


def material(folder: Path) -> None:
    from mkdocs.commands.build import build
    from mkdocs.config import load_config

    build(load_config(str(folder / "mkdocs.yml")))


def pdf(folder: Path) -> None:
    from markdown import markdown
    from weasyprint import CSS, HTML

    for path in sorted(folder.glob("docs/*.md")):
        html = markdown(path.read_text("utf-8"), extensions=["tables"])
        page = HTML(string=html, base_url=str(path))
        page.write_pdf(folder / f"{path.stem}.pdf", stylesheets=[CSS(string=STYLE)])


if __name__ == "__main__":
    steps = {step.__name__: step for step in (sources, results, schema, material, pdf)}
    began = time.process_time()
    for name in sys.argv[2:]:
        steps[name](Path(sys.argv[1]))
    print(time.process_time() - began)
