"""A family as one declaration: an average whose members are its rows."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache

from epdgen.catalogue.families.arithmetic import Expression, Value, parse_expression
from epdgen.catalogue.families.family import INVENTORY, Family, FamilyMember, expressions_in
from epdgen.catalogue.families.parameters import RULE
from epdgen.catalogue.families.placeholders import filled, with_placeholders
from epdgen.catalogue.sharing import over
from epdgen.findings import Finding, InputError, Place
from epdgen.source.nodes import Node
from epdgen.source.numbers import BadValueError

_METHODS = {"columns": "worst-case", "conversion-factors": "representative"}
_SINGLE = "pcr status uuid language owner registration verification".split()
_OVERALL = "The members differ in this. Give the declaration's own value under `family.overall`."


class JointDeclaration:
    """All members must be readable."""

    def __init__(self, family: Family) -> None:
        self.family, self.definition = family, family.definition
        self.values = {member: member.values() for member in family.members.values()}
        self.method = _METHODS.get(self.definition.publish, self.definition.publish)
        self.reference = self._reference()
        self._texts = cache(self._distinct_texts)
        self._ranges: set[Place] = set()

    def tree(self) -> Node:
        model, place = self.family.stated, self.definition.at("publish")
        entries = {key.lower(): node for key, node in model.entries.items()}
        for key in INVENTORY:  # left to the members, so that no row's passes for that of all
            if key in entries and self._varies(entries[key]):
                del entries[key]
        if product := dict(entries.get("product", Node(None, place)).entries):
            for key in [key for key in product if self._varies(product[key])]:
                if key.lower() == "mass":
                    del product[key]
                elif key.lower() == "name":
                    product[key] = _plain(self.definition.name, self.definition.at("name"))
            entries["product"] = Node(product, entries["product"].place)
        plants = self._all_plants() if self._varies(model.get("plants")) else None
        if plants:
            del entries["plants"]
        tree = Node(entries, model.place)
        if self.definition.overall and self.definition.overall.entries:
            tree = Node(over(self.definition.overall, tree).value, model.place)
        entries = self._filled(tree).entries
        if plants:
            entries.setdefault("plants", plants)
        entries["average"] = self._average(entries.get("average", Node(None, place)))
        return Node(entries, model.place)

    def explained(self, findings: Iterable[Finding]) -> tuple[Finding, ...]:
        """A range is fine in text, and a fault where one value is wanted."""
        return tuple(
            replace(item, remedy=_OVERALL) if item.place in self._ranges else item
            for item in findings
        )

    def _reference(self) -> FamilyMember | None:
        name, by_name = self.definition.reference, {item.name: item for item in self.values}
        if self.method != "representative":
            return None
        if name not in by_name:
            message, remedy = "No member is named to stand for the others.", "Give its `reference`."
            raise InputError(Finding(self.definition.at("publish"), RULE, message, remedy))
        return by_name[name]

    def _distinct_texts(self, text: str) -> list[str]:
        expression = parse_expression(text)
        return list(dict.fromkeys(map(expression.evaluate, self.values.values())))

    def _varies(self, tree: Node) -> bool:
        found = (item for node in with_placeholders(tree) for item in expressions_in(node))
        with suppress(BadValueError):  # reported where it is filled
            return any(len(self._texts(item.text)) > 1 for item in found)
        return False

    def _filled(self, tree: Node) -> Node:
        faults = [
            Finding(node.place, RULE, f"One declaration has one `{key}`.", _OVERALL)
            for key in _SINGLE
            for node in with_placeholders(tree.get(key))
            if self._varies(node)
        ]
        self._ranges = {node.place for node in with_placeholders(tree) if self._varies(node)}
        found = filled(tree, self._text, faults)
        if faults:
            raise InputError(*dict.fromkeys(faults))
        return found

    def _text(self, expression: Expression) -> str:
        """The representative's; or else the range of an amount, or all the texts."""
        if self.reference:
            return expression.evaluate(self.values[self.reference])
        texts = list(filter(None, self._texts(expression.text)))
        if len(texts) > 1:
            with suppress(BadValueError):

                def size(values: Mapping[str, Value]) -> float:
                    return expression.measure(values).base

                ends = (pick(self.values.values(), key=size) for pick in (min, max))
                return "–".join(map(expression.evaluate, ends))
        return ", ".join(texts)

    def _all_plants(self) -> Node:
        typed = self.family.model.get("plants")
        plants = (item for member in self.values for item in member.filled(typed).items)
        return Node(list({_plant_name(item): item for item in plants}.values()), typed.place)

    def _average(self, typed: Node) -> Node:
        place = self.definition.at("publish")
        for key in ("method", "members", "by_product"):
            if (node := typed.get(key)).value is not None:
                message = f"The average's `{key}` follows from `family`."
                raise InputError(Finding(node.place, RULE, message, "Take it out."))
        entries = {
            **typed.entries,
            "method": Node(self.method, place),
            "members": Node(list(map(self._member, self.values)), self.definition.at("members")),
        }
        if self.definition.publish in _METHODS:
            entries["by_product"] = Node(self.definition.publish, place)
        return Node(entries, place)

    def _member(self, member: FamilyMember) -> Node:
        model, production = self.family.model, self.definition.production
        entries = {"declaration": member.qualified_name}
        name, plants = model.get("product").get("name"), model.get("plants")
        if self._varies(plants):
            entries["plant"] = ", ".join(map(_plant_name, member.filled(plants).items))
        if self._varies(name):
            entries["product"] = member.filled(name).text
        elif "plant" not in entries:
            entries["product"] = member.name
        if production:
            value = self.values[member][production]
            text = value.text or str(value.measure or "")
            entries["share" if text.endswith("%") else "production"] = text
        if member is self.reference:
            entries["representative"] = "true"
        nodes = {key: Node(text or None, member.place) for key, text in entries.items()}
        return Node(nodes, member.place)


def _plain(text: str, place: Place) -> Node:
    return Node(text.replace("$(", "$$("), place)


def _plant_name(node: Node) -> str:
    return node.text or node.get("id").text or node.get("name").text
