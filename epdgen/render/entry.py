"""The little that the listings need to know of each published declaration."""

import re
import unicodedata
from dataclasses import dataclass
from hashlib import sha256
from urllib.parse import quote

from epdgen.document.structure import Listing


@dataclass(frozen=True)
class Entry:
    listing: Listing
    language: str
    image: str = ""  # this and the downloads are relative to the declaration's folder
    downloads: tuple[str, ...] = ()
    headline_label: str = ""
    headline: str = ""  # text with its unit, to be shown and never ranked

    @property
    def folder(self) -> str:
        """As it stands in a link."""
        return f"epd/{quote(self.listing.name)}/"

    @property
    def validity(self) -> str:
        if self.listing.status == "withdrawn":
            return "withdrawn"
        return "expired" if self.listing.expired else "current"

    @property
    def owner_folder(self) -> str:
        return f"manufacturers/{slug(self.listing.owner)}/"

    @property
    def pcr_folder(self) -> str:
        return f"pcrs/{slug(self.listing.pcr)}/"


def slug(name: str) -> str:
    """A folder's name that depends on this name alone, so that an address never moves."""
    letters = unicodedata.normalize("NFKD", name.casefold())
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    words = "-".join(re.findall("[a-z0-9]+", plain))
    if 0 < len(words) <= 80 and not any(c.isalnum() and not c.isascii() for c in plain):
        return words
    return f"{words[:70]}-{sha256(plain.encode()).hexdigest()[:8]}".lstrip("-")
