"""Keys that several sources have in common, kept once in `shared/<name>.yaml`."""

from pathlib import Path

from epdgen.findings import Finding, InputError, suggest
from epdgen.source.nodes import Node, read_yaml
from epdgen.source.text import files_under

FOLDER = "shared"
# These say which declaration a source is, and what was done with this very one.
_OWN = (
    "pcr",
    "status",
    "uuid",
    "uses",
    "family",
    "waivers",
    "registration.number",
    "registration.withdrawn",
    "registration.withdrawal",
)
# Their entries mean something only together: a row of results, or the shares of a mix.
_WHOLE = ("results", "scenarios", "mix", "products", "average")


def with_shared(root: Path, source: Node, findings: list[Finding]) -> Node:
    """The source over the files that it `uses`, each of those over the ones before it."""
    names = [item for item in source.get("uses").items if item.text]
    merged = Node(None, source.place)
    for name in names:
        merged = over(_read(root, name, findings), merged)
    return over(source, merged)


def _read(root: Path, name: Node, findings: list[Finding]) -> Node:
    file = f"{FOLDER}/{name.text.strip()}.yaml"
    if not (root / file).is_file():
        known = files_under(root, FOLDER, (".yaml",))
        names = (item.removeprefix(f"{FOLDER}/").removesuffix(".yaml") for item in known)
        message = f"There is no file {file}."
        raise InputError(Finding(name.place, "unknown-id", message, suggest(name.text, names)))
    tree = read_yaml(root, file, findings)
    for path in _OWN:
        node = tree
        for key in path.split("."):
            node = node.get(key)
        if node.value is not None:
            message = f"`{path}` belongs to one declaration, and cannot be shared."
            raise InputError(Finding(node.place, "schema", message, "Move it to the source."))
    return tree


def over(stated: Node, shared: Node) -> Node:
    """Mappings merge, anything else replaces, and an empty key takes the shared value away."""
    if not (stated.entries and shared.entries):
        return stated
    lower = {key.lower(): key for key in stated.entries}
    entries = dict(stated.entries)
    for key, node in shared.entries.items():
        if (typed := lower.get(key.lower())) is None:
            entries[key] = node
        elif key.lower() not in _WHOLE:
            entries[typed] = over(entries[typed], node)
    return Node(entries, stated.place)
