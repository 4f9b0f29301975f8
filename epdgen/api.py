"""What other programs may rely on. Everything else in the package can change."""

from dataclasses import dataclass
from datetime import date
from os import PathLike
from pathlib import Path

from epdgen.catalogue import folder
from epdgen.check.assessment import assess, in_order, shared_findings
from epdgen.findings import Finding, InputError, UsageError, has_errors


@dataclass(frozen=True)
class Result:
    """One cell of a declaration's main tables, unrounded. `value` is None where not declared."""

    indicator: str
    method: str
    unit: str
    module: str
    scenario: str | None
    value: float | None


@dataclass(frozen=True)
class Catalogue:
    """A catalogue's folder. Each call reads its files anew."""

    root: Path

    def names(self) -> list[str]:
        return [folder.name_of(file) for file in folder.CatalogueFolder(self.root).files]

    def check(self, *paths: str, as_of: date | None = None) -> list[Finding]:
        """The findings for the files, folders or names given, or for the whole catalogue."""
        catalogue = folder.CatalogueFolder(self.root)
        day, files = as_of or date.today(), catalogue.select(paths)
        found = catalogue.told_once({file: assess(catalogue, file, day).findings for file in files})
        return list(in_order(found if paths else found + shared_findings(catalogue)))

    def calculate(self, path: str) -> list[Result]:
        """Today's results. Raises `InputError` where an error makes them doubtful."""
        catalogue = folder.CatalogueFolder(self.root)
        file = catalogue.select_one(path)
        assessment = assess(catalogue, file, date.today(), live=True)
        calculation = assessment.calculation
        if calculation is None or not calculation.done or has_errors(assessment.about_numbers):
            raise InputError(*catalogue.told_once({file: assessment.about_numbers}))
        results = calculation.results
        return [
            Result(item.code, item.method, item.unit, *column, results.get(item, column))
            for item in results.indicators
            for column in results.columns
        ]

    def build(
        self,
        out: str | PathLike[str] = "site",
        *,
        pdf: bool = True,
        drafts: bool = False,
        as_of: date | None = None,
    ) -> list[Finding]:
        """Publish into `out`, and return the warnings. On `InputError` it stays as it was."""
        from epdgen.render.site import BuildOptions, build_site

        options = BuildOptions(as_of=as_of or date.today(), pdf=pdf, drafts=drafts)
        return list(build_site(self.root, self.root / out, options).findings)


def load(root: str | PathLike[str] = ".") -> Catalogue:
    if not (Path(root) / "declarations").is_dir():
        raise UsageError(f"{root} is no catalogue: it has no folder declarations/.")
    return Catalogue(Path(root).resolve())
