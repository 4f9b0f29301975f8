"""A MkDocs hook that gives a page to each file outside docs/ that the manual links to.

The Markdown thus keeps links that work in a checkout. README.md becomes the home page. A link to
a file that does not exist is left alone, for MkDocs to report.
"""

import posixpath
import re
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files

ROOT = Path(__file__).resolve().parent.parent
DOCS, README = ROOT / "docs", ROOT / "README.md"
# Code is matched too, so that what only looks like a link in it is passed over.
_CODE_OR_LINK = re.compile(r"(?s)```.*?```|`[^`\n]*`|\]\((?P<target>[^)#:\s]+)(?=[)#])")


def on_files(files: Files, config: MkDocsConfig) -> Files:
    waiting = [README, *(DOCS / file.src_uri for file in files.documentation_pages())]
    seen = set(waiting)
    while waiting:
        path = waiting.pop()
        text, targets = _relinked(_markdown(path), path)
        if file := files.get_file_from_path(_address(path)):
            files.remove(file)
        files.append(File.generated(config, _address(path), content=text))
        outside = {target for target in targets if _is_generated(target)} - seen
        seen |= outside
        waiting += outside
    return files


def _is_generated(path: Path) -> bool:
    return path.is_dir() or not path.is_relative_to(DOCS)


def _address(path: Path) -> str:
    if path == README:
        return "index.md"
    if _is_generated(path):
        return f"repository/{path.relative_to(ROOT).as_posix().lstrip('.')}.md"
    return path.relative_to(DOCS).as_posix()


def _markdown(path: Path) -> str:
    title = f"# `{path.relative_to(ROOT).as_posix()}`\n\n"
    if path.is_dir():
        return title + "".join(f"- `{item.name}`\n" for item in sorted(path.iterdir()))
    text = path.read_text("utf-8")
    if path.suffix == ".md":
        return text
    return f"---\nsearch: {{exclude: true}}\n---\n{title}``````{path.suffix[1:]}\n{text}\n``````\n"


def _relinked(text: str, path: Path) -> tuple[str, set[Path]]:
    targets = set()

    def relink(match: re.Match[str]) -> str:
        if not match["target"]:
            return match[0]
        target = (path.parent / match["target"]).resolve()
        if not (target.exists() and target.is_relative_to(ROOT)):
            return match[0]
        targets.add(target)
        return "](" + posixpath.relpath(_address(target), posixpath.dirname(_address(path)) or ".")

    return (_CODE_OR_LINK.sub(relink, text) if path.suffix == ".md" else text), targets
