"""Finding and loading packs: the built-in ones, and a catalogue's own in `pcrs/`."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path

from epdgen.findings import Finding, InputError, Place, has_errors, suggest
from epdgen.model.results import Indicator
from epdgen.pcr.methods import MethodFile
from epdgen.pcr.pack import Pack, SectionPlan
from epdgen.source.nodes import Node, read_yaml
from epdgen.source.records import R, Reader

BUILT_IN = Path(__file__).parent.parent / "packs"
# These only hold what others share; no declaration can name them.
_FOUNDATIONS = ("base", "en15804", "en15804-epd")
_FULLER, _STANDARDS = "en15804-epd", ("en15804-a1", "en15804-a2")

_SLOT = re.compile(r"\{[^{}]*\}")
_PACK, _METHODS = Reader(Pack), Reader(MethodFile)


@cache
def built_in_tree(file: str) -> Node:
    return read_yaml(BUILT_IN, file, [])


class PackLoader:
    def __init__(self, root: Path) -> None:
        self.root = root
        self._built_in = {
            path.parent.name.replace("_", "-"): path.parent.name
            for path in sorted(BUILT_IN.glob("*/pack.yaml"))
        }
        self._in_catalogue = [path.parent.name for path in sorted(root.glob("pcrs/*/pack.yaml"))]
        self._loaded: dict[str, Pack] = {}

    @property
    def ids(self) -> list[str]:
        return [
            name
            for name in self._built_in | dict.fromkeys(self._in_catalogue)
            if name not in _FOUNDATIONS
        ]

    def folder(self, pack: str) -> Path:
        built_in = self._built_in.get(pack)
        return BUILT_IN / built_in if built_in else self.root / "pcrs" / pack

    @cached_property
    def indicators(self) -> dict[tuple[str, str], Indicator]:
        """Of every known method, by code and method. A catalogue cannot redefine ours."""
        files = [
            self._build(_METHODS, built_in_tree(f"{path.parent.name}/{path.name}"), validate=False)
            for path in sorted(BUILT_IN.glob("*/methods.yaml"))
        ] + [
            self._build(_METHODS, read_yaml(self.root, file, []), validate=True)
            for name in self._in_catalogue
            if (self.root / (file := f"pcrs/{name}/methods.yaml")).exists()
        ]
        found: dict[tuple[str, str], Indicator] = {}
        for indicator in (item for file in files for item in file):
            found.setdefault((indicator.code, indicator.method), indicator)
        return found

    def load(self, name: str, named_at: Place) -> Pack:
        if name not in self._loaded:
            if name not in self.ids:
                raise _unknown(name, "rule pack", self.ids, named_at)
            tree, lineage = self._tree(name, named_at, ())
            pack = self._build(_PACK, tree, validate=name in self._in_catalogue)
            if faults := list(self._faults(pack)):
                raise InputError(*(finding for fault in faults for finding in fault.findings))
            groups = {
                key: tuple(
                    indicator
                    for (code, method), indicator in self.indicators.items()
                    if method == group.method and code in group.required + group.optional
                )
                for key, group in pack.indicators.items()
            }
            folders = (self._built_in[each] for each in lineage if each in self._built_in)
            packages = tuple(f"epdgen.packs.{folder}" for folder in folders)
            self._loaded[name] = replace(
                pack,
                id=name,
                packages=packages,
                groups=groups,
                sections=_in_order(pack.sections),
                report=_in_order(pack.report),
            )
        return self._loaded[name]

    def _tree(
        self, name: str, named_at: Place, heirs: tuple[str, ...], *, plain: bool = False
    ) -> tuple[Node, list[str]]:
        """With `plain`, an EN 15804 pack comes without the details of its fuller layout."""
        if name in heirs:
            raise InputError(Finding(named_at, "pack", f"`{name}` extends itself."))
        if name in self._built_in and name in self._in_catalogue:
            message = f"`{name}` is the id of a built-in pack."
            place = Place(f"pcrs/{name}/pack.yaml")
            raise InputError(Finding(place, "pack", message, "Rename the folder, and extend it."))
        if name in self._built_in:
            tree = built_in_tree(f"{self._built_in[name]}/pack.yaml")
        elif name in self._in_catalogue:
            tree = read_yaml(self.root, f"pcrs/{name}/pack.yaml", [])
        else:
            raise _unknown(name, "rule pack", self.ids, named_at)
        if name == "base":
            return tree, [name]
        parent, heirs = tree.get("extends"), (*heirs, name)
        extended = "en15804" if plain and parent.text == _FULLER else parent.text or "base"
        inherited, lineage = self._tree(extended, parent.place, heirs, plain=plain)
        standard = [each for each in lineage if each in self._built_in][-1] in _STANDARDS
        if name in self._in_catalogue and standard and _FULLER in lineage and _clashes(tree):
            inherited, lineage = self._tree(extended, parent.place, heirs, plain=True)
        merged = _merge(inherited, tree)
        if plain and name in _STANDARDS:
            merged = _merge(merged, built_in_tree("en15804_epd/without.yaml"))
        return merged, [*lineage, name]

    def _build(self, reader: Reader[R], tree: Node, *, validate: bool) -> R:
        """The tests validate the built-in files, which saves doing it in every run."""
        findings: list[Finding] = []
        record, _ = reader.read(tree, self.root, findings, validate=validate)
        if record is None or has_errors(findings):
            raise InputError(*findings)
        return record

    def _faults(self, pack: Pack) -> Iterator[InputError]:
        """Names in a pack that lead nowhere."""
        staged = [(module.stage, module.at("stage")) for module in pack.modules.values()]
        staged += [
            (name, item.at("stages")) for item in pack.totals.values() for name in item.stages
        ]
        for stage, place in staged:
            if stage not in pack.stages:
                yield _unknown(stage, "stage", list(pack.stages), place)
        for booking in pack.booking:
            if booking.module not in pack.modules:
                yield _unknown(booking.module, "module", list(pack.modules), booking.at("module"))
        for old, new in pack.labels.items():
            if set(_SLOT.findall(old)) != set(_SLOT.findall(new)):
                message = f"The words in braces must be exactly those of `{old}`."
                yield InputError(Finding(pack.at("labels", old), "pack", message))
        for group in pack.indicators.values():
            codes = [code for code, method in self.indicators if method == group.method]
            for code in (code for code in group.required + group.optional if code not in codes):
                yield _unknown(code, f"indicator of {group.method}", codes, group.at())


def _in_order(sections: Mapping[str, SectionPlan]) -> dict[str, SectionPlan]:
    """As inherited, and each that says `after` behind that one."""

    def following(key: str) -> Iterator[str]:
        for follower in (name for name, item in sections.items() if item.after == key):
            yield from (follower, *following(follower))

    order = list(following(""))
    if stray := [section for key, section in sections.items() if key not in order]:
        first = min(stray, key=lambda section: section.after in sections)
        raise _unknown(first.after, "other section", order, first.at("after"))
    return {key: sections[key] for key in order}


def _clashes(tree: Node) -> bool:
    """Whether a catalogue's pack defines, as something else, a detail that the fuller layout has
    since taken. Such a pack keeps its meaning, and the layout that it was written for."""
    taken = built_in_tree("en15804_epd/pack.yaml").get("details").entries
    return any(
        key in taken and detail.get("help").text and not (_is_text(detail) and _is_text(taken[key]))
        for key, detail in tree.get("details").entries.items()
    )


def _is_text(detail: Node) -> bool:
    plain = detail.entries.keys() <= {"help", "type"}
    return plain and detail.get("type").text in ("", "text", "markdown")


def _merge(inherited: Node, heir: Node) -> Node:
    if not (inherited.entries and heir.entries):
        return heir
    entries = dict(inherited.entries)
    for key, node in heir.entries.items():
        # A condition and a set of options mean something only as a whole.
        replaces = key in ("when", "options") or key not in entries
        entries[key] = node if replaces else _merge(entries[key], node)
    return Node(entries, heir.place)


def _unknown(name: str, kind: str, known: list[str], place: Place) -> InputError:
    return InputError(Finding(place, "pack", f"There is no {kind} `{name}`.", suggest(name, known)))
