"""The command line: the only place that prints or exits. Each module here is one command."""

import atexit
import gc
import io
import os
import pkgutil
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from epdgen.findings import InputError, UsageError


@contextmanager
def _without_arrays() -> Iterator[None]:
    """Pint and openpyxl import these where they are installed, which is slow and of no use here."""
    hidden = [name for name in ("numpy", "scipy") if name not in sys.modules]
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]
    try:
        yield
    finally:
        for name in hidden:
            del sys.modules[name]


class _Commands(click.Group):
    """Imports a command only when it is run, so `check` does not pay for `build`."""

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        # Or a worker process would import a catalogue's `signal.py` for Python's own.
        os.environ["PYTHONSAFEPATH"] = "1"
        # A catalogue's file names are UTF-8, as its sources are, whatever the locale says.
        if sys.getfilesystemencoding() != "utf-8" and "utf8" not in sys._xoptions:
            if sys.stdout.isatty():
                os.environ.setdefault("PYTHONIOENCODING", sys.stdout.encoding)
            os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
        return super().__call__(*args, **kwargs)

    def _modules(self) -> dict[str, str]:
        names = (module.name for module in pkgutil.iter_modules(__path__))
        return {name.rstrip("_"): name for name in names if not name.startswith("_")}

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(self._modules())

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        module = self._modules().get(cmd_name)
        return import_module(f"{__name__}.{module}").command if module else None

    def invoke(self, ctx: click.Context) -> Any:
        # Most of what a command makes lives until it ends, so looking for garbage is wasted.
        gc.set_threshold(100_000)
        atexit.register(gc.freeze)
        try:
            with _without_arrays():
                return super().invoke(ctx)
        except (click.ClickException, click.Abort, click.exceptions.Exit, BrokenPipeError):
            raise
        except InputError as error:
            from epdgen.check.formats import as_text

            click.echo(as_text(error.findings, Path.cwd()), err=True)
            ctx.exit(1)
        except UsageError as error:
            click.echo(f"Error: {error}", err=True)
            ctx.exit(2)
        except OSError as error:
            where = f"{error.filename}: " if error.filename else ""
            click.echo(f"Error: {where}{error.strerror or error}.", err=True)
            ctx.exit(2)
        except Exception:
            click.echo(f"{traceback.format_exc()}\nThis is a bug in epdgen.", err=True)
            ctx.exit(3)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="epdgen")
def main() -> None:
    """Environmental Product Declarations as code. Run it in a catalogue's root."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows would write a file or a pipe in its code page.
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
