"""Formats that hold an LCA model and not its results, so that a refusal can name them."""

import re
from collections.abc import Iterable
from typing import Any

from epdgen.findings import Finding, InputError, Place

_AS_TABLE = "and name that file in a source under `result_tables`."
_SIMAPRO = (
    "a SimaPro CSV export of a model",
    f"In SimaPro, calculate it and export the impact assessment's table to Excel, {_AS_TABLE}",
)
_OPENLCA_REMEDY = (
    "In openLCA, export the EPD as ILCD+EPD or openEPD. Or calculate the product system, export "
    f"its results to Excel, {_AS_TABLE}"
)
_JSON_LD = ("openLCA's JSON-LD", _OPENLCA_REMEDY)
_OPENLCA_DATABASE = ("an openLCA database", _OPENLCA_REMEDY)
_ECOSPOLD = (
    "EcoSpold",
    f"Calculate it in your LCA software, export the results to Excel or CSV, {_AS_TABLE}",
)


def refuse_model_text(text: str, file: str) -> None:
    if re.match(r"\W{0,20}\{SimaPro\b", text, re.IGNORECASE):
        raise _refusal(file, *_SIMAPRO)
    if text.lstrip().startswith("<") and re.search(r"(?i)<(\w+:)?ecoSpold[\s>]", text[:2000]):
        raise _refusal(file, *_ECOSPOLD)


def refuse_model_json(document: Any, file: str) -> None:
    if isinstance(document, dict) and "@type" in document and "@id" in document:
        raise _refusal(file, *_JSON_LD)


def refuse_model_files(names: Iterable[str], file: str) -> None:
    """One message for a whole zip or folder."""
    last = {name.rpartition("/")[2].lower() for name in names}
    if last & {"olca-schema.json", "openlca.json", "context.json"}:
        raise _refusal(file, *_JSON_LD)
    if "service.properties" in last:
        raise _refusal(file, *_OPENLCA_DATABASE)
    if any(name.endswith(".spold") for name in last):
        raise _refusal(file, *_ECOSPOLD)


def _refusal(file: str, name: str, remedy: str) -> InputError:
    message = f"This is {name}. epdgen imports results by module, and cannot read that format."
    return InputError(Finding(Place(file), "import", message, remedy))
