"""A page of the site with holes in it, into which ready HTML is stamped."""

import re
from dataclasses import dataclass

from markupsafe import Markup, escape

ROOT, TITLE, HEAD, BODY = (f"EPDGEN-SLOT-{slot}" for slot in ("ROOT", "TITLE", "HEAD", "BODY"))
_SLOT = re.compile("|".join((ROOT, TITLE, HEAD, BODY)))


@dataclass(frozen=True)
class Shell:
    html: str

    def stamp(self, path: str, body: Markup, title: str = "", head: str = "") -> bytes:
        """The page at `path`. One pass, so that no text of a user's is taken for a slot."""
        fills = {
            ROOT: way_to_root(path).removesuffix("/") or ".",
            TITLE: escape(title),
            HEAD: escape(head),
            BODY: body,
        }
        return _SLOT.sub(lambda slot: str(fills[slot[0]]), self.html).encode()


@dataclass(frozen=True)
class Frame:
    """All of the site that does not depend on a declaration."""

    files: dict[str, bytes]
    shell: Shell  # for a page at any address
    listings: dict[str, Shell]  # by address: the pages of the navigation that await a listing


def way_to_root(path: str) -> str:
    """Links are relative, so that the site works under any path and from disk."""
    return "../" * path.count("/")
