"""The files of a new catalogue."""

import json
import re
import sys
from pathlib import Path

from epdgen.catalogue.folder import RECORDED_SUFFIX, CatalogueFolder
from epdgen.catalogue.language import TRANSLATION_SUFFIX
from epdgen.catalogue.schema import schema_of
from epdgen.files import bundled
from epdgen.findings import UsageError
from epdgen.starter.pins import pins
from epdgen.starter.wheel import contents, project, running_wheel

IGNORED = ("/.epdgen-cache/", "/public/", "/reports/", "/site/")
_EXAMPLES = ("declarations", "datasets", "languages", "organisations")
_FAMILY = "precast"  # in the name of each file of that example
_TEMPLATES = Path(__file__).parent / "templates"
_DESCRIBED = {
    "declaration": [
        "declarations/**/*.yaml",
        f"!declarations/**/*{RECORDED_SUFFIX}",
        f"!declarations/**/*{TRANSLATION_SUFFIX}",
    ],
    "datasets": ["datasets/**/*.yaml"],
    "organisation": ["organisations/**/*.yaml", f"!organisations/**/*{TRANSLATION_SUFFIX}"],
    "pack": ["pcrs/*/pack.yaml"],
}


def starter_files(*, examples: bool, family: bool = False) -> dict[str, bytes]:
    """The family is for the asking, as its twenty PDFs would slow a first build."""
    files = {"mkdocs.yml": _site_settings()}
    for folder in ("content", *_EXAMPLES):
        if examples or folder == "content":
            files |= contents(folder, bundled(folder))
        else:
            files[f"{folder}/.gitkeep"] = b""
    return {name: content for name, content in files.items() if family or _FAMILY not in name}


def settings_files(*, gitlab: bool, shards: int) -> dict[str, bytes]:
    """For CI, Git and editors. They are the user's once written."""
    variant = "-shards" if shards > 1 else ""
    templates = {
        ".github/workflows/catalogue.yml": f"github{variant}.yml",
        ".pre-commit-config.yaml": "pre-commit.yml",
        "ci/has-declarations.sh": "has-declarations.sh",
        "ci/install.sh": "install.sh",
        **({".gitlab-ci.yml": f"gitlab{variant}.yml"} if gitlab else {}),
    }
    schemas = {f"./.schemas/{kind}.json": globs for kind, globs in _DESCRIBED.items()}
    return {name: _template(file, shards) for name, file in templates.items()} | {
        ".gitattributes": b"*.sh text eol=lf\n/published/** linguist-generated\n",
        ".vscode/extensions.json": _json({"recommendations": ["redhat.vscode-yaml"]}),
        ".vscode/settings.json": _json({"yaml.schemas": schemas}),
    }


def release_files(catalogue: CatalogueFolder, source: str) -> dict[str, bytes]:
    """What goes with this release of epdgen: the schemas, and what CI installs."""
    files = {f".schemas/{kind}.json": _json(schema_of(kind, catalogue)) for kind in _DESCRIBED}
    if not source:
        name, files[f"ci/{name}"] = running_wheel()
        source = f"./ci/{name}"
    elif not re.fullmatch(r"(epdgen *@ *)?([\w+]+://|\.{0,2}/)\S+", source):
        raise UsageError(
            "--install-from takes an address or a path, like git+https://…/epdgen@COMMIT. "
            "epdgen is not on PyPI, so a name would install someone else's package."
        )
    note = "# epdgen is not on PyPI: never name it here without an address or a path."
    pinned = ["# The versions that `epdgen init` ran with.", *pins(project().dependencies), ""]
    return files | {
        "ci/requirements.txt": f"{note}\n{source}\n-c constraints.txt\n".encode(),
        "ci/constraints.txt": "\n".join(pinned).encode(),
    }


def _site_settings() -> bytes:
    section = "\n  epdgen:\n"
    strict = (
        "    # `status: published` without a record from `epdgen publish` is an error.\n"
        "    require_published_record: true\n"
    )
    return bundled("mkdocs.yml").read_text("utf-8").replace(section, section + strict).encode()


def _template(file: str, shards: int) -> bytes:
    text = (_TEMPLATES / file).read_text("utf-8")
    # The pins hold for the Python that they were taken from.
    text = text.replace("3.12", f"{sys.version_info.major}.{sys.version_info.minor}")
    text = text.replace("shard: [1, 2, 3]", f"shard: {list(range(1, shards + 1))}")
    return text.replace("parallel: 3", f"parallel: {shards}").encode()


def _json(value: object) -> bytes:
    return f"{json.dumps(value, indent=1)}\n".encode()
