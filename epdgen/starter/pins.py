"""The installed versions of what epdgen needs, so that CI calculates with the same code."""

from collections.abc import Iterable
from importlib import metadata

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from packaging.version import Version


def pins(dependencies: Iterable[str]) -> list[str]:
    """`name==version` of each dependency, and of theirs in turn."""
    versions: dict[str, str] = {}
    seen: set[tuple[str, str]] = set()
    waiting = _applying(dependencies, extra="")
    while waiting:
        requirement = waiting.pop()
        name = canonicalize_name(requirement.name)
        try:
            installed = metadata.distribution(name)
        except metadata.PackageNotFoundError:
            continue  # this installation does without it, so it has no version to hold CI to
        # No index has a local build, such as 1.2+debian.
        versions[name] = Version(installed.version).public
        for extra in ("", *requirement.extras):
            if (name, extra) not in seen:
                seen.add((name, extra))
                waiting += _applying(installed.requires or (), extra)
    return [f"{name}=={version}" for name, version in sorted(versions.items())]


def _applying(lines: Iterable[str], extra: str) -> list[Requirement]:
    return [
        requirement
        for requirement in map(Requirement, lines)
        if not requirement.marker or requirement.marker.evaluate({"extra": extra})
    ]
