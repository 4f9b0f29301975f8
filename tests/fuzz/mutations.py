"""Ways to damage a file. All chance comes from the `Random` that is handed in."""

import json
import re
import zipfile
import zlib

from tests.exchange.samples import unzipped, zipped

NUMBERS = (
    "0|0|0|-0|1|2|-1|0.5|3|100|1000|2025|1e100|1e99|-1e100|1e-100|1e-300|5e-324|1e999|0e999|1e-999|"
    f"1,5|1,500|1.500|1 234,5|−1.5|.nan|NaN|-Infinity|ND|-|<0.01|²|٣|１２|{'9' * 30}|{'1' * 5000}|"
    f"0.{'0' * 400}1|1.|+.5"
).split("|")
UNITS = "kg kg g t m m2 m3 l km kWh MJ piece t*km kg/m3 kg/m2 h a % kg/kg m3/m3/m3/m3 °C".split()
DATES = "1000-01-01 2999-12-31 2024-02-29 2026-03-02 2025-02-30 0001-01-01 9999-12-31".split()
SHARES = "0% 0% 100% 100% 50% 1e-300% 99.99999999999999999% 101%".split()
WORDS = [
    *"A1 A1-A3 A4 B2 B6 C3/S1 D A1/ / @ a@ a@C3+ epd: epd:x epd:other a/b . .. ../x x.csv".split(),
    *"lorry steel gypsum landfill recycling mill/standard GWP-total PERT Total Unit true".split(),
    *"Module Value ignore ( [ ] () {} {0} %s \\ * ** ![a]( ![a](%00) <b> &amp; İ ß 石膏 ﷺ".split(),
    *("", " ", "\n", "a\nb", "\0", "\u2028", "\ufeff", "\ud800", "x" * 300, "http://[", "a.svg"),
]
PIECES = [
    *b", ; \" ' : - / ( ] [ { } % & * ! | > < # ? = 0 e999 A1 ND Total".split(),
    *b"<<: &a *a --- <a> </a>".split(),
    *(b"", b"\n", b"\r", b"\t", b"  ", b"\0", b"\xff", b"\xc2\x85", b"\xe2\x80\xa8", b"\xff\xfe"),
    *(rb"\ud800", rb"\U99999999", b"&#0;", b"%YAML 1.3\n---\n", b"%TAG ! %ff\n", b"!%ff ", b"? "),
]
_TOKEN = re.compile(rb"[^<>\"=,;:\t\r\n{}\[\]]+")


def word(chance, like=""):
    """Mostly of the kind that `like` is, so that it gets past the reader and is calculated with."""
    number = chance.choice(NUMBERS[:17] if chance.random() < 0.7 else NUMBERS)
    if chance.random() < 0.8:
        if re.fullmatch(r"\d{4}-\d\d-\d\d.*", like):
            return chance.choice(DATES)
        if like.endswith("%"):
            return chance.choice(SHARES)
        if found := re.fullmatch(r"-?[\d.]+(?:[eE][+-]?\d+)?( \S+)?", like):
            unit = found[1] and chance.choice([found[1]] * 4 + [f" {chance.choice(UNITS)}"])
            return number + (unit or "")
    return chance.choice([number, f"{number} {chance.choice(UNITS)}", *chance.sample(WORDS, 3)])


def damaged(chance, content):
    """Bytes, words and lines; of a zip, mostly those of a member."""
    if content.startswith(b"PK") and chance.random() < 0.85:
        try:
            parts = unzipped(content)
        except (zipfile.BadZipFile, zlib.error):
            return content
        names = [name for name in sorted(parts) if "theme" not in name]
        name = chance.choice(names + [name for name in names if "sheets/" in name] * 3)
        return zipped(parts | {name: damaged(chance, parts[name])})
    for _ in range(chance.choice((1, 1, 2, 4))):
        content = chance.choice((_splice, _reword, _reword, _reword, _reline))(chance, content)
    return content


def _splice(chance, content):
    at = chance.choice([0, *chance.choices(range(len(content) + 1), k=9)])
    piece = chance.choice([*PIECES, chance.randbytes(2)])
    return content[:at] + piece + content[at + chance.choice((0, 0, 1, 2, 9, len(content))) :]


def _reword(chance, content):
    tokens = [token for token in _TOKEN.finditer(content) if token[0].strip()]
    if not tokens:
        return content
    values = [token for token in tokens if re.match(rb" ?-?\d", token[0])]
    token, other = chance.choice(chance.choice((tokens, values or tokens))), chance.choice(tokens)
    new = word(chance, token[0].decode(errors="replace").strip()).encode(errors="replace")
    new = b" " * token[0].startswith(b" ") + chance.choice((new, new, other[0].strip()))
    return content[: token.start()] + new + content[token.end() :]


def _reline(chance, content):
    lines = re.split(rb"(?<=\n)|(?=<(?:row|c) )", content)
    at = chance.randrange(len(lines))
    lines[at : at + chance.choice((0, 1, 1, 3))] = chance.choices(lines, k=chance.randrange(2))
    return b"".join(lines)


def reshaped(chance, tree, schema=None):
    """YAML or JSON that stays well formed. With a schema, keys are added that the sample lacks."""
    tree = json.loads(json.dumps(tree))
    for _ in range(chance.choice((1, 1, 2, 3))):
        spots = list(_spots(tree, schema or {}))
        holder, key, shape = chance.choice(spots)
        way = chance.random()
        if schema and way < 0.45:
            open_ = [(tree, schema), *((at[key], shape) for at, key, shape in spots)]
            holder, shape = chance.choice(
                [pair for pair in open_ if isinstance(pair[0], dict) and pair[1].get("properties")]
                + open_[:1] * 8
            )
            key, shape = chance.choice(list(shape["properties"].items()))
            holder[key] = _invented(chance, shape, [at[key] for at, key, _ in spots])
        elif way < 0.8 and isinstance(holder[key], str | float | int):
            holder[key] = word(chance, str(holder[key]))
        elif way < 0.9:
            del holder[key]
        else:
            other, at, _ = chance.choice(spots)
            odd = [other[at], [holder[key]] * 2, {word(chance): holder[key]}, [], {}, None, True]
            holder[key] = json.loads(json.dumps(chance.choice(odd)))
    return json.dumps(tree, indent=1, ensure_ascii=False).encode(errors="backslashreplace")


def stretched(chance, text):
    """Many numbers at once at the ends of their range, so products overflow and sums vanish."""
    share, ends = chance.choice((0.03, 0.1, 0.3)), ("0", "1e100", "1e-100", "1e-300", "1e30")
    ends = chance.sample(ends, chance.randint(1, 3))
    return re.sub(
        r'(?:(?<=: )|(?<=: "))[\d.]+(?= [a-zA-Z]|, [A-Z]|")',
        lambda found: chance.choice(ends) if chance.random() < share else found[0],
        text,
    )


def _spots(holder, schema):
    for key in list(holder) if isinstance(holder, dict) else range(len(holder)):
        shape = schema.get("properties", {}).get(key) or _inner(schema)
        yield holder, key, shape
        if isinstance(holder[key], dict | list):
            yield from _spots(holder[key], shape)


def _inner(schema):
    return schema.get("items") or schema.get("additionalProperties") or {}


def _invented(chance, schema, present):
    def name():
        return chance.choice([word(chance), *chance.choices(texts, k=2)])

    texts = [item for item in present if isinstance(item, str) and len(item) < 30] or [""]
    if "enum" in schema:
        return chance.choice(schema["enum"])
    if "properties" in schema:
        return {
            key: _invented(chance, shape, present)
            for key, shape in schema["properties"].items()
            if key in schema.get("required", ()) or chance.random() < 0.25
        }
    if _inner(schema):
        items = [_invented(chance, _inner(schema), present) for _ in range(chance.randint(1, 2))]
        return items if "items" in schema else {name(): item for item in items}
    example = schema.get("examples", [""])[0]
    if example and (example == "true" or chance.random() < 0.5):
        return example
    return word(chance, example) if example else name()
