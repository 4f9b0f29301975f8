"""The templates and styles: the catalogue's `themes/` first, then epdgen's own."""

import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from types import CodeType

from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.bccache import Bucket, BytecodeCache
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from epdgen.files import bundled
from epdgen.findings import Finding, InputError, Place
from epdgen.render.headings import column_label, column_scenario

_SAFE: dict[tuple[type, str], bool] = {}


class _Sandbox(ImmutableSandboxedEnvironment):
    def is_safe_attribute(self, obj: object, attr: str, value: object) -> bool:
        """Jinja decides by type and name alone, but anew for each of a table's cells."""
        key = type(obj), attr
        if key not in _SAFE:
            _SAFE[key] = super().is_safe_attribute(obj, attr, value)
        return _SAFE[key]


class _Compiled(BytecodeCache):
    """Spares a preview compiling the templates that have not changed."""

    def __init__(self) -> None:
        self._code: dict[tuple[str, str], CodeType | None] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.code = self._code.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key, bucket.checksum] = bucket.code


_COMPILED = _Compiled()


class Theme(BaseLoader):
    """Templates run sandboxed. An override reaches the original as `epdgen/<name>`."""

    def __init__(self, root: Path) -> None:
        self._root = root.resolve()
        self._environment = _Sandbox(
            loader=self,
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            bytecode_cache=_COMPILED,
        )
        self._environment.filters.update(kind=_kind, label=column_label, scenario=column_scenario)

    def render(self, template: str, /, **values: object) -> Markup:
        with self.blaming_overrides():
            return Markup(self._environment.get_template(template).render(values))

    def file(self, name: str) -> Path:
        """The file that serves as `themes/<name>`."""
        if ".." in name.split("/") or name.startswith("/") or "\\" in name:
            raise TemplateNotFound(name)
        override = self._root / "themes" / name
        if not name.startswith("epdgen/") and override.is_file():
            if not override.resolve().is_relative_to(self._root):
                message = "This is a link to a file outside the catalogue."
                raise InputError(Finding(Place(f"themes/{name}"), "theme", message, "Copy it in."))
            return override
        original = bundled("themes") / name.removeprefix("epdgen/")
        if not original.is_file():
            raise TemplateNotFound(name)
        return original

    def get_source(
        self, environment: Environment, template: str
    ) -> tuple[str, str, Callable[[], bool] | None]:
        file = self.file(template)
        try:
            return file.read_text("utf-8-sig"), str(file), None
        except UnicodeDecodeError:
            place = Place(f"themes/{template}")
            raise InputError(
                Finding(place, "theme", "This file is not UTF-8 text.", "Save it as UTF-8.")
            ) from None

    @contextmanager
    def blaming_overrides(self) -> Iterator[None]:
        """Whatever goes wrong within a catalogue's template is a finding on its line."""
        try:
            yield
        except InputError:
            raise
        except Exception as error:
            spots = [(at.filename, at.lineno) for at in traceback.extract_tb(error.__traceback__)]
            if isinstance(error, TemplateSyntaxError):
                spots.append((error.filename or "", error.lineno))
            for file, line in reversed(spots):
                if Path(file).is_relative_to(self._root / "themes"):
                    place = Place(Path(file).relative_to(self._root).as_posix(), line or 1)
                    cause = getattr(error, "message", None) or error
                    if isinstance(error, TemplateNotFound):
                        cause = f"there is no template `{error.name}`"
                    message = f"The template fails: {cause}"
                    raise InputError(Finding(place, "theme", message)) from None
            raise


@cache
def load_theme(root: Path) -> Theme:
    """A catalogue's theme, compiled once a process."""
    return Theme(root)


def _kind(value: object) -> str:
    return type(value).__name__
