"""All that knows MkDocs and Material. They render the content pages and an empty page, once."""

import json
import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from io import StringIO
from pathlib import Path
from tempfile import TemporaryDirectory
from types import BuiltinMethodType
from typing import Any

from jinja2 import ChoiceLoader, Environment, FunctionLoader, PrefixLoader, pass_context
from jinja2.runtime import BlockReference, Context, LoopContext, Macro
from jinja2.sandbox import ImmutableSandboxedEnvironment
from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import BasePlugin
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page
from mkdocs.utils import get_theme_dir, normalize_url

from epdgen.catalogue.settings import Settings
from epdgen.document.language import Language
from epdgen.findings import Finding, InputError, Place, Severity, has_errors
from epdgen.render.shell import BODY, HEAD, ROOT, TITLE, Frame, Shell
from epdgen.render.theme import Theme

_SHELL = "epdgen-shell"
_LISTINGS = ("index", "manufacturers/index", "pcrs/index")
_RESERVED = re.compile(r"(epd|manufacturers|pcrs|compare)/|catalogue\.json$|sitemap\.xml$")
# The catalogue has a search of its own, which also works from disk.
_UNUSED = re.compile(r"assets/javascripts/(lunr|workers)/|assets/.*\.map$")
_EXTENSIONS = ["abbr", "admonition", "attr_list", "def_list", "footnotes", "md_in_html"]


def render_frame(
    root: Path, settings: Settings, theme: Theme, language: Language, assets: dict[str, bytes]
) -> tuple[Frame, list[Finding]]:
    """The frame, and the warnings about `content/`. `assets` are ours, for MkDocs to link to."""
    _refuse_links_out(root)
    with TemporaryDirectory() as scratch, _collecting_log() as log:
        site = Path(scratch, "site")
        content = root / "content"
        if not content.is_dir():
            content = Path(scratch, "content")
            content.mkdir()
        options = _options(settings, language, assets)
        try:
            config = load_config(
                StringIO(json.dumps(options, ensure_ascii=False)),
                config_file_path=str(root / "mkdocs.yml"),
                docs_dir=str(content.resolve()),
                site_dir=str(site),
            )
            config.plugins["epdgen"] = _Catalogue(theme, language)
            with theme.blaming_overrides():
                build(config)
        except InputError:
            raise
        except Exception:
            # MkDocs logs an error that names the page or the key before it gives up.
            if not has_errors(log):
                raise
            raise InputError(*log[-1:]) from None
        files = {
            path.relative_to(site).as_posix(): path.read_bytes()
            for path in sorted(site.rglob("*"))
            if path.is_file()
        }
    shell = Shell(files.pop(f"{_SHELL}.html").decode())
    listings = {f"{page}.html": Shell(files.pop(f"{page}.html").decode()) for page in _LISTINGS}
    return Frame(files | assets, shell, listings), log


def _options(settings: Settings, language: Language, assets: dict[str, bytes]) -> dict[str, Any]:
    """Only what is named here reaches MkDocs: no hook, plugin or extension of the catalogue's."""
    palette = [
        {
            "media": f"(prefers-color-scheme: {light})",
            "scheme": scheme,
            "primary": "custom",
            "accent": "custom",
            "toggle": {"icon": f"material/{icon}", "name": switch},
        }
        for light, scheme, icon, switch in (
            ("light", "default", "weather-night", language("Switch to dark mode")),
            ("dark", "slate", "white-balance-sunny", language("Switch to light mode")),
        )
    ]
    logo = next((name for name in assets if name.startswith("assets/epdgen/logo.")), None)
    return {
        "site_name": settings.site_name,
        "site_url": settings.site_url or None,
        "site_description": settings.description or None,
        "copyright": settings.copyright or None,
        "nav": settings.navigation or None,
        "use_directory_urls": False,  # or the site would not work from disk
        "plugins": [],
        "markdown_extensions": [*_EXTENSIONS, "pymdownx.details", "pymdownx.superfences"],
        "extra_css": ["assets/epdgen/site.css", *settings.styles],
        "extra": {"generator": False},
        "validation": {"nav": {"omitted_files": "ignore"}},
        "theme": {
            "name": "material",
            "language": language.code if language.code in _spoken() else "en",
            "font": False,
            "logo": logo,
            "favicon": logo or "assets/epdgen/icon.svg",
            "icon": {"logo": "material/leaf"},
            "palette": palette,
            "features": ["navigation.tabs", "navigation.tabs.sticky"],
        },
    }


def _spoken() -> set[str]:
    """The languages that Material has its own few labels in."""
    return {path.stem for path in Path(get_theme_dir("material"), "partials/languages").iterdir()}


class _Catalogue(BasePlugin):  # type: ignore[type-arg,no-untyped-call]
    def __init__(self, theme: Theme, language: Language) -> None:
        self._theme, self._language = theme, language

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        config.theme.static_templates.discard("sitemap.xml")
        for file in list(files):
            if _UNUSED.match(file.src_uri):
                files.remove(file)
            elif _RESERVED.match(file.dest_uri) or file.src_uri == "index.html":
                message = f"The catalogue's own pages need the address `{file.dest_uri}`."
                place = Place(f"content/{file.src_uri}")
                raise InputError(Finding(place, "content", message, "Rename or move this file."))
        written = [file.src_uri for file in files.documentation_pages()]
        home = next((uri for uri in ("index.md", "README.md") if uri in written), None)
        titles = (config.site_name, self._language("Manufacturers"), self._language("PCRs"))
        for page, title in zip(_LISTINGS, titles, strict=True):
            if page != "index" or not home:
                files.append(File.generated(config, f"{page}.md", content=f"# {title}"))
        unlisted = InclusionLevel.NOT_IN_NAV
        files.append(File.generated(config, f"{_SHELL}.md", content="", inclusion=unlisted))
        home = home or "index.md"
        theirs = config.nav or written
        config.nav = [
            {self._language("Declarations"): home},
            *(f"{page}.md" for page in _LISTINGS[1:]),
            *(item for item in theirs if home not in _targets(item)),
        ]
        return files

    def on_env(self, env: Environment, /, *, config: MkDocsConfig, files: Files) -> Environment:
        assert env.loader
        material = PrefixLoader({"material": env.loader})
        sandbox = _MaterialSandbox(
            loader=ChoiceLoader([FunctionLoader(self._override), material, env.loader])
        )
        sandbox.filters.update(env.filters, url=_url)
        return sandbox

    def _override(self, name: str) -> tuple[str, str, Any] | None:
        if name.startswith("material/"):
            return None
        ours = "epdgen/" if name.startswith("epdgen/") else ""
        return self._theme.get_source(
            Environment(), f"{ours}material/{name.removeprefix('epdgen/')}"
        )

    def on_page_context(self, context: Any, /, *, page: Page, **_: Any) -> Any:
        address = page.file.dest_uri.removesuffix(".html")
        if address == _SHELL:
            context["base_url"] = ROOT
            page.canonical_url = None
            page.meta.update(title=TITLE, epdgen_head=HEAD, description="")
        if address in (_SHELL, *_LISTINGS):
            page.meta.update(hide=["navigation", "toc"], epdgen_body=BODY)
        elif not page.parent:
            page.meta.setdefault("hide", ["navigation"])
        return context


class _MaterialSandbox(ImmutableSandboxedEnvironment):
    """Material's templates are handed MkDocs' own objects, whose methods read and write files."""

    def is_safe_callable(self, obj: Any) -> bool:
        if isinstance(obj, BuiltinMethodType):
            return isinstance(obj.__self__, str | dict | list)
        return isinstance(obj, Macro | BlockReference | LoopContext) or any(
            obj is known for known in self.globals.values()
        )


@pass_context
def _url(context: Context, address: str) -> str:
    base = context["base_url"]
    return normalize_url(str(address), None if base == ROOT else context["page"], base)


def _targets(item: Any) -> list[Any]:
    return list(item.values()) if isinstance(item, dict) else [item]


def _refuse_links_out(root: Path) -> None:
    """MkDocs would follow them, and publish what they lead to."""
    content = root / "content"
    for path in (content, *content.rglob("*")):
        if path.is_symlink():
            place = Place(path.relative_to(root).as_posix())
            message = "This is a symbolic link, and what it leads to would be published."
            raise InputError(Finding(place, "content", message, "Put a copy in its place."))


@contextmanager
def _collecting_log() -> Iterator[list[Finding]]:
    findings: list[Finding] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            message = record.getMessage()
            page = re.search(r"(?:Doc file|page) '([^']+)'", message)
            place = Place(f"content/{page[1]}" if page else "mkdocs.yml")
            severity: Severity = "error" if record.levelno >= logging.ERROR else "warning"
            findings.append(Finding(place, "content", message, severity=severity))

    logger, collector = logging.getLogger("mkdocs"), Collector(logging.WARNING)
    logger.addHandler(collector)
    try:
        yield findings
    finally:
        logger.removeHandler(collector)
