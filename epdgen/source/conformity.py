"""A quick look that spares a sound file jsonschema, which is slow to import and to run."""

from typing import Any

from epdgen.source.shapes import Schema

_TYPES: dict[type, str] = {str: "string", list: "array", dict: "object"}
_OF_SCALAR = {"type", "description", "examples"}
_KNOWN = _OF_SCALAR | {"enum", "items", "properties", "additionalProperties", "required"}
_BRANCH = {"if", "then", "else"}


def surely_conforms(value: Any, schema: Schema) -> bool:
    """False where the value does not fit the schema, and wherever that is in doubt."""
    if type(value) is str and "string" in schema.get("type", ()) and _OF_SCALAR.issuperset(schema):
        return True
    if "if" in schema and set(schema) == _BRANCH and set(schema["if"]) == {"required"}:
        has_keys = not isinstance(value, dict) or all(k in value for k in schema["if"]["required"])
        return surely_conforms(value, schema["then" if has_keys else "else"])
    kind, allowed = _TYPES.get(type(value), "other"), schema.get("type")
    if not _KNOWN.issuperset(schema) or (allowed is not None and kind not in allowed):
        return False
    if "enum" in schema and not (kind == "string" and value in schema["enum"]):
        return False
    if kind == "array" and "items" in schema:
        return all(surely_conforms(item, schema["items"]) for item in value)
    if kind == "object" and schema:
        known, others = schema.get("properties", {}), schema.get("additionalProperties", {})
        for key, item in value.items():
            inner = known.get(key, others)
            if not (isinstance(inner, dict) and surely_conforms(item, inner)):
                return False
        return all(key in value for key in schema.get("required", ()))
    return True
