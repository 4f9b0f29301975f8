"""A classification as one line of a source, like `1 Minerals / 1.1 Binders / 1.1.01 Cement`."""

import re

_NUMBER = r"[0-9]+(?:\.[0-9]+)*"


def class_text(name: str, identifier: str) -> str:
    if identifier in ("", name):
        return name
    return f"{identifier} {name}" if re.fullmatch(_NUMBER, identifier) else f"{name} [{identifier}]"


def classes_of(scheme: str, path: str) -> list[tuple[str, str]]:
    """The name and the identifier on each level. ILCD has ten levels."""
    classes = [_class(text.strip()) for text in path.split(" / ", 9) if text.strip()]
    if len(classes) == 1 and scheme.upper() in ("OEKOBAU.DAT", "OEKOBAUDAT", "ÖKOBAUDAT"):
        # There, 1.1.01 lies under 1 and 1.1.
        parts = classes[0][1].split(".")[:10]
        above = (".".join(parts[:level]) for level in range(1, len(parts)))
        return [*((identifier, identifier) for identifier in above), *classes]
    return classes


def _class(text: str) -> tuple[str, str]:
    if bracketed := re.fullmatch(r"(.+) \[([^\[\]]+)\]", text):
        return bracketed[1], bracketed[2]
    if re.fullmatch(r"[0-9][0-9. ]*", text):
        return text, text
    numbered = re.fullmatch(rf"({_NUMBER}) (.+)", text)
    return (numbered[2], numbered[1]) if numbered else (text, "")
