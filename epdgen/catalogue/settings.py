"""What `mkdocs.yml` says, read as data: no tag in it is run, and no hook or plugin loaded."""

from dataclasses import dataclass
from typing import Literal

Paper = Literal["A4", "Letter"]


@dataclass(frozen=True)
class Settings:
    """Files are named relative to the catalogue, and are known to lie inside it."""

    site_name: str = "Environmental Product Declarations"
    site_url: str = ""  # ends in a slash; empty where the site's address is not known
    colour: str = "#0f5c4d"  # always #rrggbb
    logo: str = ""
    font: str = ""
    bold_font: str = ""
    paper: Paper = "A4"

    def address(self, name: str) -> str:
        """Where a declaration's page is on the web, if that is known."""
        return f"{self.site_url}epd/{name}/" if self.site_url else ""
