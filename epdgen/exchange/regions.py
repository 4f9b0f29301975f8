"""The free text of `study.regions` as the codes of each format."""

import re
from collections.abc import Sequence
from functools import cache

from epdgen.exchange.json_values import letters

# openEPD's code (UN M49, or its own alias), ILCD's, and other names than the Unicode CLDR's.
_AREAS = (
    ("001", "GLO", "global", "worldwide", "world", "international"),
    ("150", "RER", "europe"),
    ("EU27", "EU-27", "EU", "European Union"),
    ("003", "RNA", "North America"),
    ("NAFTA", "RNA", "USMCA"),
    ("021", "RNA"),
    ("002", "RAF"),
    ("202", "AFR"),
    ("142", "RAS"),
    ("034", "SAS"),
    ("419", "RLA"),
    ("155", "WEU"),
    ("151", "EEU"),
    ("154", "RER"),
    ("039", "RER"),
    ("005", "RLA"),
    ("013", "RLA"),
    ("029", "RLA"),
    ("US", "US", "U.S.", "United States of America"),
    ("GB", "GB", "UK", "Great Britain"),
    ("KR", "KR", "Korea", "Republic of Korea"),
    ("CZ", "CZ", "Czech Republic"),
    ("TR", "TR", "Turkey"),
    ("NL", "NL", "The Netherlands"),
)
_ILCD = {code: location for code, location, *_ in _AREAS}
_NAMED = {letters(name): code for code, *names in reversed(_AREAS) for name in (code, *names)}
_GROUPS = {"nordics": "DK FI IS NO SE", "nordiccountries": "DK FI IS NO SE"} | {
    "scandinavia": "DK NO SE",
    "benelux": "BE LU NL",
    "dach": "AT CH DE",
}
_WITHIN = {
    "RER": "RER EU-27 WEU EEU AD AL AT AX BA BE BG BY CH CY CZ DE DK EE ES FI FO FR GB GG GI GR HR "
    "HU IE IM IS IT JE LI LT LU LV MC MD ME MK MT NL NO PL PT RO RS SE SI SJ SK SM UA VA",
    "RNA": "RNA CA MX US",
}
# Three-letter codes that ISO 3166 has withdrawn or only reserves, and that the CLDR still knows.
_NOT_ISO = re.compile(r"ASC|BUR|CPT|DDR|DGA|FXX|TAA|TMP|YMD|ZAR|AAA|ZZZ|Q[M-Z].|X..")


def region_codes(region: str, language: str = "en") -> list[str]:
    """ISO 3166 for a country and UN M49 for more, as openEPD has them. Empty if not known."""
    key = letters(region)
    if key in _NAMED or key in _GROUPS:
        return (_NAMED.get(key) or _GROUPS[key]).split()
    code = region.strip().upper()
    if state := re.fullmatch(r"([A-Z]{2})-[A-Z0-9]{1,3}", code):
        code = state[1]
    if code in three_letter_codes():
        return [code]
    tables = (_by_code(), *map(_by_name, dict.fromkeys(("en", language))))
    return next(([table[key]] for table in tables if key in table), [])


def ilcd_location(regions: Sequence[str], language: str) -> str:
    """ILCD has room for one code, so several regions get the one that covers them all."""
    known = [region_codes(region, language) for region in regions]
    if not known or not all(known):
        return ""
    codes = {_ILCD.get(code, "GLO" if code.isdigit() else code) for each in known for code in each}
    if len(codes) == 1:
        return codes.pop()
    return next((area for area, parts in _WITHIN.items() if codes <= set(parts.split())), "GLO")


@cache
def three_letter_codes() -> dict[str, str]:
    """Of every country, by its two-letter code."""
    return {code: key.upper() for key, code in _by_code().items() if key.isalpha()}


@cache
def _by_code() -> dict[str, str]:
    """Countries by their three letters or three digits."""
    from babel.core import get_global

    aliases = {
        key: codes[0]
        for key, codes in get_global("territory_aliases").items()
        if len(key) == 3 and len(codes) == 1
    }
    countries = {
        code for key, code in aliases.items() if key.isalpha() and not _NOT_ISO.fullmatch(key)
    }
    return {
        key.lower(): code
        for key, code in aliases.items()
        if code in countries and not _NOT_ISO.fullmatch(key)
    }


@cache
def _by_name(language: str) -> dict[str, str]:
    from babel import Locale, UnknownLocaleError

    try:
        names = Locale.parse(language.replace("-", "_")).territories
    except (ValueError, UnknownLocaleError):
        return {}
    codes = [code for code in map(str, names) if code.isdigit() or code in three_letter_codes()]
    return {letters(name): code for code in codes for name in (names[code], code)}
