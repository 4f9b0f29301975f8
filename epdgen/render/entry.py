"""The little that the listings need to know of each published declaration."""

import re
import unicodedata
from dataclasses import dataclass, replace
from hashlib import sha256
from urllib.parse import quote

from epdgen.catalogue.folder import CatalogueFolder, name_of
from epdgen.document.structure import Listing


@dataclass(frozen=True)
class Entry:
    listing: Listing
    language: str
    image: str = ""  # this and the downloads are relative to the declaration's folder
    downloads: tuple[str, ...] = ()
    headline_label: str = ""
    headline: str = ""  # text with its unit, to be shown and never ranked
    family: str = ""  # the name of its source, where that has a declaration for each member
    family_title: str = ""
    relatives: tuple["Entry", ...] = ()  # on a family's card: all that it stands for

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


def in_its_family(entry: Entry, catalogue: CatalogueFolder, file: str) -> Entry:
    if member := catalogue.member(file):
        family = member.family
        return replace(entry, family=name_of(family.file), family_title=family.definition.name)
    return entry


def slug(name: str) -> str:
    """A folder's name that depends on this name alone, so that an address never moves."""
    letters = unicodedata.normalize("NFKD", name.casefold())
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    words = "-".join(re.findall("[a-z0-9]+", plain))
    if 0 < len(words) <= 80 and not any(c.isalnum() and not c.isascii() for c in plain):
        return words
    return f"{words[:70]}-{sha256(plain.encode()).hexdigest()[:8]}".lstrip("-")
