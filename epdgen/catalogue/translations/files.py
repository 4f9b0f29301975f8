"""A file of translations: where it lies, and what it holds."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from hashlib import sha256
from pathlib import Path, PurePosixPath
from typing import Annotated

from epdgen.catalogue.language import TRANSLATION_SUFFIX
from epdgen.findings import Finding, InputError
from epdgen.source.nodes import MAX_BYTES, read_yaml
from epdgen.source.records import Reader, Record
from epdgen.source.text import locate, read_bytes

RULE = "translation"
_DIGEST = re.compile(r"sha-[0-9a-f]{12}")


@dataclass(frozen=True, kw_only=True)
class TranslatedText(Record):
    where: Annotated[str, "Where the original stands."] = ""
    original: Annotated[str, "For the translator to read."] = ""
    outdated: Annotated[str, "The original that `text` was made from, if that has changed."] = ""
    text: Annotated[str, "The translation."] = ""


@dataclass(frozen=True, kw_only=True)
class TranslationFile(Record):
    texts: Annotated[Mapping[str, TranslatedText], "By the digest of the original."] = field(
        default_factory=dict
    )


def digest_of(original: str) -> str:
    """Breaking a paragraph's lines elsewhere changes nothing."""
    return f"sha-{sha256(' '.join(original.split()).encode()).hexdigest()[:12]}"


def translation_file(file: str, code: str) -> str:
    return f"{PurePosixPath(file).with_suffix('')}.{code}{TRANSLATION_SUFFIX}"


def read_translations(root: Path, file: str) -> Mapping[str, TranslatedText]:
    """Empty where there is no such file."""
    try:
        path = locate(root, file)
    except InputError:
        if (root / file).exists() or (root / file).is_symlink():
            raise
        return {}
    return _read(root, file, read_bytes(path, file, MAX_BYTES))


@lru_cache(maxsize=16)  # by content, for all members of a family read the same file
def _read(root: Path, file: str, content: bytes) -> Mapping[str, TranslatedText]:
    findings: list[Finding] = []
    stated, _ = Reader(TranslationFile).read(read_yaml(root, file, findings), root, findings)
    for key, entry in stated.texts.items() if stated else ():
        if not _DIGEST.fullmatch(key):
            message = f"`{key}` is not the digest of an original."
            remedy = "Restore it. `epdgen translate` writes these keys."
            findings.append(Finding(entry.at(), RULE, message, remedy))
    if stated is None or findings:  # a guessed encoding too, for it would garble the page
        raise InputError(*(replace(finding, severity="error") for finding in findings))
    return stated.texts
