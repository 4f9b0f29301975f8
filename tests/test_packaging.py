"""What the package declares about itself."""

import ast
import io
import sys
import tomllib
import zipfile
from importlib.metadata import packages_distributions

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from epdgen.starter.wheel import running_wheel
from tests.workshop import REPOSITORY

PROJECT = tomllib.loads((REPOSITORY / "pyproject.toml").read_text("utf-8"))["project"]
REQUIREMENTS = [Requirement(line) for line in PROJECT["dependencies"]]
# These are needed without an import statement: a theme, fonts, and a parser that is loaded by name.
NOT_IMPORTED = {"mkdocs-material", "ruamel-yaml-clib", "weblate-fonts"}


def imported_modules():
    for path in (REPOSITORY / "epdgen").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name.split(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module.split(".")[0]


def test_what_is_imported_is_declared_and_nothing_else():
    providers = packages_distributions()
    modules = set(imported_modules()) - sys.stdlib_module_names - {"epdgen"}
    needed = {canonicalize_name(name) for module in modules for name in providers[module]}
    assert needed | NOT_IMPORTED == {canonicalize_name(item.name) for item in REQUIREMENTS}


def test_every_dependency_has_a_lower_bound():
    for requirement in REQUIREMENTS:
        assert {">=", "=="} & {bound.operator for bound in requirement.specifier}, requirement


def test_the_wheel_that_init_writes_credits_indata():
    with zipfile.ZipFile(io.BytesIO(running_wheel()[1])) as wheel:
        notice = wheel.read("epdgen/bundled/NOTICE").decode()
        credited = {word for word in notice.split() if word.startswith("epdgen/")}
        assert credited and credited <= set(wheel.namelist())
    assert "InData" in notice and "Apache License" in notice
