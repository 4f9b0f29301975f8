"""The files of a new catalogue."""

from pathlib import Path

from epdgen.files import bundled

_EXAMPLES = ("declarations", "datasets", "organisations")
_IGNORED = "/.epdgen-cache/\n/site/\n"


def starter_files(*, examples: bool) -> dict[str, bytes]:
    files = {"mkdocs.yml": bundled("mkdocs.yml").read_bytes(), ".gitignore": _IGNORED.encode()}
    for folder in ("content", *_EXAMPLES):
        if examples or folder == "content":
            files |= _contents(folder, bundled(folder))
        else:
            files[f"{folder}/.gitkeep"] = b""
    return files


def _contents(name: str, folder: Path) -> dict[str, bytes]:
    paths = (path for path in sorted(folder.rglob("*")) if path.is_file())
    return {f"{name}/{path.relative_to(folder).as_posix()}": path.read_bytes() for path in paths}
