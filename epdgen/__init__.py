"""Environmental Product Declarations as code."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from epdgen.findings import Finding, InputError, UsageError

if TYPE_CHECKING:
    from epdgen.api import Catalogue, Result, load

__all__ = ["Catalogue", "Finding", "InputError", "Result", "UsageError", "load"]


def __getattr__(name: str) -> Any:
    # Late, so that a command imports only what it needs.
    if name in __all__:
        return getattr(import_module("epdgen.api"), name)
    raise AttributeError(f"module 'epdgen' has no attribute '{name}'")
